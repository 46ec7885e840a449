import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.js';
import { parseAngle, parseLength, parseNumber, parseSize } from '../../src/job/quantity.js';

test.each([
  ['150', 150],
  [' 150 MM ', 150],
  ['60,3', 60.3],
  ['0,250', 0.25],
  ['1.250', 1.25],
  ['1250,500', 1250.5],
  ['.5cm', 5],
  ['1,250.5', 1250.5],
  ['1.250,5', 1250.5],
  ['1 250', 1250],
  ['1\u00a0250,5\u202fmm', 1250.5],
  ["1'250", 1250],
  ['1.2e3', 1200],
  ['9in', 228.6],
  ['9"', 228.6],
  ['9″', 228.6],
  ['9”', 228.6],
  ["9''", 228.6],
  ['9 inches', 228.6],
  ['4ft', 1219.2],
  ["4'", 1219.2],
  ['2 7/8"', 73.025],
  ['2-7/8 in.', 73.025],
  ['2⅞in', 73.025],
  ['2 ⅞"', 73.025],
  ['3/16"', 4.7625],
  ['½', 0.5],
  ['2-7/8', 2.875],
  ['10\' 6"', 3200.4],
  ['10\'-6 1/2"', 3213.1],
  ['Ø315', 315],
  ['⌀ 315 mm', 315],
  ['6 m', 6000],
  ['１５０', 150],
  ['−5', -5],
])('%j is %d mm', (text, mm) => {
  expect(parseLength(text, 'mm')).toBeCloseTo(mm, 9);
});

test('only a bare number takes the job’s unit', () => {
  expect([parseLength('2', 'in'), parseLength('2mm', 'in')]).toEqual([50.8, 2]);
});

test.each([
  '',
  'abc',
  '1,250',
  '12,500 mm',
  '27/8',
  '1/0',
  '1..2',
  '1,2,3',
  '5 6',
  '100-120',
  '0x10',
  'NaN',
  'Infinity',
  '1e999',
  '5kg',
  '5%',
  "10'6",
  '2.5 1/2',
])('%j is refused', (text) => {
  expect(() => parseLength(text, 'mm')).toThrow(InputError);
});

test.each([
  ['30', 30],
  ['13,5°', 13.5],
  ['30 deg', 30],
  ["13°16'", 13 + 16 / 60],
  ['13° 16′ 30″', 13.275],
  ['13º16’', 13 + 16 / 60],
])('%j is %d degrees', (text, degrees) => {
  expect((parseAngle(text) * 180) / Math.PI).toBeCloseTo(degrees, 9);
});

test.each([
  ['2500x1250', 2500, 1250],
  ['2500 × 1250', 2500, 1250],
  ['2 500 X 1 250 mm', 2500, 1250],
  ['4x8ft', 1219.2, 2438.4],
  ['48" x 8\'', 1219.2, 2438.4],
  ['2,5*1,25 m', 2500, 1250],
])('%j is %d by %d', (text, width, height) => {
  expect(parseSize(text, 'mm')).toEqual({ width: expect.closeTo(width, 9), height: expect.closeTo(height, 9) });
});

test('any text gives a finite value or one of our errors', () => {
  const pieces = fc.constantFrom(
    ...'0123456789.,/- \'"x×°′⅞Øe+\u00a0\n',
    'mm',
    'in',
    'ft',
    '000',
    'e308',
    'deg',
    'constructor',
  );
  const texts = fc.oneof(
    fc.string({ unit: pieces, maxLength: 9 }),
    fc.string({ unit: pieces, size: 'large' }),
    fc.string({ unit: 'binary' }),
  );
  const parsers = [parseNumber, parseAngle, (text) => parseLength(text, 'in'), (text) => parseSize(text, 'in').width];
  const property = fc.property(texts, fc.constantFrom(...parsers), (text, parse) => {
    try {
      return Number.isFinite(parse(text));
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 8, numRuns: 10_000 });
});
