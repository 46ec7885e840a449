// One sheet of a workbook, whatever the format of its file.
import { quote, refuse } from '../../errors.js';
import { grouped, LIMITS } from '../../job/limits.js';
import { type CellMarks, type Table, type TableRow, tidyCell } from './model.js';
import type { ShownNumber } from './number-format.js';

export interface CellFacts extends CellMarks {
  /** A number with its unit, to stand for the value. */
  readonly length?: string;
}

/** By row, then by column, from 0. */
export type SheetMarks = Map<number, Record<number, CellFacts>>;

export interface Sheet extends Pick<Table, 'hiddenRows' | 'isFiltered' | 'captions'> {
  readonly name: string;
  readonly isHidden: boolean;
  /** It was showing when the workbook was saved. */
  readonly isActive: boolean;
  readonly values: unknown[][];
  readonly marks: SheetMarks;
  /** Cells merged down a column, by their first row, last row and column, from 0. */
  readonly merges: readonly (readonly [number, number, number])[];
}

export function mark(marks: SheetMarks, row: number, column: number, facts: CellFacts): void {
  const cells = marks.get(row) ?? {};
  cells[column] = { ...cells[column], ...facts };
  marks.set(row, cells);
}

export const shownAs = ({ text, isLength }: ShownNumber): CellFacts => (isLength ? { length: text } : { shown: text });

export function checkCellCount(count: number): void {
  if (count <= LIMITS.cells) return;
  refuse(
    `This workbook is over the limit of ${grouped(LIMITS.cells)} cells. Delete any cells that lie far from the table, or save its sheet as CSV.`,
  );
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE!' : cell.toISOString().slice(0, 10);
  // A spreadsheet shows fifteen digits, and so hides that its 0.3 is 0.30000000000000004.
  return typeof cell === 'number' ? String(Number(cell.toPrecision(15))) : tidyCell(String(cell ?? ''));
}

/** A value merged down a column belongs to each of its rows. */
function fillMerges({ values, marks, merges }: Sheet): void {
  let budget = LIMITS.rows;
  for (const [top, bottom, column] of merges) {
    const value = values[top]?.[column] ?? null;
    for (let row = top + 1; value !== null && row <= Math.min(bottom, values.length - 1); row++) {
      if (budget-- < 0) throw new Error('Its merged cells overlap.');
      const cells = values[row] ?? [];
      cells[column] = value;
      values[row] = cells;
      mark(marks, row, column, { ...marks.get(top)?.[column], comment: undefined, isMerged: true });
    }
  }
}

function rowsOf(sheet: Sheet): TableRow[] {
  return sheet.values.flatMap((values, index) => {
    const marks = sheet.marks.get(index);
    const isExact = (value: unknown): boolean => typeof value === 'number';
    const cells = Array.from(values, (value, column) => (isExact(value) && marks?.[column]?.length) || textOf(value));
    while (cells.at(-1) === '') cells.pop();
    return cells.length > 0 ? [{ number: index + 1, cells, exact: Array.from(values, isExact), marks }] : [];
  });
}

/** The sheets that are not hidden, with the one that was showing first. */
export function tablesOf(sheets: readonly Sheet[], fileName: string): Table[] {
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  return shown
    .toSorted((a, b) => Number(b.isActive) - Number(a.isActive))
    .map((sheet) => {
      fillMerges(sheet);
      const { name, hiddenRows, isFiltered, captions = [] } = sheet;
      return {
        fileName: sheets.length > 1 ? `${fileName}, sheet ${quote(name)}` : fileName,
        rows: rowsOf(sheet),
        pointIsDecimal: false,
        hiddenRows,
        isFiltered,
        captions: [{ name: 'the name of the sheet', text: name }, ...captions].filter(({ text }) => text),
      };
    });
}
