/** Where `works` stops holding between `good` and `bad`. The answer lies on the good side. */
export function lastGood(good: number, bad: number, works: (value: number) => boolean, halvings = 50): number {
  let [yes, no] = [good, bad];
  for (let step = 0; step < halvings; step++) {
    const middle = (yes + no) / 2;
    if (works(middle)) yes = middle;
    else no = middle;
  }
  return yes;
}

/** `steps + 1` evenly spaced values, both ends included. */
export const spaced = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, step) => (step === steps ? to : from + ((to - from) * step) / steps));

/** Each item with the one after it. */
export const pairs = <T>(items: readonly T[]): [T, T][] =>
  items.slice(1).map((item, index): [T, T] => [items[index] as T, item]);
