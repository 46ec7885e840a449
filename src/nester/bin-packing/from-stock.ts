import { OutOfStock, PartTooLarge } from '../errors.js';
import type { NestedSheet, NestRequest } from '../model.js';
import {
  containerOf,
  type Demand,
  effectiveAreaDemanded,
  leftOver,
  type Packing,
  partCount,
  turnedPacking,
} from '../packing.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { BinSelector } from './bin-selector.js';
import { binsOf } from './bins.js';
import { canAnneal, typicalOf } from './improver.js';
import { ItemAssigner } from './item-assigner.js';
import { MixedFiller } from './mixed-filler.js';
import { choices, type PartType, partTypesOf } from './part-types.js';
import { SortedFiller } from './sorted-filler.js';

/** How the parts of an order are shared among its sheets. */
export type Strategy = 'sorted' | 'mixed';

/** Beyond these, a sheet has too many parts to anneal from nothing, or an order has too many different sheets. */
const MOST_MIXED_ON_SHEET = 120;
const MOST_MIXED_TYPES = 200;
const LEAST_MIXED = 9;

/** Throws PartTooLarge. */
export function partTypesForStock({ items, stock, margin }: NestRequest): PartType[] {
  const partTypes = partTypesOf(
    items,
    stock.map((sheet) => containerOf(sheet, margin)),
  );
  const misfits = partTypes.filter(({ fits }) => !fits.includes(true)).flatMap(({ members }) => members);
  if (stock.length > 0 && misfits.length > 0)
    throw new PartTooLarge(misfits.reduce((first, { item }) => Math.min(first, item), Infinity));
  return partTypes;
}

/** Whether the order has parts of unlike sizes, and mixing them on its sheets could be worth a try. */
export function mayMix({ stock }: NestRequest, partTypes: readonly PartType[]): boolean {
  const parts = partCount(partTypes);
  if (stock.length === 0 || parts < LEAST_MIXED || partTypes.length < 2 || partTypes.length > MOST_MIXED_TYPES)
    return false;
  const largest = stock.reduce((most, { width, height }) => Math.max(most, width * height), 0);
  const onSheet = parts * Math.min(1, largest / effectiveAreaDemanded(partTypes));
  return onSheet <= MOST_MIXED_ON_SHEET && canAnneal(partTypes) && !typicalOf(partTypes);
}

/** The figures that fit only sheets which may run out, and fewer of them than some other figure does. */
function scarceIds({ stock }: NestRequest, partTypes: readonly PartType[]): number[] {
  const most = partTypes.reduce((so, partType) => Math.max(so, choices(partType)), 0);
  return partTypes
    .filter(
      (partType) =>
        choices(partType) < most && stock.every(({ count }, at) => count !== undefined || !partType.fits[at]),
    )
    .map(({ figure }) => figure.id);
}

export async function nestFromStock(
  request: NestRequest,
  partTypes: readonly PartType[],
  strategy: Strategy,
  scheduler: Scheduler,
): Promise<NestedSheet[]> {
  const scarce = scarceIds(request, partTypes);
  const bins = binsOf(
    request,
    (container) => new (strategy === 'mixed' ? MixedFiller : SortedFiller)(container, scarce, scheduler),
  );
  const selector = new BinSelector(partTypes, bins, scheduler);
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
