import { blankFigure } from '../../drawing/shop/blank-figure.js';
import { strainFigure } from '../../drawing/shop/strain-figure.js';
import type { Size } from '../../geometry/bounds.js';
import type { Entry, Units } from '../../job/model.js';
import type { EntryList } from '../../job/options.js';
import { entryPlans } from '../../parts/model.js';
import { prepareCut } from '../../pipeline/cut.js';
import { optional } from '../../report/figures.js';
import type { BareReport, FlightReport, ScrewReport, SectionReport, SectorReport } from '../../report/model.js';
import { warningsOf } from '../../report/report.js';
import { screwReport, sectorReport } from '../../report/screw.js';
import type { Item } from '../draft/draft.js';
import type { Subject } from '../draft/selection.js';
import { type Picture, pictureOf, screenTypeface } from './picture.js';

export interface PreviewRequest extends Subject {
  /** Of the drawing, in mm. */
  readonly size: Size;
  readonly fontFamily: string;
}

/** One entry of a job that can be made. */
export interface Preview {
  readonly units: Units;
  readonly screw: ScrewReport | undefined;
  /** Of a screw with sections: the selected one, or else its first flight. */
  readonly stretch: SectionReport | BareReport | undefined;
  readonly isWholeScrew: boolean;
  /** The flight that is drawn: that section, or a plain screw. */
  readonly flight: FlightReport | undefined;
  readonly sector: SectorReport | undefined;
  readonly blank: Picture | undefined;
  /** Across a sectional flight. */
  readonly strain: Picture | undefined;
  readonly warnings: readonly string[];
}

/** mm. */
const STRAIN_SIZE = { width: 104, height: 48 };
const MOST_WARNINGS = 10;

export function preview({ draft, entry, section, size, fontFamily }: PreviewRequest): Preview {
  const { job, plan } = prepareCut(draft);
  const warnings = warningsOf(draft, job, plan);
  const planned = entryPlans(job, plan)[placeAmong(job.entries, entry)];
  const screw = planned?.kind === 'screw' ? screwReport(planned) : undefined;
  const stretch = section === undefined ? screw?.sections?.find(({ bare }) => !bare) : screw?.sections?.[section];
  const member =
    planned?.kind === 'screw' ? planned.sections.find((each) => each.member.place === stretch?.number) : planned;
  return {
    units: job.units,
    screw,
    stretch,
    isWholeScrew: section === undefined,
    flight: stretch?.bare ? undefined : (stretch ?? screw),
    sector: planned?.kind === 'sector' ? sectorReport(planned) : undefined,
    blank: member && pictureOf(blankFigure(member, size, screenTypeface(fontFamily))),
    strain: member?.kind === 'section' ? optional(strainFigure(member.member, STRAIN_SIZE), pictureOf) : undefined,
    warnings: warnings.slice(0, MOST_WARNINGS),
  };
}

/** Screws come first among a job's entries. */
const placeAmong = (entries: readonly Entry[], { list, index }: Item<EntryList>): number =>
  index + (list === 'screws' ? 0 : entries.findIndex(({ kind }) => kind === 'sector'));
