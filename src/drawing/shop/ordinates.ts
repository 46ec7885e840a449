import { polyline } from '../../geometry/contour.js';
import type { Item, Typeface } from '../model.js';
import { CAP_HEIGHT, INKS, inked, LEADING, QUIET_TEXT, textAt } from '../pen.js';

// Dimensions from one datum: a leader runs down from each place to a column of figures, and steps aside where they crowd.

/** mm on the page. */
const TEXT = 2.5;
const LINE = TEXT * LEADING;
const JOG = 7;
const GAP = 1.6;
/** Level figures that would stand further than this from their places are turned upright, which takes less room. */
const MOST_ASIDE = 14;
/** The least width of a column, in which the figures then stand upright. */
export const NARROWEST_ORDINATE = TEXT + 1;

export interface Ordinate {
  readonly x: number;
  readonly texts: readonly string[];
}

export interface Ordinates {
  readonly height: number;
  /** The leaders start at the height `levelOf` gives, and bend under `top`. */
  readonly draw: (levelOf: (index: number) => number, top: number) => Item[];
}

/** As near to `wanted` as they can be, `step` apart and from `low` to `high`. A crowd spreads evenly to both sides. */
function spread(wanted: readonly number[], step: number, low: number, high: number): number[] {
  const crowds: { first: number; count: number }[] = [];
  for (const x of wanted) {
    let crowd = { first: x, count: 1 };
    for (let last = crowds.at(-1); last && last.first + last.count * step > crowd.first; last = crowds.at(-1)) {
      const count = last.count + crowd.count;
      crowd = { first: (last.first * last.count + (crowd.first - last.count * step) * crowd.count) / count, count };
      crowds.pop();
    }
    crowds.push(crowd);
  }
  return crowds
    .flatMap(({ first, count }) => Array.from({ length: count }, (_, index) => first + index * step))
    .map((x, index) => Math.min(high - (wanted.length - 1 - index) * step, Math.max(low + index * step, x)));
}

/** Each of `columns` has a text for each of `heads`, which may stand to the left of `left`. */
export function ordinates(
  heads: readonly string[],
  columns: readonly Ordinate[],
  [left, right]: readonly [number, number],
  typeface: Typeface,
): Ordinates {
  const widths = heads.map((_, row) =>
    Math.max(0, ...columns.map(({ texts }) => typeface.width(texts[row] ?? '', TEXT))),
  );
  const levelStep = Math.max(...widths) + GAP;
  const wanted = columns.map(({ x }) => x);
  const placed = (step: number): number[] => spread(wanted, step, left + step / 2, right - step / 2);
  const isLevel =
    levelStep * columns.length <= right - left &&
    placed(levelStep).every((x, index) => Math.abs(x - (wanted[index] ?? x)) <= MOST_ASIDE);
  const step = isLevel ? levelStep : NARROWEST_ORDINATE;
  const depths = widths.map((width) => (isLevel ? LINE : Math.max(LINE, width + GAP)));
  const depthTo = (row: number): number => JOG + 1 + depths.slice(0, row).reduce((sum, depth) => sum + depth, 0);
  const cap = TEXT * CAP_HEIGHT;
  return {
    height: depthTo(heads.length),
    draw(levelOf, top) {
      const xs = placed(step);
      const leaders = wanted.map((from, index) => {
        const place = { x: from, y: levelOf(index) };
        const x = xs[index] ?? place.x;
        return polyline([place, { x: place.x, y: top - 1 }, { x, y: top - JOG + 1.5 }, { x, y: top - JOG }]);
      });
      const figures = xs.flatMap((x, index) =>
        (columns[index]?.texts ?? []).flatMap((text, row) => {
          const y = top - depthTo(row);
          if (!text) return [];
          return isLevel
            ? textAt(text, x, y - cap, TEXT, { anchor: 'middle' })
            : textAt(text, x + cap / 2, y, TEXT, { anchor: 'end', angle: Math.PI / 2 });
        }),
      );
      const [first] = xs;
      if (first === undefined) return [];
      return [
        inked(leaders, INKS.thin),
        ...heads.map((head, row) =>
          textAt(head, first - step / 2 - GAP, top - depthTo(row) - cap, TEXT, { anchor: 'end', colour: QUIET_TEXT }),
        ),
        ...figures,
      ];
    },
  };
}
