import { boundsOfPoints } from '../../geometry/bounds.js';
import { add, type Point } from '../../geometry/point.js';
import { ACCENTS, type Accent, DRAWN, LOOK_ALIKES, SMALL_CAPITALS } from './drawn-glyphs.js';
import { HERSHEY } from './hershey.js';

/** On Hershey's grid, from x = 0 to `width`. */
export interface Glyph {
  readonly strokes: readonly (readonly Point[])[];
  readonly width: number;
}

type Strokes = Point[][];

export const CAP_HEIGHT = 21;
export const HIGHEST = 28;
export const DEEPEST = 7;

/** A lone upright is given some width, so that no line of letters has none. */
const NARROWEST = 2;

/** Vietnamese needs two; more would be illegible. */
const MOST_ACCENTS = 2;
const TWINS = new Map(LOOK_ALIKES.map((pair) => [pair.charAt(0), pair.charAt(1)]));
const DOTLESS: Readonly<Record<string, string>> = { i: 'ı', j: 'ȷ' };

/** A letter with any combining accents, or undefined if some part of it cannot be drawn. */
export function glyphOf(letter: string): Glyph | undefined {
  const [written = '', ...marks] = letter.normalize('NFD');
  const accents = [...new Set(marks)].flatMap((mark) => ACCENTS[mark] ?? []);
  if (accents.length < marks.length || accents.length > MOST_ACCENTS) return undefined;
  const base = TWINS.get(written) ?? written;
  const bare = strokesOf(accents.some(({ place }) => place === 'above') ? (DOTLESS[base] ?? base) : base);
  return bare && fitted(withAccents(bare, accents));
}

function strokesOf(letter: string): Strokes | undefined {
  if (SMALL_CAPITALS.includes(letter)) {
    const capital = strokesOf(TWINS.get(letter.toUpperCase()) ?? letter.toUpperCase());
    return capital && moved(capital, ({ x, y }) => ({ x: x * 0.8, y: (y * 2) / 3 }));
  }
  const notation = DRAWN[letter] ?? HERSHEY[letter];
  return notation === undefined ? undefined : parse(notation);
}

const parse = (notation: string): Strokes =>
  notation.split('; ').map((stroke) =>
    stroke.split(' ').map((point) => {
      const [x, y] = point.split(',');
      return { x: Number(x), y: Number(y) };
    }),
  );

const moved = (strokes: Strokes, move: (point: Point) => Point): Strokes => strokes.map((stroke) => stroke.map(move));

function withAccents(bare: Strokes, accents: readonly Accent[]): Strokes {
  const body = boundsOfPoints(bare.flat());
  const middle = (body.minX + body.maxX) / 2;
  const strokes = [...bare];
  for (const accent of accents) {
    const { minY, maxY } = boundsOfPoints(strokes.flat());
    const anchor = {
      above: { x: middle, y: maxY },
      below: { x: middle, y: minY },
      foot: { x: Math.max(middle, body.maxX - 2), y: 0 },
      shoulder: { x: body.maxX, y: body.maxY },
    }[accent.place];
    strokes.push(...moved(parse(accent.strokes), (point) => add(point, anchor)));
  }
  return strokes;
}

/** Centres the glyph in its width, and squeezes stacked accents into the height of a line. */
function fitted(strokes: Strokes): Glyph {
  const { minX, maxX, minY, maxY } = boundsOfPoints(strokes.flat());
  const squeezed = (y: number): number =>
    y > 0 ? (y * HIGHEST) / Math.max(HIGHEST, maxY) : (y * DEEPEST) / Math.max(DEEPEST, -minY);
  const width = Math.max(NARROWEST, maxX - minX);
  const shift = (width - minX - maxX) / 2;
  return {
    strokes: moved(strokes, ({ x, y }) => ({ x: Math.min(width, Math.max(0, x + shift)), y: squeezed(y) })),
    width,
  };
}
