// Sorts the rows under a header into screws and everything else.
import { quote } from '../../errors.js';
import { cellAt, type Table, type TableRow, UNCALCULATED } from '../table/model.js';
import { type Answers, IGNORE, READ } from './answers.js';
import { type Block, isLabelled, numbersIn, SIZES, startsAsNumber } from './blocks.js';
import { isBlank, measureOf, numberIn } from './cell.js';
import type { Column } from './columns.js';
import { type Findings, ignoreRow, readRow } from './findings.js';
import { optionOf, senseOf } from './heading.js';
import { HANDS, means, soleMeaning, termsIn } from './terms.js';

/** `continued` rows lie in the merged cells of the screw above. `dropped` ones are struck out, or ignored on request. */
export type Role = 'screw' | 'continued' | 'remark' | 'total' | 'dropped';

export const isDitto = (text: string): boolean =>
  !/\d/.test(text) && termsIn(text).length === 1 && means(termsIn(text)[0], 'ditto');

const isUsed = ({ meaning }: Column): boolean => meaning !== undefined && meaning !== 'name';
const isSize = ({ meaning }: Column): boolean => SIZES.includes(optionOf(meaning ?? ''));

/** A cell's number, without any unit or word after it. */
const figureAt = (row: TableRow, column: number): number | undefined =>
  numberIn(/^[\d .,/-]*\d/.exec(cellAt(row, column))?.[0]);

/** It has only numbers, and each that is read is the sum of those above it. */
function isBareSum(row: TableRow, columns: readonly Column[], above: readonly TableRow[]): boolean {
  const filled = columns.filter(({ meaning, index }) => meaning && !isBlank(cellAt(row, index)));
  const isSum = ({ index }: Column): boolean => {
    if (cellAt(row, index) === UNCALCULATED) return true;
    const sum = above.reduce((total, other) => total + (figureAt(other, index) ?? 0), 0);
    return Math.abs(sum - (figureAt(row, index) ?? Number.NaN)) < 1e-6;
  };
  return above.length > 0 && filled.length > 0 && filled.every(isSum);
}

function roleOf(row: TableRow, columns: readonly Column[], screws: readonly TableRow[]): Role {
  const filled = columns.filter((column) => isUsed(column) && !isBlank(cellAt(row, column.index)));
  const texts = row.cells.filter(Boolean);
  const [first = ''] = texts;
  const isMerged = ({ index }: Column): boolean => row.marks?.[index]?.isMerged === true;
  const name = columns.filter(({ meaning, index }) => meaning === 'name' && cellAt(row, index));
  if (filled.length > 0 && [...filled, ...name].every(isMerged)) return screws.length > 0 ? 'continued' : 'remark';
  const isValue = ({ index, meaning = '' }: Column): boolean => {
    const text = cellAt(row, index);
    const isShort = termsIn(text).length <= 6;
    return (
      (measureOf(meaning) !== 'text' && isShort && (startsAsNumber(text) || /^#|^(dn|nps) ?\d/i.test(text))) ||
      (isShort &&
        measureOf(meaning) === 'length' &&
        termsIn(text)[0]?.text !== 'do' &&
        means(termsIn(text)[0], 'ditto')) ||
      isDitto(text)
    );
  };
  const values = filled.filter(isValue);
  const [sizes, sizeColumns] = [values.filter(isSize).length, columns.filter(isSize).length];
  const isTotal = (text: string): boolean =>
    !startsAsNumber(text) && termsIn(text).some((term) => means(term, 'total'));
  if (isTotal(first) && termsIn(first).length === 1) return 'total';
  const isLabel =
    !startsAsNumber(first) &&
    (/[:：]$/.test(first) ||
      senseOf(first).standing === 'aside' ||
      (senseOf(first).standing === 'sure' && !senseOf(first).meanings.includes('name')));
  // Until the headings are explained, only its numbers show a screw.
  if (sizeColumns === 0 && numbersIn(row) >= 3) return 'screw';
  const hasAllSizes = sizes >= Math.min(sizeColumns, 3) && sizes > 0;
  if (hasAllSizes && !(sizes === 1 && isLabel && isLabelled(row))) return 'screw';
  if (sizes === 0 && (sizeColumns > 0 ? texts : [first]).some(isTotal)) return 'total';
  if (
    sizes < 2 &&
    (isLabel ||
      (isLabelled(row) && texts.length === 2 && !startsAsNumber(first) && senseOf(first).standing === 'reference'))
  )
    return 'remark';
  if (sizes === 0 && sizeColumns > 0 && isBareSum(row, columns, screws)) return 'total';
  if (texts.length === 1 && termsIn(first).filter((term) => !term.isNumber).length > 1) return 'remark';
  // Notes under a table are often numbered in its first column.
  if (sizes === 0 && values.length === 1 && values[0]?.index === 0 && /^\d[.)]/.test(first)) return 'remark';
  const hasHand = filled.some(({ meaning, index }) => meaning === 'hand' && soleMeaning(cellAt(row, index), HANDS));
  return values.length > 0 ||
    filled.filter(isSize).length > 2 ||
    (hasHand && texts.length > 1) ||
    (sizeColumns === 0 && filled.length > 1)
    ? 'screw'
    : 'remark';
}

export function rolesIn(
  table: Table,
  { body }: Block,
  columns: readonly Column[],
  answers: Answers,
  findings: Findings,
): Map<TableRow, Role> {
  const roles = new Map<TableRow, Role>();
  const screws: TableRow[] = [];
  for (const row of body) {
    const [told, spot] = [answers.ofRow(row.number), { row: row.number }];
    let role = told === IGNORE ? 'dropped' : roleOf(row, columns, screws);
    const read = columns.filter((column) => isUsed(column) && !isBlank(cellAt(row, column.index)));
    const isStruck =
      read.length > 0 && read.every(({ index }) => row.marks?.[index]?.isAllStruck || row.marks?.[index]?.isMerged);
    if (role === 'screw' && told !== READ && isStruck && read.some(({ index }) => !row.marks?.[index]?.isMerged)) {
      findings.note('This row is struck out, so it is not cut.', spot);
      role = 'dropped';
    }
    if (role === 'screw' && told !== READ && table.hiddenRows?.has(row.number) && !table.isFiltered)
      findings.ask(spot, 'This row is hidden, so it may not be part of the order.', [
        ignoreRow(row.number),
        readRow(row.number),
      ]);
    if (role === 'total') checkTotal(row, columns, screws, findings);
    if (role === 'screw') screws.push(row);
    roles.set(row, role);
  }
  return roles;
}

/** A row above the header with a number in the place of every size may be a screw that was added there. */
export function askOfRowsAbove(
  title: readonly TableRow[],
  columns: readonly Column[],
  answers: Answers,
  findings: Findings,
): void {
  const sizes = columns.filter(isSize);
  for (const row of sizes.length > 1 ? title : []) {
    if (!answers.ofRow(row.number) && sizes.every(({ index }) => figureAt(row, index) !== undefined))
      findings.ask({ row: row.number }, 'This looks like a screw, but it stands above the header. Move it down.', [
        ignoreRow(row.number),
      ]);
  }
}

/** A total of the quantities that the rows do not add up to may mean that one was misread. */
function checkTotal(row: TableRow, columns: readonly Column[], screws: readonly TableRow[], findings: Findings): void {
  for (const { index } of columns.filter(({ meaning }) => meaning === 'quantity')) {
    const total = numberIn(cellAt(row, index));
    // A subtotal counts only the last few rows.
    let sum = 0;
    const addsUp = screws.toReversed().some((screw) => {
      sum += figureAt(screw, index) ?? 0;
      return sum === total;
    });
    if (total !== undefined && !addsUp)
      findings.note(`The total is ${quote(cellAt(row, index))}, but the rows that are read add up to ${sum}.`, {
        row: row.number,
        column: index,
      });
  }
}

/** An unquoted `60,3` in a file of commas becomes two cells, and pushes the rest of its row along. */
export function isSplitNumber({ header }: Block, row: TableRow, rows: readonly TableRow[]): boolean {
  const isLonger = header.every(({ commas = 0 }) => (row.commas ?? 0) > commas);
  const mayBeSplit = row.cells.some((cell, index) => /\d$/.test(cell) && /^\d/.test(cellAt(row, index + 1)));
  // Some programs end every row but the header with a comma.
  const isUsual = rows.length > 1 && row.commas === rows[0]?.commas && row.commas === rows.at(-1)?.commas;
  const spills = header.every(({ cells }) => row.cells.length > cells.length);
  return isLonger && mayBeSplit && (spills || !isUsual);
}
