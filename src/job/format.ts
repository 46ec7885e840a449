import type { Size } from '../geometry/bounds.js';
import { toDegrees } from '../geometry/point.js';
import type { Units } from './model.js';

export const MM_PER_UNIT: Readonly<Record<Units, number>> = { mm: 1, in: 25.4 };

/** Enough to show 0.01 mm, in either unit. */
const DECIMALS: Readonly<Record<Units, number>> = { mm: 2, in: 4 };

/** A limit is rounded towards the side that works, so that the user can type it back. */
export type Rounding = 'nearest' | 'up' | 'down';

export function round(value: number, decimals: number, rounding: Rounding = 'nearest'): number {
  // The last bits are noise, which must not push a round figure such as 0.3 up to 0.31.
  const scaled = Number((value * 10 ** decimals).toPrecision(14));
  const whole = { nearest: Math.round, up: Math.ceil, down: Math.floor }[rounding](scaled);
  // Adding zero turns −0 into 0.
  return whole / 10 ** decimals + 0;
}

/** A length as a bare number in the user's unit. */
export const lengthFigure = (mm: number, units: Units, rounding?: Rounding): number =>
  round(mm / MM_PER_UNIT[units], DECIMALS[units], rounding);

export const formatLength = (mm: number, units: Units, rounding?: Rounding): string =>
  `${lengthFigure(mm, units, rounding)} ${units}`;

export const formatSize = ({ width, height }: Size, units: Units, rounding?: Rounding): string =>
  `${lengthFigure(width, units, rounding)} × ${formatLength(height, units, rounding)}`;

/** Such as `4 mm mild steel`; empty if neither is given. */
export const formatPlate = ({ thickness, material }: { thickness: number; material?: string }, units: Units): string =>
  [thickness > 0 && formatLength(thickness, units), material].filter(Boolean).join(' ');

export const formatAngle = (radians: number, rounding?: Rounding): string =>
  `${round(toDegrees(radians), 2, rounding)}°`;

export const plural = (count: number, noun: string): string =>
  count === 1 ? `1 ${noun}` : `${count} ${noun}${noun.endsWith('ch') ? 'es' : 's'}`;

/** Keeps a quantity, such as 2 7/8 in, on one line. */
export const unbroken = (text: string): string =>
  text.replace(/(?<=\d) (?=\d+\/\d|%|(?:mm|m|in|ft|parts?)\b)/g, '\u00a0');
