import type { Size } from '../../geometry/bounds.js';
import { type Figure, isWholeRing } from '../figure/figure.js';
import { type Demand, leftOver, type Packing } from '../packing.js';

/** The least area that a part takes with half the gap all round it: that of a disc, by Brunn and Minkowski. */
function footprint({ area }: Figure, gap: number): number {
  const radius = Math.sqrt(area / Math.PI) + gap / 2;
  return Math.PI * radius * radius;
}

const footprints = (packing: Packing, gap: number): number =>
  packing.reduce((sum, { figure }) => sum + footprint(figure, gap), 0);

/**
 * The parts left over that area alone does not rule out, in addition to the packing or in place of one of its parts.
 */
export function admissibleDemands(
  demands: readonly Demand[],
  packing: Packing,
  container: Size,
  gap: number,
): Demand[] {
  const free = (container.width + gap) * (container.height + gap) - footprints(packing, gap);
  const placed = [...new Set(packing.map(({ figure }) => footprint(figure, gap)))];
  return leftOver(demands, packing).filter(({ figure }) => {
    const needed = footprint(figure, gap);
    return needed <= free || placed.some((freed) => freed < needed && needed <= free + freed);
  });
}

/** No packing of these parts is shorter, by their area and by the width of the widest ring. */
export function leastLength(packing: Packing, container: Size, gap: number): number {
  const ringWidth = (figure: Figure): number => (isWholeRing(figure) ? 2 * figure.radius : 0);
  return packing.reduce(
    (most, { figure }) => Math.max(most, ringWidth(figure)),
    footprints(packing, gap) / (container.height + gap) - gap,
  );
}
