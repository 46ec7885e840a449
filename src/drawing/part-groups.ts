import { partCode } from '../parts/labels.js';
import type { Group } from '../parts/model.js';

/** Rising numbers as `1–4, 7`, or as `1, 3, … 99` where they go on in even steps or past `most` runs. */
export function numberList(numbers: readonly number[], show: (number: number) => string = String, most = 12): string {
  const runs: { first: number; last: number }[] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.last === number - 1) run.last = number;
    else runs.push({ first: number, last: number });
  }
  const texts = runs.map(({ first, last }) => (first === last ? show(first) : `${show(first)}–${show(last)}`));
  const [start = 0, second = 0] = numbers;
  const isEven = numbers.every((number, index) => number === start + index * (second - start));
  const kept = isEven ? 2 : most - 1;
  return texts.length > kept + 2 ? `${texts.slice(0, kept).join(', ')}, … ${texts.at(-1)}` : texts.join(', ');
}

export const codesOf = (group: Group, most?: number): string =>
  numberList(
    group.map(({ number }) => number),
    (number) => partCode(group[0].role, number),
    most,
  );
