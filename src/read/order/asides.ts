import type { Problem } from '../../errors.js';
import type { Header } from '../table/header.js';
import { cellAt, placeIn, type Table, type TableRow } from '../table/model.js';
import { isBlank } from './cell.js';
import type { OrderColumn } from './columns.js';

/** A total, a footer or the header said again. */
export function isAside(row: TableRow, header: Header, columns: readonly OrderColumn[]): boolean {
  const given = columns.filter(({ index, key }) => key !== 'name' && !isBlank(cellAt(row, index)));
  const isTotal = /^(grand |sub-?)?(totals?|sum|summe|gesamt):?$/i.test(row.cells.find(Boolean) ?? '');
  return isTotal || given.every(({ index }) => cellAt(row, index) === cellAt(header.row, index));
}

/** An unquoted `60,3` in a file of commas becomes two cells, and pushes the rest of its row along. */
export function splitNumber(
  table: Table,
  header: Header,
  row: TableRow,
  rows: readonly TableRow[],
): Problem | undefined {
  const isLonger = (row.commas ?? 0) > (header.row.commas ?? 0);
  const mayBeSplit = row.cells.some((cell, index) => /\d$/.test(cell) && /^\d/.test(cellAt(row, index + 1)));
  // Some programs end every row but the header with a comma.
  const isUsual = rows.length > 1 && row.commas === rows[0]?.commas && row.commas === rows.at(-1)?.commas;
  const spills = row.cells.length > header.row.cells.length;
  if (!isLonger || !mayBeSplit || (isUsual && !spills)) return undefined;
  return {
    place: placeIn(table, row),
    message:
      'It has more cells than the header. If a number or a text holds a comma, put it in quotes; otherwise head every column.',
  };
}
