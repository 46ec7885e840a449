import type { Band } from './band.js';
import { Contact, type Tally } from './contact.js';

// Bands that have passed through each other may have no edge near another. Annealing would find every such place that
// is cheap, so these terms make them all dear. They are zero while the bands only touch.

/** The cost of a crossing for each mm that it must slide, in half widths. It outweighs the probes of an end going through. */
const CROSSING_RATE = 14;
const POINT_WEIGHT = 9;
const POLE_WEIGHT = 4;

const contact = new Contact();

/** The spines' circles meet in two points. Each that lies on both spines costs by the shortest way to be rid of it. */
export function measureCrossings(small: Band, large: Band, tally: Tally): void {
  const smallSpine = (small.outer + small.inner) / 2;
  const largeSpine = (large.outer + large.inner) / 2;
  const toX = small.centreX - large.centreX + 1e-9;
  const toY = small.centreY - large.centreY;
  const squared = toX * toX + toY * toY;
  const along = (squared + (largeSpine - smallSpine) * (largeSpine + smallSpine)) / (2 * squared);
  const aside = Math.sqrt(Math.max(1e-18, (largeSpine * largeSpine) / squared - along * along));
  tally.work += 4;
  for (let side = -1; side <= 1; side += 2) {
    const x = along * toX - side * aside * toY;
    const y = along * toY + side * aside * toX;
    if (x * large.spine.x + y * large.spine.y < large.spine.least * largeSpine) continue;
    if ((x - toX) * small.spine.x + (y - toY) * small.spine.y < small.spine.least * smallSpine) continue;
    contact.x = large.centreX + x;
    contact.y = large.centreY + y;
    countCrossing(small, large, tally);
  }
}

/** The circles can part, or one can sink into the other, or the crossing can slide off an end. */
function countCrossing(small: Band, large: Band, tally: Tally): void {
  const { x, y } = contact;
  const toX = small.centreX - large.centreX + 1e-9;
  const toY = small.centreY - large.centreY;
  const apart = Math.sqrt(toX * toX + toY * toY);
  const toPart = (small.outer + small.inner + large.outer + large.inner) / 2 - apart;
  const toSink = apart - (large.outer + large.inner - small.outer - small.inner) / 2;
  const rate = CROSSING_RATE * ((small.outer - small.inner + large.outer - large.inner) / 4 + small.pad + large.pad);
  // Two crossings share these ways out.
  let slide = Math.min(toPart, toSink) / 2;
  let mover: Band | undefined;
  let endX = 0;
  let endY = 0;
  for (let at = 0; at < 4; at++) {
    const band = at < 2 ? small : large;
    if (band.ends.length === 0) continue;
    const end = band.ends[at & 1]!;
    const spineX = end.x + end.spineAt * end.alongX;
    const spineY = end.y + end.spineAt * end.alongY;
    const squared = (x - spineX) * (x - spineX) + (y - spineY) * (y - spineY);
    if (squared >= slide * slide) continue;
    slide = Math.sqrt(squared) + 1e-12;
    mover = band;
    endX = spineX;
    endY = spineY;
  }
  tally.energy += rate * slide;
  tally.work += 10;
  if (!mover) {
    const slope = (toPart < toSink ? -rate : rate) / (2 * apart);
    small.gradientX += slope * toX;
    small.gradientY += slope * toY;
    large.gradientX -= slope * toX;
    large.gradientY -= slope * toY;
    return;
  }
  // As the mover shifts, the crossing runs along the base's spine.
  const base = mover === small ? large : small;
  const pullX = (rate * (x - endX)) / slide;
  const pullY = (rate * (y - endY)) / slide;
  const normalX = x - mover.centreX;
  const normalY = y - mover.centreY;
  const tangentX = base.centreY - y;
  const tangentY = x - base.centreX;
  const run = (pullX * tangentX + pullY * tangentY) / (normalX * tangentX + normalY * tangentY || 1e-9);
  const gradientX = run * normalX - pullX;
  const gradientY = run * normalY - pullY;
  const turn = (endY - mover.centreY) * pullX - (endX - mover.centreX) * pullY;
  mover.gradientX += gradientX;
  mover.gradientY += gradientY;
  mover.gradientTurn += turn;
  base.gradientX -= gradientX;
  base.gradientY -= gradientY;
  base.gradientTurn -= turn + (mover.centreX - base.centreX) * gradientY - (mover.centreY - base.centreY) * gradientX;
}

/** Thin points can cross between all probes. The ends then cross too, and the corner least far through is drawn back. */
export function measurePoints(small: Band, large: Band, tally: Tally): void {
  tally.work += 4;
  for (let first = 0; first < small.ends.length; first++) {
    for (let second = 0; second < large.ends.length; second++) {
      const a = small.ends[first]!;
      const b = large.ends[second]!;
      const sine = a.alongX * b.alongY - a.alongY * b.alongX;
      const onA = ((b.x - a.x) * b.alongY - (b.y - a.y) * b.alongX) / sine;
      if (!(onA > 0 && onA < a.length)) continue;
      const onB = ((b.x - a.x) * a.alongY - (b.y - a.y) * a.alongX) / sine;
      if (!(onB > 0 && onB < b.length)) continue;
      // Each end has one corner on the material's side of the other.
      const aByOuter = sine * b.side > 0;
      const bByOuter = sine * a.side < 0;
      const movesA = (aByOuter ? a.length - onA : onA) < (bByOuter ? b.length - onB : onB);
      const end = movesA ? a : b;
      const line = movesA ? b : a;
      const corner = (movesA ? aByOuter : bByOuter) ? end.length : 0;
      contact.x = end.x + corner * end.alongX;
      contact.y = end.y + corner * end.alongY;
      const left = (contact.y - line.y) * line.alongX - (contact.x - line.x) * line.alongY;
      const back = left > 0 ? -1 : 1;
      contact.depth = -back * left;
      contact.awayX = -back * line.alongY;
      contact.awayY = back * line.alongX;
      contact.count(movesA ? small : large, movesA ? large : small, POINT_WEIGHT, tally);
    }
  }
}

/** Without its poles, a band could lie along another, with their ends flush, at little cost. */
export function measurePoles(mover: Band, base: Band, tally: Tally): void {
  const { poles, rim } = mover;
  for (let at = 0; at < poles.length; at += 3) {
    const x = mover.centreX + poles[at]! * rim.x - poles[at + 1]! * rim.y;
    const y = mover.centreY + poles[at]! * rim.y + poles[at + 1]! * rim.x;
    const radius = poles[at + 2]!;
    const squared = (x - base.centreX) * (x - base.centreX) + (y - base.centreY) * (y - base.centreY);
    const outer = base.outer + radius;
    const inner = base.inner - radius;
    tally.work += 1;
    if (squared >= outer * outer || (inner > 0 && squared <= inner * inner)) continue;
    contact.x = x;
    contact.y = y;
    contact.read(base, tally);
    contact.depth += radius;
    if (contact.depth > 0) contact.count(mover, base, POLE_WEIGHT, tally);
  }
}
