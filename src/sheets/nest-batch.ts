import type { Effort, Job, Stock } from '../job/model.js';
import { OutOfStock, PartTooLarge } from '../nester/errors.js';
import type { NestControl, NestedSheet } from '../nester/model.js';
import { nest } from '../nester/nest.js';
import { countOf, partsOf } from '../parts/model.js';
import { type Batch, type Order, orderFor } from './batch.js';
import { refuseTooLarge, StockRanOut } from './refusals.js';

export interface NestedBatch {
  readonly batch: Batch;
  readonly order: Order;
  readonly sheets: readonly NestedSheet[];
}

/** What one batch needs to know of the job round it. */
export interface Shop {
  readonly job: Job;
  /** The sheets that earlier batches took. */
  readonly used: ReadonlyMap<Stock, number>;
  readonly control: NestControl;
}

/** Gives a step its share of the progress bar. */
export const during = (shop: Shop, from: number, to: number): Shop => ({
  ...shop,
  control: { ...shop.control, onProgress: (share) => shop.control.onProgress?.(from + (to - from) * share) },
});

export async function nestBatch({ job, used, control }: Shop, batch: Batch, effort: Effort): Promise<NestedBatch> {
  const order = orderFor(job, batch, used);
  if (job.stock.length > 0 && order.stock.length === 0)
    throw new StockRanOut(batch.plate, countOf(partsOf(batch.plan)));
  try {
    return { batch, order, sheets: await nest({ ...order.request, effort }, control) };
  } catch (error) {
    if (error instanceof OutOfStock) throw new StockRanOut(batch.plate, error.unplaced);
    const part = error instanceof PartTooLarge ? order.parts[error.item]?.[0] : undefined;
    if (part) refuseTooLarge(job, part, order.request);
    throw error;
  }
}
