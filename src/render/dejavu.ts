import dataUrl from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?inline';
import { create, type Font, registerFormat } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import type { Typeface } from '../drawing/typeface.js';
import { plainText } from './plain-text.js';

// Letters are set side by side, without kerning or ligatures: OpenType layout would cost more than drawing the shop
// sheet does. Scripts that cannot be read when set so count as missing.

interface SetLetter {
  readonly id: number;
  readonly advanceWidth: number;
  readonly codePoints: readonly number[];
}

/** What pdfkit reads of a fontkit run. It scales the positions in place, and then asks for their sum. */
interface Run {
  readonly glyphs: readonly SetLetter[];
  readonly positions: readonly Record<'xAdvance' | 'yAdvance' | 'xOffset' | 'yOffset', number>[];
  readonly advanceWidth: number;
}

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}]/u;
const EMPTY_BOX = '□';

registerFormat(TTFFont);
const bytes = fromBase64(dataUrl.slice(dataUrl.indexOf(',') + 1));
const font = create(bytes) as Font & { directory: { tables: { post: { offset: number } } } };
// Version 3 of the `post` table has no glyph names, so fontkit does not decode six thousand that we never use.
bytes[font.directory.tables.post.offset + 1] = 3;
const setLetters = new Map<string, SetLetter>();

export const typeface: Typeface = {
  width: (text, size) => (layout(text).advanceWidth * size) / font.unitsPerEm,
  missing: (text) => [...new Set(lettersOf(text))].filter((letter) => !canSet(letter)),
};

/** For pdfkit, which takes an open fontkit font in place of a file. */
export const pdfFont: object = Object.assign(font, { layout });

const lettersOf = (text: string): string[] => [...plainText(text).normalize('NFC')];

const canSet = (letter: string): boolean =>
  !RIGHT_TO_LEFT.test(letter) && font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0);

function layout(text: string): Run {
  const glyphs = lettersOf(text).map(setLetter);
  const positions = glyphs.map(({ advanceWidth }) => ({ xAdvance: advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 }));
  return {
    glyphs,
    positions,
    get advanceWidth(): number {
      return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
    },
  };
}

function setLetter(letter: string): SetLetter {
  const known = setLetters.get(letter);
  if (known) return known;
  const codePoint = (canSet(letter) ? letter : EMPTY_BOX).codePointAt(0) ?? 0;
  const { id, advanceWidth } = font.glyphForCodePoint(codePoint);
  const set = { id, advanceWidth, codePoints: [codePoint] };
  setLetters.set(letter, set);
  return set;
}

function fromBase64(text: string): Uint8Array {
  // Node's own decoder is many times faster than the loop.
  if (typeof Buffer === 'function') return Buffer.from(text, 'base64');
  const binary = atob(text);
  const decoded = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) decoded[index] = binary.charCodeAt(index);
  return decoded;
}
