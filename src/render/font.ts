import type { Font } from 'fontkit/core';
import type { Typeface } from '../drawing/typeface.js';
import { plainText } from './plain-text.js';

/** DejaVu Sans is large, so it is loaded only when a page has text. */
export async function loadFont(): Promise<Font> {
  return (await import('./dejavu.js')).openDejaVu();
}

export async function loadTypeface(): Promise<Typeface> {
  const font = await loadFont();
  return {
    width: (text, size) => (font.layout(plainText(text)).advanceWidth * size) / font.unitsPerEm,
    missing: (text) =>
      [...new Set(plainText(text))].filter((letter) => !font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0)),
  };
}
