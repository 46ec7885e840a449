import { fitArcs } from '../geometry/fit-arcs.js';
import { add, distance, lerp, type Point, polar, rotate } from '../geometry/point.js';
import { integral } from './integrate.js';
import type { Ruling, Strip } from './model.js';

/** How a strip lies at one place, relative to a guide curve that runs along its root. */
export interface StripState {
  /** The direction of the ruling in the flat. */
  readonly turning: number;
  /** The guide's travel for each coil: x along the ruling, y square to it. */
  readonly travel: Point;
  /** From the guide to the two edges, along the ruling. */
  readonly toRoot: number;
  readonly toTip: number;
}

/** Short enough that the quadrature is exact to about 1e-9 of a coil's length, however short the screw. */
export const cellFor = (coils: number): number => coils / Math.ceil(24 * Math.max(1, coils));

export function taperedStrip(stateAt: (u: number) => StripState, coils: number): Strip {
  const travel = (u: number): Point => {
    const state = stateAt(u);
    return rotate(state.travel, state.turning);
  };
  const guideX = integral((u) => travel(u).x, cellFor(coils));
  const guideY = integral((u) => travel(u).y, cellFor(coils));
  const ruling = (u: number): Ruling => {
    const { turning, toRoot, toTip } = stateAt(u);
    const guide = { x: guideX(u), y: guideY(u) };
    return { root: add(guide, polar(toRoot, turning)), tip: add(guide, polar(toTip, turning)) };
  };
  const middle = (u: number): Point => {
    const { root, tip } = ruling(u);
    return lerp(root, tip, 0.5);
  };
  return {
    uniform: false,
    ruling,
    edge: (side, from, to) => fitArcs((u) => ruling(u)[side], from, to),
    midLength(u) {
      const step = cellFor(coils) / 100;
      const from = Math.max(0, Math.min(u, coils - step));
      return distance(middle(from), middle(from + step)) / step;
    },
    slant: 1,
    turning: (u) => stateAt(u).turning,
  };
}
