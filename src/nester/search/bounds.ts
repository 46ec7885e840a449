import type { Size } from '../../geometry/bounds.js';
import type { Figure } from '../figure/figure.js';
import { type Layout, type Lot, leftOver } from '../layout.js';

/** The least area that a part takes with half the gap all round it: that of a disc, by Brunn and Minkowski. */
function footprint({ area }: Figure, gap: number): number {
  const radius = Math.sqrt(area / Math.PI) + gap / 2;
  return Math.PI * radius * radius;
}

const footprints = (layout: Layout, gap: number): number =>
  layout.reduce((sum, { figure }) => sum + footprint(figure, gap), 0);

/** The parts left over that area alone does not rule out, in addition to the layout or in place of one of its parts. */
export function hopefuls(lots: readonly Lot[], layout: Layout, room: Size, gap: number): Lot[] {
  const free = (room.width + gap) * (room.height + gap) - footprints(layout, gap);
  const placed = [...new Set(layout.map(({ figure }) => footprint(figure, gap)))];
  return leftOver(lots, layout).filter(({ figure }) => {
    const needed = footprint(figure, gap);
    return needed <= free || placed.some((freed) => freed < needed && needed <= free + freed);
  });
}

/** No layout of these parts is shorter, by their area and by the width of the widest ring. */
export function leastLength(layout: Layout, room: Size, gap: number): number {
  const ringWidth = ({ loops, sector, radius }: Figure): number => (sector && loops.length > 1 ? 2 * radius : 0);
  return layout.reduce(
    (most, { figure }) => Math.max(most, ringWidth(figure)),
    footprints(layout, gap) / (room.height + gap) - gap,
  );
}
