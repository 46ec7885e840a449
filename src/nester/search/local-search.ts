import type { Size } from '../../geometry/bounds.js';
import { type Demand, effectiveAreaPacked, lengthOf, type Packing, partCount } from '../packing.js';
import { restartedOnLattice, type TilingPool } from './lattice/restart.js';
import { admissibleDemands, leastLength } from './lower-bounds.js';
import { enlarged, perturbed, shortened } from './perturbation.js';
import type { Search } from './search.js';
import { separateQuickly } from './separator/band-separator.js';
import type { Separated } from './separator/separator.js';

export interface LocalSearchProblem {
  readonly demands: readonly Demand[];
  readonly container: Size;
  readonly pool: TilingPool | undefined;
}

/** A packing that would beat the best but for its overlaps. */
export interface Candidate extends Separated {
  /** Its energy, weighed against what it would gain. */
  readonly cost: number;
  /** Moves from it that led to nothing better. */
  readonly failures: number;
}

export interface LocalSearchState {
  /** Always feasible. */
  readonly best: Packing;
  /** Least cost first. */
  readonly candidates: readonly Candidate[];
  /** While shortening: the share of the length to take off, the tries it has had, and the tries it may have. */
  readonly shrinkRatio: number;
  readonly misses: number;
  readonly patience: number;
  /** Nothing can improve. */
  readonly finished: boolean;
}

const MOST_CANDIDATES = 8;
const MOST_FAILURES = 60;
const LARGEST_SHRINK = 0.04;
const LEAST_SHRINK = 0.001;

export const localSearchFrom = (best: Packing): LocalSearchState => ({
  best,
  candidates: [],
  shrinkRatio: LARGEST_SHRINK / 2,
  misses: 0,
  patience: 3,
  finished: false,
});

/** The container that a candidate must fit, how to make one from the best packing, and what it would gain. */
interface Goal {
  readonly container: Size;
  readonly shortening: boolean;
  attempt(): Packing;
  gain(packing: Packing): number;
}

function goalOf(
  { demands, container }: LocalSearchProblem,
  { best, shrinkRatio }: LocalSearchState,
  search: Search,
): Goal | undefined {
  if (best.length < partCount(demands)) {
    const spare = admissibleDemands(demands, best, container, search.gap);
    const effectiveArea = effectiveAreaPacked(best);
    const attempt = (): Packing => enlarged(best, demands, spare, container, search);
    return spare.length > 0
      ? { container, shortening: false, attempt, gain: (packing) => effectiveAreaPacked(packing) - effectiveArea }
      : undefined;
  }
  const [length, least] = [lengthOf(best), leastLength(best, container, search.gap)];
  if (length * (1 - LEAST_SHRINK) < least) return undefined;
  const shorter = { width: Math.max(least, length * (1 - shrinkRatio)), height: container.height };
  return { container: shorter, shortening: true, attempt: () => shortened(best, shorter, search), gain: () => 1 };
}

/** After several misses the shrink ratio falls. When it is too small to matter it starts over, with more patience. */
function afterMiss(state: LocalSearchState): LocalSearchState {
  if (state.misses < state.patience) return { ...state, misses: state.misses + 1 };
  if (state.shrinkRatio < 3 * LEAST_SHRINK)
    return { ...localSearchFrom(state.best), shrinkRatio: LARGEST_SHRINK, patience: 3 * state.patience };
  // The candidates may well fit the longer container, so they are kept, to be separated again first.
  const candidates = state.candidates.slice(0, 2).map((candidate) => ({ ...candidate, cost: Infinity }));
  return { ...state, candidates, shrinkRatio: state.shrinkRatio / 3, misses: 0 };
}

interface Move {
  readonly packing: Packing;
  /** The candidate that it replaces if it does better. */
  readonly parent?: Candidate;
}

function nextMove({ pool }: LocalSearchProblem, { candidates }: LocalSearchState, goal: Goal, search: Search): Move {
  const { random } = search;
  const stale = candidates.find(({ cost }) => cost === Infinity);
  if (stale) return { packing: stale.packing, parent: stale };
  if (candidates.length === 0 || random.chance(pool ? 0.1 : 0.3)) return { packing: goal.attempt() };
  const parent = random.favour(candidates);
  const afresh = pool && random.chance(0.3) && restartedOnLattice(parent.packing, pool, goal.container, search);
  return afresh ? { packing: afresh } : { packing: perturbed(parent, goal.container, search), parent };
}

/** A candidate replaces its parent if it is better. One that has long led nowhere makes way for new ones. */
function ranked(candidates: readonly Candidate[], candidate: Candidate, parent: Candidate | undefined): Candidate[] {
  const others = candidates.filter((other) => other !== parent);
  const improves = !parent || candidate.cost < 0.99 * parent.cost || parent.cost === Infinity;
  const survivor = improves
    ? candidate
    : { ...(candidate.cost < parent.cost ? candidate : parent), failures: parent.failures + 1 };
  const isTwin = (other: Candidate): boolean => Math.abs(other.cost - survivor.cost) < 0.01 * survivor.cost;
  if (survivor.cost === Infinity || survivor.failures > MOST_FAILURES || (!parent && others.some(isTwin)))
    return others;
  return [survivor, ...others].sort((a, b) => a.cost - b.cost || 0).slice(0, MOST_CANDIDATES);
}

/**
 * An iterated local search. Gets more of the demands into the container, and once all are in, packs them to its left
 * end. Either way it asks for a little more than the best packing gives, and perturbs overlapping packings until the
 * separator makes one feasible.
 */
export function localSearch(problem: LocalSearchProblem, start: LocalSearchState, search: Search): LocalSearchState {
  let state = start;
  let goal = goalOf(problem, state, search);
  while (goal && !search.exhausted) {
    const { packing, parent } = nextMove(problem, state, goal, search);
    // Overlaps deepen in step with the gain, and the energy is their square.
    const gain = goal.gain(packing);
    const scale = gain * gain;
    const toBeat = (parent ?? state.candidates[MOST_CANDIDATES >> 1])?.cost ?? Infinity;
    const separated = separateQuickly(packing, goal.container, toBeat * scale, search);
    const cost = separated.energy / scale;
    const { shrinkRatio, patience } = state;
    if (separated.feasible) {
      state = {
        ...localSearchFrom(separated.packing),
        shrinkRatio: Math.min(LARGEST_SHRINK, 1.5 * shrinkRatio),
        patience,
      };
    } else {
      state = { ...state, candidates: ranked(state.candidates, { ...separated, cost, failures: 0 }, parent) };
      if (goal.shortening) state = afterMiss(state);
    }
    if (separated.feasible || state.shrinkRatio !== shrinkRatio) goal = goalOf(problem, state, search);
  }
  return { ...state, finished: !goal };
}
