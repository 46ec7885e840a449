import type { Size } from '../../geometry/bounds.js';
import { effectiveAreaOf, looksLike } from '../figure/figure.js';
import { stackBoxes } from '../initial-placement/box-packing.js';
import { placeInitially } from '../initial-placement/initial-placement.js';
import {
  better,
  type Demand,
  effectiveAreaDemanded,
  effectiveAreaPacked,
  inPlaceOf,
  leftOver,
  type Packing,
  partCount,
  repeatsOf,
  tally,
} from '../packing.js';
import { localSearchInParallel, searchTilingsInParallel } from '../scheduler/parallel-runs.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import type { TilingPool } from '../search/lattice/restart.js';
import { canTakePlace } from './part-types.js';

/** With more parts than this on a sheet, one more is not worth separating them all. */
const MOST_IN_LOCAL_SEARCH = 600;
const LEAST_ALIKE = 6;
/** With fewer parts than these, only a part of the effort is spent. */
const PARTS_WORTH_SEARCHING = 8;
const PARTS_WORTH_SHORTENING = 100;

// How a sheet's work is shared: lattices, then the large parts (more if there is little else), then all the parts.
const TILE_SHARE = 0.15;
const CORE_SHARE = 0.5;
const LONE_CORE_SHARE = 0.78;
const FILLER_SHARE = 0.35;

/** The packing with the parts still wanted: each position keeps its figure, takes a smaller one, or is left empty. */
function refitted(packing: Packing, demands: readonly Demand[]): Packing {
  const left = new Map(demands.map(({ figure, count }) => [figure.id, count]));
  const take = (id: number): boolean => {
    const count = left.get(id) ?? 0;
    left.set(id, count - 1);
    return count > 0;
  };
  return packing
    .toSorted((a, b) => a.x - b.x)
    .flatMap((part) => {
      if (take(part.figure.id)) return [part];
      const guest = demands.find(({ figure }) => canTakePlace(figure, part.figure) && take(figure.id));
      return guest ? [inPlaceOf(part, guest.figure)] : [];
    });
}

/** The better of the two, but never the one with fewer of the hardest part. */
function preferred(packing: Packing, other: Packing, [hardest]: readonly Demand[]): Packing {
  const countIn = (parts: Packing): number => tally(parts).get(hardest!.figure.id) ?? 0;
  return countIn(other) < countIn(packing) ? packing : better(packing, other);
}

/** Fills sheets of one size, and remembers what it found for the next of them. */
export class SheetFiller {
  /** The large parts of the latest sheet, before small ones were put between them. */
  private core: Packing = [];
  private coreWork = 0;
  private pool: TilingPool | undefined;
  private readonly container: Size;
  private readonly scheduler: Scheduler;

  constructor(container: Size, scheduler: Scheduler) {
    this.container = container;
    this.scheduler = scheduler;
  }

  /**
   * As much of the demands as it can get on one sheet, earlier demands first; if all fit, packed to the left.
   * `rate` is the work to spend for each unit of effective area that the sheet and its repeats account for.
   */
  async fill(demands: readonly Demand[], rate: number): Promise<Packing> {
    const { container, scheduler } = this;
    const serves = this.core.length > 0 && repeatsOf(this.core, demands) > 0;
    if (!serves || this.coreWork < 0.5 * rate * coveredBy(this.core, demands)) {
      this.core = await this.fillCore(demands, rate);
      this.coreWork = rate * coveredBy(this.core, demands);
    }

    const { core } = this;
    let packing = core;
    const tried = tally(core);
    const fillers = leftOver(demands, core).filter(({ figure }) => !tried.has(figure.id));
    let missedArea = Infinity;
    for (const demand of fillers) {
      // Where one part found no place, another of much the same size will find none.
      if (effectiveAreaOf(demand.figure) > 0.9 * missedArea) continue;
      const before = packing.length;
      const initial = await placeInitially(packing, demand, container, this.tileWork(demand, packing, rate), scheduler);
      if (initial.packing.length > before) packing = initial.packing;
      else missedArea = effectiveAreaOf(demand.figure);
    }
    packing = preferred(packing, stackBoxes(demands, container, scheduler.gap), demands);

    if (packing.length === partCount(demands)) {
      const worth = (scheduler.budget * packing.length) / PARTS_WORTH_SHORTENING;
      return this.localSearch(
        demands,
        packing,
        Math.min(rate * effectiveAreaDemanded(demands), worth, scheduler.workLeft),
      );
    }
    return fillers.length > 0
      ? this.localSearch(demands, packing, FILLER_SHARE * rate * coveredBy(packing, demands))
      : packing;
  }

  /** Places one demand after another until one overflows, and then works on the parts of about that size. */
  private async fillCore(demands: readonly Demand[], rate: number): Promise<Packing> {
    let packing: Packing = [];
    let overflowing: Demand | undefined;
    for (const demand of demands) {
      const before = packing.length;
      const initial = await placeInitially(
        packing,
        demand,
        this.container,
        this.tileWork(demand, packing, rate),
        this.scheduler,
      );
      if (before === 0) this.pool = initial.pool;
      packing = initial.packing;
      if (packing.length > 0 && packing.length < before + demand.count) {
        overflowing = demand;
        break;
      }
    }
    packing = preferred(packing, refitted(this.core, demands), demands);
    if (!overflowing || packing.length === partCount(demands)) return packing;

    const placed = tally(packing);
    const least = 0.6 * effectiveAreaOf(overflowing.figure);
    // A pattern of one figure can be cut again and again, so it is kept pure.
    const pure = placed.size === 1 && overflowing.count >= 2 * packing.length;
    const peers = demands.filter(({ figure }) => placed.has(figure.id) || (!pure && effectiveAreaOf(figure) >= least));
    const share = effectiveAreaDemanded(peers) > 0.9 * effectiveAreaDemanded(demands) ? LONE_CORE_SHARE : CORE_SHARE;
    return this.localSearch(peers, packing, share * rate * coveredBy(packing, peers));
  }

  private tileWork(demand: Demand, packing: Packing, rate: number): number {
    const effectiveArea = effectiveAreaDemanded([demand]);
    const work =
      TILE_SHARE *
      rate *
      (packing.length === 0 ? effectiveArea : Math.min(effectiveArea, this.container.width * this.container.height));
    const capacity = (this.container.width * this.container.height) / effectiveAreaOf(demand.figure);
    return Math.min(work, TILE_SHARE * this.worthFor(Math.min(demand.count / 4, capacity)));
  }

  /** A few parts have few arrangements, and more work finds nothing new. */
  private worthFor(parts: number): number {
    return (this.scheduler.budget * parts * parts) / (PARTS_WORTH_SEARCHING * PARTS_WORTH_SEARCHING);
  }

  private async localSearch(demands: readonly Demand[], packing: Packing, work: number): Promise<Packing> {
    if (packing.length === 0 || packing.length > MOST_IN_LOCAL_SEARCH) return packing;
    const { container, scheduler } = this;
    let left = Math.min(work, this.worthFor(packing.length));
    // Parts that all differ a little, as on a tapered screw, borrow the lattices of one of middle size.
    const { figure } = packing.toSorted((a, b) => a.figure.area - b.figure.area)[packing.length >> 1]!;
    const alike = packing.filter((part) => looksLike(part.figure, figure)).length;
    if (
      left > 0 &&
      alike >= Math.max(LEAST_ALIKE, 0.8 * packing.length) &&
      !(this.pool && looksLike(this.pool.figure, figure))
    ) {
      const demand = { figure, count: packing.length < partCount(demands) ? Infinity : alike };
      this.pool = {
        figure,
        tilings: (await searchTilingsInParallel({ demand, container }, TILE_SHARE * left, scheduler)).pool,
      };
      left *= 1 - TILE_SHARE;
    }
    return localSearchInParallel({ demands, container, pool: this.pool }, packing, left, scheduler);
  }
}

/** The effective area of the order that a packing accounts for, cut as often as it can be. */
const coveredBy = (packing: Packing, demands: readonly Demand[]): number =>
  effectiveAreaPacked(packing) * repeatsOf(packing, demands);
