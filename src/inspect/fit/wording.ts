import { round } from '../../job/format.js';
import { grouped } from '../../job/limits.js';
import type { Units } from '../../job/model.js';
import type { Row } from '../../report/wording.js';
import { type Chapter, fine, present, signed } from '../wording.js';
import type { FitCheck } from './checks.js';
import type { FitReport } from './report.js';

const CHECKS = { diameter: 'Diameter', lead: 'Lead', hand: 'Hand', form: 'Form' } as const;

function checkRow({ of, nominal, error = 0, tolerance, passed }: FitCheck, units: Units): Row {
  const verdict = passed === undefined ? 'not judged: ' : passed ? 'pass: ' : 'FAIL: ';
  if (typeof nominal === 'string') return [CHECKS[of], `${verdict}${nominal} is wanted`];
  const found =
    nominal === undefined ? `${fine(error, units)} at worst` : `${signed(error, units)} from ${fine(nominal, units)}`;
  const limit =
    tolerance === undefined
      ? '; give a tolerance'
      : `, limit ${nominal === undefined ? '' : '±'}${fine(tolerance, units)}`;
  return [CHECKS[of], verdict + found + limit];
}

export function fitSections(report: FitReport): Chapter[] {
  const { units, uncertainty, axis, deviation, checks, passed } = report;
  const triple = (parts: readonly number[], decimals: number): string =>
    `(${parts.map((part) => round(part, decimals)).join(', ')})`;
  const doubt = report.alternatives.length > 0 ? ', ambiguous' : '';
  return present<Chapter>([
    [
      `Helix through ${grouped(report.points)} points, over ${round(report.turns, 2)} turns`,
      [
        ['Diameter', `${fine(report.diameter, units)} ± ${fine(uncertainty.diameter, units)}`],
        ['Lead', `${fine(report.lead, units)} ± ${fine(uncertainty.lead, units)}, ${report.hand} hand${doubt}`],
        ['Axis through', `${triple(axis.point, 4)} ${units}`],
        ['Axis along', triple(axis.direction, 6)],
        [
          'Deviation',
          `${fine(deviation.rms, units)} RMS, ${fine(deviation.worst, units)} at worst (row ${deviation.worstRow})`,
        ],
      ],
    ],
    checks.length > 0 && [
      passed === undefined ? 'Against the nominal values: no verdict' : `Result: ${passed ? 'PASS' : 'FAIL'}`,
      checks.map((check) => checkRow(check, units)),
    ],
  ]);
}
