import { refuse } from '../errors.js';
import { heading, norm, TURN } from '../geometry/point.js';
import { distance3, type Point3, turned3 } from '../geometry/point3.js';
import { spaced } from '../geometry/sampling.js';
import { formatLength } from '../job/format.js';
import { handSign, type Section } from '../job/model.js';
import { acrossAtRadius, radiusOn, rulingAtTurns, turnsAt } from './chart.js';
import { freeSide } from './envelope.js';
import type { Flight, Side } from './model.js';

// How the flights of one screw lie to each other. Each is developed from its own start, at height 0 and angle 0.

/** mm by which two surfaces may cross through rounding. */
const GRAZE = 0.02;
/** Turns: just inside the end of a flight. */
const HAIR = 1e-6;
const RADII = 12;
const ANGLES = 48;

/** A point of a section's flight, in the frame of the whole screw. `flight` counts the starts from 0. */
export function onScrew({ start, starts }: Section, point: Point3, flight = 0): Point3 {
  const { x, y, z } = turned3(point, TURN * (start.turns + flight / starts));
  return { x, y, z: z + start.distance };
}

/** How far the two corners at the start of a flight lie from those at the end of the one before. */
export function misfitOf(before: Flight, after: Flight): Record<Side, number> {
  const apart = (across: number): number =>
    distance3(
      onScrew(before.section, before.surface(before.section.coils, across).point),
      onScrew(after.section, after.surface(0, across).point),
    );
  return { root: apart(0), tip: apart(1) };
}

/** Where one turn of a flight crosses a line that runs along the shaft. */
interface Crossing {
  /** Tells the turns and the starts apart, and stays the same as the line moves round. */
  readonly turn: number;
  /** Round the shaft from the start of the screw, anticlockwise, and counted on past a turn. */
  readonly turns: number;
  readonly z: number;
  /** Of the plate, and of its band if that stands here. */
  readonly bottom: number;
  readonly top: number;
}

/** The part of a flight that lies near another, as coils from its start. */
interface End {
  readonly flight: Flight;
  readonly coils: readonly [from: number, to: number];
}

/** One end of a flight, cut by a cylinder: the turns at which it starts and stops there, and its crossings. */
function cutAt({ flight, coils }: End, radius: number): { limits: number[]; at: (turns: number) => Crossing[] } {
  const { section, surface } = flight;
  const { start, starts, thickness, band } = section;
  const sign = handSign(section.hand);
  const acrossAt = (u: number): number => Math.min(1, Math.max(0, acrossAtRadius(flight, u, radius) || 0));
  const [first = 0, last = 0] = coils.map((u) => turnsAt(flight, u, acrossAt(u)));
  const at = (turns: number): Crossing[] => {
    const found: Crossing[] = [];
    const ahead = sign * (turns - start.turns);
    // With several starts, one of them comes by every 1 / starts of a turn.
    for (let turn = Math.ceil((first - ahead) * starts); ahead + turn / starts <= last; turn++) {
      const own = ahead + turn / starts;
      const u = rulingAtTurns(flight, acrossAt, own);
      if (Math.abs(radiusOn(flight, u, acrossAt(u)) - radius) > GRAZE) continue;
      const { point, normal } = surface(u, acrossAt(u));
      const [z, half] = [point.z + start.distance, thickness / 2 / normal.z];
      const free = radiusOn(flight, u, freeSide(section) === 'tip' ? 1 : 0);
      const wall = Math.abs(free - radius) <= thickness + GRAZE ? band : 0;
      found.push({ turn, turns: start.turns + sign * own, z, bottom: z - half, top: z + half + wall });
    }
    return found;
  };
  return { limits: [first + HAIR, last - HAIR].map((own) => start.turns + sign * own), at };
}

function heightsAt({ section, surface }: Flight, u: number): number[] {
  const half = section.thickness / 2 / surface(u, 0).normal.z;
  return [0, 1].flatMap((across) =>
    [-half, half + section.band].map((lift) => surface(u, across).point.z + lift + section.start.distance),
  );
}

/** How far two flights share the same length of shaft. A flight that leans reaches past the end of its section. */
const sharedLength = (before: Flight, after: Flight): number =>
  Math.max(...heightsAt(before, before.section.coils)) - Math.min(...heightsAt(after, 0));

/** Those at which to look: across what both ends cover, and along their free edges, where a band may stand. */
function sharedRadii(ends: readonly End[]): number[] {
  const edges = ends.map(({ flight, coils }) => coils.flatMap((u) => [0, 1].map((at) => radiusOn(flight, u, at))));
  const low = Math.max(...edges.map((radii) => Math.min(...radii)));
  const high = Math.min(...edges.map((radii) => Math.max(...radii)));
  const within = edges.flat().filter((radius) => radius > low && radius < high);
  return low < high ? [...new Set([...spaced(low, high, RADII), ...within])] : [];
}

/** Whether two flights cut into each other anywhere: with their plates, and with their middle surfaces alone. */
function contactOf(before: Flight, after: Flight, shared: number): { plates: boolean; surfaces: boolean } {
  const [a, b] = [before.section, after.section];
  const reach = ({ coils, pitch, pitchEnd }: Section): number =>
    Math.min(coils, shared / Math.min(pitch, pitchEnd) + 0.5);
  const ends: [End, End] = [
    { flight: before, coils: [a.coils - reach(a), a.coils] },
    { flight: after, coils: [0, reach(b)] },
  ];
  const isJoined = b.handBefore === b.hand && a.place === (b.place ?? 0) - 1;
  const period = a.starts === b.starts ? 1 / a.starts : 1;
  // Two turns cut into each other if each is somewhere higher than the other. One may lean right over the other.
  const pairs = new Map<string, { rise: number; fall: number; plateRise: number; plateFall: number }>();
  for (const radius of sharedRadii(ends)) {
    const [earlier, later] = [cutAt(ends[0], radius), cutAt(ends[1], radius)];
    const limits = [...earlier.limits, ...later.limits].map((turns) => turns - period * Math.floor(turns / period));
    for (const turns of [...spaced(0, period, ANGLES), ...limits]) {
      const overs = later.at(turns);
      for (const under of earlier.at(turns)) {
        for (const over of overs) {
          // Two ends of one helix that lap each other are a joint that does not fit, which is reported.
          if (isJoined && Math.abs(over.turns - under.turns) < 1e-3) continue;
          const key = `${under.turn} ${over.turn}`;
          const seen = pairs.get(key);
          pairs.set(key, {
            rise: Math.max(seen?.rise ?? 0, over.z - under.z),
            fall: Math.max(seen?.fall ?? 0, under.z - over.z),
            plateRise: Math.max(seen?.plateRise ?? 0, over.top - under.bottom),
            plateFall: Math.max(seen?.plateFall ?? 0, under.top - over.bottom),
          });
        }
      }
    }
  }
  const all = [...pairs.values()];
  return {
    plates: all.some(({ plateRise, plateFall }) => Math.min(plateRise, plateFall) > GRAZE),
    surfaces: all.some(({ rise, fall }) => Math.min(rise, fall) > GRAZE),
  };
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
    const { plates, surfaces } = contactOf(before, flight, shared);
    if (!plates) continue;
    const { place, hand, band } = before.section;
    if (hand !== section.hand && !surfaces && before === earlier.at(-1)) parting = shared;
    else {
      const length = formatLength(shared, section.units, 'up');
      const [what, cure] = band > 0 ? ['or its band', 'a lower band'] : ['which reaches over it', 'both the same lean'];
      refuse(
        `This flight would pass through that of section ${place}, ${what}. Add a bare length of ${length} before it, or give ${cure}.`,
      );
    }
  }
  return parting;
}

/** From a point of a flight, along the shaft to the nearest plate of a later one; the least over all starts. */
export function roomAbove({ section, surface }: Flight, u: number, across: number, later: Flight): number {
  const { point } = surface(u, across);
  const { at } = cutAt({ flight: later, coils: [0, Math.min(later.section.coils, 1.5)] }, norm(point));
  const z = point.z + section.start.distance;
  const rooms = Array.from({ length: section.starts }, (_, start) =>
    at(heading(onScrew(section, point, start)) / TURN).flatMap((over) => (over.z > z ? over.bottom - z : [])),
  );
  return Math.min(...rooms.flat());
}
