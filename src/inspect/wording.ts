import { MM_PER_UNIT, round } from '../job/format.js';
import type { Units } from '../job/model.js';
import type { Row } from '../report/wording.js';

/** A tenth of a micrometre, or a hundred-thousandth of an inch: gauges read finer than cutters cut. */
const DECIMALS: Readonly<Record<Units, number>> = { mm: 4, in: 5 };

/** A length of a report, which is in `units` already. */
export const fine = (value: number, units: Units): string => `${round(value, DECIMALS[units])} ${units}`;

export const fineMm = (mm: number, units: Units): string => fine(mm / MM_PER_UNIT[units], units);

export const signed = (value: number, units: Units): string =>
  `${round(value, DECIMALS[units]) < 0 ? '−' : '+'}${fine(Math.abs(value), units)}`;

/** The rows that apply. */
export const present = <Item>(items: readonly (Item | false | undefined)[]): Item[] =>
  items.filter((item): item is Item => item !== false && item !== undefined);

/** A title and its rows: the terminal and the plots both show these. */
export type Chapter = readonly [title: string, rows: readonly Row[]];
