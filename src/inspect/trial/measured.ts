import { refuse } from '../../errors.js';
import { MM_PER_UNIT } from '../../job/format.js';
import type { Units } from '../../job/model.js';
import { isFields, isGiven, type Values } from '../../job/option-table.js';
import type { FitReport } from '../fit/report.js';
import type { MEASURED_OPTIONS, TrialInput } from './options.js';

/** In mm. At least one of the diameters is there. */
export interface Measured {
  readonly pitch: number;
  readonly bore?: number;
  readonly od?: number;
}

interface Edge {
  readonly diameter: number;
  readonly lead: number;
}

const isFitReport = (report: unknown): report is FitReport =>
  isFields(report) &&
  report.kind === 'fit' &&
  Object.hasOwn(MM_PER_UNIT, String(report.units)) &&
  Array.isArray(report.alternatives) &&
  [report.diameter, report.lead].every((value) => Number.isFinite(value) && Number(value) > 0);

function fittedEdge(report: unknown, option: string, typedDiameter?: number, typedPitch?: number): Edge | undefined {
  if (!isGiven(report)) return undefined;
  if (!isFitReport(report))
    refuse({
      option,
      message: 'This is not the report of a helix fit. Give the .json file that flightcut fit writes.',
    });
  if (typedDiameter !== undefined)
    refuse({ option, message: 'This edge has both a fit and a measured diameter. Give one of the two.' });
  if (report.alternatives.length > 0 && typedPitch === undefined) {
    refuse({
      option,
      message:
        'More than one lead fits these points. Fit them again with the nominal lead, or give the measured pitch.',
    });
  }
  const mm = MM_PER_UNIT[report.units as Units];
  return { diameter: report.diameter * mm, lead: report.lead * mm };
}

/** A typed pitch wins over the leads of the fits. */
export function measuredFrom(typed: Values<typeof MEASURED_OPTIONS>, { boreFit, odFit }: TrialInput): Measured {
  const inner = fittedEdge(boreFit, 'boreFit', typed.measuredBore, typed.measuredPitch);
  const outer = fittedEdge(odFit, 'odFit', typed.measuredOd, typed.measuredPitch);
  const [bore, od] = [typed.measuredBore ?? inner?.diameter, typed.measuredOd ?? outer?.diameter];
  const lead = inner && outer ? (inner.lead + outer.lead) / 2 : (inner ?? outer)?.lead;
  const pitch =
    typed.measuredPitch ??
    lead ??
    refuse({ option: 'measuredPitch', message: 'Missing. Give the pitch that the formed part has.' });
  if (bore === undefined && od === undefined) {
    refuse({
      option: 'measuredBore',
      message: 'Missing. Give the bore of the formed part, or its outside diameter, or both.',
    });
  }
  return { pitch, bore, od };
}
