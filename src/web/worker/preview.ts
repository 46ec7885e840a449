import { developFlight } from '../../develop/flight.js';
import { screwSolid } from '../../develop/solid.js';
import { blankFigure } from '../../drawing/shop/blank-figure.js';
import { strainFigure } from '../../drawing/shop/strain-figure.js';
import type { Size } from '../../geometry/bounds.js';
import { isTapered } from '../../job/entries.js';
import { type Entry, type Screw, screwsOf, type Units } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import type { EntryList } from '../../job/options.js';
import { resolveJob } from '../../job/resolve.js';
import { prepareCut } from '../../pipeline/cut.js';
import { optional } from '../../report/figures.js';
import type { ScrewReport, SectorReport } from '../../report/model.js';
import { warningsOf } from '../../report/report.js';
import { screwReport, sectorReport } from '../../report/screw.js';
import type { Item } from '../draft/draft.js';
import { type Picture, pictureOf, screenTypeface } from './picture.js';
import { type Skin, skinOf } from './skin.js';

export interface PreviewRequest {
  readonly draft: Fields;
  readonly entry: Item<EntryList>;
  /** Of the drawing, in mm. */
  readonly size: Size;
  readonly fontFamily: string;
}

/** One entry of a job that can be made. */
export interface Preview {
  readonly units: Units;
  readonly screw: ScrewReport | undefined;
  readonly sector: SectorReport | undefined;
  readonly blank: Picture | undefined;
  /** Across a sectional flight. */
  readonly strain: Picture | undefined;
  readonly warnings: readonly string[];
}

export interface Solid {
  readonly shaft: Skin;
  readonly flights: Skin;
  readonly coils: number;
}

/** mm. */
const STRAIN_SIZE = { width: 104, height: 48 };
const MOST_WARNINGS = 10;
/** Over all the starts. */
const MOST_TURNS = 36;
/** In outside diameters: a longer stretch would be too small to show its lean. */
const LENGTH_SHOWN = 2.6;

export function preview({ draft, entry, size, fontFamily }: PreviewRequest): Preview {
  const { job, plan } = prepareCut(draft);
  const warnings = warningsOf(draft, job, plan);
  const planned = plan[placeAmong(job.entries, entry)];
  return {
    units: job.units,
    screw: planned?.kind === 'screw' ? screwReport(planned) : undefined,
    sector: planned?.kind === 'sector' ? sectorReport(planned) : undefined,
    blank: planned && pictureOf(blankFigure(planned, size, screenTypeface(fontFamily))),
    strain: planned?.kind === 'screw' ? optional(strainFigure(planned.entry, STRAIN_SIZE), pictureOf) : undefined,
    warnings: warnings.slice(0, MOST_WARNINGS),
  };
}

/** Screws come first among a job's entries. */
const placeAmong = (entries: readonly Entry[], { list, index }: Item<EntryList>): number =>
  index + (list === 'screws' ? 0 : entries.findIndex(({ kind }) => kind === 'sector'));

function coilsShown(screw: Screw): number {
  const enough = isTapered(screw) ? Infinity : Math.max(2, Math.round((LENGTH_SHOWN * screw.od) / screw.pitch));
  const most = Math.min(enough, Math.ceil(MOST_TURNS / screw.starts));
  return screw.coils < most + 1 ? screw.coils : most;
}

export function solid({ draft, entry }: Pick<PreviewRequest, 'draft' | 'entry'>): Solid | undefined {
  const screw = entry.list === 'screws' ? screwsOf(resolveJob(draft))[entry.index] : undefined;
  if (!screw) return undefined;
  const coils = coilsShown(screw);
  const { shaft, flights } = screwSolid(developFlight(screw), coils);
  return { shaft: skinOf([shaft]), flights: skinOf(flights), coils };
}
