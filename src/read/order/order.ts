// Reads an order so that every cell is accounted for: it is used, asked about, or named as passed over.

import { quote, refuse } from '../../errors.js';
import { unitsOf } from '../../job/inherit.js';
import { grouped, LIMITS } from '../../job/limits.js';
import type { Units } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import type { JobFile, ReadSettings } from '../file.js';
import { decimalMark, typedCells, withPoint } from '../table/decimals.js';
import type { Table, TableRow } from '../table/model.js';
import { accountOf, notePassedOver } from './account.js';
import { Answers, IGNORE, READ } from './answers.js';
import { type Block, type Layout, MOST_ROWS } from './blocks.js';
import { measureOf } from './cell.js';
import { askOfLoneSides, askOfStrayUnits, type Column, columnsOf, withoutRivals } from './columns.js';
import { entriesOf } from './entries.js';
import { Findings, type Spot } from './findings.js';
import { gridOf } from './grid.js';
import { hintsIn } from './hints.js';
import { withoutUnrelated } from './newer-columns.js';
import { captionRemarks, commentRemarks, headingRemarks, type Remark, remarksIn } from './remarks.js';
import { askOfRowsAbove, type Role, rolesIn } from './rows.js';
import type { ScrewRow } from './screw-row.js';
import { readScrews } from './screws.js';
import { joinSections, joinsRows, withSharedName } from './sections.js';
import { type ChosenTable, chooseTable } from './tables.js';

/** A header with the rows under it. */
export interface List {
  readonly block: Block;
  readonly columns: readonly Column[];
  readonly roles: ReadonlyMap<TableRow, Role>;
  readonly screws: readonly ScrewRow[];
}

/** What is known of the whole order while its rows are read. */
export interface Order {
  readonly table: Table;
  readonly lists: readonly List[];
  readonly screws: readonly ScrewRow[];
  readonly headerRows: readonly number[];
  /** What the user gave with the file. It overrides every row, and so settles any doubt of its option. */
  readonly flags: Fields;
  readonly units: Units;
  /** A numeric cell with its decimal mark settled. */
  readonly plain: (text: string) => string;
  readonly findings: Findings;
  /** The values that were taken from outside the table. */
  readonly stated: Map<string, { readonly spot: Spot; readonly option: string; readonly value: string }>;
}

/** Each is compared with every other. */
const MOST_COLUMNS = 500;

function checkRowCount(count: number, { fileName }: Table, most: number): void {
  if (count > most)
    refuse({
      place: fileName,
      message: `${grouped(count)} rows pass the limit of ${grouped(LIMITS.entries)}. Split the order.`,
    });
}

function headedColumns(table: Table, block: Block, answers: Answers): readonly Column[] {
  if (block.headings.filter(Boolean).length > MOST_COLUMNS)
    refuse({
      place: table.fileName,
      message: `The header passes the limit of ${MOST_COLUMNS} columns. Delete those that are not needed.`,
    });
  return withSharedName(columnsOf(block, answers), block.body);
}

function listIn(
  table: Table,
  block: Block,
  headed: readonly Column[],
  answers: Answers,
  flags: Fields,
  findings: Findings,
): List {
  const roles = rolesIn(table, block, headed, answers, findings);
  const groups: [TableRow, ...TableRow[]][] = [];
  for (const [row, role] of roles) {
    if (role === 'screw') groups.push([row]);
    else if (role === 'continued') groups.at(-1)?.push(row);
  }
  const columns = withoutRivals(headed, groups.flat(), flags, findings);
  askOfLoneSides(columns, findings);
  askOfStrayUnits(columns, findings);
  const screws = groups.map(([row, ...continuations]): ScrewRow => {
    const isTold = answers.ofRow(row.number) === READ;
    return { row, continuations, columns, values: new Map(), sides: new Map(), isTold, isInDoubt: false };
  });
  return { block, columns, roles, screws };
}

function orderIn(table: Table, { blocks }: Layout, answers: Answers, flags: Fields): Order {
  const findings = new Findings(table.fileName);
  const headed = blocks.map((block) => ({ block, columns: headedColumns(table, block, answers) }));
  const isSectioned = joinsRows(headed.flatMap(({ block, columns }) => block.body.map((row) => ({ row, columns }))));
  const lists = headed.map(({ block, columns }) =>
    listIn(table, block, withoutUnrelated(columns, block.body, flags, isSectioned), answers, flags, findings),
  );
  answers.checkAllUsed(blocks.flatMap(({ headings }) => headings));
  const screws = lists.flatMap((list) => list.screws);
  checkRowCount(screws.length, table, LIMITS.entries);
  joinSections(screws, findings);
  const numeric = lists.flatMap(({ columns, screws: own }) => {
    const indices = columns.filter(({ meaning }) => meaning && measureOf(meaning) !== 'text').map(({ index }) => index);
    return [
      ...typedCells(
        own.map(({ row }) => row),
        indices,
      ),
    ];
  });
  const mark = decimalMark(table, numeric);
  const headerRows = blocks.flatMap(({ header }) => header.map(({ number }) => number));
  return {
    table,
    lists,
    screws,
    headerRows,
    flags,
    units: unitsOf(flags),
    plain: (text) => withPoint(text, mark),
    findings,
    stated: new Map(),
  };
}

/** Each that tells something is weighed against every row. */
const MOST_REMARKS = 200;

function remarksOf({ table, lists, findings }: Order, title: readonly TableRow[], answers: Answers): Remark[] {
  const isHeeded = ({ number }: TableRow): boolean =>
    answers.ofRow(number) !== IGNORE && !table.hiddenRows?.has(number);
  const between = lists.flatMap(({ block, roles }) =>
    block.body.filter((row) => ['remark', 'total'].includes(roles.get(row) ?? '')),
  );
  const outside = [...title, ...between].filter(isHeeded);
  const headers = lists.flatMap(({ block }) => block.header).filter(isHeeded);
  const totals = new Set(
    lists.flatMap(({ roles }) => [...roles].flatMap(([row, role]) => (role === 'total' ? row.number : []))),
  );
  const telling = [
    ...remarksIn(outside),
    ...commentRemarks([...outside, ...headers]),
    ...captionRemarks(table),
    ...lists.flatMap((list) => headingRemarks(list, answers)),
  ].filter(({ statements, hints, units }) => statements.length + hints.length + units.length > 0);
  if (telling.length > MOST_REMARKS)
    refuse({
      place: findings.placeOf({}),
      message: `More than ${MOST_REMARKS} remarks stand between the rows. Move what they say into columns.`,
    });
  // A total counts what is ordered, and orders nothing more.
  const counts = ['quantity', 'flights', 'length', 'coils', 'multiplied'];
  return telling.map((remark) =>
    totals.has(remark.spot.row ?? 0)
      ? { ...remark, statements: [], hints: hintsIn(remark.text).filter(({ key }) => !counts.includes(key)) }
      : remark,
  );
}

function wantedIn(
  order: Order,
  { layout: { title, known }, covers, isGuessed }: ChosenTable,
  answers: Answers,
): ScrewRow[] {
  const { findings, lists, screws, headerRows } = order;
  const columns = lists.flatMap((list) => list.columns);
  if (screws.length === 0 && known > 1) findings.ask({}, 'There is no screw under the header. Give one a row.');
  else if (known < 2 && !columns.some(({ isTold }) => isTold)) {
    const example = `${columns.find(({ heading }, at) => heading && at > 0)?.heading ?? 'HEADING'}=od`;
    const garbled = isGuessed ? ' If their letters look wrong here, first save the file as UTF-8.' : '';
    const message = `These headings are not known.${garbled} Say what each column means, and at least which are od, root and pitch.`;
    findings.ask({ row: headerRows[0] }, message, [], {
      flagCure: `Give --column for each, as in --column ${quote(example)}.`,
    });
  } else {
    askOfRowsAbove(title, lists[0]?.columns ?? [], answers, findings);
    const wanted = readScrews(order, [...remarksOf(order, title, answers), ...covers]);
    if (wanted.length === 0 && findings.doubts === 0)
      findings.ask({}, 'No row is left to cut. Give a quantity above 0.');
    // No row can be read while a heading is unclear.
    if (!findings.questions.some(({ spots }) => headerRows.includes(spots[0]?.row ?? 0))) return wanted;
  }
  return [];
}

/** One screw a row, under a header of options. */
export async function readOrder(
  bytes: Uint8Array,
  fileName: string,
  { columns, flags = {} }: ReadSettings,
): Promise<JobFile> {
  const answers = new Answers(columns);
  const chosen = await chooseTable(bytes, fileName, answers);
  const { table, layout, notes: onSheets } = chosen;
  checkRowCount(table.rows.length, table, MOST_ROWS);
  const order = orderIn(table, layout, answers, flags);
  const { settings, lists, rows } = entriesOf(wantedIn(order, chosen, answers), order);
  const notes = [...notePassedOver(order, layout.title), ...order.findings.notes, ...onSheets];
  return {
    job: { cutList: true, ...settings, ...lists, source: { rows, order: accountOf(order), notes } },
    problems: order.findings.problems,
    notes,
    grid: () => gridOf(order),
  };
}
