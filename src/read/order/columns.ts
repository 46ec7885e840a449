// Decides what each column is, from what people said of it, from its heading and from its cells.

import { quote } from '../../errors.js';
import { LIMITS } from '../../job/limits.js';
import { knownMaterial } from '../../job/materials.js';
import type { Fields } from '../../job/option-table.js';
import { cellAt, columnLetter, type TableRow } from '../table/model.js';
import { type Answers, IGNORE } from './answers.js';
import type { Block } from './blocks.js';
import { isBlank, isDitto, measureOf, plateIn } from './cell.js';
import type { Choice, Findings, Spot } from './findings.js';
import { optionOf, type Sense, senseOf } from './heading.js';
import { hintsIn, THICKEST_PLATE } from './hints.js';
import { readValue } from './screw-row.js';
import {
  COLUMN_OPTIONS,
  HANDS,
  hasAny,
  METHODS,
  means,
  oneOf,
  soleMeaning,
  squashed,
  termsIn,
  UNITS,
} from './terms.js';

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly spot: Spot;
  /** How an answer names it: by its heading, unless that is empty or not the only one. */
  readonly subject: string;
  readonly sense: Sense;
  /** What it is read as. Absent if it is passed over. */
  readonly meaning?: string;
  /** People said what it means, so it is not doubted. */
  readonly isTold: boolean;
  /** Its heading names an option, but it is about something else, as the Holes of a coupling are. */
  readonly isUnrelated?: boolean;
  /** It is read only in the rows where the column of this index is empty. */
  readonly yieldsTo?: number;
}

export const nameOf = ({ heading, index }: Column): string =>
  heading ? quote(heading) : `column ${columnLetter(index)}`;
export const tell = ({ subject }: Column, meaning: string): Choice => ({ subject, meaning });
export const labelOf = (meaning: string): string =>
  COLUMN_OPTIONS[optionOf(meaning)]?.label.toLowerCase() ?? 'number of flights';
export const isProse = ({ heading }: Column): boolean => hasAny(termsIn(heading), 'notes', 'reference', 'name');
export const cellsUnder = ({ index }: Pick<Column, 'index'>, rows: readonly TableRow[]): string[] =>
  rows.map((row) => cellAt(row, index)).filter((text) => !isBlank(text));

/** Rows that are enough to show what a column holds. */
const SAMPLE = 200;

/** Some languages are not known, so a header of halves like "Skok / Pitch" is read by the half that is. */
function translatedHalf(heading: string): Sense | undefined {
  const halves = heading
    .split(/[/|([（]|\s-\s|(?<=[^\0-\u024f\s]) (?=[a-z])/i)
    .filter((half) => !soleMeaning(half, UNITS));
  const isForeign = (half: string): boolean => termsIn(half).some((term) => !term.meanings.length && !term.isNumber);
  const known = halves.filter((half) => !isForeign(half));
  const whole = senseOf(heading);
  const half = known.length > 0 && known.length < halves.length ? senseOf(known.join(' ')) : undefined;
  return half?.standing === 'sure' ? { ...half, unit: whole.unit, implied: whole.implied } : undefined;
}

/** The meaning that a column is read by, where that is safe. */
function meaningOf(heading: string, { standing, meanings }: Sense, cells: readonly string[]): string | undefined {
  const isAll = (test: (text: string) => unknown): boolean => cells.length > 0 && cells.every(test);
  const [meaning, rival] = meanings;
  if (standing === 'aside' || standing === 'reference') return undefined;
  if (standing !== 'sure' || (meaning === 'flights' && !cells.some((text) => /\d/.test(text)))) {
    // Under Direction, LH is a hand, while "left" may be the way that the screw conveys.
    const isOfTurning = hasAny(termsIn(heading), '?rotation');
    const isHand = (text: string): boolean =>
      soleMeaning(text, HANDS) !== undefined && (isOfTurning || hasAny(termsIn(text), ...HANDS));
    if (meanings.includes('hand') && standing === 'perhaps' && isAll(isHand)) return 'hand';
    if (
      meanings.includes('material') &&
      isAll((text) => hintsIn(text, 'material').length === 0 && knownMaterial(text.slice(0, LIMITS.name)))
    )
      return 'material';
    return isAll((text) => soleMeaning(text, METHODS)) ? 'method' : undefined;
  }
  if (rival) return isAll((text) => /^\d+$/.test(text)) ? 'quantity' : 'name';
  // Beside a quantity, Unit is what is counted.
  if (meaning === 'units' && !cells.some((text) => soleMeaning(text, UNITS))) return undefined;
  if (meaning === 'gauge' && cells.some((text) => /\d/.test(text) && !/^[01]$/.test(text))) return 'ga';
  return meaning;
}

export function columnsOf(block: Block, answers: Answers): Column[] {
  const { headings, header } = block;
  const sample = block.body.slice(0, SAMPLE);
  const width = block.body.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const isBilingual = headings.filter(translatedHalf).length >= 3;
  const full = sample.filter((row) => row.cells.filter(Boolean).length >= Math.min(3, width));
  return Array.from({ length: width }, (_, index) => {
    const heading = headings[index] ?? '';
    const told = answers.ofColumn(index, headings);
    const own = (isBilingual && translatedHalf(heading)) || senseOf(heading);
    const sense = told ? { ...told, unit: told.unit ?? own.unit, implied: { ...own.implied, ...told.implied } } : own;
    const meaning = told ? told.meanings[0] : meaningOf(heading, sense, cellsUnder({ index }, full));
    // "Hand (RH if empty)" does not make every row right-handed.
    const implied = Object.fromEntries(Object.entries(sense.implied).filter(([key]) => key !== meaning));
    const isUnique =
      heading !== '' && headings.indexOf(heading) === headings.lastIndexOf(heading) && !/^row \d/i.test(heading);
    return {
      index,
      heading,
      spot: { row: (header.findLast((row) => cellAt(row, index)) ?? header[0])?.number, column: index },
      subject: isUnique ? heading : `column ${columnLetter(index)}`,
      sense: { ...sense, implied },
      meaning,
      isTold: told !== undefined,
    };
  });
}

/** Of Item and Name, the first is likely a running number. */
export function bestName(names: readonly Column[]): Column | undefined {
  return (
    names.find(({ isTold }) => isTold) ??
    names.findLast(({ heading }) => /name|naam|\bnom(bre|e)?\b/i.test(heading)) ??
    names[0]
  );
}

/** ID is the inside diameter where it stands beside OD, and no other column gives the shaft. */
function withInsideDiameter(columns: readonly Column[]): readonly Column[] {
  if (columns.some(({ meaning = '' }) => optionOf(meaning) === 'root')) return columns;
  const isInside = ({ heading, sense, isTold }: Column, at: number): boolean =>
    !isTold &&
    sense.standing === 'perhaps' &&
    /\bi\.?d\b/i.test(heading) &&
    (columns[at - 1]?.meaning === 'od' || (at > 0 && columns[at + 1]?.meaning === 'od'));
  return columns.map((column, at) => (isInside(column, at) ? { ...column, meaning: 'root' } : column));
}

/** An end shaft is the far end of a taper where other columns describe one, and beside a pipe the stub that carries it. */
function withEndShaft(columns: readonly Column[]): readonly Column[] {
  const has = (...meanings: string[]): boolean => columns.some(({ meaning = '' }) => meanings.includes(meaning));
  return columns.map((column) => {
    const { isTold, sense } = column;
    if (isTold || sense.meanings.join() !== 'rootEnd' || sense.standing !== 'perhaps') return column;
    if (has('odEnd', 'pitchEnd')) return { ...column, meaning: 'rootEnd' };
    return has('pipe', 'nps', 'dn') ? { ...column, sense: { ...sense, standing: 'aside' } } : column;
  });
}

/** Plate, Blech or s is the thickness where nothing else is, and every cell could be one. */
function withPlate(columns: readonly Column[], rows: readonly TableRow[]): readonly Column[] {
  const has = (option: string): boolean => columns.some(({ meaning = '' }) => optionOf(meaning) === option);
  const [plate, rival] = columns.filter(
    ({ heading, sense, meaning, isTold }) =>
      !meaning &&
      !isTold &&
      sense.standing === 'perhaps' &&
      hasAny(termsIn(heading), 'plate') &&
      termsIn(heading).every((term) => oneOf(term, ['plate', 'filler', ...UNITS])),
  );
  if (!plate || rival || has('thickness') || !has('pitch')) return columns;
  const cells = cellsUnder(plate, rows).filter((text) => !isDitto(text));
  const isNumbering = !plate.sense.unit && cells.every((text, at) => text === String(at + 1));
  const isPlate = (text: string): boolean =>
    Number(readValue('thickness', (plateIn(text)?.thickness ?? text).replace(',', '.'), 'mm', { material: 'steel' })) <=
    THICKEST_PLATE;
  // Under a lone t, a small number may be tonnes.
  const isSlight = squashed(plate.heading).length === 1 && cells.some((text) => /^0?[.,]\d+$/.test(text));
  if (isNumbering || isSlight || !cells.every(isPlate)) return columns;
  return columns.map((column) => (column === plate ? { ...column, meaning: 'thickness' } : column));
}

/** Loose flights under RH and LH are a quantity of each hand. */
function withSidedFlights(columns: readonly Column[]): readonly Column[] {
  const sided = columns.filter(({ meaning, sense }) => meaning === 'flights' && sense.implied.hand);
  if (sided.length < 2 || columns.some(({ meaning = '' }) => ['length', 'coils', 'quantity'].includes(meaning)))
    return columns;
  return columns.map((column) => (sided.includes(column) ? { ...column, meaning: 'quantity' } : column));
}

const SHAFT_BESIDE_PIPE =
  'On many drawings the shaft is the coupling inside the pipe, and the flight sits on the pipe.';

/** Leaves one column to each option, now that the rows which hold screws are known. Empty columns are dropped. */
export function withoutRivals(
  all: readonly Column[],
  rows: readonly TableRow[],
  flags: Fields,
  findings: Findings,
): Column[] {
  const filled = all.filter((column) => rows.some((row) => cellAt(row, column.index)));
  const columns = withSidedFlights(withPlate(withEndShaft(withInsideDiameter(filled)), rows));
  const name = bestName(columns.filter(({ meaning }) => meaning === 'name'));
  const isRival = (a: Column, b: Column): boolean =>
    a.meaning !== undefined &&
    optionOf(a.meaning) === optionOf(b.meaning ?? '') &&
    // Qty LH and Qty RH count different screws, and may have their total beside them.
    (a.meaning !== 'quantity' || a.sense.implied.hand === b.sense.implied.hand);
  const hasFigures = (column: Column): boolean => cellsUnder(column, rows).some((text) => /\d/.test(text));
  const differ = (a: Column, b: Column): boolean =>
    rows.some((row) => {
      const [first, second] = [cellAt(row, a.index), cellAt(row, b.index)];
      const isSame = first === second && a.meaning === b.meaning && a.sense.unit === b.sense.unit;
      return !isBlank(first) && !isBlank(second) && !isSame;
    });
  return columns.map((column, at) => {
    const { meaning } = column;
    if (meaning === 'name') return column === name ? column : asReference(column);
    const rivals = columns.filter((other) => other !== column && isRival(other, column));
    const passed: Column = { ...column, meaning: undefined, isTold: true };
    const told = column.isTold ? undefined : rivals.find(({ isTold }) => isTold);
    // A column of changed values is empty where the first value stands.
    const isNeeded = (row: TableRow): boolean =>
      cellAt(row, told?.index ?? -1) === '' && !isBlank(cellAt(row, column.index));
    if (told) return rows.some(isNeeded) ? { ...column, yieldsTo: told.index } : passed;
    // "Core" over yes and no is no rival to a column of diameters.
    if (!hasFigures(column) && rivals.some(hasFigures) && measureOf(meaning ?? '') !== 'text' && !column.isTold)
      return asReference(column);
    const rival = rivals.find(
      (other) =>
        columns.indexOf(other) < at &&
        (other.isTold || !column.isTold) &&
        (hasFigures(other) || !hasFigures(column) || meaning === 'material') &&
        differ(other, column),
    );
    if (!rival || !meaning) return column;
    if (optionOf(meaning) in flags) return passed;
    const hasPipe = [rival, column].some(({ heading }) =>
      termsIn(heading).some((term) => means(term, 'pipe', 'nps', 'dn') || /^tub/.test(term.text)),
    );
    const why = hasPipe && optionOf(meaning) === 'root' ? ` ${SHAFT_BESIDE_PIPE}` : '';
    findings.ask(column.spot, `${nameOf(rival)} and ${nameOf(column)} both give the ${labelOf(meaning)}.${why}`, [
      tell(rival, IGNORE),
      tell(column, IGNORE),
    ]);
    return column;
  });
}

/** A quantity in metres is a length of flighting, and not a number of screws. */
export function askOfStrayUnits(columns: readonly Column[], findings: Findings): void {
  for (const column of columns) {
    const { meaning, sense, isTold } = column;
    if (
      !meaning ||
      !sense.unit ||
      isTold ||
      meaning === 'units' ||
      ['length', 'size'].includes(measureOf(meaning) ?? '')
    )
      continue;
    const choices = [...(meaning === 'quantity' ? [tell(column, 'length')] : []), tell(column, meaning)];
    findings.ask(
      column.spot,
      `${nameOf(column)} has a unit of length, and the ${labelOf(meaning)} takes none.`,
      choices,
    );
  }
}

/** `Qty left` may be what is still to be made, unless a `Qty right` stands beside it. */
export function askOfLoneSides(columns: readonly Column[], findings: Findings): void {
  const sided = columns.filter(({ meaning, sense }) => meaning && sense.implied.hand);
  const [column] = sided;
  if (!column?.meaning || sided.length > 1 || column.isTold || hasAny(termsIn(column.heading), ...HANDS)) return;
  const { hand } = column.sense.implied;
  findings.ask(column.spot, `${nameOf(column)} may say that the screws are ${hand}-handed.`, [
    tell(column, `${column.meaning} ${hand === 'left' ? 'LH' : 'RH'}`),
    tell(column, IGNORE),
  ]);
}

/** The column as one that only refers to something, such as a drawing number, and gives no option. */
export const asReference = (column: Column): Column => ({
  ...column,
  meaning: undefined,
  sense: { ...column.sense, standing: 'reference' },
});
