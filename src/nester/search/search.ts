import { PairOverlap } from '../overlap/pair-overlap.js';
import { Random } from '../random.js';

/** Kept beyond the gap (mm), so that rounding never decides whether parts with no gap between them cross. */
const HAIR = 1e-4;

/** What every step of one search shares: its random numbers, its gap and its count of work. */
export class Search {
  readonly pairOverlap = new PairOverlap();
  readonly random: Random;
  readonly gap: number;
  allowance: number;

  constructor(gap: number, seed: number, allowance: number) {
    this.random = new Random(seed);
    this.gap = gap + HAIR;
    this.allowance = allowance;
  }

  get spent(): number {
    return this.pairOverlap.work;
  }

  get exhausted(): boolean {
    return this.pairOverlap.work >= this.allowance;
  }

  /** Lets a step that must not be left half done run to its end. */
  unlimited(): this {
    this.allowance = Infinity;
    return this;
  }

  charge(work: number): void {
    this.pairOverlap.work += Math.ceil(work);
  }
}
