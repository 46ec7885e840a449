import { refuse } from '../errors.js';
import { rotate, TURN } from '../geometry/point.js';
import { distance3, type Point3 } from '../geometry/point3.js';
import { spaced } from '../geometry/sampling.js';
import { formatLength } from '../job/format.js';
import { handSign, type Section } from '../job/model.js';
import { acrossAtRadius, radiusOn, rulingAtTurns, turnsAt } from './chart.js';
import type { Flight, Side } from './model.js';

// How the flights of one screw lie to each other. Each is developed from its own start, at height 0 and angle 0.

/** mm by which two surfaces may cross through rounding. */
const GRAZE = 0.02;
const RADII = 8;
const ANGLES = 48;

/** A point of a section's flight, in the frame of the whole screw. `flight` counts the starts from 0. */
export const onScrew = ({ start, starts }: Section, point: Point3, flight = 0): Point3 => ({
  ...rotate(point, TURN * (start.turns + flight / starts)),
  z: point.z + start.distance,
});

/** How far the two corners at the start of a flight lie from those at the end of the one before. */
export function misfitOf(before: Flight, after: Flight): Record<Side, number> {
  const apart = (across: number): number =>
    distance3(
      onScrew(before.section, before.surface(before.section.coils, across).point),
      onScrew(after.section, after.surface(0, across).point),
    );
  return { root: apart(0), tip: apart(1) };
}

interface Crossing {
  readonly z: number;
  /** Half the plate, along the shaft. */
  readonly half: number;
  /** Round the shaft from the start of the screw, anticlockwise, and counted on past a turn. */
  readonly turns: number;
}

/** Where the turns of a flight nearest one of its ends cross a line that runs along the shaft. */
function crossings(flight: Flight, end: 'start' | 'end', radius: number, turns: number): Crossing[] {
  const { section, surface } = flight;
  const sign = handSign(section.hand);
  const acrossAt = (u: number): number => Math.min(1, Math.max(0, acrossAtRadius(flight, u, radius) || 0));
  const edge = end === 'start' ? 0 : section.coils;
  const [last, inward] = [turnsAt(flight, edge, acrossAt(edge)), end === 'start' ? 1 : -1];
  // With several starts, one of them comes by every 1 / starts of a turn.
  const steps = (sign * (turns - section.start.turns) - last) * section.starts;
  const first = end === 'start' ? steps - Math.floor(steps) : steps - Math.ceil(steps);
  return [0, 1].flatMap((more) => {
    const own = last + (first + inward * more) / section.starts;
    const u = rulingAtTurns(flight, acrossAt, own);
    if (u < 0 || u > section.coils || Math.abs(radiusOn(flight, u, acrossAt(u)) - radius) > GRAZE) return [];
    const { point, normal } = surface(u, acrossAt(u));
    return {
      z: point.z + section.start.distance,
      half: section.thickness / 2 / normal.z,
      turns: section.start.turns + sign * own,
    };
  });
}

function heightsAt({ section, surface }: Flight, u: number): number[] {
  const plate = section.thickness / surface(u, 0).normal.z;
  return [0, 1].flatMap((across) =>
    [-plate, plate].map((half) => surface(u, across).point.z + half / 2 + section.start.distance),
  );
}

/** How far two flights share the same length of shaft. A flight that leans reaches past the end of its section. */
const sharedLength = (before: Flight, after: Flight): number =>
  Math.max(...heightsAt(before, before.section.coils)) - Math.min(...heightsAt(after, 0));

/** How deep a later flight cuts into an earlier one, along the shaft: with their plates, and their middle surfaces alone. */
function depthOf(before: Flight, after: Flight): { plates: number; surfaces: number } {
  const [a, b] = [before.section, after.section];
  const low = Math.max(radiusOn(before, a.coils, 0), radiusOn(after, 0, 0));
  const high = Math.min(radiusOn(before, a.coils, 1), radiusOn(after, 0, 1));
  const depth = { plates: 0, surfaces: 0 };
  for (const radius of low < high ? spaced(low, high, RADII) : []) {
    for (const step of spaced(0, 1 / Math.min(a.starts, b.starts), ANGLES)) {
      const turns = b.start.turns + step + 1e-4;
      for (const under of crossings(before, 'end', radius, turns)) {
        for (const over of crossings(after, 'start', radius, turns)) {
          // Two ends of one helix that lap each other are a joint that does not fit, which is reported.
          const isJoint = a.hand === b.hand && Math.abs(over.turns - under.turns) < 1e-3;
          if (isJoint) continue;
          depth.surfaces = Math.max(depth.surfaces, under.z - over.z);
          depth.plates = Math.max(depth.plates, under.z - over.z + under.half + over.half);
        }
      }
    }
  }
  return depth;
}

/**
 * Refuses a flight that would pass through an earlier one, and gives the bare length that would part two plates that
 * only touch. Opposite hands that meet always do, in the point of their V.
 */
export function checkClearOf(earlier: readonly Flight[], flight: Flight): number | undefined {
  const { section } = flight;
  let parting: number | undefined;
  for (const before of earlier) {
    const shared = sharedLength(before, flight);
    if (shared <= 0) continue;
    const { plates, surfaces } = depthOf(before, flight);
    const isVee = before.section.hand !== section.hand;
    if (isVee && surfaces <= GRAZE && plates > GRAZE) parting = shared;
    else if (plates > GRAZE) {
      refuse(
        `This flight would pass through that of section ${before.section.place}, which leans over it. Put a bare length of ${formatLength(shared, section.units, 'up')} before it, or give both the same lean.`,
      );
    }
  }
  return parting;
}
