import type { Flight } from '../develop/model.js';
import { polyline } from '../geometry/contour.js';
import { distance, lerp } from '../geometry/point.js';
import { distance3 } from '../geometry/point3.js';
import { SAME_ANGLE } from '../geometry/tolerances.js';
import type { Mark, Span } from './model.js';

export interface PressLine {
  readonly u: number;
  /** Positive is up. A sectional flight is stretched, not bent, so its lines have none. */
  readonly angle: number | undefined;
}

/** mm. */
const TICK = 10;

/** Lines run evenly along the whole flight, half a space from its start, so that a joint at a whole coil lies flat. */
export function pressLinesIn(flight: Flight, { from, to }: Span): PressLine[] {
  const { screw, strip, surface } = flight;
  if (screw.bendLines === 0) return [];
  const lines: PressLine[] = [];
  for (let index = Math.ceil(from * screw.bendLines - 0.5 + SAME_ANGLE); ; index++) {
    const u = (index + 0.5) / screw.bendLines;
    if (u > to - SAME_ANGLE) return lines;
    // Each bend turns the plate from the tangent plane of one facet to that of the next.
    const before = index / screw.bendLines;
    const after = Math.min((index + 1) / screw.bendLines, strip.uniform ? Infinity : screw.coils);
    const size = 2 * Math.asin(distance3(surface(before, 0).normal, surface(after, 0).normal) / 2);
    const angle = size * Math.sign(strip.turning(after) - strip.turning(before));
    lines.push({ u, angle: screw.method === 'involute' ? angle : undefined });
  }
}

export function pressMarks({ screw, strip }: Flight, { u, angle }: PressLine): Mark[] {
  const { root, tip } = strip.ruling(u);
  if (screw.bendMarks === 'ticks') {
    const share = Math.min(0.2, TICK / distance(root, tip));
    const ticks = [polyline([root, lerp(root, tip, share)]), polyline([lerp(tip, root, share), tip])];
    return ticks.map((contour) => ({ layer: 'BEND', contour }));
  }
  const fold = angle === undefined ? undefined : angle > 0 ? 'valley' : 'mountain';
  return [{ layer: 'BEND', contour: polyline([root, tip]), fold }];
}
