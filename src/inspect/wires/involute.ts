import { rootOfRising } from '../../geometry/solve.js';
import { involute } from './flanks.js';
import { grooveOf, leadAngleOf, normalAngleOf, type Solver, type Thread } from './model.js';

// Buckingham's formula in Machinery's Handbook, which is Morozumi and Yaejima's Eq. 37 in other letters.

interface Base {
  /** F, or α_s0: the transverse pressure angle. */
  readonly transverse: number;
  /** R_b. */
  readonly radius: number;
  /** cos H, or sin β_g. */
  readonly leadSine: number;
  /** The angle that half the groove takes up on the pitch circle. */
  readonly halfGroove: number;
}

function baseOf(thread: Thread): Base {
  const leadAngle = leadAngleOf(thread);
  const transverse = Math.atan(Math.tan(normalAngleOf(thread)) / Math.sin(leadAngle));
  return {
    transverse,
    radius: thread.pitchRadius * Math.cos(transverse),
    leadSine: Math.sin(Math.atan(Math.tan(leadAngle) / Math.cos(transverse))),
    halfGroove: (Math.PI * grooveOf(thread)) / thread.lead,
  };
}

export const INVOLUTE: Solver = {
  bestWire(thread) {
    const { transverse, radius, leadSine, halfGroove } = baseOf(thread);
    // Eqs. 32 and 33, with `roll` for the wire's radius over the base radius.
    const excess = (roll: number): number =>
      Math.atan(Math.tan(transverse) + roll * leadSine) - transverse + roll * (1 / leadSine - leadSine) - halfGroove;
    return 2 * radius * rootOfRising(excess, halfGroove * leadSine, 0, Infinity);
  },
  seat(thread, wire) {
    const { transverse, radius, leadSine, halfGroove } = baseOf(thread);
    const target = involute(transverse) + wire / (2 * radius * leadSine) - halfGroove;
    // tan G, which stays well behaved where G nears a right angle, as it does on fine threads.
    const atCentre = rootOfRising(
      (tangent) => tangent - Math.atan(tangent) - target,
      Math.tan(transverse),
      0,
      Infinity,
    );
    const atContact = atCentre - (wire * leadSine) / (2 * radius);
    if (atContact <= 0) return undefined;
    const height = radius * Math.hypot(1, atContact) - thread.pitchRadius;
    return { centreRadius: radius * Math.hypot(1, atCentre), centreShift: 0, contacts: [height, height] };
  },
};
