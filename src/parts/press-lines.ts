import type { Flight, Ruling } from '../develop/model.js';
import { polyline } from '../geometry/contour.js';
import { distance, lerp } from '../geometry/point.js';
import { distance3 } from '../geometry/point3.js';
import { pairs } from '../geometry/sampling.js';
import { type Line, lineBetween } from '../geometry/segment.js';
import { SAME_ANGLE } from '../geometry/tolerances.js';
import type { Section } from '../job/model.js';
import type { Mark, Span } from './model.js';

export interface PressLine {
  readonly u: number;
  /** Positive is up. A sectional flight is stretched, not bent, so its lines have none. */
  readonly angle: number | undefined;
}

/** mm: the length of a tick, and how far a line stops short of a notch or a hole. */
const TICK = 10;
export const CLEAR = 1;

/** Lines run evenly along the whole flight, half a space from its start, so that a joint at a whole coil lies flat. */
export function pressLinesIn(flight: Flight, { from, to }: Span): PressLine[] {
  const { section, strip, surface } = flight;
  if (section.bendLines === 0) return [];
  const lines: PressLine[] = [];
  for (let index = Math.ceil(from * section.bendLines - 0.5 + SAME_ANGLE); ; index++) {
    const u = (index + 0.5) / section.bendLines;
    if (u > to - SAME_ANGLE) return lines;
    // Each bend turns the plate from the tangent plane of one facet to that of the next.
    const before = index / section.bendLines;
    const after = Math.min((index + 1) / section.bendLines, strip.uniform ? Infinity : section.coils);
    const size = 2 * Math.asin(distance3(surface(before, 0).normal, surface(after, 0).normal) / 2);
    const angle = size * Math.sign(strip.turning(after) - strip.turning(before));
    lines.push({ u, angle: section.method === 'involute' ? angle : undefined });
  }
}

/** What is left of a ruling between the `gaps` that openings make in it. */
export function solidStretches({ root, tip }: Ruling, gaps: readonly (readonly [number, number])[]): Line[] {
  if (gaps.length === 0) return [lineBetween(root, tip)];
  const clear = CLEAR / distance(root, tip);
  const inOrder = gaps.toSorted(([a], [b]) => (a < b ? -1 : 1));
  return pairs([0, ...inOrder.flatMap(([low, high]) => [low - clear, high + clear]), 1])
    .filter(([from, to], index) => index % 2 === 0 && to - from > clear)
    .map(([from, to]) => lineBetween(lerp(root, tip, from), lerp(root, tip, to)));
}

/** `stretches` are those of the line's ruling that lie on the part. */
export function pressMarks({ bendMarks }: Section, stretches: readonly Line[], angle: PressLine['angle']): Mark[] {
  const [first, last] = [stretches[0], stretches.at(-1)];
  if (first && last && bendMarks === 'ticks') {
    const share = ({ from, to }: Line): number => Math.min(0.2, TICK / distance(from, to));
    const ticks = [
      [first.from, lerp(first.from, first.to, share(first))],
      [lerp(last.to, last.from, share(last)), last.to],
    ];
    return ticks.map((ends) => ({ layer: 'BEND', contour: polyline(ends) }));
  }
  const fold = angle === undefined ? undefined : angle > 0 ? 'valley' : 'mountain';
  return stretches.map(({ from, to }) => ({ layer: 'BEND', contour: polyline([from, to]), fold }));
}
