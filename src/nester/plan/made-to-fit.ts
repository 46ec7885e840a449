import type { Size } from '../../geometry/bounds.js';
import { boxOf } from '../figure/figure.js';
import { EXACT_FIT } from '../figure/fitting-angle.js';
import { heightOf, type Layout, type Lot, lengthOf, lotsBulk, partCount } from '../layout.js';
import type { NestedSheet, NestRequest } from '../model.js';
import { stackBoxes } from './boxes.js';
import type { Crew } from './crew.js';
import { Dealer } from './dealer.js';
import { kindsOf } from './kinds.js';
import { SheetFiller } from './sheet-filler.js';
import { isSmallJob } from './small-job.js';

/** Each kind is drafted against all the parts before it, so past this product of the two only boxes are quick. */
const MOST_DRAFTED = 400_000;
const MOST_KINDS = 400;
/** No stock is at stake, so each of the two searches gets this share of the effort. */
const WORK_SHARE = 0.1;

const areaOf = (layout: Layout): number => lengthOf(layout) * heightOf(layout);

/** The boxes in the room of least area, among rooms not far from the proportions of a sheet. */
function compactBoxes(lots: readonly Lot[], gap: number): Size & { readonly layout: Layout } {
  const sides = lots.map(({ figure, count }) => {
    const box = boxOf(figure, figure.squareAngle);
    return { count, width: box.maxX - box.minX + gap, height: box.maxY - box.minY + gap };
  });
  const side = Math.sqrt(sides.reduce((sum, { count, width, height }) => sum + count * width * height, 0));
  const lowest = sides.reduce((most, { width, height }) => Math.max(most, Math.min(width, height)), 0);
  const endless = sides.reduce((sum, { count, width, height }) => sum + count * (width + height), 0);
  const heights = (partCount(lots) > 1000 ? [0.8] : [0.55, 0.7, 0.85, 1]).map((share) =>
    Math.max(lowest, share * side),
  );
  const outlay = ({ width, height }: Size): number => width * height + 0.05 * (width + height) * (width + height);
  return [...new Set(heights)]
    .map((height) => stackBoxes(lots, { width: endless, height }, gap))
    .map((layout) => ({ layout, width: lengthOf(layout), height: heightOf(layout) }))
    .reduce((a, b) => (outlay(b) < outlay(a) ? b : a));
}

/** One sheet just large enough, in whole mm. */
export async function nestMadeToFit(request: NestRequest, crew: Crew): Promise<NestedSheet[]> {
  const kinds = kindsOf(request.items, []);
  if (kinds.length === 0) return [];
  const lots = kinds.map(({ figure, count }) => ({ figure, count }));
  const boxes = compactBoxes(lots, crew.gap);
  let { layout } = boxes;
  if (!isSmallJob(request) && lots.length <= MOST_KINDS && lots.length * layout.length <= MOST_DRAFTED) {
    // Rows that hook into each other need more height than rows of boxes, and even those need play to be relaxed.
    for (const play of [0.02, 0.6]) {
      const room = { width: 2 * boxes.width, height: boxes.height + play * lots[0]!.figure.radius };
      const searched = await new SheetFiller(room, crew).fill(lots, (WORK_SHARE * crew.budget) / lotsBulk(lots));
      if (searched.length === layout.length && areaOf(searched) < areaOf(layout)) layout = searched;
    }
  }
  const withMargins = (side: number): number => Math.ceil(side + 2 * request.margin - EXACT_FIT);
  const { placements } = new Dealer(kinds, request.margin).deal(layout);
  return [{ width: withMargins(lengthOf(layout)), height: withMargins(heightOf(layout)), placements }];
}
