import type { Job, Stock } from '../job/model.js';
import type { NestControl } from '../nester/model.js';
import { largestRemnant } from '../nester/remnant.js';
import { verifyNest } from '../nester/verify.js';
import type { MemberPlan, Part, Plan } from '../parts/model.js';
import { renumbered } from '../parts/screw-plan.js';
import { autoSectionsIn, chooseSplit } from './auto-split.js';
import { type Batch, batchesOf, writtenRequest } from './batch.js';
import type { Layout, Sheet, SplitTrial } from './model.js';
import { during, type NestedBatch, nestBatch } from './nest-batch.js';
import { checkSheetCount, leastSheets, StockRanOut } from './refusals.js';
import { bestOverEfforts } from './shared-stock.js';

const MOST_RETRIES = 4;

/** Nests each material and thickness by itself, and has every nest verified. */
export const layOut = (job: Job, plan: Plan, control: NestControl = {}): Promise<Layout> =>
  bestOverEfforts(job, plan, control, layOutPlates);

async function layOutPlates(job: Job, plan: Plan, control: NestControl): Promise<Layout> {
  checkSheetCount(leastSheets(job, plan));
  let batches = batchesOf(plan);
  const promoted = new Set(batches.slice(0, 1));
  for (;;) {
    try {
      return await layOutInOrder(job, plan, batches, control);
    } catch (error) {
      // An earlier plate may have taken the only sheets that this one can use, when it had others; so this one goes first.
      const starved = error instanceof StockRanOut ? batches.find(({ plate }) => plate === error.plate) : undefined;
      if (!starved || promoted.has(starved) || promoted.size > MOST_RETRIES) throw error;
      promoted.add(starved);
      batches = [starved, ...batches.filter((batch) => batch !== starved)];
    }
  }
}

async function layOutInOrder(job: Job, plan: Plan, batches: readonly Batch[], control: NestControl): Promise<Layout> {
  const used = new Map<Stock, number>();
  const sheets: Sheet[] = [];
  const trials: SplitTrial[] = [];
  const settled = new Map<MemberPlan, MemberPlan | undefined>();
  for (const [index, batch] of batches.entries()) {
    control.signal?.throwIfAborted();
    const shop = during({ job, used, control }, index / batches.length, (index + 1) / batches.length);
    const outcome =
      autoSectionsIn(batch.plan).length > 0
        ? await chooseSplit(shop, batch)
        : { nested: await nestBatch(shop, batch, job.effort), trials: [] };
    const { nested } = outcome;
    checkSheetCount(sheets.length + nested.sheets.length);
    const [fault] = verifyNest(writtenRequest(job, nested.order), nested.sheets);
    if (fault) throw new Error(`The nest failed its check, so nothing was written. Try another seed. ${fault}`);
    for (const sheet of sheetsOf(nested, sheets.length + 1)) {
      sheets.push(sheet);
      if (sheet.stock) used.set(sheet.stock, (used.get(sheet.stock) ?? 0) + 1);
    }
    trials.push(...outcome.trials);
    for (const [place, planned] of batch.plan.entries()) settled.set(planned, nested.batch.plan[place]);
  }
  control.onProgress?.(1);
  const made = plan.map((planned) => settled.get(planned) ?? planned);
  if (made.every((planned, index) => planned === plan[index])) return { plan, sheets, trials };
  // A split that was chosen just now shifts the numbers of the later sections.
  const { plan: numbered, partFor } = renumbered(job, made);
  const relabelled = (sheet: Sheet): Sheet => ({
    ...sheet,
    placed: sheet.placed.map(({ part, pose }) => ({ part: partFor(part), pose })),
  });
  return { plan: numbered, sheets: sheets.map(relabelled), trials };
}

function* eachPiece(parts: readonly Part[]): Generator<Part, undefined> {
  for (const part of parts) for (let copy = 0; copy < part.quantity; copy++) yield part;
}

function sheetsOf({ batch, order, sheets }: NestedBatch, firstNumber: number): Sheet[] {
  const queues = order.parts.map(eachPiece);
  return sheets.map((sheet, index) => {
    const number = firstNumber + index;
    const sameAs = sheet.sameAs === undefined ? undefined : firstNumber + sheet.sameAs;
    const stock = sheet.stock === undefined ? undefined : order.stock[sheet.stock];
    const placed = sheet.placements.map(({ item, ...pose }) => {
      const part = queues[item]?.next().value;
      if (!part) throw new Error('The nest holds a part that was not ordered.');
      return { part, pose };
    });
    return {
      number,
      width: sheet.width,
      height: sheet.height,
      stock,
      thickness: batch.plate.thickness,
      material: batch.plate.material,
      gap: order.request.gap,
      margin: order.request.margin,
      placed,
      sameAs,
      remnant: stock && index === sheets.length - 1 ? largestRemnant(order.request, sheet) : undefined,
    };
  });
}
