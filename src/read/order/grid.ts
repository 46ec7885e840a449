// The opened table as the page shows it, with what each column means and where the questions are.
import { IGNORE } from './answers.js';
import type { Question } from './findings.js';
import type { Order } from './order.js';
import type { Role } from './rows.js';

export interface GridColumn {
  readonly index: number;
  /** Its name in an answer. */
  readonly subject: string;
  /** An option, one of the trade's columns, or `ignore`. */
  readonly meaning: string;
}

export interface GridRow {
  readonly number: number;
  readonly cells: readonly string[];
  readonly role: Role | 'header';
  /** On the first row of a header. */
  readonly columns?: readonly GridColumn[];
}

export interface Grid {
  readonly rows: readonly GridRow[];
  /** Rows that are left out for lack of room. */
  readonly moreRows: number;
  readonly questions: readonly Question[];
}

const MOST_ROWS = 100;
const MOST_COLUMNS = 60;
const MOST_QUESTIONS = 20;

export function gridOf({ table, lists, findings, headerRows }: Order): Grid {
  const questions = findings.questions.slice(0, MOST_QUESTIONS);
  const needed = new Set([...headerRows.slice(0, MOST_ROWS), ...questions.map(({ spots }) => spots[0]?.row)]);
  const shown = table.rows.filter(({ number }, at) => at < MOST_ROWS || needed.has(number));
  const rows = shown.map((row): GridRow => {
    const role = headerRows.includes(row.number) ? 'header' : lists.find(({ roles }) => roles.has(row))?.roles.get(row);
    const list = lists.find(({ block }) => block.header[0] === row);
    return {
      number: row.number,
      cells: row.cells.slice(0, MOST_COLUMNS).map((text, column) => row.marks?.[column]?.shown ?? text),
      role: role ?? 'remark',
      columns: list?.columns.map(({ index, subject, meaning = IGNORE }) => ({ index, subject, meaning })),
    };
  });
  return { rows, moreRows: table.rows.length - rows.length, questions };
}
