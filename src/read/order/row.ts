import type { ProblemList } from '../../errors.js';
import { unitsOf, withUnit } from '../../job/inherit.js';
import type { Units } from '../../job/model.js';
import { isImperial, lacksUnit } from '../../job/quantity.js';
import type { SourceRow } from '../../job/source.js';
import { cellAt, placeIn, type Table, type TableRow } from '../table/model.js';
import { checkCell, isBlank } from './cell.js';
import type { OrderColumn } from './columns.js';
import { isSetting, type Settings } from './settings.js';
import { checkBare, type Statement } from './units.js';
import { COLUMN_OPTIONS } from './words.js';

export type OrderEntry = Record<string, string>;

/** What is known of the whole order when a row is read. */
export interface OrderContext {
  readonly table: Table;
  readonly columns: readonly OrderColumn[];
  /** A numeric cell with its decimal mark settled. */
  readonly plain: (row: TableRow, column: number) => string;
  readonly statement: Statement | undefined;
  /** The unit that the user gave with the file. */
  readonly units: Units | undefined;
  readonly settings: Settings;
  readonly problems: ProblemList;
}

export const isNumeric = ({ key }: OrderColumn): boolean => COLUMN_OPTIONS[key]?.kind.measures !== 'text';
export const isBareLength = (key: string, value: string): boolean =>
  COLUMN_OPTIONS[key]?.kind.measures === 'length' && lacksUnit(value);

function textOf({ plain, units }: OrderContext, row: TableRow, column: OrderColumn, unit: string | undefined): string {
  const cell = cellAt(row, column.index);
  checkCell(cell, column.key);
  if (!isNumeric(column)) return cell;
  // Nobody writes thousands of inches with a point, so 2.875 is in no doubt.
  const isInches = /^[^.,]*\.[^.,]*$/.test(cell) && isImperial(withUnit(column.key, cell, unit ?? units ?? 'mm'));
  return (isInches ? cell : plain(row, column.index)).replace(/^(\d+) ?(pcs|pc|ea|off|x)\.?$/i, '$1');
}

/** One row as a job would hold it. What is wrong with it goes to the context's problems. */
export function entryIn(context: OrderContext, row: TableRow): { entry: OrderEntry; source: SourceRow } {
  const { table, columns, statement, units, settings, problems } = context;
  const given = columns.filter(({ index }) => !isBlank(cellAt(row, index)));
  const cells = Object.fromEntries(given.map(({ key, index }) => [key, placeIn(table, row, index)]));
  const unitColumn = given.find(({ key }) => key === 'units');
  const rowUnit =
    unitColumn && problems.attempt({ place: cells.units }, () => unitsOf({ units: cellAt(row, unitColumn.index) }));
  const entry: OrderEntry = {};
  for (const column of given.filter((other) => other !== unitColumn)) {
    const { key, unit = rowUnit ?? statement?.unit } = column;
    problems.attempt({ place: cells[key], option: key }, () => {
      const text = textOf(context, row, column, unit);
      const value = unit ? withUnit(key, text, unit) : text;
      if (isSetting(key)) settings.add(key, value, row);
      else entry[key] = value;
    });
  }
  for (const [key, value] of Object.entries(entry).filter((pair) => isBareLength(...pair))) {
    problems.attempt({ place: cells[key], option: key }, () => checkBare(value, entry, statement, units));
  }
  const read = Object.entries(entry).map(([key, value]) => [key, { place: cells[key], value }]);
  return { entry, source: { place: placeIn(table, row), cells: Object.fromEntries(read) } };
}
