import { refuse } from '../../errors.js';
import { sizeOf } from '../../geometry/bounds.js';
import { grouped } from '../../job/limits.js';
import type { Job } from '../../job/model.js';
import { fitsSheet, nest } from '../../nester/nest.js';
import { verifyNest } from '../../nester/verify.js';
import type { Part } from '../../parts/model.js';
import type { PlacedPart } from '../../sheets/model.js';
import type { Frame } from './frame.js';
import { PADDING, promisingGrids, type TileSize } from './grid.js';
import { type Subject, subjectsOf } from './subjects.js';
import { linesOf, type Tiling, tilingOf } from './tiling.js';

/** A ream of paper. */
const MOST_PAGES = 500;

/** Steps of search for one part, and for all of them. */
const WORK = 6e6;
const ALL_WORK = 1e8;
/** mm between parts that share a page: room for scissors. */
const GAP = 3;

export interface Tiled extends Tiling {
  readonly subject: Subject;
}

export interface PrintArrangement {
  readonly frame: Frame;
  readonly size: TileSize;
  /** Pages of whole parts, placed from the lower left corner of the window. */
  readonly shared: readonly (readonly (PlacedPart & { readonly subject: Subject })[])[];
  readonly tiled: readonly Tiled[];
}

const tileSizeOf = (job: Job, frame: Frame): TileSize => ({ ...sizeOf(frame.window), overlap: job.print.overlap });

const fitsPage = ({ part }: Subject, size: TileSize): boolean => fitsSheet(part.pattern.shape, size, PADDING);

function checkCount(job: Job, pages: number): void {
  if (pages <= MOST_PAGES) return;
  refuse({
    option: 'paper',
    message: `On ${job.print.paper?.name} paper the print would take more than the limit of ${grouped(MOST_PAGES)} pages. Give a larger paper, such as 914x3000mm for a plotter roll, or split the coils into short, equal parts.`,
  });
}

/** Refuses quickly what is far over the limit. No search saves half the tiles of a plain grid. */
export function checkPageCount(job: Job, frame: Frame, parts: readonly Part[]): void {
  const size = tileSizeOf(job, frame);
  let least = 0;
  for (const subject of subjectsOf(parts)) {
    const { pattern } = subject.part;
    least += fitsPage(subject, size)
      ? pattern.area / (size.width * size.height)
      : Math.max(2, (promisingGrids(linesOf(pattern), size, 0)[0]?.estimate ?? 0) / 2);
    checkCount(job, least);
  }
}

async function sharedPages(
  subjects: readonly Subject[],
  size: TileSize,
  seed: number,
): Promise<PrintArrangement['shared']> {
  if (subjects.length === 0) return [];
  const items = subjects.map(({ part: { pattern } }) => ({
    shape: pattern.shape,
    standIn: pattern.standIn,
    quantity: 1,
  }));
  const stock = [{ width: size.width, height: size.height }];
  const request = { items, stock, gap: GAP, margin: PADDING, effort: 'quick', seed } as const;
  const pages = await nest(request);
  const [fault] = verifyNest(request, pages);
  if (fault) throw new Error(`The print failed its check, so nothing was written. Try another seed. ${fault}`);
  return pages.map(({ placements }) =>
    placements.flatMap(({ item, ...pose }) => {
      const subject = subjects[item];
      return subject ? [{ subject, part: subject.part, pose }] : [];
    }),
  );
}

/** Each pattern once: nested on shared pages if it fits one, and tiled if not. */
export async function arrangePrint(job: Job, frame: Frame, parts: readonly Part[]): Promise<PrintArrangement> {
  checkPageCount(job, frame, parts);
  const size = tileSizeOf(job, frame);
  const subjects = subjectsOf(parts);
  const large = new Set(subjects.filter((subject) => !fitsPage(subject, size)));
  let pages = 0;
  const tiled = [...large].map((subject) => {
    const tiling = tilingOf(subject.part.pattern, size, Math.min(WORK, ALL_WORK / large.size));
    pages += tiling.tiles.length;
    checkCount(job, pages);
    return { ...tiling, subject };
  });
  const small = subjects.filter((subject) => !large.has(subject));
  const shared = await sharedPages(small, size, job.seed);
  checkCount(job, pages + shared.length);
  return { frame, size, shared, tiled };
}
