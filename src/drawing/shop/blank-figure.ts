import type { Ring } from '../../develop/model.js';
import type { Size } from '../../geometry/bounds.js';
import { SAME_ANGLE } from '../../geometry/tolerances.js';
import { formatAngle } from '../../job/format.js';
import type { Part, ScrewPlan } from '../../parts/model.js';
import type { Drawing, Item } from '../model.js';
import type { Typeface } from '../typeface.js';
import { extentOf, PART_CELL, partFigures, spanOf } from './part-figures.js';
import { ringFigure } from './ring-figure.js';

/** Of a tapered flight. */
const MOST_PARTS = 8;

/** A whole ring has no angle of its own, so the figure marks one coil on it. */
export const isWholeRing = ({ pattern }: Part): boolean => pattern.shape.holes.length > 0;

function firstPart(plan: ScrewPlan, ring: Ring, part: Part, size: Size, typeface: Typeface): Item[] {
  const { hand, units } = plan.flight.screw;
  const { from, to } = spanOf(part);
  const coil = `θ ${formatAngle(ring.sweep)}`;
  const showsCoil = (isWholeRing(part) && to - from > 1) || Math.abs(to - from - 1) < SAME_ANGLE;
  const sweep = ring.sweep * (showsCoil ? 1 : to - from);
  const sweepText = showsCoil ? [coil, 'one coil'] : [`part ${formatAngle(sweep)}`, `(coil ${coil})`];
  return ringFigure({ ring, pattern: part.pattern, hand, units, sweep, sweepText }, size, typeface);
}

/** As many as there is room for, evenly picked from the first to the last. */
function someParts({ flight, parts }: ScrewPlan, size: Size): Item[] {
  const fitting = (side: keyof Size): number => Math.max(1, Math.floor(size[side] / PART_CELL[side]));
  const count = Math.min(parts.length, MOST_PARTS, fitting('width') * fitting('height'));
  const shown = Array.from({ length: count }, (_, place) =>
    Math.round((place * (parts.length - 1)) / Math.max(1, count - 1)),
  ).flatMap((index) => parts[index] ?? []);
  const rows = Math.ceil(count / fitting('width'));
  return partFigures(flight.strip, shown, extentOf(shown), size, Math.ceil(count / rows));
}

/** A screw's first part with its dimensions and construction, or several parts where they all differ. */
export function blankFigure(plan: ScrewPlan, size: Size, typeface: Typeface): Drawing {
  const { ring, screw } = plan.flight;
  const [part] = plan.parts;
  const items = ring && part ? firstPart(plan, ring, part, size, typeface) : someParts(plan, size);
  return { title: `${screw.name}: the blank`, width: size.width, height: size.height, items };
}
