import type { Ruling, Strip } from '../develop/model.js';
import { add, distance, leftOf, lerp, type Point, scale, subtract, TURN, unit } from '../geometry/point.js';
import { lastGood, pairs, spaced } from '../geometry/sampling.js';
import { CURVE_FIT, JOINT_SLACK } from '../geometry/tolerances.js';
import type { Section } from '../job/model.js';
import { endOf, openingBetween } from './opening.js';

/** The place that lies `length` further along the middle of the strip. */
export function advance(strip: Strip, u: number, length: number): number {
  return u + length / strip.midLength(u + length / strip.midLength(u) / 2);
}

/** The coils in one whole ring of a uniform strip; infinite for a straight one. */
export const coilsPerRing = (strip: Strip): number => TURN / strip.turning(1);

/** A slit no wider than the kerf is the single cut that parts a whole ring. */
export const hasSlit = ({ slit, kerf }: Section): boolean => slit > kerf;

/** The least width between the ends of a ring that is `coils` long. */
function ringOpening(strip: Strip, section: Section, coils: number): number {
  // Its edges draw apart from the corners, so a short stretch of them is enough.
  const stretch = coilsPerRing(strip) / 1000;
  return openingBetween(endOf(strip, section, 0, stretch), endOf(strip, section, coils, coils - stretch));
}

/** The opening of half a ring, which is the widest that there is. */
export const widestSlit = (strip: Strip, section: Section): number =>
  strip.uniform ? ringOpening(strip, section, coilsPerRing(strip) / 2) : Infinity;

/** The ends stay on rulings, so that they join. A slit is then a wedge, and has its stated width where it is narrowest. */
function ringReach(strip: Strip, section: Section): number {
  const ring = coilsPerRing(strip);
  const lessCut = ring - (section.kerf * strip.slant) / strip.midLength(0);
  if (!hasSlit(section)) return lessCut;
  const longest = advance(strip, lessCut, -2 * JOINT_SLACK);
  return lastGood(ring / 2, longest, (coils) => ringOpening(strip, section, coils) >= section.slit, 40);
}

/** The furthest that a part can run from any start before it meets itself in the flat, or closes its slit. */
export function reachAlong(strip: Strip, section: Section): (from: number) => number {
  if (!strip.uniform) return (from) => spiralReach(strip, section, from);
  const coils = ringReach(strip, section);
  return (from) => from + coils;
}

/** mm. The two ends of a spiral do not match, so they are never parted by a single cut. */
const SPIRAL_OPENING = 1;
const SAMPLES = 72;

type Chord = readonly [Point, Point];

const sideOf = (from: Point, to: Point, point: Point): number =>
  (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);

function crosses([a, b]: Chord, [c, d]: Chord): boolean {
  return sideOf(a, b, c) * sideOf(a, b, d) <= 0 && sideOf(c, d, a) * sideOf(c, d, b) <= 0;
}

function spiralReach(strip: Strip, section: Section, from: number): number {
  // Tabs stand square to the edge, so at a slanting end they reach ahead of it.
  const opening = Math.max(section.slit, SPIRAL_OPENING + 2 * section.kerf) + section.paste;
  const turned = (u: number): number => strip.turning(u) - strip.turning(from);
  const isLast = turned(section.coils) <= TURN;
  const end = isLast ? section.coils : lastGood(from, section.coils, (u) => turned(u) <= TURN);
  // Rulings are drawn out by the tabs, the kerf and what the chords below cut off the edges.
  const coilLength = Math.max(strip.midLength(from), strip.midLength(end));
  const spare = section.paste + section.kerf + SPIRAL_OPENING + coilLength / SAMPLES ** 2;
  const widened = (u: number): Chord => {
    const { root, tip }: Ruling = strip.ruling(u);
    const share = spare / distance(root, tip);
    return [lerp(root, tip, -share), lerp(root, tip, 1 + share)];
  };
  const stations = spaced(from, end, SAMPLES);
  const early = stations.filter((u) => turned(u) < TURN / 4).map(widened);
  const walls = [
    widened(from),
    ...pairs(early).flatMap(([a, b]): Chord[] => [
      [a[0], b[0]],
      [a[1], b[1]],
    ]),
  ];
  // The ruling is pushed on by the opening. It may then lie wholly between the early edges, so its path counts too.
  const isClear = (before: number, u: number): boolean => {
    const [was, [root, tip]] = [widened(before), widened(u)];
    const push = scale(leftOf(unit(subtract(tip, root))), section.hand === 'right' ? opening : -opening);
    const now: Chord = [add(root, push), add(tip, push)];
    const swept: Chord[] = [now, [was[0], now[0]], [was[1], now[1]]];
    return !walls.some((wall) => swept.some((chord) => crosses(wall, chord)));
  };
  const blocked = pairs(stations).find(([before, u]) => turned(before) > TURN / 2 && !isClear(before, u));
  const reach = blocked ? lastGood(blocked[0], blocked[1], (u) => isClear(blocked[0], u), 16) : end;
  const open = hasSlit(section) && turned(reach) > TURN / 2 ? openSpiral(strip, section, from, reach) : reach;
  return isLast && open === end ? Infinity : open;
}

/** The ends of a spiral may pass beside each other, where only the true distance tells how wide the slit is. */
function openSpiral(strip: Strip, section: Section, from: number, reach: number): number {
  const stretch = (reach - from) / 4;
  const start = endOf(strip, section, from, from + stretch);
  // Each of the two fitted edges may stray from its curve.
  const isOpen = (u: number): boolean =>
    openingBetween(start, endOf(strip, section, u, u - stretch)) >= section.slit + 2 * CURVE_FIT;
  return isOpen(reach) ? reach : lastGood(from + 2 * stretch, reach, isOpen, 20);
}
