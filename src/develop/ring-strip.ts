import { heading, ORIGIN, type Point, rotate } from '../geometry/point.js';
import { arcAbout } from '../geometry/segment.js';
import type { Ring, Ruling, Strip } from './model.js';

export function ringOf(tangentRadius: number, rootTangent: number, tipTangent: number, sweep: number): Ring {
  // Ichikawa's Eqs. 11 and 12.
  const innerRadius = Math.hypot(tangentRadius, rootTangent);
  const outerRadius = Math.hypot(tangentRadius, tipTangent);
  return { innerRadius, outerRadius, sweep, tangentRadius, rootTangent, tipTangent };
}

/** The right-hand strip round the origin. At u = 0 the ruling points along x; followed outward, it heads counter-clockwise. */
export function ringStrip(ring: Ring): Strip {
  const at = (tangent: number, u: number): Point => rotate({ x: tangent, y: -ring.tangentRadius }, u * ring.sweep);
  const ruling = (u: number): Ruling => ({ root: at(ring.rootTangent, u), tip: at(ring.tipTangent, u) });
  const midRadius = (ring.innerRadius + ring.outerRadius) / 2;
  return {
    uniform: true,
    ruling,
    edge(side, from, to) {
      const radius = side === 'root' ? ring.innerRadius : ring.outerRadius;
      return [arcAbout(ORIGIN, radius, heading(ruling(from)[side]), (to - from) * ring.sweep)];
    },
    midLength: () => midRadius * ring.sweep,
    slant: midRadius / Math.sqrt(midRadius ** 2 - ring.tangentRadius ** 2),
    turning: (u) => u * ring.sweep,
  };
}
