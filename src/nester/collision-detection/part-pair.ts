/** Where one part lies in the frame of another, how far apart their edges must stay, and the work done so far. */
export class PartPair {
  x = 0.5;
  y = 0.5;
  cos = 0.5;
  sin = 0.5;
  clearance = 0.5;
  /** In readings of a sector's field. */
  work = 0;

  /** Sets the part at `mover` as seen from the one at `base`, in an array of x, y, cosine and sine a part. */
  relate(frames: Float64Array, mover: number, base: number): void {
    const cos = frames[4 * base + 2]!;
    const sin = frames[4 * base + 3]!;
    const x = frames[4 * mover]! - frames[4 * base]!;
    const y = frames[4 * mover + 1]! - frames[4 * base + 1]!;
    this.x = x * cos + y * sin;
    this.y = y * cos - x * sin;
    this.cos = frames[4 * mover + 2]! * cos + frames[4 * mover + 3]! * sin;
    this.sin = frames[4 * mover + 3]! * cos - frames[4 * mover + 2]! * sin;
  }

  /** Looks from the other part. */
  reverse(): void {
    const { x, y, cos, sin } = this;
    this.x = -x * cos - y * sin;
    this.y = x * sin - y * cos;
    this.sin = -sin;
  }
}
