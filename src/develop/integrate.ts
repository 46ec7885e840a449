/** Terms of the series that stands for the rate in one cell. */
const TERMS = 8;
const ANGLES = Array.from({ length: TERMS }, (_, node) => (Math.PI * (node + 0.5)) / TERMS);
const WEIGHTS = ANGLES.map((_, order) => ANGLES.map((angle) => (2 / TERMS) * Math.cos(order * angle)));

/** The integral of `rate` from `from`, inside one cell, as a Chebyshev series: `rate` is read only to make it. */
function overCell(rate: (u: number) => number, from: number, cell: number): (u: number) => number {
  const values = ANGLES.map((angle) => rate(from + (cell * (1 + Math.cos(angle))) / 2));
  const terms = WEIGHTS.map((weights) => weights.reduce((sum, weight, node) => sum + weight * (values[node] ?? 0), 0));
  const series = terms.map((term, index) => (cell * (term - (terms[index + 2] ?? 0))) / (4 * (index + 1))).reverse();
  const at = (x: number): number => {
    let last = 0;
    let before = 0;
    for (const coefficient of series) {
      const next = coefficient + 2 * x * last - before;
      before = last;
      last = next;
    }
    return x * last - before;
  };
  const start = at(-1);
  return (u) => at((2 * (u - from)) / cell - 1) - start;
}

/** The integral of `rate` from 0, as a function. Each cell is worked out once and kept. */
export function integral(rate: (u: number) => number, cell: number): (u: number) => number {
  const cells: ((u: number) => number)[] = [];
  const sums = [0];
  return (u) => {
    // The end of a cell belongs to it, so the rate is not read past the end of the screw.
    const index = Math.max(0, Math.ceil(u / cell - 1e-9) - 1);
    for (let next = cells.length; next <= index; next++) {
      const within = overCell(rate, next * cell, cell);
      cells.push(within);
      sums.push((sums[next] ?? 0) + within((next + 1) * cell));
    }
    return (sums[index] ?? 0) + (cells[index]?.(u) ?? 0);
  };
}
