import type { Job } from '../job/model.js';
import type { NestControl } from '../nester/model.js';
import { effortsUpTo } from '../nester/nest.js';
import { isLess, stockUsedBy } from '../nester/stock-used.js';
import type { Plan } from '../parts/model.js';
import { suits } from '../parts/spacing.js';
import { batchesOf } from './batch.js';
import type { Layout } from './model.js';
import { StockRanOut } from './refusals.js';

/**
 * Where plates share sheets that can run out, a better nest of one plate may take sheets that a later plate needed. So
 * such a job is laid out at each lower effort too, and the best is kept: a higher effort is never worse.
 */
export async function bestOverEfforts(
  job: Job,
  plan: Plan,
  control: NestControl,
  layOut: (job: Job, plan: Plan, control: NestControl) => Promise<Layout>,
): Promise<Layout> {
  const batches = batchesOf(plan);
  const isShared = job.stock.some(
    (stock) => stock.count !== undefined && batches.filter(({ plate }) => suits(stock, plate)).length > 1,
  );
  if (!isShared) return layOut(job, plan, control);
  let best: Layout | undefined;
  let shortage: StockRanOut | undefined;
  for (const effort of effortsUpTo(job.effort)) {
    try {
      // The last effort takes most of the time, and has the progress bar.
      const onProgress = effort === job.effort ? control.onProgress : undefined;
      const layout = await layOut({ ...job, effort }, plan, { ...control, onProgress });
      if (!best || isLess(stockUsedBy(layout.sheets, job.stock), stockUsedBy(best.sheets, job.stock))) best = layout;
    } catch (error) {
      if (!(error instanceof StockRanOut)) throw error;
      shortage = error;
    }
  }
  if (!best) throw shortage;
  return best;
}
