import type { Size } from '../geometry/bounds.js';
import type { Shape } from '../geometry/contour.js';
import type { Effort } from '../job/model.js';
import { mayMix, nestFromStock, partTypesForStock, type Strategy } from './bin-packing/from-stock.js';
import { nestMadeToFit } from './bin-packing/made-to-fit.js';
import { OutOfStock } from './errors.js';
import { figureOf } from './figure/figure.js';
import { fittingAngle } from './figure/fitting-angle.js';
import { snapLength } from './figure/trig.js';
import type { NestControl, NestedSheet, NestRequest } from './model.js';
import { containerOf, partCount } from './packing.js';
import { Scheduler } from './scheduler/scheduler.js';
import { isLess, type StockUsed, stockUsedByNest } from './stock-used.js';

/**
 * The work done by the end of each effort, in readings of a sector's field: about 1.5, 5 and 30 s of one core. An effort
 * makes the passes of every lower one first, and keeps the best nest. So it can never do worse.
 */
const EFFORT_WORK: Record<Effort, number> = { quick: 40e6, normal: 140e6, best: 890e6 };
const EFFORTS: readonly Effort[] = ['quick', 'normal', 'best'];
/** Mixing gains more from more work than lattices do, so it is still chosen when it trails by this share. */
const MIXED_HANDICAP = 0.015;
const MANY_PARTS = 250;
/** With many parts, the rest of an effort's time goes on placing them in every pass, which is not counted as work. */
const SHARE_FOR_MANY = 0.8;

export const effortsUpTo = (effort: Effort): Effort[] => EFFORTS.slice(0, EFFORTS.indexOf(effort) + 1);

/**
 * Places every part on the least stock, with the last sheet packed to one end. A sheet that repeats an earlier one
 * says so in `sameAs`. Throws PartTooLarge or OutOfStock, or the signal's reason once it is aborted.
 */
export async function nest(request: NestRequest, control: NestControl = {}): Promise<NestedSheet[]> {
  control.signal?.throwIfAborted();
  const partTypes = partTypesForStock(request);
  const isLarge = partCount(partTypes) > MANY_PARTS;
  const workFor = (effort: Effort): number => EFFORT_WORK[effort] * (isLarge ? SHARE_FOR_MANY : 1);
  let done = 0;
  let best: { readonly sheets: NestedSheet[]; readonly used: StockUsed } | undefined;
  let shortage: OutOfStock | undefined;
  let progress = 0;

  /** Nests the whole order, and returns the area of sheet that it used up. */
  async function pass(strategy: Strategy, budget: number): Promise<number> {
    const onProgress = (share: number): void => {
      const overall = Math.min(0.99, (done + share * budget) / workFor(request.effort));
      if (overall > progress) control.onProgress?.(overall);
      progress = Math.max(progress, overall);
    };
    const scheduler = new Scheduler(snapLength(request.gap), budget, request.seed, { ...control, onProgress });
    try {
      const sheets = await (request.stock.length > 0
        ? nestFromStock(request, partTypes, strategy, scheduler)
        : nestMadeToFit(request, partTypes, scheduler));
      const used = stockUsedByNest(request, sheets);
      if (!best || isLess(used, best.used)) best = { sheets, used };
      return used.usedUp;
    } catch (error) {
      if (!(error instanceof OutOfStock)) throw error;
      if (!shortage || error.unplaced < shortage.unplaced) shortage = error;
      return Infinity;
    } finally {
      // A pass that needed no search would only be repeated.
      done += scheduler.spent === 0 ? Infinity : Math.max(budget, scheduler.spent);
    }
  }

  if (request.stock.length === 0 && isLarge) {
    // No stock is at stake, and each pass would place all the parts again. So every effort makes the same single pass.
    await pass('sorted', workFor('normal') - workFor('quick'));
  } else {
    const trial = workFor('quick') / 2;
    const mixes = mayMix(request, partTypes);
    const sorted = await pass('sorted', mixes ? trial : 1.5 * trial);
    const mixed = mixes && done < Infinity ? await pass('mixed', trial) : Infinity;
    const strategy = mixed < (1 + MIXED_HANDICAP) * sorted ? 'mixed' : 'sorted';
    for (const effort of effortsUpTo(request.effort).slice(1)) {
      // An order of very many different parts can take all this work just to be placed once.
      if (done < workFor(effort) / 2) await pass(strategy, workFor(effort) - done);
    }
  }
  if (!best) throw shortage;
  control.onProgress?.(1);
  return best.sheets;
}

/** Whether the part fits within the sheet's margins at some rotation. */
export const fitsSheet = (shape: Shape, sheet: Size, margin: number): boolean =>
  fittingAngle(figureOf(shape, 0).figure, containerOf(sheet, margin)) !== undefined;
