import { blankFigure } from '../../drawing/shop/blank-figure.js';
import { strainFigure } from '../../drawing/shop/strain-figure.js';
import type { Size } from '../../geometry/bounds.js';
import { type Entry, isTapered, type Screw, type Units } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import type { EntryList } from '../../job/options.js';
import { entryPlans, screwPlans } from '../../parts/model.js';
import { prepareCut } from '../../pipeline/cut.js';
import { prepare } from '../../pipeline/prepare.js';
import { optional } from '../../report/figures.js';
import type { ScrewReport, SectorReport } from '../../report/model.js';
import { warningsOf } from '../../report/report.js';
import { screwReport, sectorReport } from '../../report/screw.js';
import { screwSolid } from '../../solid/screw.js';
import { alone, type Item } from '../draft/draft.js';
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
const MOST_TURNS_OF_SECTIONS = 100;
/** In outside diameters: a longer stretch would be too small to show its lean. */
const LENGTH_SHOWN = 2.6;

export function preview({ draft, entry, size, fontFamily }: PreviewRequest): Preview {
  const { job, plan } = prepareCut(draft);
  const warnings = warningsOf(draft, job, plan);
  const planned = entryPlans(job, plan)[placeAmong(job.entries, entry)];
  const member = planned?.kind === 'screw' ? planned.sections[0] : planned;
  return {
    units: job.units,
    screw: planned?.kind === 'screw' ? screwReport(planned) : undefined,
    sector: planned?.kind === 'sector' ? sectorReport(planned) : undefined,
    blank: member && pictureOf(blankFigure(member, size, screenTypeface(fontFamily))),
    strain: member?.kind === 'section' ? optional(strainFigure(member.member, STRAIN_SIZE), pictureOf) : undefined,
    warnings: warnings.slice(0, MOST_WARNINGS),
  };
}

/** Screws come first among a job's entries. */
const placeAmong = (entries: readonly Entry[], { list, index }: Item<EntryList>): number =>
  index + (list === 'screws' ? 0 : entries.findIndex(({ kind }) => kind === 'sector'));

/** A plain screw is the same all along, so a few coils show it. One with sections is shown whole, within reason. */
function coilsShown({ sections }: Screw): number {
  const [first] = sections;
  const coils = sections.reduce((sum, section) => sum + section.coils, 0);
  const isPlain = first.place === undefined && !isTapered(first);
  const enough = isPlain ? Math.max(2, Math.round((LENGTH_SHOWN * first.od) / first.pitch)) : Infinity;
  const most = Math.min(enough, Math.ceil((first.place ? MOST_TURNS_OF_SECTIONS : MOST_TURNS) / first.starts));
  return coils < most + 1 ? coils : most;
}

export function solid({ draft, entry }: Pick<PreviewRequest, 'draft' | 'entry'>): Solid | undefined {
  if (entry.list !== 'screws') return undefined;
  const { job, plan } = prepare(alone(draft, entry));
  const [screw] = screwPlans(job, plan);
  if (!screw) return undefined;
  const coils = coilsShown(screw.entry);
  const { carrier, flights } = screwSolid(screw, { coils, isCutAway: true });
  return { shaft: skinOf(carrier), flights: skinOf(flights), coils };
}
