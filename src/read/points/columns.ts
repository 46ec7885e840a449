import { quote, refuse } from '../../errors.js';
import { mmPer } from '../../job/quantity.js';
import { findHeader, type Header, type Heading, splitHeading } from '../table/header.js';
import { cellAt, placeIn, type Table, type TableRow } from '../table/model.js';

/** A coordinate, and the words that may head its column. The first is the one to suggest. */
export type Coordinate = readonly [string, ...string[]];

export interface Column {
  readonly index: number;
  /** Millimetres in the unit that its heading gives. */
  readonly unit?: number;
}

/** Where a table keeps its coordinates. */
export interface PointColumns {
  /** One for each coordinate, in order. */
  readonly columns: readonly Column[];
  readonly body: readonly TableRow[];
  /** Cells in a whole row. */
  readonly width: number;
}

const MEASURED = /\b(act|actual|meas|measured)\b/;
const NOT_MEASURED = /\b(nom|nominal|theo|theoretical|target|dev|deviation|error|normal|tol|tolerance)\b/;
/** Rows that are enough to show what each column holds. */
const SAMPLE = 200;

export const startsAsNumber = (cell: string): boolean => /^[-+−–]? ?[.,]?\d/.test(cell);

const heads = (word: string, coordinate: Coordinate): boolean =>
  word.split(/[ \d]+/).some((part) => coordinate.includes(part));
const listed = (coordinates: readonly Coordinate[]): string => coordinates.map(([name]) => name).join(', ');

export function pointColumnsOf(table: Table, coordinates: readonly Coordinate[]): PointColumns {
  const header = findHeader(table, (word) => coordinates.filter((each) => heads(word, each)).length === 1);
  return header && !isTitle(header, coordinates)
    ? headedColumns(table, header, coordinates)
    : bareColumns(table, coordinates);
}

/** A sentence such as "points as x y z" names the coordinates, but not above their numbers. */
function isTitle({ headings, body }: Header, coordinates: readonly Coordinate[]): boolean {
  const sample = body.slice(0, SAMPLE);
  const named = headings.filter(({ word }) => coordinates.some((each) => heads(word, each)));
  return sample.length > 0 && named.every(({ column }) => sample.every(({ cells }) => cells.length <= column));
}

function headedColumns(table: Table, header: Header, coordinates: readonly Coordinate[]): PointColumns {
  const headings = coordinates.map((coordinate) => headingFor(table, header, coordinate, coordinates));
  const [first, ...rest] = header.body;
  const unitsBelow = headings.map(({ column }) => (first ? cellAt(first, column).replace(/[()[\]-]/g, '') : ''));
  const hasUnitRow =
    !unitsBelow.some((unit) => /\d/.test(unit)) && (unitsBelow.every(Boolean) || unitsBelow.some(mmPer));
  const units = headings.map(({ column, unit }, index) => {
    const [row, written] = hasUnitRow && first && unitsBelow[index] ? [first, unitsBelow[index]] : [header.row, unit];
    if (written === undefined || MEASURED.test(written)) return undefined;
    return (
      mmPer(written) ??
      refuse({
        place: placeIn(table, row, column),
        message: `${quote(written)} is not a unit of length that flightcut knows. Use mm, cm, m, in or ft.`,
      })
    );
  });
  // A unit that is written once, as in `X, Y, Z (in)`, serves all.
  const written = new Set(units.filter((unit) => unit !== undefined));
  const [shared] = written.size === 1 ? written : [];
  return {
    columns: headings.map(({ column }, index) => ({ index: column, unit: units[index] ?? shared })),
    body: hasUnitRow ? rest : header.body,
    width: header.row.cells.length,
  };
}

function headingFor(table: Table, header: Header, coordinate: Coordinate, all: readonly Coordinate[]): Heading {
  const says = (pattern: RegExp, { word, unit }: Heading): boolean => pattern.test(`${word} ${unit}`);
  const named = header.headings.filter((heading) => heads(heading.word, coordinate) && !says(NOT_MEASURED, heading));
  const measured = named.filter((heading) => says(MEASURED, heading));
  const [heading, twin] = measured.length > 0 ? measured : named;
  if (!heading) {
    refuse({
      place: placeIn(table, header.row),
      message: `The header has no column for the measured ${coordinate[0]}. Name the columns ${listed(all)}.`,
    });
  }
  if (twin) {
    refuse({
      place: placeIn(table, header.row, twin.column),
      message: `Both ${quote(heading.text)} and ${quote(twin.text)} could hold ${coordinate[0]}. Rename or remove one.`,
    });
  }
  return heading;
}

/** With no header, the coordinates are the columns of numbers, in order, less a running number and a probe's direction. */
function bareColumns(table: Table, coordinates: readonly Coordinate[]): PointColumns {
  const count = coordinates.length;
  const sample = table.rows.slice(-SAMPLE).filter(({ cells }) => cells.filter(startsAsNumber).length >= count);
  const width = sample.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const numeric = Array.from({ length: width }, (_, column) => column).filter(
    (column) => sample.filter((row) => startsAsNumber(cellAt(row, column))).length > sample.length / 2,
  );
  const start = table.rows.findIndex(
    (row) => numeric.filter((column) => startsAsNumber(cellAt(row, column))).length > 1,
  );
  const data = sample.filter((row) => numeric.every((column) => startsAsNumber(cellAt(row, column))));
  let columns = numeric.length >= count + 3 && isDirection(data, numeric.slice(-3)) ? numeric.slice(0, -3) : numeric;
  if (columns.length === count + 1) {
    const counters = [columns[0], columns[count]].filter((column) => column !== undefined && isCounter(data, column));
    if (counters.length === 1) columns = columns.filter((column) => column !== counters[0]);
  }
  if (numeric.length === 0)
    refuse({
      place: table.fileName,
      message: `This file has no points. Give one point in each row, as ${listed(coordinates)}.`,
    });
  if (columns.length !== count) {
    refuse({
      place: table.fileName,
      message: `This has ${numeric.length} columns of numbers and no header that names ${listed(coordinates)}. Add such a header, and give one point in each row.`,
    });
  }
  const above = table.rows[start - 1];
  const isHeader = above?.cells.length === table.rows[start]?.cells.length;
  if (above && isHeader && columns.every((column) => splitHeading(cellAt(above, column)).word)) {
    refuse({
      place: placeIn(table, above),
      message: `These headings do not say which column is which. Name the columns ${listed(coordinates)}.`,
    });
  }
  return { columns: columns.map((index) => ({ index })), body: table.rows.slice(start), width };
}

function isCounter(rows: readonly TableRow[], column: number): boolean {
  const cells = rows.map((row) => cellAt(row, column));
  return cells.every((cell) => /^\d+$/.test(cell)) && new Set(cells).size === cells.length;
}

function isDirection(rows: readonly TableRow[], columns: readonly number[]): boolean {
  const size = (row: TableRow): number =>
    Math.hypot(...columns.map((column) => Number(cellAt(row, column).replace(',', '.'))));
  return rows.every((row) => Math.abs(size(row) - 1) < 0.01);
}
