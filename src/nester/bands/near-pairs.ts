import type { Band } from './band.js';
import type { Tally } from './contact.js';

/** A pair stays listed until a band's box has moved by this share of its radius. */
const LEEWAY = 0.15;

/** The pairs of bands that may touch, of which at least one is loose. */
export class NearPairs {
  /** Two ranks a pair, up to `end`. */
  ranks = new Int32Array(1024);
  end = 0;
  private readonly listedBoxes: Float64Array;

  constructor(mostBands: number) {
    this.listedBoxes = new Float64Array(4 * mostBands);
  }

  hasStrayed({ rank, minX, maxX, minY, maxY }: Band): boolean {
    const boxes = this.listedBoxes;
    return (
      minX < boxes[4 * rank]! ||
      maxX > boxes[4 * rank + 1]! ||
      minY < boxes[4 * rank + 2]! ||
      maxY > boxes[4 * rank + 3]!
    );
  }

  list(bands: readonly Band[], looseCount: number, tally: Tally): void {
    const { listedBoxes } = this;
    let end = 0;
    for (let rank = 0; rank < looseCount; rank++) {
      const band = bands[rank]!;
      const leeway = LEEWAY * band.radius;
      const minX = band.minX - leeway;
      const maxX = band.maxX + leeway;
      const minY = band.minY - leeway;
      const maxY = band.maxY + leeway;
      listedBoxes[4 * rank] = minX;
      listedBoxes[4 * rank + 1] = maxX;
      listedBoxes[4 * rank + 2] = minY;
      listedBoxes[4 * rank + 3] = maxY;
      if (end + 2 * bands.length > this.ranks.length) {
        const larger = new Int32Array(2 * (end + 2 * bands.length));
        larger.set(this.ranks);
        this.ranks = larger;
      }
      const { ranks } = this;
      for (let next = rank + 1; next < bands.length; next++) {
        const other = bands[next]!;
        const extra = next < looseCount ? LEEWAY * other.radius : 0;
        if (
          other.minX - extra > maxX ||
          other.maxX + extra < minX ||
          other.minY - extra > maxY ||
          other.maxY + extra < minY
        )
          continue;
        ranks[end++] = rank;
        ranks[end++] = next;
      }
      tally.work += (bands.length - rank) >> 1;
    }
    this.end = end;
  }
}
