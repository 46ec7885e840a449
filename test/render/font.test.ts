import { readFileSync } from 'node:fs';
import { create } from 'fontkit';
import { expect, test } from 'vitest';
import { fontFile } from '../../src/render/dejavu.js';

test('the font that we ship has every letter of DejaVu Sans, at its width and in its shape', () => {
  const whole = create(readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));
  const shipped = create(fontFile);
  const letters = whole.characterSet.filter((codePoint) => whole.hasGlyphForCodePoint(codePoint));
  const shapeIn = (font, codePoint: number) => {
    const { advanceWidth, path } = font.glyphForCodePoint(codePoint);
    return `${advanceWidth} ${path.toSVG()}`;
  };
  expect(letters.length).toBeGreaterThan(5000);
  expect(letters.filter((letter) => shapeIn(shipped, letter) !== shapeIn(whole, letter))).toEqual([]);
});
