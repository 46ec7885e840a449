// Takes the rows of an order through their steps: cells, then remarks, then doubts.

import { quote } from '../../errors.js';
import { cellAt, type TableRow } from '../table/model.js';
import { SIZES } from './blocks.js';
import { isBlank, isDitto, measureOf, numberIn } from './cell.js';
import { ignoreRow, readRow } from './findings.js';
import { optionOf } from './heading.js';
import type { List, Order } from './order.js';
import type { Remark } from './remarks.js';
import { readCells, settleFlights, settleSides, unitOfRow } from './row.js';
import { isSplitNumber } from './rows.js';
import { applyStatements, scopeOf } from './scopes.js';
import { gives, type ScrewRow } from './screw-row.js';
import { fillSections, isBare, settleBare } from './sections.js';
import { hasAny, soleMeaning, termsIn } from './terms.js';
import { askOfBareLengths, askOfStrayFigures, statedUnit, type UnitRemark } from './units.js';
import { askOfUnreadColumns } from './unread-columns.js';
import { takeHand, weighCell, weighRemark } from './weigh.js';

/** By screw, the remarks on units that may be about it. */
function unitRemarksOf(remarks: readonly Remark[], order: Order): Map<ScrewRow, UnitRemark[]> {
  const all = remarks.flatMap(({ units }) => units);
  const kin = all.flatMap(({ spot }) => spot.row ?? []);
  const byScrew = new Map(order.screws.map((screw): [ScrewRow, UnitRemark[]] => [screw, []]));
  for (const remark of all) {
    const { row } = remark.spot;
    const isOfAll = row === undefined || order.screws.every((screw) => screw.row.number < row);
    const { sure, unsure } = isOfAll ? { sure: order.screws, unsure: [] } : scopeOf(remark.spot, true, kin, order);
    for (const screw of sure) byScrew.get(screw)?.push(remark);
    for (const screw of unsure) byScrew.get(screw)?.push({ ...remark, isClear: remark.unit === 'mm' });
  }
  return byScrew;
}

/** Runs a step on a row, which is left out of the job if the step asks anything. */
function eachScrew(screws: readonly ScrewRow[], { findings }: Order, step: (screw: ScrewRow) => void): void {
  for (const screw of screws) {
    const before = findings.doubts;
    if (!screw.isInDoubt) step(screw);
    screw.isInDoubt ||= findings.doubts > before;
  }
}

/** The cells that no option takes, the comments, and the name and material may still say something of a screw. */
function weighOwnCells(screw: ScrewRow, order: Order): void {
  for (const row of [screw.row, ...screw.continuations]) {
    for (const [index, { comment }] of Object.entries(row.marks ?? {})) {
      if (comment) weighCell(comment, { row: row.number, column: Number(index) }, undefined, screw, order);
    }
    for (const column of screw.columns) {
      const { shown, isMerged, isAllStruck } = row.marks?.[column.index] ?? {};
      const own = shown ?? cellAt(row, column.index);
      // A box of labels and values may stand beside the table.
      const isLabel =
        /[:：]$/.test(own) && !screw.columns.some(({ index, meaning }) => meaning && index === column.index + 1);
      const text = isLabel ? `${own} ${cellAt(row, column.index + 1)}` : own;
      const isFree = !column.meaning || measureOf(column.meaning) === 'text';
      if (isFree && !isAllStruck && !(isMerged && row !== screw.row) && !isBlank(text))
        weighCell(text, { row: row.number, column: column.index }, column, screw, order);
    }
  }
}

/** A Unit column may say that the quantity counts flights, and not screws. */
function countFlights({ row, columns, values }: ScrewRow): void {
  const quantity = values.get('quantity');
  const unit = columns.find(({ sense, isTold }) => sense.meanings.includes('units') && !isTold);
  const terms = termsIn(unit ? cellAt(row, unit.index) : '');
  if (
    !quantity ||
    quantity.column?.isTold ||
    values.has('flights') ||
    !(hasAny(terms, 'flights') || terms[0]?.text === 'flight')
  )
    return;
  values.set('flights', quantity).delete('quantity');
}

/** Freight or a bearing may have a line of the order too. */
function askIfNoSizes({ row, columns, values }: ScrewRow, { flags, findings }: Order): void {
  const sizes = columns.filter(({ meaning = '' }) => SIZES.includes(optionOf(meaning)));
  if (sizes.length === 0 || SIZES.some((key) => key in flags || values.has(key))) return;
  const message = `${quote(row.cells.filter(Boolean).join(', '))} has no sizes. If it is a screw, give them.`;
  findings.ask({ row: row.number }, message, [ignoreRow(row.number)]);
}

/** Among counts, a dash is more likely none than the default of one. */
function askIfNoneWanted(screw: ScrewRow, { screws }: List, { flags, findings }: Order): void {
  const { row, columns } = screw;
  const counts = columns.filter(({ meaning, index }) => meaning === 'quantity' && cellAt(row, index) !== '');
  const none = counts.find(({ index }) => !soleMeaning(cellAt(row, index), ['yes', 'negation']));
  if (!none || gives(screw, 'quantity') || 'quantity' in flags || !screws.some((other) => gives(other, 'quantity')))
    return;
  const message = `${quote(cellAt(row, none.index))} may mean that none is wanted, or one.`;
  findings.ask({ row: row.number, column: none.index }, message, [ignoreRow(row.number), readRow(row.number)]);
}

function readList(
  { block, screws }: List,
  unitRemarks: ReadonlyMap<ScrewRow, readonly UnitRemark[]>,
  order: Order,
): void {
  const { findings, stated } = order;
  const rows = screws.map(({ row }) => row);
  const above: TableRow[] = [];
  eachScrew(screws, order, (screw) => {
    if (!screw.isTold && isSplitNumber(block, screw.row, rows)) {
      const message =
        'It has more cells than the header. If a number or a text holds a comma, put it in quotes; otherwise head every column.';
      findings.ask({ row: screw.row.number }, message);
      return;
    }
    const said = unitRemarks.get(screw) ?? [];
    const [unit, spot] = [statedUnit(said), said[0]?.spot];
    if (unit && spot) stated.set(`${findings.placeOf(spot)} units`, { spot, option: 'units', value: unit });
    screw.unit = unitOfRow(screw, order) ?? (screw.sections?.[0] && unitOfRow(screw.sections[0], order)) ?? unit;
    readCells(screw, above, order);
    for (const { index } of screw.columns) if (!isDitto(cellAt(screw.row, index))) above[index] = screw.row;
    countFlights(screw);
    settleSides(screw, order);
    settleBare(screw, order);
    takeHand(screw, order);
  });
}

const isInDoubt = (screw: ScrewRow): boolean => (screw.sections ?? [screw]).some((row) => row.isInDoubt);

/** Fills in the order's screws, and gives those that are wanted and in no doubt. */
export function readScrews(order: Order, remarks: readonly Remark[]): ScrewRow[] {
  const { findings, flags, lists, screws } = order;
  const unitRemarks = unitRemarksOf(remarks, order);
  for (const list of lists) readList(list, unitRemarks, order);
  applyStatements(remarks, order);
  eachScrew(screws, order, (screw) => {
    if (screw.sections?.[0] === screw && !isInDoubt(screw)) fillSections(screw.sections, order);
  });
  for (const screw of screws) screw.isInDoubt = isInDoubt(screw);
  for (const list of lists) {
    askOfUnreadColumns(list, order);
    eachScrew(list.screws, order, (screw) => {
      const unsettled = unitRemarks.get(screw)?.find(({ unit }) => unit !== 'mm');
      const before = findings.doubts;
      if (!('units' in flags)) askOfBareLengths(screw, unsettled, findings);
      if (screw.isTold) return;
      // Until the unit is known, every figure looks stray.
      if (findings.doubts === before) askOfStrayFigures(screw, order.units, findings);
      askIfNoSizes(screw, order);
      askIfNoneWanted(screw, list, order);
      weighOwnCells(screw, order);
    });
  }
  const sound = screws.filter((screw) => screw.values.size > 0 && !isBare(screw));
  for (const remark of remarks) if (remark.hints.length > 0) weighRemark(remark, remark.hints, sound, order);
  eachScrew(screws, order, (screw) => settleFlights(screw, order));
  return screws.filter((screw) => {
    const quantity = screw.values.get('quantity');
    const isNone = numberIn(quantity?.value) === 0 && !('quantity' in flags);
    if (isNone)
      findings.note(`The quantity is 0, so this ${screw.sections ? 'screw' : 'row'} is not cut.`, quantity?.spot);
    return !isNone && !isInDoubt(screw);
  });
}
