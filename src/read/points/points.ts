import { InputError, type Problem, quote, refuse } from '../../errors.js';
import { MM_PER_UNIT } from '../../job/format.js';
import { LIMITS } from '../../job/limits.js';
import type { Units } from '../../job/model.js';
import { lacksUnit, parseLength } from '../../job/quantity.js';
import { plainDecimals } from '../table/decimals.js';
import { cellAt, leftOut, placeIn, type Table } from '../table/model.js';
import { readTable } from '../table/table.js';
import { type Column, type Coordinate, type PointColumns, pointColumnsOf, startsAsNumber } from './columns.js';

/** Points as a caller has them: a table file's bytes or text, or a list in the job's units. */
export type PointSource<Key extends string> =
  Uint8Array | string | readonly (readonly number[] | Readonly<Record<Key, number>>)[];

export interface Points {
  /** In mm, point after point. */
  readonly coordinates: Float64Array;
  /** Each point's row in its file, or its place in its list, from 1. */
  readonly rows: readonly number[];
  readonly warnings: readonly string[];
}

/** More bad cells than this have one cause, and a longer list would hide it. */
const MOST_PROBLEMS = 20;
/** A summary row, or a comment; but `#7` is a label and `#DIV/0!` a bad cell. */
const ASIDE = /^(total|sum|mean|average|min|max|minimum|maximum)\b|^#(?!\d+$|N\/A$|\S+[!?]$)/i;

export async function readPoints(
  source: PointSource<string>,
  coordinates: readonly Coordinate[],
  { fileName, units }: { readonly fileName: string; readonly units: Units },
): Promise<Points> {
  if (Array.isArray(source)) return fromList(source, coordinates, units);
  const bytes = typeof source === 'string' ? new TextEncoder().encode(source) : source;
  if (!ArrayBuffer.isView(bytes)) refuse('Give the points as a list, or as the bytes or the text of a table.');
  const table = await readTable(bytes as Uint8Array, fileName);
  return fromTable(table, pointColumnsOf(table, coordinates), units);
}

function fromList(list: readonly unknown[], names: readonly Coordinate[], units: Units): Points {
  const coordinates = new Float64Array(list.length * names.length);
  list.forEach((point, index) => {
    names.forEach(([name], axis) => {
      const value = (point as Record<string, unknown> | null)?.[Array.isArray(point) ? axis : name];
      const mm = typeof value === 'number' ? value * MM_PER_UNIT[units] : Number.NaN;
      if (!(Math.abs(mm) <= LIMITS.length)) {
        refuse(
          `Point ${index + 1} has ${quote(String(value))} for ${name}. Give a number, within ${LIMITS.length / 1000} m of zero.`,
        );
      }
      coordinates[index * names.length + axis] = mm;
    });
  });
  return { coordinates, rows: list.map((_, index) => index + 1), warnings: [] };
}

function fromTable(table: Table, { columns, body, width }: PointColumns, units: Units): Points {
  const indices = columns.map(({ index }) => index);
  const rows = body.filter(
    (row) => !ASIDE.test(cellAt(row, 0)) && indices.some((column) => startsAsNumber(cellAt(row, column))),
  );
  const plain = plainDecimals(table, rows, indices);
  const coordinates = new Float64Array(rows.length * columns.length);
  const problems: Problem[] = [];
  let filled = 0;
  for (const row of rows) {
    if (row.cells.length > width && row.cells.slice(width).some(startsAsNumber)) {
      problems.push({
        place: placeIn(table, row),
        message: `It has ${row.cells.length} cells, but the header has ${width}. Give every column a heading. If the numbers have decimal commas, separate the cells with semicolons.`,
      });
    }
    for (const column of columns) {
      try {
        coordinates[filled++] = lengthOf(plain(row, column.index), column, units);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.push(...error.problems.map((problem) => ({ place: placeIn(table, row, column.index), ...problem })));
      }
    }
    if (problems.length >= MOST_PROBLEMS) break;
  }
  if (problems.length > 0) throw new InputError(problems);
  return { coordinates, rows: rows.map(({ number }) => number), warnings: leftOut(table, body, rows, 'point') };
}

function lengthOf(text: string, { unit }: Column, units: Units): number {
  if (text === '') refuse('The cell is empty. Fill it in, or remove the row.');
  const bare = unit ?? MM_PER_UNIT[units];
  const mm = /^[-+]?\d+(\.\d+)?$/.test(text)
    ? Number(text) * bare
    : parseLength(text, 'mm') * (lacksUnit(text) ? bare : 1);
  if (Math.abs(mm) > LIMITS.length) refuse(`${quote(text)} is over ${LIMITS.length / 1000} m. Check its unit.`);
  return mm;
}
