import type { Size } from '../../geometry/bounds.js';
import { fittingAngle } from '../figure/fitting-angle.js';
import { better, type Demand, lengthOf, type Packing, shifted } from '../packing.js';
import { searchTilingsInParallel } from '../scheduler/parallel-runs.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import type { TilingPool } from '../search/lattice/restart.js';
import { Tiler } from '../search/lattice/tiling.js';
import { stackBoxes } from './box-packing.js';
import { insertBySampling, insertOnLattice } from './insertion.js';

/** Fewer parts than this make no lattice. */
const LEAST_TILED = 4;
/** Enough for a few lattices, however little work is left. */
const LEAST_TILE_WORK = 600_000;
const LEAST_FOR_LATTICE_FILL = 20;
const MOST_INSERTION_SLICES = 4;
/** Among more parts than this, a look for holes takes longer than it is worth. */
const MOST_SEARCHED = 10_000;

export interface InitialPlacement {
  readonly packing: Packing;
  /** Set when the demand was the first in the container and was tiled. */
  readonly pool?: TilingPool;
}

const restOf = ({ figure, count }: Demand, before: Packing, after: Packing): Demand => ({
  figure,
  count: count + before.length - after.length,
});

async function insertAll(start: Packing, demand: Demand, container: Size, scheduler: Scheduler): Promise<Packing> {
  let packing = start;
  for (
    let slice = 0, more = demand.count > 0 && start.length <= MOST_SEARCHED;
    more && slice < MOST_INSERTION_SLICES;
    slice++
  ) {
    const rest = restOf(demand, start, packing);
    [packing, more] = await scheduler.step(
      (search) => [insertBySampling(packing, rest, container, search), search.exhausted] as const,
    );
  }
  return packing;
}

async function tile(demand: Demand, container: Size, work: number, scheduler: Scheduler): Promise<InitialPlacement> {
  const boxes = stackBoxes([demand], container, scheduler.gap);
  if (demand.count < LEAST_TILED || boxes.length === 0) return { packing: boxes };
  const { record, pool } = await searchTilingsInParallel(
    { demand, container },
    Math.max(LEAST_TILE_WORK, work),
    scheduler,
  );
  const { figure } = demand;
  const tiles = await scheduler.step((search) =>
    record ? new Tiler(figure, search).parts(record.tiling, { ...container, width: record.width }, record.count) : [],
  );
  return { packing: better(boxes, tiles), pool: { figure, tilings: pool } };
}

async function fillHoles(start: Packing, demand: Demand, container: Size, scheduler: Scheduler): Promise<Packing> {
  const used = { ...container, width: lengthOf(start) };
  const dwarfed = start.some(({ figure }) => figure.radius > 4 * demand.figure.radius);
  const usesLattice = dwarfed && demand.count >= LEAST_FOR_LATTICE_FILL && start.length <= MOST_SEARCHED;
  const filled = usesLattice ? await scheduler.step((search) => insertOnLattice(start, demand, used, search)) : start;
  return insertAll(filled, restOf(demand, start, filled), used, scheduler);
}

/** Adds what it can of one demand and moves nothing: into the holes, then as a lattice to the right, then anywhere. */
export async function placeInitially(
  start: Packing,
  demand: Demand,
  container: Size,
  tileWork: number,
  scheduler: Scheduler,
): Promise<InitialPlacement> {
  if (fittingAngle(demand.figure, container) === undefined) return { packing: start };
  let packing = start;
  let pool: TilingPool | undefined;
  const rest = (): Demand => restOf(demand, start, packing);
  const freeEnd = (): Size => ({ ...container, width: container.width - lengthOf(packing) - scheduler.gap });
  const withEnd = (end: Packing): Packing => [...packing, ...shifted(end, lengthOf(packing) + scheduler.gap)];

  if (start.length === 0) ({ packing, pool } = await tile(demand, container, tileWork, scheduler));
  else if (demand.count >= LEAST_TILED) {
    packing = await fillHoles(start, demand, container, scheduler);
    packing = withEnd((await tile(rest(), freeEnd(), tileWork, scheduler)).packing);
  }
  packing = await insertAll(packing, rest(), container, scheduler);
  // A part with no play at all is never found by sampling.
  return { packing: withEnd(stackBoxes([rest()], freeEnd(), scheduler.gap)), pool };
}
