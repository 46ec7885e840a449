import { plural } from '../../job/format.js';

/** What a workbook shows in a cell besides its value. */
export interface CellMarks {
  /** The text that is struck out. The cell's own text leaves it out, unless that is all of it. */
  readonly struck?: string;
  readonly isAllStruck?: boolean;
  /** The number with the words of its format, where they are not just a unit of length. */
  readonly shown?: string;
  /** Words that a conditional format may show beside the number. */
  readonly mayShow?: string;
  readonly comment?: string;
  /** Its text is that of a cell higher up, with which it is merged. */
  readonly isMerged?: boolean;
}

export interface TableRow {
  /** As a spreadsheet shows it, from 1. */
  readonly number: number;
  /** Trimmed text, each at its true column. The row ends with its last cell that is not empty. */
  readonly cells: readonly string[];
  /** In a workbook: the cells that were numbers and not text, whose point is certain. */
  readonly exact?: readonly boolean[];
  /** In a workbook, by column. */
  readonly marks?: Readonly<Record<number, CellMarks>>;
  /** In a file of commas: how many stand between its cells, empty ones included. */
  readonly commas?: number;
}

export interface Table {
  readonly fileName: string;
  /** Empty rows are left out. */
  readonly rows: readonly TableRow[];
  /** Set when the form of the file shows that a point is no thousands separator, as commas between cells do. */
  readonly pointIsDecimal: boolean;
  /** In a workbook: the numbers of the rows that are hidden or filtered out. */
  readonly hiddenRows?: ReadonlySet<number>;
  readonly isFiltered?: boolean;
  /** In a workbook: text that is in no cell, such as the sheet's name or a text box. */
  readonly captions?: readonly { readonly name: string; readonly text: string }[];
}

/** Stands for a formula that was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED!';

export const tidyCell = (cell: string): string =>
  cell
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** A for column 0, AA for column 26. */
export function columnLetter(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetter(Math.floor(column / 26) - 1) + last;
}

/** Such as `order.csv, row 4, column C`. */
export const placeIn = (
  { fileName }: Pick<Table, 'fileName'>,
  row: Pick<TableRow, 'number'>,
  column?: number,
): string => `${fileName}, row ${row.number}${column === undefined ? '' : `, column ${columnLetter(column)}`}`;

export const cellAt = (row: TableRow, column: number): string => row.cells[column] ?? '';

/** A note on the rows of `body` that are not among those `kept`, if there are any. */
export function leftOut(table: Table, body: readonly TableRow[], kept: readonly TableRow[], wanted: string): string[] {
  const first = body.find((row, index) => row !== kept[index]);
  if (!first) return [];
  return [
    `Left out of ${table.fileName}: ${plural(body.length - kept.length, 'row')} with no ${wanted}, from row ${first.number}.`,
  ];
}
