import { rootOfRising } from '../../geometry/solve.js';
import { axialAngleOf, grooveOf, riseOf, type Solver, type Thread } from './model.js';

// Morozumi and Yaejima, §2, with any thickness of thread.

/** The ball that touches at `height`, where `reach` (b) is the part of its radius in the plane through the axis. */
function ball(thread: Thread, height: number, reach: number): { wire: number; centreRadius: number; excess: number } {
  const angle = axialAngleOf(thread.flanks[0]);
  const radius = thread.pitchRadius + height;
  // h cos θ and h sin θ, from Eqs. 1 and 3.
  const outward = radius + reach * Math.sin(angle);
  const sideways = (reach * Math.cos(angle) * riseOf(thread)) / radius;
  const halfGroove = grooveOf(thread) / 2 + height * Math.tan(angle);
  return {
    wire: 2 * Math.hypot(reach, sideways),
    centreRadius: Math.hypot(outward, sideways),
    // Eq. 2: zero when the ball lies in the middle of the groove.
    excess: reach * Math.cos(angle) + riseOf(thread) * Math.atan2(sideways, outward) - halfGroove,
  };
}

export const ARCHIMEDEAN: Solver = {
  bestWire(thread) {
    const groove = grooveOf(thread);
    const reach = rootOfRising((b) => ball(thread, 0, b).excess, groove / 2, 0, 2 * groove);
    return ball(thread, 0, reach).wire;
  },
  seat(thread, wire) {
    const { pitchRadius } = thread;
    const touchingAt = (radius: number): ReturnType<typeof ball> =>
      ball(thread, radius - pitchRadius, wire / ball(thread, radius - pitchRadius, 1).wire);
    const least = pitchRadius / 100;
    const radius = rootOfRising((r) => -touchingAt(r).excess, pitchRadius, least, Infinity);
    if (radius <= least) return undefined;
    const height = radius - pitchRadius;
    return { centreRadius: touchingAt(radius).centreRadius, centreShift: 0, contacts: [height, height] };
  },
};
