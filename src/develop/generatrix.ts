import { TURN } from '../geometry/point.js';
import type { Screw } from '../job/model.js';
import { type Cone, envelopeOf, radiusAt } from './envelope.js';
import type { StripState } from './tapered-strip.js';

/** A straight line of the surface of constant slope through the root curve. Values are NaN where there is none. */
export interface Generatrix extends StripState {
  /** Where it leaves the shaft, on the concave face. */
  readonly radius: number;
  readonly height: number;
  /** Its heading in plan, from the outward radius there. */
  readonly swing: number;
}

/** The generatrices that climb at `baseLeadAngle`, for a screw whose diameters and pitch may change. */
export function generatrices(screw: Screw, baseLeadAngle: number): (u: number) => Generatrix {
  const { inner, outer, pitchAt, heightAt } = envelopeOf(screw);
  const [cos, sin] = [Math.cos(baseLeadAngle), Math.sin(baseLeadAngle)];
  const faceShift = (screw.thickness / 2) * (sin / cos);
  return (u) => {
    const [pitch, height] = [pitchAt(u), heightAt(u)];
    const radius = radiusAt(inner, height);
    const [outward, round] = [inner.slope * pitch, TURN * radius];
    const planSpeed = Math.hypot(outward, round);
    const veer = Math.acos((pitch * cos) / (planSpeed * sin));
    const swing = Math.atan2(round, outward) - veer;
    const travel = { x: planSpeed * Math.cos(veer) * cos + pitch * sin, y: planSpeed * Math.sin(veer) };

    /** Where the convex face, which lies t / cos β_g lower, comes out through a cone. */
    const convexReach = (cone: Cone): number => {
      const wall = radiusAt(cone, height - screw.thickness / cos);
      const closing = cos ** 2 - (cone.slope * sin) ** 2;
      const head = radius * cos * Math.cos(swing) - wall * cone.slope * sin;
      const room = wall ** 2 - radius ** 2;
      const root = Math.sqrt(head ** 2 + closing * room);
      const reach = head > 0 ? room / (head + root) : (root - head) / closing;
      return reach - faceShift;
    };
    const toRoot = screw.bevel ? convexReach(inner) : faceShift;
    return { radius, height, swing, turning: (TURN * u + swing) * cos, travel, toRoot, toTip: convexReach(outer) };
  };
}
