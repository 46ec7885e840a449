import { ProblemList, quote, refuse } from '../../errors.js';
import { grouped, LIMITS } from '../../job/limits.js';
import type { Units } from '../../job/model.js';
import { type EntryList, RING_OPTIONS } from '../../job/options.js';
import { isImperial } from '../../job/quantity.js';
import type { SourceRow } from '../../job/source.js';
import type { JobFile } from '../file.js';
import { plainDecimals } from '../table/decimals.js';
import { findHeader, type Header } from '../table/header.js';
import { leftOut, type Table, type TableRow } from '../table/model.js';
import { readTables } from '../table/table.js';
import { isAside, splitNumber } from './asides.js';
import { type OrderColumn, orderColumns } from './columns.js';
import { entryIn, isBareLength, isNumeric, type OrderEntry } from './row.js';
import { Settings } from './settings.js';
import { unitStatement } from './units.js';
import { optionHeaded } from './words.js';

/** One screw a row, under a header of options. `units` is what the user says bare numbers are in. */
export async function readOrder(bytes: Uint8Array, fileName: string, units: Units | undefined): Promise<JobFile> {
  const tables = await readTables(bytes, fileName);
  const [first, ...others] = tables.flatMap((table) => {
    const header = findHeader(table, (word) => optionHeaded(word) !== undefined);
    return header ? [{ table, header }] : [];
  });
  if (!first) {
    const cause = tables.some(({ rows }) => rows.length > 0) ? 'No row heads the columns.' : 'This is empty.';
    refuse({
      place: fileName,
      message: `${cause} Put a header such as Name, OD, Shaft, Pitch, Coils above the screws.`,
    });
  }
  const order = orderIn(first.table, first.header, units);
  const passedOver = others.map(
    ({ table }) =>
      `Only ${first.table.fileName} was read, and not ${table.fileName}. To read another, save the workbook with it showing.`,
  );
  return { ...order, notes: [...order.notes, ...passedOver] };
}

function orderIn(table: Table, header: Header, units: Units | undefined): JobFile {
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
  const kept = new Set(rows);
  const title = table.rows.filter(({ number }) => number < header.row.number);
  const footers = body.filter((row) => !kept.has(row) && row.cells.join() !== header.row.cells.join());
  const statement = unitStatement([...title, ...footers]);
  const plain = plainDecimals(
    table,
    rows,
    columns.filter(isNumeric).map(({ index }) => index),
  );
  const [settings, problems] = [new Settings(units ?? 'mm'), new ProblemList()];

  const lists: Partial<Record<EntryList, OrderEntry[]>> = {};
  const sources: Partial<Record<EntryList, SourceRow[]>> = {};
  for (const row of rows) {
    const before = problems.found.length;
    const split = splitNumber(table, header, row, rows);
    if (split) problems.add(split);
    const read = split ? undefined : entryIn({ table, columns, plain, statement, units, settings, problems }, row);
    if (!read || problems.found.length > before) continue;
    const list = Object.keys(RING_OPTIONS).some((key) => key in read.entry) ? 'sectors' : 'screws';
    lists[list] ??= [];
    lists[list].push(read.entry);
    sources[list] ??= [];
    sources[list].push(read.source);
  }
  return {
    job: { cutList: true, ...settings.values(), ...lists, source: { rows: sources } },
    problems: problems.found,
    notes: [
      ...(ignored.length > 0 ? [`Ignored in ${place}: ${ignored.join(', ')}.`] : []),
      ...leftOut(table, body, rows, 'screw'),
      ...hiddenNote(table, rows),
      ...(statement?.unit
        ? [
            `Bare lengths are in ${isImperial(statement.unit) ? 'inches' : statement.unit}, as row ${statement.row} of ${place} says.`,
          ]
        : []),
      ...(units ? [] : mixedUnitsNote(columns, Object.values(lists).flat())),
    ],
  };
}

function hiddenNote({ fileName, hiddenRows }: Table, rows: readonly TableRow[]): string[] {
  const first = rows.find(({ number }) => hiddenRows?.has(number));
  return first ? [`Hidden rows of ${fileName} are in the order too, from row ${first.number}.`] : [];
}

/** Inches or fractions beside bare numbers may be meant, or may be a unit left out. */
function mixedUnitsNote(columns: readonly OrderColumn[], entries: readonly OrderEntry[]): string[] {
  const valuesOf = (key: string): string[] => entries.flatMap((entry) => entry[key] ?? []);
  const bare = columns.filter(({ key }) => valuesOf(key).some((value) => isBareLength(key, value)));
  const hintsAtInches = (value: string): boolean => isImperial(value) || /[/¼-¾⅐-⅞]/.test(value);
  if (bare.length === 0 || !columns.filter(isNumeric).some(({ key }) => valuesOf(key).some(hintsAtInches))) return [];
  return [`Bare numbers under ${bare.map(({ heading }) => quote(heading)).join(', ')} are taken as mm.`];
}
