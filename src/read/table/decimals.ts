import { quote, refuse } from '../../errors.js';
import { cellAt, placeIn, type Table, type TableRow } from './model.js';

type Mark = '.' | ',';

/** Digits with the marks among them. */
const FIGURES = /[.,]?\d+(?:[.,]\d+)*/g;
/** Its mark may be a decimal mark or a thousands separator. */
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED: Readonly<Record<Mark, RegExp>> = {
  '.': /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/,
  ',': /^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/,
};
/** So many numbers, each with one mark and three digits after it, are not all whole thousands. */
const TOO_MANY_FOR_THOUSANDS = 12;

/** The decimal mark that a figure proves by itself. */
function markShownBy(figure: string): Mark | undefined {
  if (EITHER_WAY.test(figure)) return undefined;
  if (/^\d*\.\d+$/.test(figure) || GROUPED['.'].test(figure)) return '.';
  return /^\d*,\d+$/.test(figure) || GROUPED[','].test(figure) ? ',' : undefined;
}

/** The file's decimal mark, as the numbers that were typed as text show it. */
export function decimalMark(table: Table, texts: Iterable<string>): Mark | undefined {
  const shown = new Set<Mark | undefined>();
  const doubtful = { '.': 0, ',': 0 };
  let figures = 0;
  for (const text of texts) {
    for (const figure of text.match(FIGURES) ?? []) {
      figures++;
      if (EITHER_WAY.test(figure)) doubtful[figure.includes('.') ? '.' : ',']++;
      else shown.add(markShownBy(figure));
    }
  }
  if (shown.has('.') && shown.has(',')) return undefined;
  const marks: Mark[] = ['.', ','];
  return (
    marks.find((mark) => shown.has(mark)) ??
    marks.find((mark) => figures >= TOO_MANY_FOR_THOUSANDS && doubtful[mark] === figures) ??
    (table.pointIsDecimal && doubtful[','] === 0 ? '.' : undefined)
  );
}

export function* typedCells(rows: readonly TableRow[], columns: readonly number[]): Generator<string> {
  for (const row of rows) for (const column of columns) if (!row.exact?.[column]) yield cellAt(row, column);
}

/**
 * The text with a decimal point and no point or comma between thousands, keeping any unit. It refuses a figure such as
 * `1,250` if nothing settled the mark.
 */
export function withPoint(text: string, settled: Mark | undefined, place?: () => string): string {
  if (settled === '.' && /^[^.,]*\.?[^.,]*$/.test(text)) return text;
  return text.replace(FIGURES, (figure) => {
    if (!EITHER_WAY.test(figure)) return withMark(figure, markShownBy(figure));
    if (settled) return withMark(figure, settled);
    const [whole, decimal] = [figure.replace(/[.,]/, ''), figure.replace(',', '.')];
    return refuse({
      place: place?.(),
      message: `${quote(text)} could mean ${whole} or ${Number(decimal)}, and the other numbers do not show which. Write ${whole} or ${figure.endsWith('0') ? Number(decimal) : `${figure}0`}.`,
    });
  });
}

/** Settles the mark from the cells of `rows` and `columns`, and gives a function that reads such a cell `withPoint`. */
export function plainDecimals(
  table: Table,
  rows: readonly TableRow[],
  columns: readonly number[],
): (row: TableRow, column: number) => string {
  const settled = decimalMark(table, typedCells(rows, columns));
  return (row, column) =>
    row.exact?.[column]
      ? cellAt(row, column)
      : withPoint(cellAt(row, column), settled, () => placeIn(table, row, column));
}

function withMark(figure: string, mark: Mark | undefined): string {
  if (mark === undefined) return figure;
  return mark === '.' ? figure.replaceAll(',', '') : figure.replaceAll('.', '').replace(',', '.');
}
