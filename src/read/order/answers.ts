// What people say that a column or a row of their order means.

import { ProblemList, quote, refuse } from '../../errors.js';
import { type Fields, isFields, nearestWord } from '../../job/option-table.js';
import { columnLetter } from '../table/model.js';
import { TRADE_COLUMNS } from './extra-columns.js';
import { type Sense, senseOf } from './heading.js';
import { COLUMN_OPTIONS, squashed } from './terms.js';

export const IGNORE = 'ignore';
/** Said of a row: it is a screw, and its cells are right as they stand. */
export const READ = 'read';

const ROW = /^row (\d+)$/i;

function senseTold(meaning: string): Sense {
  const plain = { standing: 'sure', implied: {}, strange: [] } as const;
  if (meaning.toLowerCase() === IGNORE) return { ...plain, standing: 'aside', meanings: [] };
  if (Object.hasOwn(COLUMN_OPTIONS, meaning) || Object.hasOwn(TRADE_COLUMNS, meaning))
    return { ...plain, meanings: [meaning] };
  const sense = senseOf(meaning);
  if (sense.standing === 'sure' && sense.meanings.length === 1) return sense;
  const nearest = nearestWord(meaning, [...Object.keys(COLUMN_OPTIONS), IGNORE]);
  const cure = nearest ? `Did you mean ${nearest}?` : 'Give one such as od, root, pitch or quantity, or give ignore.';
  return refuse(`${quote(meaning)} is not an option. ${cure}`);
}

export class Answers {
  private readonly columns = new Map<string, Sense>();
  private readonly rows = new Map<number, string>();
  private readonly unused = new Set<string>();

  /** By heading, by `column C` or by `row 4`. */
  constructor(written: Fields = {}) {
    if (!isFields(written)) refuse('Give the columns as headings with their options, such as { Anzahl: "quantity" }.');
    const problems = new ProblemList();
    for (const [subject, value] of Object.entries(written)) {
      const [row, meaning] = [ROW.exec(subject)?.[1], String(value).trim()];
      problems.attempt({ option: 'column' }, () => {
        if (!row) {
          this.columns.set(subject, senseTold(meaning));
          this.unused.add(subject);
        } else if (meaning === IGNORE || meaning === READ) this.rows.set(Number(row), meaning);
        else refuse(`${quote(meaning)} cannot be said of a row. Give ${IGNORE} or ${READ}.`);
      });
    }
    problems.throwIfAny();
  }

  ofRow(number: number): string | undefined {
    return this.rows.get(number);
  }

  /** Whether this text is one of the headings that were explained. */
  names(text: string): boolean {
    return [...this.columns.keys()].some((subject) => squashed(subject) === squashed(text));
  }

  /** What was said of a column. D and d are different headings where the header has both. */
  ofColumn(index: number, headings: readonly string[]): Sense | undefined {
    const [heading = '', letter] = [headings[index], columnLetter(index)];
    const subjects = [...this.columns.keys()];
    const isLike = (subject: string, text: string): boolean => text !== '' && squashed(subject) === squashed(text);
    const subject =
      subjects.find((each) => each.toLowerCase() === `column ${letter.toLowerCase()}` || each === heading) ??
      subjects.find((each) => isLike(each, heading) && !headings.includes(each)) ??
      subjects.find((each) => each === letter && !headings.some((other) => isLike(each, other)));
    if (subject === undefined) return undefined;
    this.unused.delete(subject);
    return this.columns.get(subject);
  }

  /** A misspelt heading must not pass as an answer. */
  checkAllUsed(headings: readonly string[]): void {
    const [subject] = this.unused;
    if (subject === undefined) return;
    const known = [...new Set(headings)].filter(Boolean).slice(0, 30).map(quote).join(', ');
    refuse({
      option: 'column',
      message: `No column is headed ${quote(subject)}. Give one of ${known}, or a letter, as in "column C".`,
    });
  }
}
