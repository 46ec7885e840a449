import { OutOfStock, PartTooLarge } from '../errors.js';
import { isSmallJob } from '../initial-placement/box-packing.js';
import type { NestedSheet, NestRequest } from '../model.js';
import { containerOf, type Demand, leftOver, type Packing, partCount, turnedPacking } from '../packing.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { BinSelector } from './bin-selector.js';
import { binsOf } from './bins.js';
import { ItemAssigner } from './item-assigner.js';
import { partTypesOf } from './part-types.js';

export async function nestFromStock(request: NestRequest, scheduler: Scheduler): Promise<NestedSheet[]> {
  const bins = binsOf(request, scheduler);
  const partTypes = partTypesOf(
    request.items,
    request.stock.map((sheet) => containerOf(sheet, request.margin)),
  );
  const misfits = partTypes.filter(({ fits }) => !fits.includes(true)).flatMap(({ members }) => members);
  if (misfits.length > 0) throw new PartTooLarge(misfits.reduce((first, { item }) => Math.min(first, item), Infinity));

  const selector = new BinSelector(partTypes, bins, isSmallJob(request), scheduler);
  const assigner = new ItemAssigner(partTypes, request.margin);
  const turned = new Map<Packing, Packing>();
  const sheets: NestedSheet[] = [];
  let demands: Demand[] = partTypes.map(({ figure, count }) => ({ figure, count }));
  const ordered = partCount(demands);
  while (demands.length > 0) {
    const packed = await selector.nextBin(demands);
    if (!packed) throw new OutOfStock(partCount(demands));
    const { bin, packing, times } = packed;
    const { width, height } = request.stock[bin.index]!;
    if (!turned.has(packing)) turned.set(packing, bin.upright ? turnedPacking(packing) : packing);
    for (let time = 0; time < times; time++) {
      sheets.push({ width, height, stock: bin.index, ...assigner.assign(turned.get(packing)!) });
    }
    bin.available -= times;
    demands = leftOver(demands, packing, times);
    scheduler.report(0.95 * (1 - partCount(demands) / ordered));
  }
  return sheets;
}
