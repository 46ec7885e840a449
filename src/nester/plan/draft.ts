import type { Size } from '../../geometry/bounds.js';
import { fittingAngle } from '../figure/fitting-angle.js';
import { better, type Layout, type Lot, lengthOf, shifted } from '../layout.js';
import { drop, pour } from '../search/drop.js';
import type { TilingPool } from '../search/retile.js';
import { Tiler } from '../search/tiling.js';
import { stackBoxes } from './boxes.js';
import type { Crew } from './crew.js';
import { tileInLanes } from './lanes.js';

/** Fewer parts than this make no lattice. */
const LEAST_TILED = 4;
/** Enough for a few lattices, however little work is left. */
const LEAST_TILE_WORK = 600_000;
const LEAST_POURED = 20;
const MOST_DROP_SLICES = 4;
/** Among more parts than this, a look for holes takes longer than it is worth. */
const MOST_SEARCHED = 10_000;

export interface Draft {
  readonly layout: Layout;
  /** Set when the lot was the first in the room and was tiled. */
  readonly pool?: TilingPool;
}

const restOf = ({ figure, count }: Lot, before: Layout, after: Layout): Lot => ({
  figure,
  count: count + before.length - after.length,
});

async function dropAll(start: Layout, lot: Lot, room: Size, crew: Crew): Promise<Layout> {
  let layout = start;
  for (
    let slice = 0, more = lot.count > 0 && start.length <= MOST_SEARCHED;
    more && slice < MOST_DROP_SLICES;
    slice++
  ) {
    const rest = restOf(lot, start, layout);
    [layout, more] = await crew.step((search) => [drop(layout, rest, room, search), search.exhausted] as const);
  }
  return layout;
}

async function tile(lot: Lot, room: Size, work: number, crew: Crew): Promise<Draft> {
  const boxes = stackBoxes([lot], room, crew.gap);
  if (lot.count < LEAST_TILED || boxes.length === 0) return { layout: boxes };
  const { record, pool } = await tileInLanes({ lot, room }, Math.max(LEAST_TILE_WORK, work), crew);
  const { figure } = lot;
  const tiles = await crew.step((search) =>
    record ? new Tiler(figure, search).spots(record.tiling, { ...room, width: record.width }, record.count) : [],
  );
  return { layout: better(boxes, tiles), pool: { figure, tilings: pool } };
}

async function fillHoles(start: Layout, lot: Lot, room: Size, crew: Crew): Promise<Layout> {
  const used = { ...room, width: lengthOf(start) };
  const dwarfed = start.some(({ figure }) => figure.radius > 4 * lot.figure.radius);
  const pours = dwarfed && lot.count >= LEAST_POURED && start.length <= MOST_SEARCHED;
  const poured = pours ? await crew.step((search) => pour(start, lot, used, search)) : start;
  return dropAll(poured, restOf(lot, start, poured), used, crew);
}

/** Adds what it can of one lot and moves nothing: into the holes, then as a lattice to the right, then anywhere. */
export async function draftLot(start: Layout, lot: Lot, room: Size, tileWork: number, crew: Crew): Promise<Draft> {
  if (fittingAngle(lot.figure, room) === undefined) return { layout: start };
  let layout = start;
  let pool: TilingPool | undefined;
  const rest = (): Lot => restOf(lot, start, layout);
  const freeEnd = (): Size => ({ ...room, width: room.width - lengthOf(layout) - crew.gap });
  const withEnd = (end: Layout): Layout => [...layout, ...shifted(end, lengthOf(layout) + crew.gap)];

  if (start.length === 0) ({ layout, pool } = await tile(lot, room, tileWork, crew));
  else if (lot.count >= LEAST_TILED) {
    layout = await fillHoles(start, lot, room, crew);
    layout = withEnd((await tile(rest(), freeEnd(), tileWork, crew)).layout);
  }
  layout = await dropAll(layout, rest(), room, crew);
  // A part with no play at all is never found by dropping.
  return { layout: withEnd(stackBoxes([rest()], freeEnd(), crew.gap)), pool };
}
