import { ProblemList, quote } from '../../errors.js';
import { mmPer } from '../../job/quantity.js';
import type { Header, Heading } from '../table/header.js';
import { cellAt, columnLetter, placeIn, type Table, type TableRow } from '../table/model.js';
import { COLUMN_OPTIONS, doubtAbout, optionHeaded, optionShownBy } from './words.js';

export interface OrderColumn {
  readonly index: number;
  readonly key: string;
  readonly heading: string;
  /** For a length: the unit that its heading gives. */
  readonly unit: string | undefined;
}

export interface OrderColumns {
  readonly columns: readonly OrderColumn[];
  readonly body: readonly TableRow[];
  /** The columns with something in them that name no option. */
  readonly ignored: readonly string[];
}

const PIECES = /^(pcs?|ea|each|sets?|stk)\.?$/i;
const TO_IGNORE = 'To have the column ignored, put "note" in its heading.';
/** Rows that are enough to show what a column holds. */
const SAMPLE = 200;

const isMeasured = (key: string): boolean => ['length', 'size'].includes(COLUMN_OPTIONS[key]?.kind.measures ?? '');

function unitFault(key: string, unit: string): string | undefined {
  if (isMeasured(key)) return mmPer(unit) === undefined ? 'Use mm, cm, m, in or ft.' : undefined;
  if (COLUMN_OPTIONS[key]?.kind.measures === 'angle')
    return /^(°|deg|degs|degrees?)\.?$/.test(unit) ? undefined : 'Angles are in degrees.';
  if (key === 'density') return /^kg ?\/ ?m\^?3$/.test(unit) ? undefined : 'Density is in kg/m³.';
  return mmPer(unit) === undefined || key === 'units'
    ? undefined
    : `${COLUMN_OPTIONS[key]?.label} takes no unit of length.`;
}

/** The row under the header, if it holds units and no numbers. */
function unitRowOf({ body: [first] }: Header): TableRow | undefined {
  const cells = first?.cells.map((cell) => cell.replace(/[()[\]]/g, '')) ?? [];
  const isUnits = cells.some((cell) => mmPer(cell) !== undefined) && !cells.some((cell) => /^\W*\d/.test(cell));
  return first && isUnits ? { ...first, cells } : undefined;
}

/** `Pitch (end)` names an option with what stands in its brackets, and `Pitch (in)` without. */
function meaningOf({ text, word, unit }: Heading): { key: string | undefined; unit: string | undefined } {
  const whole = unit && mmPer(unit) === undefined && /\w/.test(unit) ? optionHeaded(`${word} ${unit}`) : undefined;
  if (whole) return { key: whole, unit: undefined };
  return {
    key: optionHeaded(word),
    unit: unit?.replace(/[″”]/, '"').replace('′′', '"') ?? (/["″”]$/.test(text) ? 'in' : undefined),
  };
}

export function orderColumns(table: Table, header: Header): OrderColumns {
  const unitRow = unitRowOf(header);
  const body = header.body.slice(unitRow ? 1 : 0);
  const filled = new Set<number>();
  for (const { cells } of body) for (const [index, cell] of cells.entries()) if (cell) filled.add(index);

  const sample = body.slice(0, SAMPLE);
  const shownIn = (index: number): string | undefined =>
    optionShownBy(sample.map((row) => cellAt(row, index)).filter(Boolean));
  const problems = new ProblemList();
  const columns: OrderColumn[] = [];
  for (const heading of header.headings.filter(({ column }) => filled.has(column))) {
    const { key, unit: inHeading } = meaningOf(heading);
    // Beside a quantity, Unit is what is counted.
    if (key === 'units' && sample.some((row) => PIECES.test(cellAt(row, heading.column)))) continue;
    const below = unitRow && cellAt(unitRow, heading.column).toLowerCase();
    const unit = inHeading ?? (below && below !== '-' && below !== heading.text.toLowerCase() ? below : undefined);
    const fault = (message: string): void =>
      problems.add({ place: placeIn(table, header.row, heading.column), message });
    const twin = columns.find((column) => column.key === key);
    const doubt = key || shownIn(heading.column) ? undefined : doubtAbout(heading.word);
    const badUnit = key && unit && unitFault(key, unit);
    if (doubt) fault(`${quote(heading.text)} is not an option. ${doubt} ${TO_IGNORE}`);
    else if (badUnit) fault(`${quote(heading.text)} has the unit ${quote(unit)}. ${badUnit}`);
    else if (twin && key !== 'name')
      fault(`${quote(twin.heading)} and ${quote(heading.text)} both give ${key}. Remove one.`);
    else if (key) {
      // Of Item and Name, the first is likely a running number.
      const displaces = twin && /name/.test(heading.word);
      if (displaces) columns.splice(columns.indexOf(twin), 1);
      if (!twin || displaces)
        columns.push({ index: heading.column, key, heading: heading.text, unit: isMeasured(key) ? unit : undefined });
    }
  }
  const unused = [...filled].filter((index) => !columns.some((column) => column.index === index)).sort((a, b) => a - b);
  const nameOf = (index: number): string =>
    cellAt(header.row, index) ? quote(cellAt(header.row, index)) : `column ${columnLetter(index)}`;
  for (const index of unused.filter((column) => !/note/i.test(cellAt(header.row, column)))) {
    const key = shownIn(index);
    if (!key || columns.some((column) => column.key === key)) continue;
    const cure = key === 'units' ? 'Put each unit in its number’s cell or heading.' : `Head it ${key}.`;
    problems.add({
      place: placeIn(table, header.row, index),
      message: `${nameOf(index)} is not an option, but its cells look like the ${key}. ${cure} ${TO_IGNORE}`,
    });
  }
  problems.throwIfAny();
  return { columns, body, ignored: unused.map(nameOf) };
}
