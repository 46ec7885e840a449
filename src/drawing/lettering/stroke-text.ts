import type { Point } from '../../geometry/point.js';
import { CAP_HEIGHT, DEEPEST, type Glyph, glyphOf, HIGHEST } from './glyph.js';

/** How far any stroke may reach above and below the baseline, in cap heights. Only accents and brackets pass 1. */
export const ASCENT = HIGHEST / CAP_HEIGHT;
export const DESCENT = DEEPEST / CAP_HEIGHT;

export interface StrokeText {
  readonly strokes: Point[][];
  readonly width: number;
  /** The letters drawn as `?`, each once. */
  readonly missing: string[];
}

const LETTER_GAP = 5;
const SPACE: Glyph = { strokes: [], width: 7 };
const BLANK = /^[\s\p{Cc}\p{Cf}]/u;
const LETTER_WITH_ACCENTS = /[\s\p{Cc}\p{Cf}]|\P{M}\p{M}*|\p{M}+/gu;

const glyphs = new Map<string, Glyph>();

/** One line of single-stroke letters: cap height 1, baseline y = 0, from x = 0 to `width`. */
export function strokeText(text: string): StrokeText {
  const strokes: Point[][] = [];
  const missing = new Set<string>();
  let left = 0;
  let right = 0;
  for (const letter of text.normalize('NFC').match(LETTER_WITH_ACCENTS) ?? []) {
    const known = BLANK.test(letter) ? SPACE : cachedGlyph(letter);
    if (!known) missing.add(letter);
    const glyph = known ?? cachedGlyph('?') ?? SPACE;
    for (const stroke of glyph.strokes) {
      strokes.push(stroke.map(({ x, y }) => ({ x: (left + x) / CAP_HEIGHT, y: y / CAP_HEIGHT })));
    }
    right = left + glyph.width;
    left = right + LETTER_GAP;
  }
  return { strokes, width: right / CAP_HEIGHT, missing: [...missing] };
}

function cachedGlyph(letter: string): Glyph | undefined {
  const glyph = glyphs.get(letter) ?? glyphOf(letter);
  if (glyph) glyphs.set(letter, glyph);
  return glyph;
}
