import { developFlight } from '../../develop/flight.js';
import { ringOf } from '../../develop/ring-strip.js';
import { screwSolid } from '../../develop/solid.js';
import type { Drawing } from '../../drawing/model.js';
import { blankFigure } from '../../drawing/shop/blank-figure.js';
import { ringFigure } from '../../drawing/shop/ring-figure.js';
import type { Typeface } from '../../drawing/typeface.js';
import type { Size } from '../../geometry/bounds.js';
import { isTapered } from '../../job/entries.js';
import { formatAngle } from '../../job/format.js';
import type { Screw, Units } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import type { EntryList } from '../../job/options.js';
import { resolveJob } from '../../job/resolve.js';
import type { SectorPlan } from '../../parts/model.js';
import { prepare } from '../../pipeline/prepare.js';
import { checkStlSize } from '../../pipeline/stl-files.js';
import type { ScrewReport, SectorReport } from '../../report/model.js';
import { reportOf } from '../../report/report.js';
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
  readonly warnings: readonly string[];
}

export interface Solid {
  readonly shaft: Skin;
  readonly flights: Skin;
  readonly coils: number;
}

const MOST_WARNINGS = 10;
/** Over all the starts. */
const MOST_TURNS = 36;
/** In outside diameters: a longer stretch would be too small to show its lean. */
const LENGTH_SHOWN = 2.6;

export function preview({ draft, entry, size, fontFamily }: PreviewRequest): Preview {
  const { job, plan } = prepare(draft);
  checkStlSize(job);
  const { screws, sectors, warnings } = reportOf(draft, job, plan);
  const [screw, sector] = entry.list === 'screws' ? [plan.screws[entry.index]] : [undefined, plan.sectors[entry.index]];
  const typeface = screenTypeface(fontFamily);
  const blank = screw ? blankFigure(screw, size, typeface) : sector && sectorFigure(sector, size, typeface);
  return {
    units: job.units,
    screw: screw && screws[entry.index],
    sector: sector && sectors[entry.index],
    blank: blank && pictureOf(blank),
    warnings: warnings.slice(0, MOST_WARNINGS),
  };
}

function sectorFigure({ sector, part }: SectorPlan, size: Size, typeface: Typeface): Drawing {
  const { name, innerRadius, outerRadius, sweep, units } = sector;
  const ring = ringOf(0, innerRadius, outerRadius, sweep);
  const blank = { ring, pattern: part.pattern, hand: 'right', units, sweep, sweepText: [formatAngle(sweep)] } as const;
  return { title: name, ...size, items: ringFigure(blank, size, typeface) };
}

function coilsShown(screw: Screw): number {
  const enough = isTapered(screw) ? Infinity : Math.max(2, Math.round((LENGTH_SHOWN * screw.od) / screw.pitch));
  const most = Math.min(enough, Math.ceil(MOST_TURNS / screw.starts));
  return screw.coils < most + 1 ? screw.coils : most;
}

export function solid({ draft, entry }: Pick<PreviewRequest, 'draft' | 'entry'>): Solid | undefined {
  const screw = entry.list === 'screws' ? resolveJob(draft).screws[entry.index] : undefined;
  if (!screw) return undefined;
  const coils = coilsShown(screw);
  const { shaft, flights } = screwSolid(developFlight(screw), coils);
  return { shaft: skinOf([shaft]), flights: skinOf(flights), coils };
}
