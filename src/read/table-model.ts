export interface TableRow {
  /** As a spreadsheet shows it, from 1. */
  readonly number: number;
  /** Trimmed text, each at its true column. The row ends with its last cell that is not empty. */
  readonly cells: readonly string[];
}

export interface Table {
  readonly fileName: string;
  /** Empty rows are left out. */
  readonly rows: readonly TableRow[];
  /** Set when the form of the file shows that a point is no thousands separator, as commas between cells do. */
  readonly pointIsDecimal: boolean;
}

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
