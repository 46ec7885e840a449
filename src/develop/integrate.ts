/** Four-point Gauss–Legendre nodes on 0…1, with their weights. */
const GAUSS: readonly (readonly [number, number])[] = [
  [0.06943184420297371, 0.17392742256872692],
  [0.33000947820757187, 0.32607257743127305],
  [0.6699905217924281, 0.32607257743127305],
  [0.9305681557970262, 0.17392742256872692],
];

/** The integral of `rate` from 0, as a function. Whole cells are summed once and kept. */
export function integral(rate: (u: number) => number, cell: number): (u: number) => number {
  const over = (from: number, to: number): number =>
    GAUSS.reduce((sum, [node, weight]) => sum + weight * rate(from + (to - from) * node), 0) * (to - from);
  const sums = [0];
  return (u) => {
    const whole = Math.max(0, Math.floor(u / cell));
    for (let next = sums.length; next <= whole; next++) {
      sums.push((sums[next - 1] ?? 0) + over((next - 1) * cell, next * cell));
    }
    return (sums[whole] ?? 0) + over(whole * cell, u);
  };
}
