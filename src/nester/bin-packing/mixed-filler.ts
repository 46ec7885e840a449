import type { Size } from '../../geometry/bounds.js';
import { effectiveAreaOf } from '../figure/figure.js';
import { placeInitially } from '../initial-placement/initial-placement.js';
import { Stacker } from '../initial-placement/stacker.js';
import {
  type Demand,
  effectiveAreaDemanded,
  effectiveAreaPacked,
  leftOver,
  type Packing,
  partCount,
  repeatsOf,
} from '../packing.js';
import { annealInParallel } from '../scheduler/parallel-runs.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import type { Filler } from './bins.js';
import { Improver } from './improver.js';

/** The share of a container that the parts' effective area is expected to take, until a sheet has shown it. */
const USUAL_DENSITY = 0.9;
/** A sheet chooses among so many times the parts that it can take. With more, it would leave all the awkward ones. */
const OFFERED = 1.3;

/** The same share of each demand, to make up this effective area. What rounding costs one demand, the next makes good. */
function sampleOf(demands: readonly Demand[], effectiveArea: number): Demand[] {
  const share = effectiveArea / effectiveAreaDemanded(demands);
  if (share >= 1) return [...demands];
  let owed = 0;
  return demands.flatMap(({ figure, count }, at) => {
    const each = effectiveAreaOf(figure);
    owed += share * count * each;
    const taken = Math.min(count, Math.ceil(share * count) + 1, Math.max(at === 0 ? 1 : 0, Math.round(owed / each)));
    owed -= taken * each;
    return taken > 0 ? [{ figure, count: taken }] : [];
  });
}

/** The demands with enough parts for every sheet, if they are most of the order: their nest can be cut again and again. */
function staplesOf(demands: readonly Demand[], sheets: number): readonly Demand[] {
  const staples = demands.filter(({ count }) => count >= sheets / 2);
  return sheets > 3 && effectiveAreaDemanded(staples) > 0.6 * effectiveAreaDemanded(demands) ? staples : demands;
}

/** Gives each sheet a like share of every part of the order, so that small parts are at hand for the gaps of large ones. */
export class MixedFiller implements Filler {
  readonly stacker: Stacker;
  private latest: Packing = [];
  private latestWork = 0;
  private capacity: number;
  private readonly improver: Improver;
  private readonly container: Size;
  private readonly scarce: readonly number[];
  private readonly scheduler: Scheduler;

  constructor(container: Size, scarce: readonly number[], scheduler: Scheduler) {
    this.scarce = scarce;
    this.container = container;
    this.scheduler = scheduler;
    this.capacity = USUAL_DENSITY * container.width * container.height;
    this.stacker = new Stacker(container, scheduler.gap);
    this.improver = new Improver(container, scarce, scheduler);
  }

  async fill(demands: readonly Demand[], rate: number): Promise<Packing> {
    const { container, scheduler, capacity, improver } = this;
    const need = effectiveAreaDemanded(demands);
    const stacked = this.stacker.stackWhole(demands);
    if (stacked) return improver.shorten(demands, stacked, rate * need, true);

    const offered = sampleOf(staplesOf(demands, need / capacity), OFFERED * capacity);
    const wanted = new Map(demands.map(({ figure, count }) => [figure.id, count]));
    const repeats = Math.min(...offered.map(({ figure, count }) => Math.floor(wanted.get(figure.id)! / count)));
    const scatter = sampleOf(offered, capacity);
    const work = Math.min(rate * Math.min(need, repeats * capacity), improver.worthFor(partCount(scatter)));
    const serves = this.latest.length > 0 && repeatsOf(this.latest, demands) > 0 && need > OFFERED * capacity;
    if (serves && this.latestWork > 0.5 * work) return this.latest;

    const problem = { demands: offered, container, scarce: this.scarce, pool: undefined };
    let packing = await annealInParallel(problem, this.stacker.stack(offered), scatter, work, scheduler);
    // Hardening may have left a gap, which a few of the smallest parts can take.
    for (const demand of leftOver(demands, packing).slice(-4)) {
      ({ packing } = await placeInitially(
        packing,
        { ...demand, count: Math.min(3, demand.count) },
        container,
        0,
        scheduler,
      ));
    }
    if (serves && effectiveAreaPacked(this.latest) > effectiveAreaPacked(packing)) packing = this.latest;
    if (packing.length < partCount(demands)) this.capacity = Math.max(effectiveAreaPacked(packing), 0.8 * capacity);
    [this.latest, this.latestWork] = [packing, work];
    return packing;
  }
}
