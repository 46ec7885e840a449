import type { Size } from '../../geometry/bounds.js';
import type { Layout } from '../layout.js';
import { Crush } from './crush.js';
import { Descent } from './descent.js';
import type { Search } from './search.js';

export interface Relaxed {
  readonly layout: Layout;
  /** Infinite when parts have crossed where no probe feels it. */
  readonly energy: number;
  readonly blame: Float64Array;
  /** The layout passed the exact test. */
  readonly sound: boolean;
}

const MOST_STEPS = 1500;
const REVIEW_EVERY = 12;
const REVIEWS_AHEAD = 4;

/** Lets all parts push one another apart. Gives up early when the energy is not heading below `rival`. */
export function relax(layout: Layout, room: Size, rival: number, search: Search): Relaxed {
  const crush = new Crush(layout, room, search);
  const size = crush.start.length;
  const descent = new Descent(size);
  const { step } = descent;
  const { strides } = crush;
  let [state, slope] = [crush.start, new Float64Array(size)];
  let [tried, triedSlope]: [Float64Array, Float64Array<ArrayBuffer>] = [new Float64Array(size), new Float64Array(size)];
  let energy = crush.measure(state, slope);
  let reviewed = energy;

  for (let steps = 1; steps < MOST_STEPS && energy > crush.settled; steps++) {
    descent.aim(slope);
    search.charge(size);
    let share = 1;
    for (let at = 0; at < size; at++) {
      if (share * Math.abs(step[at]!) > strides[at]!) share = strides[at]! / Math.abs(step[at]!);
    }
    let triedEnergy = Infinity;
    for (let tries = 0; tries < 6 && !(triedEnergy < energy); tries++, share *= 0.3) {
      for (let at = 0; at < size; at++) tried[at] = state[at]! - share * step[at]!;
      triedEnergy = crush.measure(tried, triedSlope);
    }
    if (triedEnergy < energy) {
      descent.learn(state, tried, slope, triedSlope);
      [state, tried, slope, triedSlope] = [tried, state, triedSlope, slope];
      energy = triedEnergy;
    } else if (descent.isBlank) break;
    else descent.forget();

    if (steps % REVIEW_EVERY > 0) continue;
    // It has stalled, or at its present pace will not beat the rival soon.
    const pace = reviewed - energy;
    if (pace < 0.004 * energy || energy - REVIEWS_AHEAD * pace > rival) break;
    reviewed = energy;
  }
  const sound = energy < 4 * layout.length * crush.settled && crush.isSound(state);
  const crossed = !sound && energy <= crush.settled;
  return { layout: crush.layoutAt(state), energy: crossed ? Infinity : energy, blame: crush.blame, sound };
}
