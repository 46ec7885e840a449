import type { Size } from '../../geometry/bounds.js';
import { effectiveAreaOf } from '../figure/figure.js';
import { placeInitially } from '../initial-placement/initial-placement.js';
import { Stacker } from '../initial-placement/stacker.js';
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
import type { Scheduler } from '../scheduler/scheduler.js';
import type { Filler } from './bins.js';
import { Improver, needsNoPlacement, TILE_SHARE } from './improver.js';
import { canTakePlace } from './part-types.js';

// How a sheet's work is shared after the lattices: the large parts (more if there is little else), then all the parts.
const CORE_SHARE = 0.5;
const LONE_CORE_SHARE = 0.78;
const FILLER_SHARE = 0.35;

/** Demands beyond those that would fill a sheet twice over, kept in view as fillers. */
const MOST_FILLERS = 12;

/** The demands worth a look for one sheet, so that an order of thousands of part types costs no more a sheet. */
function shortlist(demands: readonly Demand[], container: Size): Demand[] {
  let wanted = 2 * container.width * container.height;
  const ahead = demands.findIndex((demand) => {
    wanted -= demand.count * effectiveAreaOf(demand.figure);
    return wanted < 0;
  });
  const stride = Math.ceil((demands.length - ahead) / MOST_FILLERS);
  return demands.filter((_, index) => ahead < 0 || index <= ahead || (demands.length - 1 - index) % stride === 0);
}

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

/** Fills sheets of one size with the largest parts first, on lattices, and remembers what it found for the next sheet. */
export class SortedFiller implements Filler {
  readonly stacker: Stacker;
  /** The large parts of the latest sheet, before small ones were put between them. */
  private core: Packing = [];
  private coreWork = 0;
  private readonly improver: Improver;
  private readonly container: Size;
  private readonly scheduler: Scheduler;

  constructor(container: Size, scarce: readonly number[], scheduler: Scheduler) {
    this.container = container;
    this.scheduler = scheduler;
    this.stacker = new Stacker(container, scheduler.gap);
    this.improver = new Improver(container, scarce, scheduler);
  }

  async fill(wanted: readonly Demand[], rate: number): Promise<Packing> {
    const { container, scheduler, improver } = this;
    const demands = shortlist(wanted, container);
    const stacked = needsNoPlacement(demands) ? this.stacker.stackWhole(demands) : undefined;
    if (stacked) return improver.shorten(demands, stacked, rate * effectiveAreaDemanded(demands));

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
    packing = preferred(packing, this.stacker.stack(demands), demands);

    if (packing.length === partCount(demands))
      return improver.shorten(demands, packing, rate * effectiveAreaDemanded(demands));
    return fillers.length > 0
      ? improver.improve(demands, packing, FILLER_SHARE * rate * coveredBy(packing, demands))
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
      if (before === 0) this.improver.pool = initial.pool;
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
    return this.improver.improve(peers, packing, share * rate * coveredBy(packing, peers));
  }

  private tileWork(demand: Demand, packing: Packing, rate: number): number {
    const effectiveArea = effectiveAreaDemanded([demand]);
    const work =
      TILE_SHARE *
      rate *
      (packing.length === 0 ? effectiveArea : Math.min(effectiveArea, this.container.width * this.container.height));
    const capacity = (this.container.width * this.container.height) / effectiveAreaOf(demand.figure);
    return Math.min(work, TILE_SHARE * this.improver.worthFor(Math.min(demand.count / 4, capacity)));
  }
}

/** The effective area of the order that a packing accounts for, cut as often as it can be. */
const coveredBy = (packing: Packing, demands: readonly Demand[]): number =>
  effectiveAreaPacked(packing) * repeatsOf(packing, demands);
