import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ASCENT, DESCENT, strokeText } from '../../src/drawing/lettering/stroke-text.js';
import type { Point } from '../../src/geometry/point.js';

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
const ASCII = range(0x21, 0x7e);
const drawable = range(0x21, 0x2400).filter((letter) => strokeText(letter).missing.length === 0);

test.each([
  ['ASCII and signs', `${ASCII.join('')}°×Ø⌀±`],
  ['Latin-1 letters', range(0xc0, 0xff).join('')],
  ['Central European', 'ĄąĆćĘęŁłŃńŚśŹźŻżČčĎďĚěŇňŘřŠšŤťŮůŽžŐőŰűĂăȘșȚțĐđĞğİıŞşĀāĢģĶķĖėĮįŒœĦħ'],
  ['Vietnamese', `${range(0x1ea0, 0x1ef9).join('')}ƠơƯư`],
  ['Greek', `${range(0x391, 0x3a1).join('')}${range(0x3a3, 0x3ce).join('')}ΆΈΉΊΌΎΏΐ`],
  ['Cyrillic', `${range(0x400, 0x45f).join('')}Ґґ`],
])('draws %s', (_, letters) => {
  expect(strokeText(letters).missing).toEqual([]);
});

test.each([ASCII.join(''), range(0x410, 0x44f).join(''), range(0x3b1, 0x3c9).join(''), 'eéèêëěēėęĕ'])(
  'tells apart %s',
  (letters) => {
    expect(new Set([...letters].map((letter) => JSON.stringify(strokeText(letter).strokes))).size).toBe(letters.length);
  },
);

test('a capital stands on the baseline, one unit high', () => {
  const { strokes, width } = strokeText('L');
  expect(strokes).toEqual([
    [
      { x: 0, y: 1 },
      { x: 0, y: 0 },
    ],
    [
      { x: 0, y: 0 },
      { x: width, y: 0 },
    ],
  ]);
});

test('every stroke of any text stays in its box', () => {
  const inBox = (text: string) => {
    const { strokes, width } = strokeText(text);
    return strokes.flat().every(({ x, y }) => x >= 0 && x <= width && y >= -DESCENT && y <= ASCENT);
  };
  expect(drawable.filter((letter) => !inBox(letter))).toEqual([]);
  const unit = fc.oneof(
    fc.constantFrom(...drawable),
    fc.constantFrom(...range(0x300, 0x328)),
    fc.string({ unit: 'binary' }),
  );
  fc.assert(fc.property(fc.string({ unit }), inBox), { seed: 1 });
});

function overlap([a, b]: Point[], [c, d]: Point[]): boolean {
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const across = (p: Point) => Math.abs((p.x - a.x) * (b.y - a.y) - (p.y - a.y) * (b.x - a.x)) / length;
  const along = [c, d].map((p) => ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / length);
  return across(c) + across(d) < 1e-9 && Math.min(length, Math.max(...along)) - Math.max(0, Math.min(...along)) > 1e-9;
}

test('no piece of any letter is drawn twice', () => {
  const retraced = drawable.filter((letter) => {
    const lines = strokeText(letter).strokes.flatMap((stroke) =>
      stroke.slice(1).map((to, index) => [stroke[index], to]),
    );
    return lines.some((line, index) => lines.slice(0, index).some((earlier) => overlap(line, earlier)));
  });
  expect(retraced).toEqual([]);
});

test('accents may come composed or apart', () => {
  expect(strokeText('e\u0301и\u0306')).toEqual(strokeText('éй'));
});

test('what is lacking becomes a question mark, and is listed once', () => {
  expect(strokeText('a漢🔩漢')).toEqual({ ...strokeText('a???'), missing: ['漢', '🔩'] });
});

test('white space and control characters become spaces', () => {
  expect(strokeText('a\n\t\0\u00a0\u202eb')).toEqual(strokeText('a     b'));
  expect(strokeText('')).toEqual({ strokes: [], width: 0, missing: [] });
});
