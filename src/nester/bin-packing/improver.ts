import type { Size } from '../../geometry/bounds.js';
import { MOST_BANDS } from '../bands/soft-packing.js';
import { isWholeRing, looksLike, redrawnAs } from '../figure/figure.js';
import { sectorLike } from '../figure/sector-fit.js';
import { areFewRings, staggered } from '../initial-placement/few-rings.js';
import { type Demand, demandsOf, type Packing, partCount } from '../packing.js';
import { annealInParallel, localSearchInParallel, searchTilingsInParallel } from '../scheduler/parallel-runs.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { MOST_RESTARTED } from '../search/annealing/annealer.js';
import type { TilingPool } from '../search/lattice/restart.js';

/** The share of a sheet's work that goes to finding lattices. */
export const TILE_SHARE = 0.15;

/** With more parts than this on a sheet, one more is not worth moving them all. */
const MOST_IN_LOCAL_SEARCH = 600;
/** With more parts than this, the order of a first placement is worth keeping. */
const MOST_SCATTERED = 50;
const FEW_PARTS = 3;
const LEAST_ALIKE = 4;
/** With fewer parts than these, only a part of the effort is spent. */
const PARTS_WORTH_SEARCHING = 8;
const PARTS_WORTH_SHORTENING = 18;
/** Less work than this is not shared between two searches. */
const LEAST_SHARED = 300_000;
const RING_SHARE = 0.3;
/** A few parts get their share of at least this much work. It is still little, and any less leaves them to luck. */
const LEAST_BUDGET = 70e6;
/** Less work than this would all go on setting up. */
const LEAST_WORK = 5000;

/** The number of parts, where a whole ring counts for little: it has no turn to choose, and cannot hook. */
const freedomOf = (demands: readonly Demand[]): number =>
  demands.reduce((sum, { figure, count }) => sum + count * (isWholeRing(figure) ? RING_SHARE : 1), 0);

export const canAnneal = (demands: readonly Demand[]): boolean => demands.every(({ figure }) => sectorLike(figure));

/** The part of middle size and how many are like it, if they are enough to make a lattice of nearly all. */
export function typicalOf(demands: readonly Demand[]): Demand | undefined {
  const all = partCount(demands);
  let below = 0;
  const middle = demands
    .toSorted((a, b) => a.figure.area - b.figure.area)
    .find(({ count }) => {
      below += count;
      return below > all >> 1;
    });
  const count = middle ? partCount(demands.filter(({ figure }) => looksLike(figure, middle.figure))) : 0;
  return middle && count >= Math.max(LEAST_ALIKE, 0.8 * all) ? { figure: middle.figure, count } : undefined;
}

/** The share of the work that goes to annealing. The rest goes to the local search, which is the better on a lattice. */
function annealingShare(demands: readonly Demand[], start: Packing, isAlike: boolean, work: number): number {
  if (start.length > MOST_BANDS || !canAnneal(demands)) return 0;
  const isLattice = isAlike || demands.length === 1;
  if (start.length < partCount(demands)) return isLattice ? 0 : 1;
  return isLattice && work > LEAST_SHARED && demands.every(({ figure }) => figure.sector) ? 0.5 : 1;
}

/**
 * Whether a first placement would be wasted on parts that all fit. A very few need none, and those of a taper start
 * afresh on the lattices of one of them.
 */
export const needsNoPlacement = (demands: readonly Demand[]): boolean =>
  freedomOf(demands) <= FEW_PARTS ||
  (partCount(demands) <= Math.min(MOST_BANDS, 2 * demands.length) &&
    canAnneal(demands) &&
    typicalOf(demands)?.count === partCount(demands));

/** Chooses the searches that suit a packing in one size of container, and how much work it is worth. */
export class Improver {
  /** The latest lattices. */
  pool: TilingPool | undefined;
  private readonly container: Size;
  private readonly scarce: readonly number[];
  private readonly scheduler: Scheduler;

  constructor(container: Size, scarce: readonly number[], scheduler: Scheduler) {
    this.scarce = scarce;
    this.container = container;
    this.scheduler = scheduler;
  }

  /** A few parts have few arrangements, and more work finds nothing new. */
  worthFor(parts: number): number {
    return (this.scheduler.budget * parts * parts) / (PARTS_WORTH_SEARCHING * PARTS_WORTH_SEARCHING);
  }

  /** Packs all the demands to the left. No sheet is at stake, so a few parts get very little work. */
  async shorten(demands: readonly Demand[], packing: Packing, work: number, scatters = false): Promise<Packing> {
    const { budget, workLeft, gap } = this.scheduler;
    if (areFewRings(demands)) return staggered(packing, this.container, gap);
    const share = freedomOf(demands) / PARTS_WORTH_SHORTENING;
    const worth = Math.max(budget, LEAST_BUDGET) * share * share * share;
    return this.improve(demands, packing, Math.min(work, workLeft, worth), scatters);
  }

  /** Gets more of the demands in, and once all are in, packs them to the left. With `scatters` it starts afresh. */
  async improve(demands: readonly Demand[], start: Packing, work: number, scatters = false): Promise<Packing> {
    const { container, scheduler } = this;
    let left = Math.min(work, this.worthFor(start.length));
    if (left < LEAST_WORK || start.length > MOST_IN_LOCAL_SEARCH) return start;
    const filling = start.length < partCount(demands);
    // Parts that all differ a little, as on a tapered screw, borrow the lattices of one of middle size.
    const typical = typicalOf(demandsOf(start));
    if (typical && !(this.pool && looksLike(this.pool.figure, typical.figure))) {
      // These lattices are only starts, so a sector will do for the part, and is far quicker.
      const fit = typical.figure.arcCentre && !typical.figure.sector ? sectorLike(typical.figure) : undefined;
      const figure = fit ? redrawnAs(typical.figure, fit.sector) : typical.figure;
      const demand = { figure, count: filling ? Infinity : typical.count };
      const { pool } = await searchTilingsInParallel({ demand, container }, TILE_SHARE * left, scheduler);
      this.pool = { figure, tilings: pool };
      left *= 1 - TILE_SHARE;
    }
    const annealed = annealingShare(demands, start, typical !== undefined, left);
    const problem = { demands, container, pool: this.pool };
    const packing = await localSearchInParallel(problem, start, (1 - annealed) * left, scheduler);
    if (annealed === 0) return packing;
    const isSmallMix = !filling && !typical && start.length <= MOST_SCATTERED && start.length > MOST_RESTARTED;
    const scatter = scatters || isSmallMix ? demandsOf(packing) : undefined;
    return annealInParallel(
      { ...problem, scarce: this.scarce, pool: typical && this.pool },
      packing,
      scatter,
      annealed * left,
      scheduler,
    );
  }
}
