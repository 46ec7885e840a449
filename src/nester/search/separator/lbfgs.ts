const REMEMBERED = 6;

function dot(a: Float64Array, aStart: number, b: Float64Array, size: number): number {
  // Three sums at once, one for each of a part's numbers, keep the processor busy.
  let x = 0;
  let y = 0;
  let turn = 0;
  for (let at = 0; at < size; at += 3) {
    x += a[aStart + at]! * b[at]!;
    y += a[aStart + at + 1]! * b[at + 1]!;
    turn += a[aStart + at + 2]! * b[at + 2]!;
  }
  return x + y + turn;
}

/** L-BFGS: turns a gradient into a step, by the curvature that the last few steps met. */
export class Lbfgs {
  /** The step to subtract. */
  readonly step: Float64Array;
  private size: number;
  private readonly moves: Float64Array;
  private readonly changes: Float64Array;
  private readonly curvatures = new Float64Array(REMEMBERED);
  private readonly weights = new Float64Array(REMEMBERED);
  private stiffness = 0.5;
  private learnt = 0;

  constructor(size: number) {
    this.size = size;
    this.step = new Float64Array(size);
    this.moves = new Float64Array(REMEMBERED * size);
    this.changes = new Float64Array(REMEMBERED * size);
  }

  get isBlank(): boolean {
    return this.learnt === 0;
  }

  /** Starts afresh on the first `size` numbers. */
  restart(size: number): void {
    this.size = size;
    this.forget();
  }

  forget(): void {
    this.learnt = 0;
  }

  learn(from: Float64Array, to: Float64Array, gradientFrom: Float64Array, gradientTo: Float64Array): void {
    const { size, moves, changes } = this;
    const slot = this.learnt % REMEMBERED;
    let curvature = 0;
    let squared = 0;
    for (let at = 0; at < size; at++) {
      const move = to[at]! - from[at]!;
      const change = gradientTo[at]! - gradientFrom[at]!;
      moves[slot * size + at] = move;
      changes[slot * size + at] = change;
      curvature += move * change;
      squared += change * change;
    }
    if (curvature <= 1e-9 * squared) {
      this.forget();
      return;
    }
    this.curvatures[slot] = curvature;
    this.stiffness = squared / curvature;
    this.learnt++;
  }

  aim(gradient: Float64Array): void {
    const { step, size, moves, changes, curvatures, weights, learnt } = this;
    const oldest = Math.max(0, learnt - REMEMBERED);
    for (let at = 0; at < size; at++) step[at] = gradient[at]!;
    for (let age = learnt - 1; age >= oldest; age--) {
      const slot = age % REMEMBERED;
      const weight = dot(moves, slot * size, step, size) / curvatures[slot]!;
      weights[slot] = weight;
      for (let at = 0, from = slot * size; at < size; at++) step[at]! -= weight * changes[from + at]!;
    }
    const give = learnt > 0 ? 1 / this.stiffness : 0.08;
    for (let at = 0; at < size; at++) step[at]! *= give;
    for (let age = oldest; age < learnt; age++) {
      const slot = age % REMEMBERED;
      const weight = weights[slot]! - dot(changes, slot * size, step, size) / curvatures[slot]!;
      for (let at = 0, from = slot * size; at < size; at++) step[at]! += weight * moves[from + at]!;
    }
  }
}
