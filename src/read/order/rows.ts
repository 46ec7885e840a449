// Sorts the rows under a header into screws and everything else.
import { quote } from '../../errors.js';
import { cellAt, type Table, type TableRow, UNCALCULATED } from '../table/model.js';
import { type Answers, IGNORE, READ } from './answers.js';
import { type Block, isLabelled, numbersIn, SIZES, startsAsNumber } from './blocks.js';
import { isBlank, isDitto, measureOf, numberIn } from './cell.js';
import type { Column } from './columns.js';
import { type Findings, ignoreRow, readRow } from './findings.js';
import { optionOf, senseOf } from './heading.js';
import { HANDS, hasAny, means, soleMeaning, termsIn } from './terms.js';

/** `continued` rows lie in the merged cells of the screw above. `dropped` ones are struck out, or ignored on request. */
export type Role = 'screw' | 'continued' | 'remark' | 'total' | 'dropped';

const isUsed = ({ meaning }: Column): boolean => meaning !== undefined && meaning !== 'name';
const isSize = ({ meaning }: Column): boolean => SIZES.includes(optionOf(meaning ?? ''));

/** A cell's number, without any unit or word after it. */
const figureAt = (row: TableRow, column: number): number | undefined =>
  numberIn(/^[\d .,/-]*\d/.exec(cellAt(row, column))?.[0]);

/** The sums down each column of the screws so far. */
class Sums {
  /** Screws. */
  count = 0;
  private readonly whole: number[] = [];
  private sinceTotal: number[] = [];

  add(row: TableRow, columns: readonly Column[]): void {
    this.count++;
    for (const { index } of columns.filter(isUsed)) {
      const figure = figureAt(row, index) ?? 0;
      for (const sums of [this.whole, this.sinceTotal]) sums[index] = (sums[index] ?? 0) + figure;
    }
  }

  closeSubtotal(): void {
    this.sinceTotal = [];
  }

  of(column: number): number {
    return this.whole[column] ?? 0;
  }

  /** The cell is a total or a subtotal, or a formula that may be one. */
  isSumAt(row: TableRow, column: number): boolean {
    const figure = figureAt(row, column) ?? Number.NaN;
    const isEqual = (sums: readonly number[]): boolean => Math.abs((sums[column] ?? 0) - figure) < 1e-6;
    return cellAt(row, column) === UNCALCULATED || isEqual(this.whole) || isEqual(this.sinceTotal);
  }
}

/** A number, the trade's word for a size, an error or a ditto mark, rather than a sentence that runs under the column. */
function isValue(text: string, meaning: string): boolean {
  if (measureOf(meaning) === 'text') return isDitto(text);
  const terms = termsIn(text);
  const isRepeat = means(terms[0], 'ditto') && (terms.length === 1 || terms[0]?.text !== 'do');
  return terms.length <= 6 && (startsAsNumber(text) || /^#|^(dn|nps) ?\d/i.test(text) || isRepeat);
}

const isTotal = (text: string): boolean => !startsAsNumber(text) && hasAny(termsIn(text), 'total');

/** It opens with a label, as `Thickness:` and `Phone` do, or is one phrase or a numbered note. */
function isWording(row: TableRow): boolean {
  const [first = '', ...rest] = row.cells.filter(Boolean);
  if (/^\d[.)]( |$)/.test(first) && !rest.some(startsAsNumber)) return true;
  if (rest.length === 0 && termsIn(first).filter(({ isNumber }) => !isNumber).length > 1) return true;
  if (startsAsNumber(first)) return false;
  const { standing, meanings } = senseOf(first);
  const isKnown = standing === 'aside' || (standing === 'sure' && !meanings.includes('name'));
  return /[:：]$/.test(first) || isKnown || (standing === 'reference' && rest.length === 1 && isLabelled(row));
}

function roleOf(row: TableRow, columns: readonly Column[], sums: Sums): Role {
  const read = columns.filter(({ meaning, index }) => meaning && !isBlank(cellAt(row, index)));
  const filled = read.filter(isUsed);
  const texts = row.cells.filter(Boolean);
  const [first = ''] = texts;
  if (filled.length > 0 && read.every(({ index }) => row.marks?.[index]?.isMerged))
    return sums.count > 0 ? 'continued' : 'remark';
  if (isTotal(first) && termsIn(first).length === 1) return 'total';
  const values = filled.filter(({ index, meaning = '' }) => isValue(cellAt(row, index), meaning));
  const [sizes, sizeColumns] = [values.filter(isSize).length, columns.filter(isSize).length];
  const isSection = values.length > 1 && values.some(({ meaning }) => meaning === 'section');
  // Until the headings are explained, only its numbers show a screw.
  if (sizes > 1 || isSection || (sizeColumns === 0 && numbersIn(row) >= 3)) return 'screw';
  if (sizes === 0 && (sizeColumns > 0 ? texts : [first]).some(isTotal)) return 'total';
  if (isWording(row)) return 'remark';
  const isBareSum = sums.count > 0 && read.length > 0 && read.every(({ index }) => sums.isSumAt(row, index));
  if (sizes === 0 && sizeColumns > 0 && isBareSum) return 'total';
  const hasHand = filled.some(({ meaning, index }) => meaning === 'hand' && soleMeaning(cellAt(row, index), HANDS));
  const isFull = sizeColumns > 0 ? filled.filter(isSize).length > 2 : filled.length > 1;
  return values.length > 0 || isFull || (hasHand && texts.length > 1) ? 'screw' : 'remark';
}

/** Every value of its own is struck out. */
function isStruck(row: TableRow, columns: readonly Column[]): boolean {
  const marks = columns.flatMap((column) =>
    isUsed(column) && !isBlank(cellAt(row, column.index)) ? (row.marks?.[column.index] ?? {}) : [],
  );
  const own = marks.filter(({ isMerged }) => !isMerged);
  return own.length > 0 && own.every(({ isAllStruck }) => isAllStruck);
}

/** A total of the quantities that the rows do not add up to may mean that one was misread. */
function checkTotal(row: TableRow, columns: readonly Column[], sums: Sums, findings: Findings): void {
  // The sections of a screw may each repeat its quantity.
  if (columns.some(({ meaning }) => meaning === 'section')) return;
  for (const { index } of columns.filter(({ meaning }) => meaning === 'quantity')) {
    if (figureAt(row, index) === undefined || sums.isSumAt(row, index)) continue;
    const message = `The total is ${quote(cellAt(row, index))}, but the rows that are read add up to ${sums.of(index)}.`;
    findings.note(message, { row: row.number, column: index });
  }
}

export function rolesIn(
  table: Table,
  { body }: Block,
  columns: readonly Column[],
  answers: Answers,
  findings: Findings,
): Map<TableRow, Role> {
  const [roles, sums] = [new Map<TableRow, Role>(), new Sums()];
  for (const row of body) {
    const { number } = row;
    const told = answers.ofRow(number);
    let role = told === IGNORE ? 'dropped' : roleOf(row, columns, sums);
    if (role === 'screw' && told !== READ) {
      if (isStruck(row, columns)) {
        findings.note('This row is struck out, so it is not cut.', { row: number });
        role = 'dropped';
      } else if (table.hiddenRows?.has(number) && !table.isFiltered) {
        const message = 'This row is hidden, so it may not be part of the order.';
        findings.ask({ row: number }, message, [ignoreRow(number), readRow(number)]);
      }
    }
    if (role === 'screw') sums.add(row, columns);
    if (role === 'total') {
      checkTotal(row, columns, sums, findings);
      sums.closeSubtotal();
    }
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

/** An unquoted `60,3` in a file of commas becomes two cells, and pushes the rest of its row along. */
export function isSplitNumber({ header }: Block, row: TableRow, rows: readonly TableRow[]): boolean {
  const isLonger = header.every(({ commas = 0 }) => (row.commas ?? 0) > commas);
  const mayBeSplit = row.cells.some((cell, index) => /\d$/.test(cell) && /^\d/.test(cellAt(row, index + 1)));
  // Some programs end every row but the header with a comma.
  const isUsual = rows.length > 1 && row.commas === rows[0]?.commas && row.commas === rows.at(-1)?.commas;
  const spills = header.every(({ cells }) => row.cells.length > cells.length);
  return isLonger && mayBeSplit && (spills || !isUsual);
}
