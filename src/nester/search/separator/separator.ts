import type { Size } from '../../../geometry/bounds.js';
import { OverlapEnergy } from '../../overlap/overlap-energy.js';
import type { Packing } from '../../packing.js';
import type { Search } from '../search.js';
import { Lbfgs } from './lbfgs.js';

export interface Separated {
  readonly packing: Packing;
  /** Infinite when parts have crossed where no probe feels it. */
  readonly energy: number;
  readonly partEnergies: Float64Array;
  /** The packing passed the exact test. */
  readonly feasible: boolean;
}

const MOST_STEPS = 1500;
const REVIEW_EVERY = 12;
const REVIEWS_AHEAD = 4;

/** Lets all parts push one another apart. Gives up early when the energy is not heading below `toBeat`. */
export function separate(packing: Packing, container: Size, toBeat: number, search: Search): Separated {
  const overlap = new OverlapEnergy(packing, container, search);
  const size = overlap.start.length;
  const lbfgs = new Lbfgs(size);
  const { step } = lbfgs;
  const { stepLimits } = overlap;
  let [state, gradient] = [overlap.start, new Float64Array(size)];
  let [tried, triedGradient]: [Float64Array, Float64Array<ArrayBuffer>] = [
    new Float64Array(size),
    new Float64Array(size),
  ];
  let energy = overlap.measure(state, gradient);
  let reviewed = energy;

  for (let steps = 1; steps < MOST_STEPS && energy > overlap.settled; steps++) {
    lbfgs.aim(gradient);
    search.charge(size);
    let share = 1;
    for (let at = 0; at < size; at++) {
      if (share * Math.abs(step[at]!) > stepLimits[at]!) share = stepLimits[at]! / Math.abs(step[at]!);
    }
    let triedEnergy = Infinity;
    for (let tries = 0; tries < 6 && !(triedEnergy < energy); tries++, share *= 0.3) {
      for (let at = 0; at < size; at++) tried[at] = state[at]! - share * step[at]!;
      triedEnergy = overlap.measure(tried, triedGradient);
    }
    if (triedEnergy < energy) {
      lbfgs.learn(state, tried, gradient, triedGradient);
      [state, tried, gradient, triedGradient] = [tried, state, triedGradient, gradient];
      energy = triedEnergy;
    } else if (lbfgs.isBlank) break;
    else lbfgs.forget();

    if (steps % REVIEW_EVERY > 0) continue;
    // It has stalled, or at its present pace will not get below `toBeat` soon.
    const pace = reviewed - energy;
    if (pace < 0.004 * energy || energy - REVIEWS_AHEAD * pace > toBeat) break;
    reviewed = energy;
  }
  const feasible = energy < 4 * packing.length * overlap.settled && overlap.isFeasible(state);
  const crossed = !feasible && energy <= overlap.settled;
  return {
    packing: overlap.packingAt(state),
    energy: crossed ? Infinity : energy,
    partEnergies: overlap.partEnergies,
    feasible,
  };
}
