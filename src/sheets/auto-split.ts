import { InputError } from '../errors.js';
import { type StockUsed, stockUsedByNest } from '../nester/stock-used.js';
import { type MemberPlan, type Plan, partsOf, type SectionPlan, sectionsIn } from '../parts/model.js';
import { type Batch, orderFor } from './batch.js';
import type { SplitTrial } from './model.js';
import { during, type NestedBatch, nestBatch, type Shop } from './nest-batch.js';
import { leastSplitThatFits, planThatFits } from './refusals.js';

/** Splits tried from the coarsest that fits. Past these, a finer one saves little and costs many welds. */
const FINER_SPLITS = 6;
/** A sheet made to fit shrinks a little with every joint; a saving under this share counts as a tie. */
const FITTED_TIE = 0.05;
/** A trial whose last sheet holds less than this share of a full one may save that sheet at the full effort. */
const NEAR_MISS = 0.3;

interface Candidate {
  readonly split: 'board' | number;
  readonly batch: Batch;
  readonly joints: number;
}

type Trial = Candidate & NestedBatch & { readonly used: StockUsed };

export const autoSectionsIn = (plan: Plan): SectionPlan[] =>
  sectionsIn(plan).filter(({ member }) => member.split === 'auto');

const jointsOf = ({ flight: { section }, spans }: SectionPlan): number =>
  (spans.length - 1) * section.starts * section.flanks * section.quantity;

/** The same split for each `auto` screw, or the coarsest that fits where that is finer. */
function candidatesFor({ job, used }: Shop, batch: Batch): Candidate[] {
  const { request } = orderFor(job, batch, used);
  const least = new Map<MemberPlan, number>(
    autoSectionsIn(batch.plan).map((plan) => [plan, leastSplitThatFits(job, plan.member, request) ?? 1]),
  );
  const coarsest = Math.min(...least.values());
  const splits = ['board' as const, ...Array.from({ length: FINER_SPLITS }, (_, step) => coarsest + step)];
  return splits.flatMap((split) => {
    let applies = false;
    const plans = batch.plan.flatMap((plan): MemberPlan | [] => {
      const fallback = least.get(plan);
      if (fallback === undefined || plan.kind !== 'section') return plan;
      const asked = planThatFits(job, plan.member, split, request);
      applies ||= asked?.split === split;
      return asked ?? planThatFits(job, plan.member, fallback, request) ?? [];
    });
    if (!applies || plans.length < batch.plan.length) return [];
    return {
      split,
      batch: { ...batch, plan: plans },
      joints: sectionsIn(plans).reduce((sum, plan) => sum + jointsOf(plan), 0),
    };
  });
}

const trialOf = (candidate: Candidate, nested: NestedBatch): Trial => ({
  ...candidate,
  ...nested,
  used: stockUsedByNest(nested.order.request, nested.sheets),
});

function bestOf(trials: readonly Trial[]): Trial | undefined {
  const least = Math.min(...trials.map(({ used }) => used.bought));
  const tie = trials[0]?.order.stock.length === 0 ? FITTED_TIE : 1e-9;
  return trials.filter(({ used }) => used.bought <= least * (1 + tie)).sort((a, b) => a.joints - b.joints)[0];
}

/** Whether even a sheet with no waste at all would lose to the best so far. */
function cannotWin(candidate: Candidate, best: Trial): boolean {
  const [stock, ...others] = best.order.stock;
  if (!stock || others.length > 0 || candidate.joints < best.joints) return false;
  const area = partsOf(candidate.batch.plan).reduce((sum, part) => sum + part.pattern.area * part.quantity, 0);
  return Math.ceil(area / (stock.width * stock.height)) >= best.sheets.length;
}

function isNearMiss(trial: Trial, best: Trial): boolean {
  const counts = trial.sheets.map((sheet) => sheet.placements.length);
  const spare = trial.joints < best.joints ? 1 : 0;
  const isNearlyEmpty = (counts.at(-1) ?? 0) <= NEAR_MISS * Math.max(...counts);
  return counts.length <= best.sheets.length + spare && isNearlyEmpty;
}

/** Nests each split quickly, then the winner, and the nearest miss, at the job's own effort. */
export async function chooseSplit(shop: Shop, batch: Batch): Promise<{ nested: NestedBatch; trials: SplitTrial[] }> {
  const candidates = candidatesFor(shop, batch);
  const { effort } = shop.job;
  const trialShare = effort === 'quick' ? 1 : 0.4;
  const trials = new Map<Candidate['split'], Trial>();
  let refusal: InputError | undefined;
  for (const [index, candidate] of candidates.entries()) {
    const leader = bestOf([...trials.values()]);
    if (leader && cannotWin(candidate, leader)) continue;
    const step = during(shop, (trialShare * index) / candidates.length, (trialShare * (index + 1)) / candidates.length);
    try {
      trials.set(candidate.split, trialOf(candidate, await nestBatch(step, candidate.batch, 'quick')));
    } catch (error) {
      // A finer split may still fit the stock in hand.
      if (!(error instanceof InputError)) throw error;
      refusal = error;
    }
  }
  const leader = bestOf([...trials.values()]);
  if (!leader) {
    if (refusal) throw refusal;
    return { nested: await nestBatch(shop, batch, effort), trials: [] };
  }
  const rival = [...trials.values()].find((trial) => trial !== leader && isNearMiss(trial, leader));
  const finalists = effort === 'quick' ? [] : [leader, ...(rival ? [rival] : [])];
  for (const [index, trial] of finalists.entries()) {
    const share = (1 - trialShare) / finalists.length;
    const step = during(shop, trialShare + share * index, trialShare + share * (index + 1));
    trials.set(trial.split, trialOf(trial, await nestBatch(step, trial.batch, effort)));
  }
  const winner = bestOf([...trials.values()]) ?? leader;
  const screws = autoSectionsIn(batch.plan).map(({ member }) => member.name);
  return {
    nested: winner,
    trials: [...trials.values()].map((trial) => {
      const { split, joints, sheets, used } = trial;
      return { screws, split, joints, sheets: sheets.length, area: used.area, chosen: trial === winner };
    }),
  };
}
