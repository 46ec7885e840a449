// Which screws a remark is about, from where it stands.
import { quote } from '../../errors.js';
import { labelOf } from './columns.js';
import { ignoreRow, type Spot } from './findings.js';
import { optionOf } from './heading.js';
import { hintsIn } from './hints.js';
import type { Order } from './order.js';
import type { Remark, Statement } from './remarks.js';
import { read } from './row.js';
import { fieldsOf, gives, isSame, readValue, type ScrewRow, withStandIns } from './screw-row.js';
import { weighRemark } from './weigh.js';

export interface Scope {
  readonly sure: readonly ScrewRow[];
  /** It may be about these, so for them it is only a hint. */
  readonly unsure: readonly ScrewRow[];
}

/**
 * Above the first screw, a remark holds until another of its kind takes over, as subheadings do. Under the last, it is
 * about all, if it `isGeneral`. Between screws it may be about those above or those below, unless it is plainly a
 * subheading. `kin` are the rows of all the remarks of its kind.
 */
export function scopeOf(
  { row = 0, column = 0 }: Spot,
  isGeneral: boolean,
  kin: readonly number[],
  { screws, headerRows, table }: Order,
): Scope {
  const numbers = screws.map((screw) => screw.row.number);
  const [first = 0, last = 0] = [numbers[0], numbers.at(-1)];
  const [previous = 0, next] = [numbers.findLast((number) => number < row), numbers.find((number) => number > row)];
  const doubtful = { sure: [], unsure: screws };
  if (next === undefined)
    return (isGeneral || screws.length === 1) && kin.every((other) => other > last)
      ? { sure: screws, unsure: [] }
      : doubtful;
  const opensList = headerRows.some((header) => header > row && header < next);
  const isSetOff = table.rows.filter(({ number }) => number > previous && number < row).length < row - previous - 1;
  const followsKin = kin.some((other) => other < first && (opensList || (other > (headerRows[0] ?? 0) && column < 2)));
  if (row > first && !followsKin && !(opensList && isSetOff)) return doubtful;
  const end = kin.find((other) => other > next && other < last) ?? Infinity;
  const below = screws.filter(({ row: { number } }) => number > row && number < end);
  // A bare "Left hand" heads its own list, and perhaps not the next.
  const nextHeader = isGeneral ? Infinity : (headerRows.find((header) => header > next) ?? Infinity);
  return {
    sure: below.filter((screw) => screw.row.number < nextHeader),
    unsure: below.filter((screw) => screw.row.number > nextHeader),
  };
}

/** Where a cell says otherwise, these are not just a default that the cell overrides. */
const NO_DEFAULTS = ['quantity', 'root'];

function obey(remark: Remark, statement: Statement, screws: readonly ScrewRow[], order: Order): void {
  const { spot, text } = remark;
  const { findings, units } = order;
  const dismissal = spot.row ? [ignoreRow(spot.row)] : [];
  for (const screw of screws) {
    for (const [key, given] of Object.entries(read({ ...statement, spot }, screw, order))) {
      const own = screw.values.get(key);
      const meaningOf = (value: string): unknown =>
        readValue(key, value, units, { material: 'steel', ...fieldsOf(screw) });
      if (withStandIns(key).some((option) => option in order.flags)) continue;
      const stated = meaningOf(given.value);
      if (own && isSame(meaningOf(own.value), stated)) continue;
      if (stated === undefined && !gives(screw, key) && (key === 'hand' || /\d/.test(given.value)))
        findings.ask(spot, `${quote(text)} cannot be read as the ${labelOf(key)}. Correct it.`, dismissal);
      else if (stated === undefined)
        findings.note(`${quote(text)} cannot be read as the ${labelOf(key)}, so it is passed over.`, spot);
      else if (own && !own.column)
        findings.ask(spot, `${quote(text)} differs from ${quote(own.written)} in row ${own.spot.row}.`, [
          ...dismissal,
          ignoreRow(own.spot.row ?? 0),
        ]);
      else if (screws.length > 1 && (key === 'flights' || (key === 'quantity' && !gives(screw, key))))
        findings.ask(spot, `${quote(text)} may be the count of each row, or of all of them.`, [
          { option: key === 'flights' ? 'coils' : key, value: given.value },
          ...dismissal,
        ]);
      else if (!gives(screw, key) || (key === 'flights' && !own)) {
        screw.values.set(key, given);
        order.stated.set(`${findings.placeOf(spot)} ${key}`, { spot, option: key, value: given.value });
      } else if (NO_DEFAULTS.includes(key) && !(key === 'quantity' && isTotalOf(given.value, screws)))
        findings.ask(
          spot,
          `${quote(text)} differs from the ${labelOf(key)} in the rows. Put what is meant in the rows.`,
          dismissal,
        );
      else findings.note(`${quote(text)} is not used where a row gives its own ${labelOf(key)}.`, spot);
    }
  }
}

const isTotalOf = (value: string, screws: readonly ScrewRow[]): boolean =>
  [1, screws.reduce((sum, { values }) => sum + Number(values.get('quantity')?.value ?? 1), 0)].includes(Number(value));

/** Gives each statement to the screws that it is certainly about. The others are weighed as hints. */
export function applyStatements(remarks: readonly Remark[], order: Order): void {
  const all = remarks.flatMap((remark) =>
    remark.statements.map((statement) => ({ remark, statement, option: optionOf(statement.meaning) })),
  );
  for (const { remark, statement, option } of all) {
    const kin = all.filter((other) => other.option === option).map((other) => other.remark.spot.row ?? 0);
    const { sure, unsure } = scopeOf(remark.spot, statement.isGeneral, kin, order);
    obey(remark, statement, sure, order);
    const value = option === 'hand' ? hintsIn(statement.text)[0]?.value : statement.text;
    if (unsure.length > 0) weighRemark(remark, [{ key: option, value }], unsure, order);
  }
}
