import type { Size } from '../geometry/bounds.js';
import type { Shape } from '../geometry/contour.js';
import { nestFromStock } from './bin-packing/from-stock.js';
import { nestMadeToFit } from './bin-packing/made-to-fit.js';
import { figureOf } from './figure/figure.js';
import { fittingAngle } from './figure/fitting-angle.js';
import { snapLength } from './figure/trig.js';
import type { NestControl, NestedSheet, NestRequest } from './model.js';
import { containerOf } from './packing.js';
import { Scheduler } from './scheduler/scheduler.js';

/**
 * Places every part on the least stock, with the last sheet packed to one end. A sheet that repeats an earlier one
 * says so in `sameAs`. Throws PartTooLarge or OutOfStock, or the signal's reason once it is aborted.
 */
export async function nest(request: NestRequest, control: NestControl = {}): Promise<NestedSheet[]> {
  control.signal?.throwIfAborted();
  const scheduler = new Scheduler(snapLength(request.gap), request.effort, request.seed, control);
  const sheets = await (request.stock.length > 0
    ? nestFromStock(request, scheduler)
    : nestMadeToFit(request, scheduler));
  scheduler.report(1);
  return sheets;
}

/** Whether the part fits within the sheet's margins at some rotation. */
export const fitsSheet = (shape: Shape, sheet: Size, margin: number): boolean =>
  fittingAngle(figureOf(shape, 0).figure, containerOf(sheet, margin)) !== undefined;
