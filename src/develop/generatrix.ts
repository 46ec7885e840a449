import { TURN } from '../geometry/point.js';
import type { Section } from '../job/model.js';
import { type Cone, envelopeOf, fixedSide, radiusAt } from './envelope.js';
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
export function generatrices(section: Section, baseLeadAngle: number): (u: number) => Generatrix {
  const { inner, outer, pitchAt, heightAt } = envelopeOf(section);
  const [cos, sin] = [Math.cos(baseLeadAngle), Math.sin(baseLeadAngle)];
  const faceShift = (section.thickness / 2) * (sin / cos);
  const bevelled = section.bevel && fixedSide(section);
  return (u) => {
    const [pitch, height] = [pitchAt(u), heightAt(u)];
    const radius = radiusAt(inner, height);
    const [outward, round] = [inner.slope * pitch, TURN * radius];
    const planSpeed = Math.hypot(outward, round);
    const veer = Math.acos((pitch * cos) / (planSpeed * sin));
    const swing = Math.atan2(round, outward) - veer;
    const travel = { x: planSpeed * Math.cos(veer) * cos + pitch * sin, y: planSpeed * Math.sin(veer) };

    /** Where a face comes out through a cone. The convex one lies t / cos β_g lower. */
    const faceReach = (cone: Cone, face: 'convex' | 'concave'): number => {
      const wall = radiusAt(cone, height - (face === 'convex' ? section.thickness / cos : 0));
      const closing = cos ** 2 - (cone.slope * sin) ** 2;
      const head = radius * cos * Math.cos(swing) - wall * cone.slope * sin;
      const room = wall ** 2 - radius ** 2;
      const root = Math.sqrt(head ** 2 + closing * room);
      const reach = head > 0 ? room / (head + root) : (root - head) / closing;
      return face === 'convex' ? reach - faceShift : reach + faceShift;
    };
    const toRoot = bevelled === 'root' ? faceReach(inner, 'convex') : faceShift;
    const toTip = faceReach(outer, bevelled === 'tip' ? 'concave' : 'convex');
    return { radius, height, swing, turning: (TURN * u + swing) * cos, travel, toRoot, toTip };
  };
}
