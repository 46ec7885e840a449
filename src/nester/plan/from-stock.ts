import { OutOfStock, PartTooLarge } from '../errors.js';
import { type Layout, type Lot, leftOver, partCount, roomOf, turnedLayout } from '../layout.js';
import type { NestedSheet, NestRequest } from '../model.js';
import type { Crew } from './crew.js';
import { Dealer } from './dealer.js';
import { kindsOf } from './kinds.js';
import { pilesOf } from './piles.js';
import { isSmallJob } from './small-job.js';
import { StockPlanner } from './stock-planner.js';

export async function nestFromStock(request: NestRequest, crew: Crew): Promise<NestedSheet[]> {
  const piles = pilesOf(request, crew);
  const kinds = kindsOf(
    request.items,
    request.stock.map((sheet) => roomOf(sheet, request.margin)),
  );
  const misfits = kinds.filter(({ fits }) => !fits.includes(true)).flatMap(({ members }) => members);
  if (misfits.length > 0) throw new PartTooLarge(misfits.reduce((first, { item }) => Math.min(first, item), Infinity));

  const planner = new StockPlanner(kinds, piles, isSmallJob(request), crew);
  const dealer = new Dealer(kinds, request.margin);
  const turned = new Map<Layout, Layout>();
  const sheets: NestedSheet[] = [];
  let lots: Lot[] = kinds.map(({ figure, count }) => ({ figure, count }));
  const ordered = partCount(lots);
  while (lots.length > 0) {
    const cut = await planner.nextCut(lots);
    if (!cut) throw new OutOfStock(partCount(lots));
    const { pile, layout, times } = cut;
    const { width, height } = request.stock[pile.index]!;
    if (!turned.has(layout)) turned.set(layout, pile.upright ? turnedLayout(layout) : layout);
    for (let time = 0; time < times; time++) {
      sheets.push({ width, height, stock: pile.index, ...dealer.deal(turned.get(layout)!) });
    }
    pile.available -= times;
    lots = leftOver(lots, layout, times);
    crew.report(0.95 * (1 - partCount(lots) / ordered));
  }
  return sheets;
}
