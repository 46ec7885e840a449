// Reads the cells of one screw's row, and what the remarks state for it.

import { InputError, quote } from '../../errors.js';
import { LIMITS } from '../../job/limits.js';
import { knownMaterial } from '../../job/materials.js';
import { isImperial } from '../../job/quantity.js';
import { cellAt, type TableRow } from '../table/model.js';
import { IGNORE } from './answers.js';
import { type CellContext, checkCell, isBlank, isDitto, measureOf, numberIn, TwoReadings, valuesIn } from './cell.js';
import { type Column, isProse, labelOf, nameOf, tell } from './columns.js';
import { ignoreRow, readRow, type Spot } from './findings.js';
import { optionOf } from './heading.js';
import type { Order } from './order.js';
import type { Statement } from './remarks.js';
import { figureOf, type Given, isSame, readValue, type ScrewRow } from './screw-row.js';
import { HANDS, oneOf, soleMeaning, type Term, termsIn, UNITS } from './terms.js';

/** Something to read as an option: a cell under a heading, or a statement. */
interface Source extends Pick<Statement, 'meaning' | 'unit' | 'text' | 'isExact'> {
  readonly spot: Spot;
  readonly column?: Column;
}

/** Runs a step on a cell. If it refuses, that becomes a question at the cell's place. */
function attempt<T>({ spot, meaning, column }: Source, { findings }: Order, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    const option = optionOf(meaning);
    if (error instanceof TwoReadings) {
      const choices = column ? error.meanings.map((each) => tell(column, each)) : [];
      findings.ask(
        spot,
        `${error.message}${column ? '' : ' Write it in full, as in 3 pipe, 88.9mm or 10 ga.'}`,
        choices,
        { option, topic: `${error.meanings} ${column?.subject}` },
      );
    } else if (error instanceof InputError) {
      for (const { message } of error.problems) findings.ask(spot, message, [], { option });
    } else throw error;
    return undefined;
  }
}

export function read(source: Source, screw: ScrewRow, order: Order): Record<string, Given> {
  const { text, meaning, spot, column } = source;
  const { unit } = screw;
  const context: CellContext = {
    unit: source.unit ?? unit,
    isOwnUnit: source.unit !== undefined,
    isInInches:
      (source.unit ?? unit ?? order.units) === 'in' ||
      (!source.unit && isImperial(screw.values.get('od')?.value ?? '')),
    isTold: column?.isTold ?? false,
    isProse: column?.isTold === true && isProse(column),
  };
  return (
    attempt(source, order, () => {
      checkCell(text, meaning);
      // Nobody writes thousands of inches with a point, so 2.875 is in no doubt.
      const isInches =
        /^[^.,]*\.[^.,]*$/.test(text) &&
        measureOf(meaning) === 'length' &&
        (isImperial(text) || (context.unit ?? order.units) === 'in');
      const written = measureOf(meaning) === 'text' || isInches || source.isExact ? text : order.plain(text);
      const values = Object.entries(valuesIn(written, meaning, context));
      return Object.fromEntries(values.map(([key, value]) => [key, { value, spot, column, written }]));
    }) ?? {}
  );
}

const materialOf = ({ value }: Given): string => knownMaterial(value.slice(0, LIMITS.name))?.name ?? value;

function put(screw: ScrewRow, key: string, given: Given, { findings, units }: Order): void {
  const earlier = screw.values.get(key);
  if (!earlier) screw.values.set(key, given);
  else if (key === 'material' && materialOf(earlier) !== materialOf(given))
    findings.ask(
      given.spot,
      `The row gives both ${quote(earlier.value)} and ${quote(given.value)}. Make them agree.`,
      [],
      { option: key },
    );
  else if (key === 'hand' && !isSame(readValue(key, earlier.value, units), readValue(key, given.value, units)))
    findings.ask(
      given.spot,
      `This is for the ${given.value} hand, and the row also gives ${quote(earlier.value)}. Make them agree.`,
      [],
      { option: key },
    );
}

/** The unit that a Units column gives to its row. */
export function unitOfRow({ row, columns }: ScrewRow, { findings }: Order): string | undefined {
  const column = columns.find(({ meaning }) => meaning === 'units');
  const text = column ? cellAt(row, column.index) : '';
  if (!column || isBlank(text)) return undefined;
  const unit = soleMeaning(text, UNITS);
  if (unit && (column.isTold || (unit !== 'm' && unit !== 'ft'))) return unit;
  const cause = unit
    ? 'may be the unit of the quantity, so that the screw is ordered by length'
    : 'is not a unit of length, as others in its column are';
  findings.ask(
    { row: row.number, column: column.index },
    `${quote(text)} ${cause}. Give the length a column of its own.`,
    [tell(column, IGNORE)],
    { topic: 'units column' },
  );
  return undefined;
}

const FORMAT_WORDS = ['diameter', 'pieces', 'flights', 'gauge', 'pipe', 'nps', 'dn', 'filler'];

/** The cell's text as it is shown. Undefined if it is empty, or in doubt. */
function textOf(screw: ScrewRow, row: TableRow, column: Column, order: Order): string | undefined {
  const [text, marks = {}] = [cellAt(row, column.index), row.marks?.[column.index]];
  const [spot, { number }] = [{ row: screw.row.number, column: column.index }, screw.row];
  if (marks.struck) order.findings.note(`${quote(marks.struck)} is struck out, so ${quote(text)} is read.`, spot);
  if (text && marks.isAllStruck && !screw.isTold) {
    order.findings.ask(
      spot,
      `${quote(text)} is struck out, but the rest of its row is not. If it has a new value, type that in its place.`,
      [ignoreRow(number), readRow(number)],
      { isOtherwise: true },
    );
    return undefined;
  }
  const mayShow =
    marks.mayShow && measureOf(column.meaning ?? '') === 'length' && !column.isTold ? marks.mayShow : undefined;
  const shownUnit = mayShow && soleMeaning(mayShow, UNITS);
  if (mayShow && shownUnit !== (column.sense.unit ?? screw.unit ?? order.units)) {
    const choices = [...(shownUnit ? [`${column.meaning} ${shownUnit}`] : []), column.meaning ?? ''].map((meaning) =>
      tell(column, meaning),
    );
    order.findings.ask(spot, `A conditional format may show ${quote(mayShow)} beside this number.`, choices, {
      topic: `format ${column.subject}`,
    });
  }
  if (isBlank(text)) return undefined;
  const { meaning = '' } = column;
  if (!marks.shown || measureOf(meaning) === 'text' || meaning === 'price') return text;
  const isKnown = (term: Term): boolean =>
    term.isNumber || oneOf(term, [...UNITS, ...HANDS, ...FORMAT_WORDS, meaning]) !== undefined;
  if (termsIn(marks.shown).every((term) => isKnown(term) || term.text === 'x')) return marks.shown;
  if (!column.isTold) {
    const message = `Its number format shows ${quote(marks.shown)}, which is not understood. Only the number can be read.`;
    order.findings.ask(spot, message, [tell(column, meaning)], { topic: `format ${column.subject}` });
  }
  return text;
}

/** `above` gives, by column, the row that a ditto mark repeats. */
export function readCells(screw: ScrewRow, above: readonly TableRow[], order: Order): void {
  // The diameter comes first, since it shows whether the row is in inches.
  const columns = screw.columns.toSorted((a, b) => Number(b.meaning === 'od') - Number(a.meaning === 'od'));
  for (const column of columns) {
    const { meaning, index, sense } = column;
    if (!meaning || meaning === 'units' || meaning === 'section') continue;
    if (column.yieldsTo !== undefined && cellAt(screw.row, column.yieldsTo)) continue;
    const row = (isDitto(cellAt(screw.row, index)) && above[index]) || screw.row;
    const spot = { row: screw.row.number, column: index };
    const text = textOf(screw, row, column, order);
    if (text === undefined) continue;
    const side = meaning === 'quantity' ? sense.implied.hand : undefined;
    // A column headed LH may hold ticks instead of counts.
    const tick = side && soleMeaning(text, ['yes', 'negation']);
    if (side && tick) {
      if (tick === 'yes') put(screw, 'hand', { value: side, spot, column, written: text }, order);
      else if (columns.filter((other) => other.sense.implied.hand).length === 1)
        put(screw, 'hand', { value: side === 'left' ? 'right' : 'left', spot, column, written: text }, order);
      continue;
    }
    const values = read({ meaning, unit: sense.unit, text, isExact: row.exact?.[index], spot, column }, screw, order);
    if (side && values.quantity && numberIn(values.quantity.value) === 0) continue;
    if (side && values.quantity) screw.sides.set(side, values.quantity);
    else for (const [key, given] of Object.entries(values)) put(screw, key, given, order);
    for (const [key, value] of Object.entries(sense.implied)) {
      if (key !== 'hand' || !side || !values.quantity)
        put(screw, key, { value, spot, column, written: column.heading }, order);
    }
  }
}

/** One side is a plain screw. Two stay apart, and a quantity beside them must be their sum. */
export function settleSides(screw: ScrewRow, order: Order): void {
  const [total, sides] = [screw.values.get('quantity'), [...screw.sides]];
  const [first] = sides;
  if (!first) return;
  const sum = sides.reduce((count, [, { value }]) => count + (numberIn(value) ?? Number.NaN), 0);
  if (total?.column && numberIn(total.value) !== sum) {
    const message = `${nameOf(total.column)} gives ${total.value}, and the columns of the hands give ${Number.isNaN(sum) ? 'no number' : sum}.`;
    order.findings.ask(total.spot, message, [tell(total.column, IGNORE)], { topic: 'sides' });
  }
  screw.values.delete('quantity');
  for (const [hand, given] of sides.length === 1 || screw.values.has('hand') ? sides : [])
    put(screw, 'hand', { ...given, value: hand }, order);
  if (sides.length > 1) return;
  screw.values.set('quantity', first[1]);
  screw.sides.clear();
}

/**
 * Flights are counted in single turns. Alone, they are so many loose flights; beside a quantity, the coils of each
 * screw; and beside a length or coils, they must agree with it.
 */
export function settleFlights(screw: ScrewRow, order: Order): void {
  const has = (key: string): boolean => screw.values.has(key) || key in order.flags;
  const flights = screw.values.get('flights');
  const sided = [...screw.sides.values(), screw.values.get('quantity')].find((given) =>
    given?.column?.sense.meanings.includes('flights'),
  );
  if (sided?.column && ['length', 'coils'].some(has)) {
    const message = `${nameOf(sided.column)} counts single flights, and a length or coils are given too. Give only one of the two.`;
    order.findings.ask(sided.spot, message, [], { topic: 'sided flights' });
  }
  if (!flights) return;
  screw.values.delete('flights');
  const figure = (key: string): number => figureOf(screw, key, order.units);
  const count = numberIn(flights.value) ?? Number.NaN;
  const { column } = flights;
  const ask = (message: string, meanings: readonly string[]): void =>
    order.findings.ask(flights.spot, message, column ? meanings.map((meaning) => tell(column, meaning)) : [], {
      topic: `flights ${column?.subject}`,
    });
  if (!has('length') && !has('coils')) {
    const hasQuantity = has('quantity') || screw.sides.size > 0 || screw.sections;
    const isTotal = column?.sense.isTotal && figure('quantity') > 1;
    if (isTotal)
      ask(`${count} flights may be those of each screw, or of all ${figure('quantity')}.`, ['coils', IGNORE]);
    screw.values.set(hasQuantity || !Number.isInteger(count) ? 'coils' : 'quantity', flights);
    return;
  }
  const turns = screw.values.has('coils') ? figure('coils') : figure('length') / figure('pitch');
  const each = turns * (figure('starts') || 1);
  const screws = figure('quantity') || 1;
  if (
    Number.isNaN(each) ||
    Math.abs(count - each) < 1 ||
    Math.abs(count / screws - each) < 1 ||
    (count === 1 && each > 1)
  )
    return;
  const given = screw.values.has('coils') ? 'coils' : 'length';
  ask(
    `${quote(flights.written)} counts flights, but the ${labelOf(given)} makes ${Number(each.toFixed(2))} for each screw.`,
    [has('quantity') ? 'starts' : 'quantity', IGNORE],
  );
}
