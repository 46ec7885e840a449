import type { Size } from '../../geometry/bounds.js';
import { boxOf } from '../figure/figure.js';
import { EXACT_FIT } from '../figure/fitting-angle.js';
import { stackBoxes } from '../initial-placement/box-packing.js';
import type { NestedSheet, NestRequest } from '../model.js';
import { type Demand, effectiveAreaDemanded, heightOf, lengthOf, type Packing, partCount } from '../packing.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { ItemAssigner } from './item-assigner.js';
import type { PartType } from './part-types.js';
import { SortedFiller } from './sorted-filler.js';

/** Each part type is placed against all the parts before it, so past this product of the two only boxes are quick. */
const MOST_PLACEMENT_WORK = 400_000;
const MOST_PART_TYPES = 400;
/** No stock is at stake, so each of the two searches gets this share of the effort. */
const WORK_SHARE = 0.1;

const areaOf = (packing: Packing): number => lengthOf(packing) * heightOf(packing);

/** The boxes in the container of least area, among containers not far from the proportions of a sheet. */
function compactBoxes(demands: readonly Demand[], gap: number): Size & { readonly packing: Packing } {
  const sides = demands.map(({ figure, count }) => {
    const box = boxOf(figure, figure.squareAngle);
    return { count, width: box.maxX - box.minX + gap, height: box.maxY - box.minY + gap };
  });
  const side = Math.sqrt(sides.reduce((sum, { count, width, height }) => sum + count * width * height, 0));
  const lowest = sides.reduce((most, { width, height }) => Math.max(most, Math.min(width, height)), 0);
  const endless = sides.reduce((sum, { count, width, height }) => sum + count * (width + height), 0);
  const heights = (partCount(demands) > 1000 ? [0.8] : [0.55, 0.7, 0.85, 1]).map((share) =>
    Math.max(lowest, share * side),
  );
  const outlay = ({ width, height }: Size): number => width * height + 0.05 * (width + height) * (width + height);
  return [...new Set(heights)]
    .map((height) => stackBoxes(demands, { width: endless, height }, gap))
    .map((packing) => ({ packing, width: lengthOf(packing), height: heightOf(packing) }))
    .reduce((a, b) => (outlay(b) < outlay(a) ? b : a));
}

/** One sheet just large enough, in whole mm. */
export async function nestMadeToFit(
  request: NestRequest,
  partTypes: readonly PartType[],
  scheduler: Scheduler,
): Promise<NestedSheet[]> {
  if (partTypes.length === 0) return [];
  const demands = partTypes.map(({ figure, count }) => ({ figure, count }));
  const boxes = compactBoxes(demands, scheduler.gap);
  let { packing } = boxes;
  if (demands.length <= MOST_PART_TYPES && demands.length * packing.length <= MOST_PLACEMENT_WORK) {
    // Rows that hook into each other need more height than rows of boxes, and even those need play for the separator.
    for (const play of [0.02, 0.6]) {
      const container = { width: 2 * boxes.width, height: boxes.height + play * demands[0]!.figure.radius };
      const searched = await new SortedFiller(container, [], scheduler).fill(
        demands,
        (WORK_SHARE * scheduler.budget) / effectiveAreaDemanded(demands),
      );
      if (searched.length === packing.length && areaOf(searched) < areaOf(packing)) packing = searched;
    }
  }
  const withMargins = (side: number): number => Math.ceil(side + 2 * request.margin - EXACT_FIT);
  const { placements } = new ItemAssigner(partTypes, request.margin).assign(packing);
  return [{ width: withMargins(lengthOf(packing)), height: withMargins(heightOf(packing)), placements }];
}
