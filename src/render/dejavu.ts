import { create, type Font } from 'fontkit';
import type { Typeface } from '../drawing/model.js';
import dataUrl from './dejavu-sans.ttf?inline';
import { plainText } from './plain-text.js';

/** Lines are set left to right, so these scripts could not be read, and count as missing. */
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Nko}]/u;
const EMPTY_BOX = '□';

/** Made by `npm run font`. It has no kerning or ligatures, so a line is as wide as its letters together. */
export const fontFile: Uint8Array = fromBase64(dataUrl.slice(dataUrl.indexOf(',') + 1));
const font = create(fontFile) as Font;

export const typeface: Typeface = {
  width: (text, size) =>
    (lettersOf(text).reduce((sum, letter) => sum + (advanceOf(letter) ?? advanceOf(EMPTY_BOX) ?? 0), 0) * size) /
    font.unitsPerEm,
  missing: (text) => [...new Set(lettersOf(text))].filter((letter) => !canSet(letter)),
};

/** The text as it is printed: one line, with a box for each missing letter. */
export const printable = (text: string): string =>
  lettersOf(text)
    .map((letter) => (canSet(letter) ? letter : EMPTY_BOX))
    .join('');

const lettersOf = (text: string): string[] => [...plainText(text).normalize('NFC')];

/** Wrapping a paragraph measures its letters again and again. */
const advances = new Map<string, number | undefined>();

/** Undefined for a letter that cannot be set. */
function advanceOf(letter: string): number | undefined {
  if (!advances.has(letter)) {
    const code = letter.codePointAt(0) ?? 0;
    const isThere = !RIGHT_TO_LEFT.test(letter) && font.hasGlyphForCodePoint(code);
    advances.set(letter, isThere ? font.glyphForCodePoint(code).advanceWidth : undefined);
  }
  return advances.get(letter);
}

const canSet = (letter: string): boolean => advanceOf(letter) !== undefined;

function fromBase64(text: string): Uint8Array {
  // Node's own decoder is many times faster than the loop.
  if (typeof Buffer === 'function') return Buffer.from(text, 'base64');
  const binary = atob(text);
  const decoded = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) decoded[index] = binary.charCodeAt(index);
  return decoded;
}
