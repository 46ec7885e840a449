import { rootOfRising } from '../../geometry/solve.js';
import { grooveOf, riseOf, type Solver, type Thread } from './model.js';

// Laczik, §2: the wire's centre lies where the two screw surfaces meet once each is offset by the wire's radius.
// Both offsets are cut with the half plane through the axis at the wire's groove, which leaves two curves to cross.

type Side = 0 | 1;

/** On a taper, the angle of contact settles about a digit in each round. */
const MOST_ROUNDS = 50;
/** mm: the two offsets have met. */
const MET = 1e-8;

/** The centre of a ball that touches one flank at `height`, and the turn from the centre's plane to the contact. */
export function offsetPoint(
  thread: Thread,
  side: Side,
  height: number,
  wire: number,
): { radius: number; shift: number; turn: number } {
  const { pitchRadius, taper, position } = thread;
  const rise = riseOf(thread);
  const sign = side === 0 ? 1 : -1;
  const { setback, slope } = thread.flanks[side].at(height);
  let turn = 0;
  for (let round = 1; ; round++) {
    const radius = pitchRadius + height + taper * (position + rise * turn);
    // Eq. 5: the normal into the groove is `slope` outward, `lean` round the axis and −sign along it.
    const lean = (rise * (sign - slope * taper)) / radius;
    const step = wire / 2 / Math.sqrt(1 + slope * slope + lean * lean);
    const [outward, sideways] = [radius + step * slope, step * lean];
    const next = -Math.atan2(sideways, outward);
    if (taper === 0 || Math.abs(next - turn) < 1e-15 || round === MOST_ROUNDS) {
      const shift = sign * (grooveOf(thread) / 2 + setback - step) + rise * next;
      return { radius: Math.hypot(outward, sideways), shift, turn: next };
    }
    turn = next;
  }
}

/** Where along a flank a rising function of the height is zero. */
function alongFlank(thread: Thread, side: Side, guess: number, rising: (height: number) => number): number {
  const { lowest, highest } = thread.flanks[side];
  // Searched as a radius, whose size sets the steps.
  const zero = thread.pitchRadius + thread.taper * thread.position;
  const [low, high] = [Math.max(zero + lowest, zero / 100), zero + highest];
  return rootOfRising((radius) => rising(radius - zero), zero + guess, low, high) - zero;
}

/** How far a ball on the first flank stands clear of one at the same radius on the second. */
function play(thread: Thread, height: number, wire: number): { axial: number; radial: number; across: number } {
  const first = offsetPoint(thread, 0, height, wire);
  const across = alongFlank(thread, 1, height, (other) => offsetPoint(thread, 1, other, wire).radius - first.radius);
  const second = offsetPoint(thread, 1, across, wire);
  return { axial: first.shift - second.shift, radial: first.radius - second.radius, across };
}

export const GENERAL: Solver = {
  bestWire: (thread) => rootOfRising((wire) => -play(thread, 0, wire).axial, grooveOf(thread), 0, 10 * thread.lead),
  seat(thread, wire) {
    const height = alongFlank(thread, 0, 0, (tried) => play(thread, tried, wire).axial);
    const { axial, radial, across } = play(thread, height, wire);
    if (!(Math.hypot(axial, radial) < MET)) return undefined;
    const { radius, shift } = offsetPoint(thread, 0, height, wire);
    return { centreRadius: radius, centreShift: shift, contacts: [height, across] };
  },
};
