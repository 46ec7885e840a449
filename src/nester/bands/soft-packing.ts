import type { Size } from '../../geometry/bounds.js';
import type { Figure } from '../figure/figure.js';
import { type Packing, partAt } from '../packing.js';
import type { Search } from '../search/search.js';
import { Lbfgs } from '../search/separator/lbfgs.js';
import { Band } from './band.js';
import { BandOverlap } from './band-overlap.js';
import { NearPairs } from './near-pairs.js';

/** Every pair is looked at when the near ones are listed, which is too slow for more bands than this. */
export const MOST_BANDS = 250;
/** In one step a band moves no more than this share of its radius. */
const LONGEST_STEP = 0.4;

/** How often a relaxation reviews its pace, and how many more such stretches it counts on. */
export interface Patience {
  readonly every: number;
  readonly ahead: number;
}

const HASTY: Patience = { every: 4, ahead: 2 };

/**
 * Bands that press into one another. A move loosens a few of them, lets them settle among the others, and is then kept
 * or undone. When all are loose the right wall is too, and `pressure` pushes it in.
 *
 * The walls stand half a gap outside the container's, since every band has that much pad.
 */
export class SoftPacking {
  /** In the container, the loose ones first. */
  readonly bands: Band[];
  /** Waiting outside it. */
  readonly spare: Band[];
  readonly overlap = new BandOverlap();
  /** With none, the right wall stands still. */
  pressure = 0.5;
  /** The overlap energy when all bands last settled together. */
  energy = 0.5;
  private savedEnergy = 0.5;
  /** The band that the present move has brought in, and the one that it has taken out. */
  entered: Band | undefined;
  left: Band | undefined;
  looseCount = 0;
  /** The loose bands' poses before the move. */
  private readonly saved: Float64Array;
  private savedWidth = 0.5;
  private readonly near: NearPairs;
  private readonly lbfgs: Lbfgs;
  /** Three numbers for each loose band, as in `OverlapEnergy`, and three for the wall, of which it uses one. */
  private state: Float64Array;
  private gradient: Float64Array;
  private tried: Float64Array;
  private triedGradient: Float64Array;
  private readonly gap: number;
  private readonly search: Search;

  constructor(packing: Packing, spare: readonly Figure[], container: Size, gap: number, search: Search) {
    const count = packing.length + spare.length;
    this.gap = gap;
    this.search = search;
    this.bands = packing.map((part, rank) => {
      const band = new Band(part.figure, gap);
      band.moveTo({ ...part, x: part.x + gap / 2, y: part.y + gap / 2 });
      band.rank = rank;
      return band;
    });
    this.spare = spare.map((figure) => new Band(figure, gap));
    this.overlap.width = this.savedWidth = container.width + gap;
    this.overlap.height = container.height + gap;
    this.saved = new Float64Array(3 * count);
    this.near = new NearPairs(count);
    const size = 3 * count + 3;
    this.lbfgs = new Lbfgs(size);
    this.state = new Float64Array(size);
    this.gradient = new Float64Array(size);
    this.tried = new Float64Array(size);
    this.triedGradient = new Float64Array(size);
    search.charge(100 * count);
  }

  get packing(): Packing {
    this.search.charge(10 * this.bands.length);
    return this.bands.map(({ part }) => partAt(part.figure, part.x - this.gap / 2, part.y - this.gap / 2, part.angle));
  }

  get length(): number {
    return this.overlap.width - this.gap;
  }

  /** The length to expect once the pressure is off, if the contacts are springs. */
  get hardLength(): number {
    return this.length + (2 * this.energy) / this.pressure;
  }

  get isAllLoose(): boolean {
    return this.looseCount === this.bands.length;
  }

  /** Spreads the bands over so much more length. Call between moves. */
  stretch(by: number): void {
    for (const band of this.bands) band.shift((by * band.x) / this.overlap.width, 0);
    this.overlap.width += by;
  }

  /** Call before a band is moved. */
  loosen(band: Band): void {
    const { bands, saved } = this;
    if (band.rank < this.looseCount) return;
    const rank = this.looseCount++;
    const displaced = bands[rank]!;
    bands[band.rank] = displaced;
    displaced.rank = band.rank;
    bands[rank] = band;
    band.rank = rank;
    saved[3 * rank] = band.x;
    saved[3 * rank + 1] = band.y;
    saved[3 * rank + 2] = band.angle;
  }

  loosenTouched(): void {
    const { bands } = this;
    for (let rank = this.looseCount; rank < bands.length; rank++) if (bands[rank]!.touched) this.loosen(bands[rank]!);
  }

  loosenAll(): void {
    while (!this.isAllLoose) this.loosen(this.bands[this.looseCount]!);
  }

  /** Brings in a spare band, loose. */
  bringIn(band: Band): void {
    this.spare.splice(this.spare.indexOf(band), 1);
    band.rank = this.bands.push(band) - 1;
    this.loosen(band);
    this.entered = band;
  }

  /** Takes out a band, before any other is loosened. Returns the energy that it had. */
  takeOut(band: Band): number {
    this.remove(band);
    this.left = band;
    return this.energyOf(band, Infinity);
  }

  /** The band with the most overlap for its size, and its energy. Call between moves. */
  mostStrained(): { band: Band; energy: number } {
    let worst = { band: this.bands[0]!, energy: 0 };
    for (const band of this.bands) {
      const energy = this.energyOf(band, Infinity);
      if (energy * worst.band.radius > worst.energy * band.radius) worst = { band, energy };
    }
    return worst;
  }

  keep(): void {
    if (this.left) this.spare.push(this.left);
    this.entered = this.left = undefined;
    this.savedWidth = this.overlap.width;
    this.savedEnergy = this.energy;
    this.looseCount = 0;
    for (const band of this.bands) band.touched = false;
  }

  undo(): void {
    const { saved, bands, entered, left } = this;
    for (let rank = 0; rank < this.looseCount; rank++) {
      const band = bands[rank]!;
      band.x = saved[3 * rank]!;
      band.y = saved[3 * rank + 1]!;
      band.angle = saved[3 * rank + 2]!;
      band.update();
    }
    this.overlap.work += 7 * this.looseCount + 20;
    this.overlap.width = this.savedWidth;
    this.energy = this.savedEnergy;
    if (entered) this.remove(entered);
    if (left) left.rank = bands.push(left) - 1;
    this.left = entered;
    this.keep();
  }

  private remove(band: Band): void {
    const last = this.bands.pop()!;
    if (last === band) return;
    this.bands[band.rank] = last;
    last.rank = band.rank;
  }

  /** The energy of one band against the walls and the bands that are not loose. Stops counting at `limit`. */
  energyOf(band: Band, limit: number): number {
    const { overlap, bands } = this;
    const { minX, maxX, minY, maxY } = band;
    overlap.energy = 0;
    overlap.measureWalls(band);
    let rank = this.looseCount;
    for (; rank < bands.length && overlap.energy < limit; rank++) {
      const other = bands[rank]!;
      if (other !== band && other.minX < maxX && other.maxX > minX && other.minY < maxY && other.maxY > minY)
        overlap.measurePair(band, other);
    }
    overlap.work += 10 + (rank >> 1);
    return overlap.energy;
  }

  /** The energy of all contacts of the loose bands. */
  looseEnergy(): number {
    const { state, bands, looseCount } = this;
    for (let rank = 0; rank < looseCount; rank++) {
      const { x, y, angle, radius } = bands[rank]!;
      state[3 * rank] = x;
      state[3 * rank + 1] = y;
      state[3 * rank + 2] = angle * radius;
    }
    state[3 * looseCount] = this.overlap.width;
    state[3 * looseCount + 1] = state[3 * looseCount + 2] = 0;
    this.near.list(bands, looseCount, this.overlap);
    this.measure(this.gradient);
    return this.overlap.energy;
  }

  /**
   * Lets the loose bands settle, and returns the energy that they shed. Gives up when `wanted` is out of reach at the
   * present pace, or when the pace falls below `stalled`.
   */
  relax(mostSteps: number, wanted: number, stalled: number, patience = HASTY): number {
    const { lbfgs, bands, looseCount, overlap } = this;
    const size = 3 * looseCount + (this.isAllLoose ? 3 : 0);
    const { step } = lbfgs;
    const start = this.looseEnergy() + (this.isAllLoose ? this.pressure * overlap.width : 0);
    let energy = start;
    let reviewed = start;
    lbfgs.restart(size);
    for (let steps = 1; steps <= mostSteps && energy > 0; steps++) {
      const { state, tried, gradient, triedGradient } = this;
      lbfgs.aim(gradient);
      overlap.work += 2 * size + 10;
      let share = 1;
      for (let rank = 0; rank < looseCount; rank++) {
        const longest = LONGEST_STEP * bands[rank]!.radius;
        for (let at = 3 * rank; at < 3 * rank + 3; at++) {
          if (share * Math.abs(step[at]!) > longest) share = longest / Math.abs(step[at]!);
        }
      }
      let triedEnergy = Infinity;
      for (let tries = 0; tries < 3 && !(triedEnergy < energy); tries++, share *= 0.25) {
        for (let at = 0; at < size; at++) tried[at] = state[at]! - share * step[at]!;
        this.moveTo(tried);
        triedEnergy = this.measure(triedGradient);
      }
      if (triedEnergy < energy) {
        lbfgs.learn(state, tried, gradient, triedGradient);
        this.state = tried;
        this.tried = state;
        this.gradient = triedGradient;
        this.triedGradient = gradient;
        energy = triedEnergy;
      } else {
        this.moveTo(state);
        if (lbfgs.isBlank) break;
        lbfgs.forget();
      }
      if (steps % patience.every > 0) continue;
      const pace = reviewed - energy;
      const hasStalled = pace < stalled || (this.pressure === 0 && pace < 0.004 * energy);
      if (hasStalled || start - energy + patience.ahead * pace < wanted) break;
      reviewed = energy;
    }
    if (this.isAllLoose) this.energy = energy - this.pressure * overlap.width;
    this.search.charge(overlap.work / 4);
    overlap.work = 0;
    return start - energy;
  }

  private moveTo(state: Float64Array): void {
    const { bands, looseCount } = this;
    let strayed = false;
    for (let rank = 0; rank < looseCount; rank++) {
      const band = bands[rank]!;
      band.x = state[3 * rank]!;
      band.y = state[3 * rank + 1]!;
      band.angle = state[3 * rank + 2]! / band.radius;
      band.update();
      strayed ||= this.near.hasStrayed(band);
    }
    if (this.isAllLoose) this.overlap.width = state[3 * looseCount]!;
    this.overlap.work += 7 * looseCount;
    if (strayed) this.near.list(bands, looseCount, this.overlap);
  }

  private measure(gradient: Float64Array): number {
    const { bands, looseCount, overlap } = this;
    const { ranks, end } = this.near;
    overlap.energy = overlap.gradientWidth = 0;
    for (let rank = 0; rank < looseCount; rank++) {
      const band = bands[rank]!;
      band.gradientX = band.gradientY = band.gradientTurn = 0;
      overlap.measureWalls(band);
    }
    for (let at = 0; at < end; at += 2) {
      const band = bands[ranks[at]!]!;
      const other = bands[ranks[at + 1]!]!;
      if (!band.boxMeets(other)) continue;
      const before = overlap.energy;
      overlap.measurePair(band, other);
      if (overlap.energy > before) other.touched = true;
    }
    for (let rank = 0; rank < looseCount; rank++) {
      const { gradientX, gradientY, gradientTurn, rim, offset, radius } = bands[rank]!;
      gradient[3 * rank] = gradientX;
      gradient[3 * rank + 1] = gradientY;
      gradient[3 * rank + 2] = (gradientTurn + offset * (rim.y * gradientX - rim.x * gradientY)) / radius;
    }
    overlap.work += 4 + 2 * looseCount + (end >> 1);
    if (!this.isAllLoose) return overlap.energy;
    gradient[3 * looseCount] = this.pressure > 0 ? overlap.gradientWidth + this.pressure : 0;
    gradient[3 * looseCount + 1] = gradient[3 * looseCount + 2] = 0;
    return overlap.energy + this.pressure * overlap.width;
  }
}
