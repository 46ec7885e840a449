import { toDegrees } from '../geometry/point.js';
import { MM_PER_UNIT, round } from '../job/format.js';
import type { Member, Units } from '../job/model.js';

/** Finer than any cutter, and coarse enough to hide the last bits in which machines differ. */
const DECIMALS = 6;

export const figure = (value: number): number => round(value, DECIMALS);
export const degrees = (radians: number): number => figure(toDegrees(radians));
export const percent = (share: number): number => figure(100 * share);
export const lengthIn = (units: Units, mm: number): number => figure(mm / MM_PER_UNIT[units]);
export const areaIn = (units: Units, squareMm: number): number => figure(squareMm / MM_PER_UNIT[units] ** 2);

export function optional<T, R>(value: T | undefined, convert: (value: T) => R): R | undefined {
  return value === undefined ? undefined : convert(value);
}

/** In kg. */
export function massOf({ thickness, density }: Member, squareMm: number): number | undefined {
  return thickness > 0
    ? optional(density, (kgPerCubicMetre) => squareMm * thickness * kgPerCubicMetre * 1e-9)
    : undefined;
}

const KG_PER_POUND = 0.453_592_37;

/** Text gives an inch job pounds. The JSON always has kg. */
export const MASS_UNITS: Readonly<Record<Units, string>> = { mm: 'kg', in: 'lb' };
export const massIn = (units: Units, kg: number): number => figure(units === 'in' ? kg / KG_PER_POUND : kg);

/** A long run of cut or weld, given in `units`, as precisely as a quote needs it. */
export const formatRun = (length: number, units: Units): string =>
  units === 'mm' ? `${round(length / 1000, 2)} m` : `${round(length, 1)} in`;

/** The sum, if every term is known. */
export function total(terms: readonly (number | undefined)[]): number | undefined {
  return terms.includes(undefined) ? undefined : figure(terms.reduce<number>((sum, term) => sum + (term ?? 0), 0));
}
