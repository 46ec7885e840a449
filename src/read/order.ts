import { ProblemList, quote, refuse } from '../errors.js';
import { unitsOf, withUnit } from '../job/inherit.js';
import { grouped, LIMITS } from '../job/limits.js';
import { RING_OPTIONS } from '../job/options.js';
import { PLACES } from '../job/places.js';
import type { JobFile } from './job-file.js';
import { checkCell, isBlank } from './order-cell.js';
import { isMeasured, type OrderColumn, orderColumns } from './order-columns.js';
import { isAside, splitNumber, unitInTitle } from './order-rows.js';
import { isSetting, Settings } from './order-settings.js';
import { COLUMN_OPTIONS, optionHeaded } from './order-words.js';
import { readTables } from './table.js';
import { plainDecimals } from './table-decimals.js';
import { findHeader, type Header } from './table-header.js';
import { cellAt, leftOut, placeIn, type Table, type TableRow } from './table-model.js';

type Entry = Record<string, string>;

/** One screw a row, under a header of options. */
export async function readOrder(bytes: Uint8Array, fileName: string): Promise<JobFile> {
  const [first, ...others] = (await readTables(bytes, fileName)).flatMap((table) => {
    const header = findHeader(table, (word) => optionHeaded(word) !== undefined);
    return header ? [{ table, header }] : [];
  });
  if (!first) {
    refuse({
      place: fileName,
      message: 'No row heads the columns. Put a header such as Name, OD, Shaft, Pitch, Coils above the screws.',
    });
  }
  const order = orderIn(first.table, first.header);
  const passedOver = others.map(({ table }) => `Only ${first.table.fileName} was read, and not ${table.fileName}.`);
  return { ...order, notes: [...order.notes, ...passedOver] };
}

const isNumeric = ({ key }: OrderColumn): boolean => COLUMN_OPTIONS[key]?.kind.measures !== 'text';

function orderIn(table: Table, header: Header): JobFile {
  const { columns, body, ignored } = orderColumns(table, header);
  const rows = body.filter((row) => !isAside(row, header, columns));
  const place = table.fileName;
  if (rows.length === 0) refuse({ place, message: 'There is no screw under the header. Give one a row.' });
  if (rows.length > LIMITS.entries) {
    refuse({
      place,
      message: `${grouped(rows.length)} rows pass the limit of ${grouped(LIMITS.entries)}. Split the order.`,
    });
  }
  const units = unitInTitle(table, header);
  const plain = plainDecimals(
    table,
    rows,
    columns.filter(isNumeric).map(({ index }) => index),
  );
  const settings = new Settings(units ?? 'mm');
  const problems = new ProblemList();

  const entryIn = (row: TableRow): Entry => {
    const given = columns.filter(({ index }) => !isBlank(cellAt(row, index)));
    const cells = Object.fromEntries(given.map(({ key, index }) => [key, placeIn(table, row, index)]));
    const unitColumn = given.find(({ key }) => key === 'units');
    const rowUnit =
      unitColumn && problems.attempt({ place: cells.units }, () => unitsOf({ units: cellAt(row, unitColumn.index) }));
    const entry: Entry = {};
    for (const column of given.filter((other) => other !== unitColumn)) {
      const { key, index, unit = rowUnit } = column;
      problems.attempt({ place: cells[key], option: key }, () => {
        checkCell(cellAt(row, index), key);
        const text = isNumeric(column) ? plain(row, index) : cellAt(row, index);
        const value = unit ? withUnit(key, text, unit) : text;
        if (isSetting(key)) settings.add(key, value, row);
        else entry[key] = value;
      });
    }
    PLACES.set(entry, { row: placeIn(table, row), cells });
    return entry;
  };

  const lists: Record<'screws' | 'sectors', Entry[]> = { screws: [], sectors: [] };
  for (const row of rows) {
    const before = problems.found.length;
    const split = splitNumber(table, header, row, rows);
    if (split) problems.add(split);
    const entry = split ? {} : entryIn(row);
    const list = Object.keys(RING_OPTIONS).some((key) => key in entry) ? 'sectors' : 'screws';
    if (problems.found.length === before) lists[list].push(entry);
  }
  const filled = Object.entries(lists).filter(([, list]) => list.length > 0);
  return {
    job: { ...(units && { units }), cutList: true, ...settings.values(), ...Object.fromEntries(filled) },
    problems: problems.found,
    notes: [
      ...(ignored.length > 0 ? [`Ignored in ${place}: ${ignored.join(', ')}.`] : []),
      ...leftOut(table, body, rows, 'screw'),
      ...(units ? [] : unitlessNote(columns)),
    ],
  };
}

function unitlessNote(columns: readonly OrderColumn[]): string[] {
  const unitless = columns.filter(({ key, unit }) => isMeasured(key) && !unit).map(({ heading }) => quote(heading));
  if (unitless.length === 0 || !columns.some(({ unit }) => unit && unit !== 'mm')) return [];
  return [`Bare numbers under ${unitless.join(', ')} take the job’s unit, which is mm unless you say otherwise.`];
}
