// Rows that share a name and have a Section number are one screw.

import { quote } from '../../errors.js';
import { ENDS } from '../../job/lists.js';
import { FEATURE_OPTIONS, SCREW_OPTIONS, SECTION_OPTIONS } from '../../job/options.js';
import { cellAt, type TableRow } from '../table/model.js';
import { IGNORE } from './answers.js';
import { isBlank, isDitto } from './cell.js';
import { asReference, bestName, type Column, labelOf, tell } from './columns.js';
import { type Findings, ignoreRow, readRow } from './findings.js';
import type { Order } from './order.js';
import { fieldsOf, type Given, isSame, readValue, type ScrewRow } from './screw-row.js';
import { COLUMN_OPTIONS, soleMeaning } from './terms.js';

type HeadedRow = Pick<ScrewRow, 'row' | 'columns'>;

const columnFor = ({ columns }: HeadedRow, option: string): Column | undefined =>
  columns.find(({ meaning }) => meaning === option);
const textFor = (row: HeadedRow, option: string): string => cellAt(row.row, columnFor(row, option)?.index ?? -1);

/** NaN if the row has none. */
const sectionOf = (row: HeadedRow): number =>
  Number(/^(\d{1,6})(?:[.,]0*)?$/.exec(textFor(row, 'section').normalize('NFKC'))?.[1]);
const isNumbered = (row: HeadedRow): boolean => sectionOf(row) >= 0;

/** A row with no name goes with the one above, if its number follows on. */
function byName<Row extends HeadedRow>(rows: readonly Row[]): Row[][] {
  const groups = new Map<string | Row, Row[]>();
  let above: { key: string | Row; section: number } | undefined;
  for (const row of rows) {
    const [name, section] = [textFor(row, 'name').normalize('NFKC').toLowerCase(), sectionOf(row)];
    const mayFollow = typeof above?.key === 'string' || columnFor(row, 'section')?.isTold;
    const follows = isBlank(name) && mayFollow && section - 1 === above?.section;
    const key = above && (follows || isDitto(name)) ? above.key : isBlank(name) ? row : name;
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
    above = { key, section };
  }
  return [...groups.values()];
}

export const joinsRows = (rows: readonly HeadedRow[]): boolean =>
  byName(rows).some((group) => group.filter(isNumbered).length > 1);

/** Of Item and Screw, the name is the one that the sections share. */
export function withSharedName(columns: readonly Column[], body: readonly TableRow[]): readonly Column[] {
  const [section, names] = [
    columns.find(({ meaning }) => meaning === 'section'),
    columns.filter(({ meaning }) => meaning === 'name'),
  ];
  if (!section) return columns;
  const joins = (name: Column): boolean => joinsRows(body.map((row) => ({ row, columns: [name, section] })));
  const shared = bestName(names.filter((name) => name.isTold || joins(name))) ?? bestName(names);
  return columns.map((column) => (column.meaning === 'name' && column !== shared ? asReference(column) : column));
}

/** Asks unless the numbers run 1, 2, 3 or 10, 20, 30: a row may be missing, or the column may mean something else. */
function checkNumbers(rows: readonly ScrewRow[], findings: Findings): void {
  const numbers = rows.map(sectionOf);
  const isRun = [1, 10].some((step) => numbers.every((number, at) => number === step * (at + 1)));
  const repeated = rows.find((_, at) => numbers[at] === numbers[at - 1]);
  const screw = repeated ?? rows[0];
  const column = screw && columnFor(screw, 'section');
  if (!column || (!repeated && (isRun || column.isTold))) return;
  const spot = { row: screw.row.number, column: column.index };
  const ofScrew = `${quote(textFor(screw, 'name'))} has section`;
  if (repeated) {
    const message = `${ofScrew} ${sectionOf(repeated)} twice. If its rows are one screw, give each its own number.`;
    findings.ask(spot, message, [tell(column, IGNORE)], { isOtherwise: true, topic: 'repeated sections' });
  } else {
    const listed = `${numbers.length > 1 ? 's' : ''} ${numbers.slice(0, 10).join(', ')}`;
    const message = `${ofScrew}${listed}, so a row may be missing or have another name, or these may be no sections of a screw.`;
    findings.ask(spot, message, [tell(column, 'section'), tell(column, IGNORE)], { topic: 'missing sections' });
  }
  for (const row of rows) row.isInDoubt = true;
}

/** Tells each row of a screw in sections which rows it stands among. */
export function joinSections(screws: readonly ScrewRow[], findings: Findings): void {
  for (const group of byName(screws.filter((screw) => columnFor(screw, 'section')))) {
    const rows = group.filter(isNumbered).sort((a, b) => sectionOf(a) - sectionOf(b));
    checkNumbers(rows, findings);
    for (const screw of group) {
      const spot = { row: screw.row.number, column: columnFor(screw, 'section')?.index };
      if (isNumbered(screw)) screw.sections = rows.length > 1 ? rows : undefined;
      else if (rows.length > 0 && !screw.isTold) {
        const message =
          'Other rows of this name have a section number. If this row is part of that screw, give it one.';
        findings.ask(spot, message, [readRow(spot.row), ignoreRow(spot.row)], { isOtherwise: true });
      }
    }
  }
}

export const isBare = ({ values }: ScrewRow): boolean => values.has('bare');

/** A section cannot differ from its screw in these. */
export const isOfWholeScrew = (option: string): boolean =>
  option === 'name' || (option in SCREW_OPTIONS && !(option in SECTION_OPTIONS));

/** An empty cell under these takes nothing from the other flights. */
export const isOwnToSection = (option: string): boolean =>
  !isOfWholeScrew(option) &&
  (!(option in SCREW_OPTIONS) ||
    option in FEATURE_OPTIONS ||
    [...Object.entries(ENDS).flat(), 'length', 'coils'].includes(option));

/** People often write these only where they are not the default, so an empty cell may mean either. */
const WRITTEN_IF_UNUSUAL = ['hand', 'starts'];

/** Fills the empty cells under one option with the screw's value, where that is in no doubt. */
function share(option: string, rows: readonly ScrewRow[], { findings, flags, units }: Order): void {
  const meaningOf = (screw: ScrewRow, text: unknown = screw.values.get(option)?.value): unknown =>
    readValue(option, text, units, fieldsOf(screw)) ?? text;
  const [first, ...others] = rows.filter(({ values }) => values.has(option));
  const given = first?.values.get(option);
  if (!first || !given || option in flags) return;
  const rival = others.find((other) => !isSame(meaningOf(other), meaningOf(first)))?.values.get(option);
  const empty = rows.filter(({ values }) => !values.has(option));
  const isDefault = isSame(meaningOf(first), meaningOf(first, COLUMN_OPTIONS[option]?.default ?? ''));
  const isPlain = isOfWholeScrew(option) || isDefault || (first === rows[0] && !WRITTEN_IF_UNUSUAL.includes(option));
  const said = ({ written, spot }: Given): string => `${quote(written)} in row ${spot.row}`;
  if (rival && isOfWholeScrew(option) && option !== 'name') {
    const section = columnFor(first, 'section');
    const isCount = option === 'quantity' && !rows.some(({ values }) => values.has('length') || values.has('coils'));
    const message = `${quote(rival.written)} differs from ${said(given)}, and a screw has one ${labelOf(option)}. If these rows are one screw, make them agree.`;
    const choices = [isCount && given.column && tell(given.column, 'coils'), section && tell(section, IGNORE)];
    findings.ask(
      rival.spot,
      message,
      choices.flatMap((choice) => choice || []),
      { option, isOtherwise: true },
    );
  } else if (isPlain && !rival) for (const { values } of empty) values.set(option, given);
  else {
    for (const screw of empty) {
      const message = `This section has no ${labelOf(option)}, and its screw has ${[given, rival].flatMap((each) => (each ? said(each) : [])).join(' and ')}. Give it in each section.`;
      const spot = { row: screw.row.number, column: columnFor(screw, option)?.index };
      findings.ask(spot, message, [], { option, topic: `${option} of sections in ${first.row.number}` });
    }
  }
}

/** Says what each empty cell in the rows of one screw means. */
export function fillSections(rows: readonly ScrewRow[], order: Order): void {
  for (const { row, sides } of rows) {
    if (sides.size > 0)
      order.findings.ask(
        { row: row.number },
        'A section has one hand. Give the screw of each hand its own name and rows.',
      );
  }
  const flights = rows.filter((screw) => !isBare(screw));
  for (const option of new Set(rows.flatMap(({ values }) => [...values.keys()]))) {
    if (isOwnToSection(option)) continue;
    share(option, isOfWholeScrew(option) ? rows : flights, order);
    // A plate or a hand is often copied down a whole column.
    if (!isOfWholeScrew(option)) for (const { values } of rows.filter(isBare)) values.delete(option);
  }
  for (const option of ['od', 'root'] as const) {
    // A bare stretch at the start has the diameters of the first flight.
    let last = flights[0]?.values.get(option);
    for (const { values } of rows) {
      if (last && !values.has(option)) values.set(option, last);
      last = values.get(ENDS[option]) ?? values.get(option);
    }
  }
}

/** A Bare column may hold a length, or a tick that makes the row's own length bare. */
export function settleBare({ values, sections }: ScrewRow, { findings, units }: Order): void {
  const [bare, length] = [values.get('bare'), values.get('length')];
  if (!bare) return;
  const mm = readValue('clearance', bare.value, units);
  const isTicked = soleMeaning(bare.written, ['yes']);
  if (mm === 0 || soleMeaning(bare.written, ['negation'])) values.delete('bare');
  else if (!sections)
    findings.ask(bare.spot, 'A bare stretch is part of a screw. Give it that screw’s name, and a Section number.');
  else if (length && (isTicked || isSame(mm, readValue('length', length.value, units))))
    values.set('bare', length).delete('length');
}
