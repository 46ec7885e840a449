import { ringOf } from '../../develop/ring-strip.js';
import type { Size } from '../../geometry/bounds.js';
import { SAME_ANGLE } from '../../geometry/tolerances.js';
import { formatAngle } from '../../job/format.js';
import type { MemberPlan, SectionPlan, SectorPlan } from '../../parts/model.js';
import { extrasOf } from '../../report/features.js';
import type { Drawing, Item, Typeface } from '../model.js';
import { extentOf, flightParts, PART_CELL, partFigures, spanOf } from './part-figures.js';
import { isWholeRing, type RingBlank, ringFigure } from './ring-figure.js';

/** Of a tapered flight. */
const MOST_PARTS = 8;

/** The first part of a screw that does not change. A whole ring has no angle of its own, so one coil is marked on it. */
export function firstBlank({ flight: { ring, section }, parts: [part] }: SectionPlan): RingBlank | undefined {
  if (!ring || !part) return undefined;
  const { from, to } = spanOf(part);
  const coil = `θ ${formatAngle(ring.sweep)}`;
  const showsCoil = (isWholeRing(part.pattern) && to - from > 1) || Math.abs(to - from - 1) < SAME_ANGLE;
  const sweep = ring.sweep * (showsCoil ? 1 : to - from);
  const sweepText = showsCoil ? [coil, 'one coil'] : [`part ${formatAngle(sweep)}`, `(coil ${coil})`];
  const { hand, units } = section;
  return { ring, pattern: part.pattern, hand, units, sweep, sweepText, extras: extrasOf(section) };
}

export function sectorBlank({ member, parts: [{ pattern }] }: SectorPlan): RingBlank {
  const { innerRadius, outerRadius, sweep, units } = member;
  const ring = ringOf(0, innerRadius, outerRadius, sweep);
  return { ring, pattern, hand: 'right', units, sweep, sweepText: [formatAngle(sweep)], extras: [] };
}

/** As many as there is room for, evenly picked from the first to the last. */
function someParts(plan: SectionPlan, size: Size): Item[] {
  const parts = flightParts(plan);
  const fitting = (side: keyof Size): number => Math.max(1, Math.floor(size[side] / PART_CELL[side]));
  const count = Math.min(parts.length, MOST_PARTS, fitting('width') * fitting('height'));
  const shown = Array.from({ length: count }, (_, place) =>
    Math.round((place * (parts.length - 1)) / Math.max(1, count - 1)),
  ).flatMap((index) => parts[index] ?? []);
  const rows = Math.ceil(count / fitting('width'));
  return partFigures(plan.flight.strip, shown, extentOf(shown), size, Math.ceil(count / rows));
}

/** An entry's first part with its dimensions and construction, or several parts where they all differ. */
export function blankFigure(plan: MemberPlan, size: Size, typeface: Typeface): Drawing {
  const frame = { title: `${plan.member.name}: the blank`, width: size.width, height: size.height };
  if (plan.kind === 'sector') return { ...frame, items: ringFigure(sectorBlank(plan), size, typeface) };
  const blank = firstBlank(plan);
  return { ...frame, items: blank ? ringFigure(blank, size, typeface) : someParts(plan, size) };
}
