import { fitArcs } from '../geometry/fit-arcs.js';
import { angleBetween, cross, dot, lerp, norm, type Point, polar, subtract, TURN, unit } from '../geometry/point.js';
import { distance3 } from '../geometry/point3.js';
import { arcThrough, lineBetween, type Segment } from '../geometry/segment.js';
import { handSign } from '../job/model.js';
import type { Flight, Strip } from './model.js';

// From the formed flight to its blank. Both have the same rulings, so a place is a coil `u` and a share `across`.

/** In coils: short enough for a derivative, and long enough to keep its digits. */
const STEP = 1e-5;

export function flatPoint({ strip, acrossInFlat }: Flight, u: number, across: number): Point {
  const { root, tip } = strip.ruling(u);
  return lerp(root, tip, acrossInFlat(u, across));
}

/** The line in the flat that keeps to `acrossAt`. On a plain ring, one radius of the screw is one arc. */
export function flatLine(flight: Flight, acrossAt: (u: number) => number, from: number, to: number): Segment[] {
  const at = (u: number): Point => flatPoint(flight, u, acrossAt(u));
  return flight.strip.uniform ? [arcThrough(at(from), at((from + to) / 2), at(to))] : fitArcs(at, from, to);
}

export const radiusOn = ({ surface }: Flight, u: number, across: number): number => norm(surface(u, across).point);

/** Where a ruling, or its line beyond the edges, reaches a radius of the screw. NaN if it never comes so near the axis. */
export function acrossAtRadius({ surface }: Flight, u: number, radius: number): number {
  const root = surface(u, 0).point;
  const run = subtract(surface(u, 1).point, root);
  const [head, squared] = [dot(root, run), dot(run, run)];
  return (Math.sqrt(head ** 2 + squared * (radius ** 2 - dot(root, root))) - head) / squared;
}

/** The angle round the shaft in turns, counted on from the start in the way that the flight winds. */
export function turnsAt({ section, surface }: Flight, u: number, across: number): number {
  const sign = handSign(section.hand);
  return u + (sign * angleBetween(polar(1, sign * TURN * u), surface(u, across).point)) / TURN;
}

/** The ruling on which the line `acrossAt` has come so many turns round the shaft. */
export function rulingAtTurns(flight: Flight, acrossAt: (u: number) => number, turns: number): number {
  const within = (u: number): number => Math.min(flight.section.coils, Math.max(0, u));
  let u = turns;
  // A ruling's lead over its root changes slowly along the flight, and not at all on a plain one.
  for (let step = 0; step < 30; step++) {
    const lead = turnsAt(flight, within(u), acrossAt(within(u))) - within(u);
    if (Math.abs(turns - lead - u) < 1e-12) break;
    u = turns - lead;
  }
  return u;
}

/** Millimetres for each coil, along the formed flight. */
export const formedRate = ({ surface }: Flight, u: number, across: number): number =>
  distance3(surface(u + STEP, across).point, surface(u, across).point) / STEP;

/** Millimetres for each coil between neighbouring rulings in the flat, square to them. */
export function rulingSpacing(flight: Flight, u: number, across: number): number {
  const { root, tip } = flight.strip.ruling(u);
  const step = subtract(flatPoint(flight, u + STEP, across), flatPoint(flight, u, across));
  return Math.abs(cross(unit(subtract(tip, root)), step)) / STEP;
}

/** The ruling at `u` in the flat, from root to tip. */
export function rulingLine(strip: Strip, u: number): Segment {
  const { root, tip } = strip.ruling(u);
  return lineBetween(root, tip);
}
