import type { Job, Member, Stock } from '../job/model.js';
import type { NestRequest } from '../nester/model.js';
import { countOf, cutAlike, type MemberPlan, type Part, type Plan, partsOf } from '../parts/model.js';
import { plateKey, type Spacing, spacingFor, suits } from '../parts/spacing.js';
import { writtenShape } from '../parts/written.js';

/** The parts of one material and thickness, which may share sheets. */
export interface Batch {
  /** One of its entries, which stands for the plate. */
  readonly plate: Member;
  readonly plan: Plan;
}

export function batchesOf(plan: Plan): Batch[] {
  const batches = new Map<string, { plate: Member; plan: MemberPlan[] }>();
  for (const planned of plan) {
    const { member } = planned;
    const key = plateKey(member.thickness, member.material);
    const batch = batches.get(key) ?? { plate: member, plan: [] };
    batches.set(key, batch);
    batch.plan.push(planned);
  }
  return [...batches.values()];
}

/** The widest that any entry of the batch asks for. */
function spacingOf(job: Job, { plan }: Batch): Spacing {
  const asked = plan.map(({ member }) => spacingFor(job, member));
  return { gap: Math.max(...asked.map(({ gap }) => gap)), margin: Math.max(...asked.map(({ margin }) => margin)) };
}

/** A batch as the nester sees it. `parts[i]` are the parts of item i, and `stock[i]` is the job's own entry. */
export interface Order {
  readonly request: NestRequest;
  readonly parts: readonly (readonly Part[])[];
  readonly stock: readonly Stock[];
}

/** `used` counts the sheets that earlier batches took. */
export function orderFor(job: Job, batch: Batch, used: ReadonlyMap<Stock, number>): Order {
  const groups = cutAlike(partsOf(batch.plan));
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
      ...spacingOf(job, batch),
      effort: job.effort,
      seed: job.seed,
    },
    parts: groups,
    stock,
  };
}

/** The request with the lines that will be written, which are the ones to verify. */
export const writtenRequest = (job: Job, { request, parts }: Order): NestRequest => ({
  ...request,
  items: request.items.map((item, index) => {
    const pattern = parts[index]?.[0]?.pattern;
    return pattern ? { ...item, shape: writtenShape(pattern, job.flatten) } : item;
  }),
});
