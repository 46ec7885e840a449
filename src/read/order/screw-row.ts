// One row of an order on its way to becoming an entry.
import { unlessRefused } from '../../errors.js';
import type { Units } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import type { TableRow } from '../table/model.js';
import type { Column } from './columns.js';
import type { Spot } from './findings.js';
import { COLUMN_OPTIONS } from './terms.js';

export interface Given {
  readonly value: string;
  readonly spot: Spot;
  /** Absent where a title or a footer gave the value. */
  readonly column?: Column;
  /** The cell's own text, before any unit was added. */
  readonly written: string;
}

export interface ScrewRow {
  readonly row: TableRow;
  /** The rows under it that lie in its merged cells. */
  readonly continuations: readonly TableRow[];
  /** Of its bare numbers, if the order says. */
  unit?: string;
  readonly columns: readonly Column[];
  /** By option, and under `flights` a count that is not yet settled as coils or quantity. */
  readonly values: Map<string, Given>;
  /** Where columns such as Qty LH and Qty RH make it more than one screw: the quantity of each hand. */
  readonly sides: Map<string, Given>;
  /** Where it is one section of a screw: all that screw's rows, in their order along the shaft. */
  sections?: readonly ScrewRow[];
  /** People said that its cells are right as they stand. */
  readonly isTold: boolean;
  /** A question about it is open, or one of its cells cannot be read. */
  isInDoubt: boolean;
}

/** Options that say the same thing another way. */
const STAND_INS: Readonly<Record<string, readonly string[]>> = {
  length: ['coils', 'flights'],
  coils: ['length', 'flights'],
  flights: ['coils', 'length'],
  quantity: ['flights'],
  odEnd: ['rootEnd', 'pitchEnd'],
};

export const withStandIns = (option: string): string[] => [option, ...(STAND_INS[option] ?? [])];

export const gives = ({ values, sides }: ScrewRow, option: string): boolean =>
  withStandIns(option).some((key) => values.has(key)) ||
  (sides.size > 0 && (option === 'hand' || option === 'quantity'));

export const fieldsOf = ({ values }: ScrewRow): Record<string, string> =>
  Object.fromEntries([...values].map(([key, { value }]) => [key, value]));

/** What an option's text comes to, or undefined if it cannot be read. Lengths are in mm. */
export const readValue = (option: string, text: unknown, units: Units, beside: Fields = {}): unknown =>
  text === undefined
    ? undefined
    : unlessRefused(() => (COLUMN_OPTIONS[option] ?? COLUMN_OPTIONS.coils)?.kind.read(String(text), units, beside));

/** An option of a row as a number, or NaN. */
export const figureOf = (screw: ScrewRow, option: string, units: Units): number =>
  Number(readValue(option, screw.values.get(option)?.value, units, fieldsOf(screw)));

export function isSame(a: unknown, b: unknown): boolean {
  // A length may be given again in another unit, and rounded.
  return typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 0.002 * Math.abs(a) : a === b;
}
