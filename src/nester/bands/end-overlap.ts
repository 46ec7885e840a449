import type { Band, End } from './band.js';
import { Contact, type Tally } from './contact.js';

/** A corner counts as pushed the way that it points when the cosine, scaled by its sharpness, is above this. */
const FORWARDS = 0.3;

const probe = new Contact();
const ofEnd = new Contact();

/** The deepest contact of a pair's ends, and whose end it is on. */
export class DeepestContact {
  readonly contact = new Contact();
  mover: Band | undefined;
}

function isPushedForwards(end: End, corner: number, { rim }: Band): boolean {
  const ownX = probe.awayX * rim.x + probe.awayY * rim.y;
  const ownY = probe.awayY * rim.x - probe.awayX * rim.y;
  return ownX * end.pointing[corner]! + ownY * end.pointing[corner + 1]! > FORWARDS;
}

/**
 * An end has three fixed probes, and up to two that slide along it to where it comes nearest to the base's spine. A
 * sliding probe counts only in place of the deepest, so that the energy has no step where it runs off the end.
 */
export function measureEnd(end: End, mover: Band, base: Band, deepest: DeepestContact, tally: Tally): void {
  const { x, y, alongX, alongY, length } = end;
  const clearance = mover.pad + base.pad;
  const fromX = x - base.centreX;
  const fromY = y - base.centreY;
  // How far along the end its line comes nearest to the base's centre.
  const foot = -fromX * alongX - fromY * alongY;
  const squared = fromX * fromX + fromY * fromY;
  const nearest = foot < 0 ? 0 : Math.min(foot, length);
  const outer = base.outer + clearance;
  tally.work += 2;
  if (squared + nearest * (nearest - 2 * foot) >= outer * outer) return;
  // The base reaches as far behind its pivot as its rim is ahead.
  const ahead = fromX * base.rim.x + fromY * base.rim.y - 2 * base.offset + outer;
  if (ahead < 0 && ahead + length * (alongX * base.rim.x + alongY * base.rim.y) < 0) return;

  const inner = base.inner > clearance ? base.inner - clearance : 0;
  if (squared < inner * inner && squared + length * (length - 2 * foot) < inner * inner) return;
  const spine = (base.outer + base.inner) / 2;
  const halfWidth = base.outer - spine;
  const within = spine * spine - squared + foot * foot;
  const halfChord = within > 0 ? Math.sqrt(within) : 0;
  const count = within > 0 ? 5 : 4;
  tally.work += count;
  ofEnd.depth = 0;
  for (let at = 0; at < count; at++) {
    const slides = at > 2;
    const along = at === 0 ? 0 : at === 1 ? end.spineAt : at === 2 ? length : foot + (2 * at - 7) * halfChord;
    const distance = squared + along * (along - 2 * foot);
    if (along < 0 || along > length || distance >= outer * outer || distance <= inner * inner) continue;
    probe.x = x + along * alongX;
    probe.y = y + along * alongY;
    probe.read(base, tally);
    if (slides && within > 0 && probe.depth > 0.999 * halfWidth) {
      // The end has cut right through the spine, and must be drawn back by its nearer corner.
      const back = along < length / 2 ? 1 : -1;
      probe.depth += Math.min(along, length - along, halfChord);
      probe.awayX = back * alongX;
      probe.awayY = back * alongY;
    }
    // Such a corner has gone through a thin point, which would otherwise cost next to nothing.
    if (base.isPointed && probe.depth > 0 && (at === 0 || at === 2) && isPushedForwards(end, at, mover))
      tally.energy += halfWidth * halfWidth;
    probe.depth += clearance;
    if (probe.depth <= 0) continue;
    const isDeepest = probe.depth > ofEnd.depth;
    const lesser = isDeepest ? ofEnd : probe;
    if (!slides && lesser.depth > 0) lesser.count(mover, base, 1, tally);
    if (isDeepest) ofEnd.copy(probe);
  }
  if (ofEnd.depth === 0) return;
  ofEnd.count(mover, base, 1, tally);
  if (ofEnd.depth <= deepest.contact.depth) return;
  deepest.contact.copy(ofEnd);
  deepest.mover = mover;
}
