import type { Entry, Job, Stock } from '../job/model.js';
import type { NestRequest } from '../nester/model.js';
import { cutAlike } from '../parts/groups.js';
import { countOf, type Part, type Plan, partsOf, type ScrewPlan, type SectorPlan } from '../parts/model.js';
import { plateKey, spacingFor, suits } from '../parts/spacing.js';

/** The parts of one material and thickness, which may share sheets. */
export interface Batch extends Plan {
  /** One of its entries, which stands for the plate. */
  readonly plate: Entry;
}

interface GrowingBatch {
  plate: Entry;
  readonly screws: ScrewPlan[];
  readonly sectors: SectorPlan[];
}

export function batchesOf(plan: Plan): Batch[] {
  const batches = new Map<string, GrowingBatch>();
  const batchFor = (entry: Entry): GrowingBatch => {
    const key = plateKey(entry.thickness, entry.material);
    const batch = batches.get(key) ?? { plate: entry, screws: [], sectors: [] };
    batches.set(key, batch);
    // The widest kerf sets the default gap.
    if (entry.kerf > batch.plate.kerf) batch.plate = entry;
    return batch;
  };
  for (const screw of plan.screws) batchFor(screw.flight.screw).screws.push(screw);
  for (const sector of plan.sectors) batchFor(sector.sector).sectors.push(sector);
  return [...batches.values()];
}

/** A batch as the nester sees it. `parts[i]` are the parts of item i, and `stock[i]` is the job's own entry. */
export interface Order {
  readonly request: NestRequest;
  readonly parts: readonly (readonly Part[])[];
  readonly stock: readonly Stock[];
}

/** `used` counts the sheets that earlier batches took. */
export function orderFor(job: Job, batch: Batch, used: ReadonlyMap<Stock, number>): Order {
  const groups = cutAlike(partsOf(batch));
  const items = groups.map((group) => {
    const { shape, standIn } = group[0].pattern;
    return { shape, standIn, quantity: countOf(group) };
  });
  const left = (stock: Stock): number | undefined =>
    stock.count === undefined ? undefined : stock.count - (used.get(stock) ?? 0);
  const stock = job.stock.filter((sheet) => suits(sheet, batch.plate) && left(sheet) !== 0);
  return {
    request: {
      items,
      stock: stock.map((sheet) => ({ ...sheet, count: left(sheet) })),
      ...spacingFor(job, batch.plate),
      effort: job.effort,
      seed: job.seed,
    },
    parts: groups,
    stock,
  };
}
