// The text around the table: titles, footers, rows between the screws, text boxes.

import { knownMaterial } from '../../job/materials.js';
import { ITEM_OPTIONS } from '../../job/options.js';
import { cellAt, columnLetter, type Table, type TableRow } from '../table/model.js';
import { type Answers, IGNORE } from './answers.js';
import { isBlank } from './cell.js';
import type { Choice, Spot } from './findings.js';
import { optionOf, type Sense, senseOf } from './heading.js';
import { type Hint, hintsIn } from './hints.js';
import { isNewer } from './newer-columns.js';
import type { List } from './order.js';
import {
  allOf,
  HANDS,
  hasAny,
  LONGEST_TEXT,
  METHODS,
  means,
  soleMeaning,
  squashed,
  type Term,
  termsIn,
  UNITS,
} from './terms.js';
import { type UnitRemark, unitRemarksIn } from './units.js';

/** A value that is plainly given for an option: `Thickness: 6`, or `All left hand`. */
export interface Statement {
  readonly meaning: string;
  readonly unit?: string;
  readonly text: string;
  /** It was a number in a workbook, so its point is certain. */
  readonly isExact?: boolean;
  /** It has a label or says "all", and so is not a note on the row above. */
  readonly isGeneral: boolean;
}

/** What one cell outside the table says. */
export interface Remark {
  readonly spot: Spot;
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly hints: readonly Hint[];
  readonly units: readonly UnitRemark[];
  /** The answer that passes it over, where that is not to pass over its row. */
  readonly dismissal?: Choice;
}

/** The label of an option that a screw may have. A title's Name is a person's, and its Sheet is a page. */
function labelIn(text: string): Sense | undefined {
  const sense = senseOf(text.replace(/\b(all|alle)\b/i, ''));
  const [meaning = '', rival] = sense.meanings;
  const isOfScrew = meaning === 'flights' || Object.hasOwn(ITEM_OPTIONS.screws, optionOf(meaning));
  const isLabel =
    sense.standing === 'sure' &&
    !rival &&
    isOfScrew &&
    !isNewer(meaning) &&
    !['name', 'margin'].includes(meaning) &&
    !soleMeaning(text, HANDS);
  if (isLabel && meaning === 'quantity' && hasAny(termsIn(text), 'total')) return undefined;
  return isLabel && !/\d/.test(text) ? sense : undefined;
}

function statementOf({ meanings: [meaning = ''], unit }: Sense, text: string, isExact?: boolean): Statement {
  return { meaning: meaning === 'gauge' && /\d/.test(text) ? 'ga' : meaning, unit, text, isExact, isGeneral: true };
}

function clauseStatement(clause: string): Statement | undefined {
  const [, label = '', value] = /^([^:：=]+)[:：=] *([^:：=]+)$/.exec(clause) ?? [];
  const sense = value && labelIn(label);
  if (sense) return statementOf(sense, value.replace(/\.$/, ''));
  // With no colon, only a plain length leaves no doubt of where the label ends.
  const [, name = '', length] = /^(\D+) (\d[\d.,/ -]*(?:mm|in|"))\.?$/.exec(clause) ?? [];
  const named = length && labelIn(name);
  if (named && named.meanings[0] === 'thickness') return statementOf(named, length);
  const [, word = '', grade = ''] = /^(\p{L}+) (.+)$/u.exec(clause) ?? [];
  const material = labelIn(word);
  if (
    material?.meanings[0] === 'material' &&
    termsIn(grade).length <= 3 &&
    hintsIn(grade, 'material').length === 0 &&
    knownMaterial(grade)
  )
    return statementOf(material, grade);
  const said = value && senseOf(label).standing === 'aside' ? value : clause;
  const [hand, method] = [soleMeaning(said, HANDS), soleMeaning(said, METHODS)];
  const isGeneral = hasAny(termsIn(said), 'all', 'hand');
  // Alone, "left" or "links" may be anything.
  if (hand && (isGeneral || termsIn(said).length > 1 || hasAny(termsIn(said), ...HANDS)))
    return { meaning: 'hand', text: hand, isGeneral };
  return method ? { meaning: 'method', text: method, isGeneral } : undefined;
}

/** `Material: 6 mm S355` says more than its label. */
const hintsInValue = (statement: Statement | undefined): Hint[] =>
  statement?.meaning === 'material' ? hintsIn(statement.text, 'material') : [];

/** `Order 5531` says which order this is. `Item 2` or `Drive side` would narrow what stands beside it. */
function isOrderName(text: string): boolean {
  const terms = termsIn(text);
  const isPlain = (term: Term): boolean =>
    !term.meanings.length || (means(term, 'document', 'filler', '?quantity') && !means(term, 'name'));
  return hasAny(terms, 'document') && terms.every(isPlain) && hintsIn(text).length === 0;
}

/** A title may join the order's name and a statement with a dash. */
function partsOf(clause: string): string[] {
  const parts = clause.split(/ [-–—] /);
  return parts.filter((part) => !isOrderName(part)).length === 1 ? parts : [clause];
}

function remarkIn(text: string, spot: Spot): Remark {
  // A second label starts a new clause, even with no punctuation before it.
  const clauses = text
    .slice(0, LONGEST_TEXT)
    .split(/[;；|，]|,\s|\.\s(?=\p{Lu})| (?=\p{L}+ ?[:：])(?<=[:：].* )/u)
    .flatMap(partsOf)
    .map((clause) => clause.trim());
  const statements = clauses.map(clauseStatement);
  const rest = clauses.filter((_, at) => !statements[at]).join('; ');
  return {
    spot,
    text,
    statements: statements.flatMap((each) => each ?? []),
    hints: [...hintsIn(rest), ...statements.flatMap(hintsInValue)],
    units: unitRemarksIn(rest, spot),
  };
}

/** Text that may be about anything gives only hints, except for what it says of units. */
const looseRemark = (text: string, spot: Spot): Remark => ({
  ...remarkIn(text, spot),
  statements: [],
  hints: hintsIn(text),
});

/** The cells of the rows outside the table, from which a label takes its value. */
class Cells {
  private readonly rows: ReadonlyMap<number, TableRow>;
  private readonly taken = new Set<string>();

  constructor(rows: readonly TableRow[]) {
    this.rows = new Map(rows.map((row) => [row.number, row]));
  }

  /** As it is shown. Empty if it is struck out, merged with the one above, or taken. */
  text(row: number, column: number): string {
    const cells = this.rows.get(row);
    const { isAllStruck, isMerged, shown } = cells?.marks?.[column] ?? {};
    return !cells || isAllStruck || isMerged || this.taken.has(`${row} ${column}`)
      ? ''
      : (shown ?? cellAt(cells, column));
  }

  isExact(row: number, column: number): boolean | undefined {
    return this.rows.get(row)?.exact?.[column];
  }

  take(row: number, column: number): string {
    const text = this.text(row, column);
    this.taken.add(`${row} ${column}`);
    return text;
  }
}

const isValue = (text: string): boolean => !isBlank(text) && !/[:：]$/.test(text) && !labelIn(text);

function labelledRemark(text: string, label: Sense, row: number, column: number, cells: Cells): Remark {
  const value = cells.take(row, column);
  // A form may keep the unit in a cell of its own.
  const unit = soleMeaning(cells.text(row, column + 1), [...UNITS, 'gauge']) ? ` ${cells.take(row, column + 1)}` : '';
  const statements = [statementOf(label, `${value}${unit}`, cells.isExact(row, column))];
  return {
    spot: { row, column },
    text: `${text} ${value}${unit}`,
    statements,
    hints: statements.flatMap(hintsInValue),
    units: [],
  };
}

/** A label that is no option's is still read with its value, so that "Units", "in" and "Plate", "6" are seen whole. */
function pairedRemark(text: string, value: string, spot: Spot): Remark {
  const [whole, { standing, meanings }] = [`${text} ${value}`, senseOf(text)];
  const isClose =
    /^\d/.test(value) &&
    (standing === 'near' ||
      (standing === 'perhaps' && squashed(text).length > 3 && !hasAny(termsIn(text), 'reference')));
  const hints = isClose
    ? meanings
        .filter((key) => !isNewer(key))
        .slice(0, 1)
        .map((key) => ({ key: optionOf(key), value, isWeak: true }))
    : [];
  return { ...looseRemark(whole, spot), ...(isClose && { hints }) };
}

/** Words in a label. */
const SHORT_LABEL = 4;

function remarkAt(row: TableRow, column: number, cells: Cells): Remark[] {
  const text = cells.text(row.number, column);
  if (!text) return [];
  let next = column + 1;
  while (next < row.cells.length && /^[:：=]?$/.test(cells.text(row.number, next))) next++;
  const [beside, label] = [cells.text(row.number, next), labelIn(text)];
  if (label && isValue(beside)) return [labelledRemark(text, label, row.number, next, cells)];
  if (label && isValue(cells.text(row.number + 1, column)))
    return [labelledRemark(text, label, row.number + 1, column, cells)];
  const terms = termsIn(text);
  const isLabel = !/\d/.test(text) && terms.length <= SHORT_LABEL;
  if (isLabel && isValue(beside) && (termsIn(beside).length === 1 || /^\d/.test(beside))) {
    cells.take(row.number, next);
    const isTotal = hasAny(terms, 'total') && /^\d/.test(beside) && !hasAny(terms, 'length');
    return isTotal ? [] : [pairedRemark(text, beside, { row: row.number, column: next })];
  }
  const remark = remarkIn(text, { row: row.number, column });
  // Among other cells, a bare LH may answer some question of a form.
  const isDoubtful = row.cells.filter(Boolean).length > 1 && remark.statements.some(({ isGeneral }) => !isGeneral);
  return [isDoubtful ? looseRemark(text, remark.spot) : remark];
}

export function remarksIn(rows: readonly TableRow[]): Remark[] {
  const cells = new Cells(rows);
  return rows.flatMap((row) => row.cells.flatMap((_, column) => remarkAt(row, column, cells)));
}

export const commentRemarks = (rows: readonly TableRow[]): Remark[] =>
  rows.flatMap(({ number, marks = {} }) =>
    Object.entries(marks).flatMap(([column, { comment }]) =>
      comment ? looseRemark(comment, { row: number, column: Number(column) }) : [],
    ),
  );

export const captionRemarks = ({ captions = [] }: Table): Remark[] =>
  captions.map(({ name, text }) => looseRemark(text, { name }));

/** A heading over no values that are read may itself speak of the whole order: `Notes (all LH)`. */
export function headingRemarks({ block, columns }: List, answers: Answers): Remark[] {
  return block.headings.flatMap((text, index) => {
    const column = columns.find((each) => each.index === index);
    const { standing } = senseOf(text);
    const isOfAll = hasAny(termsIn(text), 'all', 'dimensions') || soleMeaning(text, UNITS) !== undefined;
    // A column that is asked about, or a form's column that is left empty, says no more.
    const isSilent = column ? column.meaning || standing === 'near' : labelIn(text) && !isOfAll;
    if (!text || isSilent || answers.ofColumn(index, block.headings)) return [];
    const { hints, units, ...remark } = looseRemark(text, { row: block.header[0]?.number, column: index });
    const hasBothHands = allOf(termsIn(text), HANDS).length > 1;
    return {
      ...remark,
      dismissal: { subject: `column ${columnLetter(index)}`, meaning: IGNORE },
      hints: hasBothHands ? [] : hints.map((hint) => ({ ...hint, isWeak: true })),
      units: isOfAll ? units : [],
    };
  });
}
