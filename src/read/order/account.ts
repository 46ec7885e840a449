// Says what was made of an order: which column became which option, and what was passed over.

import { quote } from '../../errors.js';
import { plural } from '../../job/format.js';
import { isImperial } from '../../job/quantity.js';
import type { OrderAccount } from '../../job/source.js';
import { cellAt, columnLetter, type TableRow } from '../table/model.js';
import { isBareLength, isBlank } from './cell.js';
import { type Column, labelOf, nameOf } from './columns.js';
import { rowList } from './findings.js';
import { optionOf } from './heading.js';
import type { List, Order } from './order.js';
import { gives } from './screw-row.js';
import { isBare } from './sections.js';

/** The option that a column filled. A count of flights became one of two, or only confirmed the length. */
function optionFilledBy(column: Column, { screws }: List): string | undefined {
  if (column.meaning !== 'flights') return column.meaning && optionOf(column.meaning);
  return ['quantity', 'coils'].find((key) => screws.some(({ values }) => values.get(key)?.column === column));
}

export function accountOf({ table, lists, stated }: Order): OrderAccount {
  const columns = lists.flatMap((list) =>
    list.columns.map((column) => {
      const option = optionFilledBy(column, list);
      const { unit, implied } = column.sense;
      return {
        column: columnLetter(column.index),
        heading: column.heading,
        ...(option && { option, ...(unit && { unit }), ...implied }),
      };
    }),
  );
  return {
    file: table.fileName,
    columns: [...new Map(columns.map((column) => [JSON.stringify(column), column])).values()],
    statements: [...stated.values()].map(({ spot, option, value }) => ({
      place: spot.name ?? `row ${spot.row}`,
      option,
      value,
    })),
  };
}

/** Empty cells under these change the parts most. */
const WATCHED = ['quantity', 'hand', 'thickness', 'length'];

function emptyCellNotes({ lists, flags, table }: Order): string[] {
  return lists.flatMap(({ columns, screws }) =>
    WATCHED.flatMap((option) => {
      const column = columns.find(({ meaning }) => meaning === option);
      const rows = screws
        .filter(
          (screw) =>
            !gives(screw, option) &&
            !isBare(screw) &&
            isBlank(cellAt(screw.row, column?.index ?? -1)) &&
            !screw.values.has('sweep'),
        )
        .map(({ row }) => row.number);
      if (!column || option in flags || rows.length === 0) return [];
      return `${table.fileName}, ${rowList(rows)}: ${nameOf(column)} is empty, so the default ${labelOf(option)} is used.`;
    }),
  );
}

function mergeNotes({ lists, table }: Order): string[] {
  return lists.flatMap(({ columns, screws }) => {
    const counts = columns.filter(({ meaning }) => meaning === 'quantity');
    const rows = screws
      .filter(({ row, sections }) => !sections && counts.some(({ index }) => row.marks?.[index]?.isMerged))
      .map(({ row }) => row.number);
    return rows.length > 0
      ? `${table.fileName}, ${rowList(rows)}: The quantity is merged with the row above, and counts for each row.`
      : [];
  });
}

function totalLengthNotes({ lists, findings }: Order): string[] {
  return lists.flatMap(({ columns, screws }) => {
    const column = columns.find(({ meaning, sense }) => meaning === 'length' && sense.isTotal);
    if (!column || !screws.some(({ values }) => Number(values.get('quantity')?.value) > 1)) return [];
    return `${findings.placeOf(column.spot)}: ${nameOf(column)} is read as the length of each screw, and not of all together.`;
  });
}

/** Inches beside bare numbers may be meant, or may be a unit left out. */
function mixedUnitsNote({ screws, flags }: Order): string[] {
  const values = screws.flatMap((screw) => [...screw.values]);
  const bare = new Set(
    values.flatMap(([key, { value, column }]) => (column && isBareLength(key, value) ? nameOf(column) : [])),
  );
  const hasInches = values.some(([key, { value }]) => key !== 'name' && key !== 'material' && isImperial(value));
  return bare.size > 0 && hasInches && !('units' in flags)
    ? [`Bare numbers under ${[...bare].join(', ')} are taken as mm.`]
    : [];
}

/** Notes on all that was passed over with no doubt of its own. */
export function notePassedOver(order: Order, title: readonly TableRow[]): string[] {
  const { table, lists, screws, stated } = order;
  const { fileName, hiddenRows } = table;
  const ignored = new Set(lists.flatMap(({ columns }) => columns.filter(({ meaning }) => !meaning).map(nameOf)));
  const usedRows = new Set([...stated.values()].map(({ spot }) => spot.row));
  // At most a label and its value.
  const isUsedWhole = ({ number, cells }: TableRow): boolean =>
    usedRows.has(number) && cells.filter(Boolean).length <= 2;
  const others = lists.flatMap(({ block, roles }) =>
    block.body.filter((row) => !['screw', 'continued'].includes(roles.get(row) ?? '')),
  );
  const leftOut = [...title, ...others].filter((row) => !isUsedWhole(row)).map(({ number }) => number);
  const hidden = table.isFiltered
    ? screws.map(({ row }) => row.number).filter((number) => hiddenRows?.has(number))
    : [];
  const commented = table.rows
    .filter(({ marks = {} }) => Object.values(marks).some(({ comment }) => comment))
    .map(({ number }) => number);
  const captions = table.captions?.slice(1).filter(({ name }) => !name.endsWith('of the page')) ?? [];
  const strange = lists.flatMap(({ columns }) =>
    columns.filter(({ meaning, sense }) => meaning && sense.standing === 'sure' && sense.strange.length > 0),
  );
  return [
    ...(ignored.size > 0 ? [`Ignored in ${fileName}: ${[...ignored].join(', ')}.`] : []),
    ...(leftOut.length > 0
      ? [`Left out of ${fileName}: ${plural(leftOut.length, 'row')} with no screw (${rowList(leftOut)}).`]
      : []),
    ...(hidden.length > 0 ? [`Rows of ${fileName} that a filter hides are in the order too: ${rowList(hidden)}.`] : []),
    ...(commented.length > 0 ? [`The comments in ${fileName}, ${rowList(commented)}, are not followed.`] : []),
    ...captions.map(({ name, text }) => `${fileName}, ${name}: ${quote(text)}.`),
    ...strange.map(
      (column) =>
        `${order.findings.placeOf(column.spot)}: The words in the brackets of ${nameOf(column)} are passed over.`,
    ),
    ...[...stated.values()].flatMap(({ option, value, spot }) =>
      option === 'units'
        ? `Bare lengths are in ${value === 'in' ? 'inches' : value}, as ${spot.name ?? `row ${spot.row}`} of ${fileName} says.`
        : [],
    ),
    ...emptyCellNotes(order),
    ...mergeNotes(order),
    ...totalLengthNotes(order),
    ...mixedUnitsNote(order),
  ];
}
