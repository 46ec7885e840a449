import { expect, test } from 'vitest';
import { decimal } from '../../src/render/decimal.js';
import { forSeeded } from '../geometry/seeded.js';

test.for([
  [1200, 4, '1200'],
  [-0.05, 4, '-0.05'],
  [9.99996, 4, '10'],
  [-0.00004, 4, '0'],
  [-1.2e-7, 12, '-0.00000012'],
] as const)('%d to %d places is written %s', ([value, places, text]) => {
  expect(decimal(value, places)).toBe(text);
});

test('any number is written in plain digits, within half of the last place', () => {
  forSeeded(2000, (draw) => {
    const [value, places] = [draw(-1, 1) * 10 ** draw(-9, 5), Math.floor(draw(3, 9))];
    const text = decimal(value, places);
    expect(text).toMatch(new RegExp(`^(?!-0$)-?(0|[1-9]\\d*)(\\.\\d{0,${places - 1}}[1-9])?$`));
    expect(Math.abs(Number(text) - value)).toBeLessThan(0.51 * 10 ** -places);
  });
});

test('what is not a number never reaches a file', () => {
  expect(() => decimal(Number.NaN)).toThrow('where a number belongs');
});
