import { decay } from './figure/trig.js';

/** A small seeded generator (SplitMix32), in integer arithmetic so that every engine gives the same numbers. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed | 0, 0x2c1b3c6d) ^ (seed / 0x100000000);
  }

  /** From 0 up to 1. */
  share(): number {
    this.state[0]! += 0x9e3779b9;
    let bits = this.state[0]!;
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 0x100000000;
  }

  /** From −size to size. */
  within(size: number): number {
    return (2 * this.share() - 1) * size;
  }

  below(count: number): number {
    return Math.floor(this.share() * count);
  }

  chance(share: number): boolean {
    return this.share() < share;
  }

  /** From `size` down to a few hundredths or thousandths of it, with each scale as likely as the next. */
  scale(size: number, folds: number): number {
    return size * decay(folds * this.share());
  }

  /** Nearly exponential, with a mean of about 1. Square roots stand in for the logarithm, which engines round differently. */
  exponential(): number {
    return 16 * (1 - Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(this.share())))));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** Picks from a ranked list, the first most often. */
  favour<Item>(items: readonly Item[]): Item {
    const share = this.share();
    return items[Math.floor(share * share * items.length)]!;
  }

  seed(): number {
    return this.below(0x100000000);
  }
}
