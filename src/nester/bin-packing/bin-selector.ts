import type { Size } from '../../geometry/bounds.js';
import { Stacker } from '../initial-placement/stacker.js';
import {
  type Demand,
  effectiveAreaDemanded,
  effectiveAreaPacked,
  lengthOf,
  type Packing,
  partCount,
  repeatsOf,
  turnedContainer,
  turnedPacking,
} from '../packing.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { type Bin, mostPromising } from './bins.js';
import { cheapestCover } from './cheapest-cover.js';
import type { PartType } from './part-types.js';

/** A packing, and how many sheets of the bin are cut to it. */
export interface PackedBin {
  readonly bin: Bin;
  readonly packing: Packing;
  readonly times: number;
}

/** Of the work left, the share for comparing sizes of sheet. */
const TRIAL_SHARE = 0.3;

/**
 * All the demands stacked along the container's long side, if that leaves a larger remnant than `packing` does at
 * its end.
 */
function alongSideIfBetter(packing: Packing, demands: readonly Demand[], container: Size, gap: number): Packing {
  const turned = turnedContainer(container);
  const along = new Stacker(turned, gap).stack(demands);
  const remnant = (of: Packing, within: Size): number => (within.width - lengthOf(of)) * within.height;
  const wins =
    along.length === partCount(demands) &&
    (packing.length < along.length || remnant(along, turned) > remnant(packing, container));
  return wins ? turnedPacking(along) : packing;
}

/** Takes sheets from the stock one pattern at a time, until no part or no sheet is left. */
export class BinSelector {
  private readonly fits: ReadonlyMap<number, readonly boolean[]>;
  private readonly bins: readonly Bin[];
  private readonly scheduler: Scheduler;

  constructor(partTypes: readonly PartType[], bins: readonly Bin[], scheduler: Scheduler) {
    this.fits = new Map(partTypes.map(({ figure, fits }) => [figure.id, fits]));
    this.bins = bins;
    this.scheduler = scheduler;
  }

  async nextBin(demands: readonly Demand[]): Promise<PackedBin | undefined> {
    const bins = this.candidates(demands);
    const [cheapest] = bins.toSorted((a, b) => a.cost - b.cost);
    if (!cheapest) return undefined;
    const isPlain = bins.length === 1 || cheapest.filler.stacker.stackWhole(demands) !== undefined;
    return isPlain ? this.pack(cheapest, demands, Infinity, 1) : this.packCheapest(bins, demands);
  }

  private takes(bin: Bin, { figure }: Demand): boolean {
    return bin.available > 0 && this.fits.get(figure.id)![bin.index]!;
  }

  /** Remnants while any takes a part; then the sheets that take the hardest part still to place. */
  private candidates(demands: readonly Demand[]): Bin[] {
    const remnants = this.bins.filter((bin) => bin.remnant && demands.some((demand) => this.takes(bin, demand)));
    if (remnants.length > 0) return remnants;
    const hardest = demands.find((demand) => this.bins.some((bin) => this.takes(bin, demand)));
    return hardest ? this.bins.filter((bin) => this.takes(bin, hardest)) : [];
  }

  /** A last sheet may leave a larger remnant along its side than at its end. */
  private finished(packing: Packing, demands: readonly Demand[], bin: Bin): Packing {
    const last = effectiveAreaPacked(packing) > 0.5 * effectiveAreaDemanded(demands);
    return last ? alongSideIfBetter(packing, demands, bin.container, this.scheduler.gap) : packing;
  }

  private async pack(bin: Bin, demands: readonly Demand[], most: number, workShare: number): Promise<PackedBin> {
    const rate = (workShare * this.scheduler.workLeft) / effectiveAreaDemanded(demands);
    const packing = this.finished(
      await bin.filler.fill(
        demands.filter((demand) => this.takes(bin, demand)),
        rate,
      ),
      demands,
      bin,
    );
    return { bin, packing, times: Math.min(most, bin.available, repeatsOf(packing, demands)) };
  }

  /** Packs a trial sheet of each size, and begins the cheapest set of sheets that would take the whole order. */
  private async packCheapest(bins: readonly Bin[], demands: readonly Demand[]): Promise<PackedBin> {
    const need = effectiveAreaDemanded(demands);
    const compared = mostPromising(bins, need);
    const offers = [];
    for (const bin of compared) {
      // Far from the end of an order that has used up its work, the last trial will do.
      if (bin.capacity === undefined || this.scheduler.workLeft > 0 || need < 4 * bin.capacity) {
        bin.capacity = effectiveAreaPacked((await this.pack(bin, demands, 1, TRIAL_SHARE / compared.length)).packing);
      }
      offers.push({ bin, cost: bin.cost, available: bin.available, capacity: bin.capacity });
    }
    const cover = cheapestCover(offers, need);
    const cost = cover.reduce((sum, { offer, count }) => sum + count * offer.cost, 0);
    // A search gains a few parts on a trial, which may let one cheaper sheet take all.
    const [nearMiss] = offers
      .filter((offer) => offer.cost < cost && offer.capacity > 0.8 * need)
      .sort((a, b) => a.cost - b.cost);
    const attempt = nearMiss && (await this.pack(nearMiss.bin, demands, 1, 0.5));
    if (attempt?.packing.length === partCount(demands)) return attempt;
    const { offer, count } = cover.reduce((a, b) => (b.count * b.offer.capacity > a.count * a.offer.capacity ? b : a));
    // Half at a time, since the searched pattern may hold more than its trial and so change the rest of the cover.
    return this.pack(offer.bin, demands, Math.ceil(count / 2), 1);
  }
}
