/** Far below a micrometre on any part, and just above the rounding of doubles. */
const PRECISION = 1e-13;
const MOST_STEPS = 200;

/**
 * Where a rising function passes zero, searched for outward from `guess`, so that the nearest root is found even if
 * the function turns back far away. With no root inside `low`…`high`, it gives the end at which the search stopped.
 */
export function rootOfRising(
  rising: (x: number) => number,
  guess: number,
  low: number,
  high: number,
  precision = PRECISION,
): number {
  const clamp = (x: number): number => Math.min(high, Math.max(low, x));
  let near = clamp(guess);
  let atNear = rising(near);
  for (let step = (atNear > 0 ? -0.01 : 0.01) * (Math.abs(near) || high - low); atNear !== 0; step *= 2) {
    const far = clamp(near + step);
    if (far === near || Number.isNaN(atNear)) break;
    const atFar = rising(far);
    if (atFar > 0 !== atNear > 0) return closeIn(rising, near, atNear, far, atFar, precision);
    [near, atNear] = [far, atFar];
  }
  return near;
}

/** False position, with the Illinois rule: an end that stays put has its value halved. */
function closeIn(
  f: (x: number) => number,
  from: number,
  atFrom: number,
  to: number,
  atTo: number,
  precision: number,
): number {
  let [old, atOld, last, atLast] = [from, atFrom, to, atTo];
  for (let step = 0; step < MOST_STEPS && atLast !== 0 && Math.abs(last - old) > precision * Math.abs(last); step++) {
    const next = last - (atLast * (last - old)) / (atLast - atOld);
    const atNext = f(next);
    if (atNext > 0 === atLast > 0) atOld /= 2;
    else [old, atOld] = [last, atLast];
    [last, atLast] = [next, atNext];
  }
  return last;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** They shrink the range to 1e-10 of itself; a peak is too flat to be placed any better. */
const GOLDEN_STEPS = 48;

/** The highest point of a function that has one hump, or none, between `low` and `high`. */
export function peakOf(f: (x: number) => number, low: number, high: number): { at: number; value: number } {
  let [from, to] = [low, high];
  let at = from + GOLDEN * (to - from);
  let value = f(at);
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    const other = to + GOLDEN * (from - to);
    const atOther = f(other);
    if (atOther > value) [to, at, value] = [at, other, atOther];
    else [from, to] = [to, other];
  }
  return { at, value };
}
