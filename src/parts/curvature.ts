import type { Side, Strip } from '../develop/model.js';
import { refuse } from '../errors.js';
import { spaced } from '../geometry/sampling.js';
import { arcThrough } from '../geometry/segment.js';
import { formatLength } from '../job/format.js';
import type { Member } from '../job/model.js';

/** Of an edge in the flat, anywhere along the flight. */
export function tightestRadius(strip: Strip, side: Side, coils: number): number {
  const step = Math.min(coils, 1) / 50;
  const radii = spaced(0, coils - 2 * step, strip.uniform ? 1 : 32).map((u) => {
    const arc = arcThrough(strip.ruling(u)[side], strip.ruling(u + step)[side], strip.ruling(u + 2 * step)[side]);
    return arc.kind === 'arc' ? arc.radius : Infinity;
  });
  return Math.min(...radii);
}

/** A cut as wide as the bore's radius is a slip of the unit, and would leave no bore to speak of. */
export function checkKerf({ kerf, units }: Member, strip: Strip, coils: number): void {
  if (kerf === 0) return;
  const most = tightestRadius(strip, 'root', coils);
  if (kerf < most) return;
  refuse({
    option: 'kerf',
    message: `A cut ${formatLength(kerf, units)} wide cannot follow an inner radius of ${formatLength(most, units)}. The kerf is the width of the cut. Give less than that radius.`,
  });
}
