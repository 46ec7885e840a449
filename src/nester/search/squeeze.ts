import type { Size } from '../../geometry/bounds.js';
import { type Layout, type Lot, layoutBulk, lengthOf, partCount } from '../layout.js';
import { hopefuls, leastLength } from './bounds.js';
import { disturbed, enlarged, shortened } from './hops.js';
import { type Relaxed, relax } from './relax.js';
import { retiled, type TilingPool } from './retile.js';
import type { Search } from './search.js';

export interface SqueezeProblem {
  readonly lots: readonly Lot[];
  readonly room: Size;
  readonly pool: TilingPool | undefined;
}

/** A layout that would beat the best but for its overlaps. */
export interface Rival extends Relaxed {
  /** Its energy, weighed against what it would gain. */
  readonly cost: number;
  /** Hops from it that led to nothing better. */
  readonly failures: number;
}

export interface SqueezeState {
  /** Always sound. */
  readonly best: Layout;
  /** Least cost first. */
  readonly rivals: readonly Rival[];
  /** While shortening: the share of the length to take off, the tries it has had, and the tries it may have. */
  readonly bite: number;
  readonly misses: number;
  readonly patience: number;
  /** Nothing can improve. */
  readonly finished: boolean;
}

const MOST_RIVALS = 8;
const MOST_FAILURES = 60;
const LARGEST_BITE = 0.04;
const LEAST_BITE = 0.001;

export const squeezeFrom = (best: Layout): SqueezeState => ({
  best,
  rivals: [],
  bite: LARGEST_BITE / 2,
  misses: 0,
  patience: 3,
  finished: false,
});

/** The room that a rival must fit, how to make one from the best layout, and what it would gain. */
interface Goal {
  readonly room: Size;
  readonly shortening: boolean;
  attempt(): Layout;
  gain(layout: Layout): number;
}

function goalOf({ lots, room }: SqueezeProblem, { best, bite }: SqueezeState, search: Search): Goal | undefined {
  if (best.length < partCount(lots)) {
    const spare = hopefuls(lots, best, room, search.gap);
    const bulk = layoutBulk(best);
    const attempt = (): Layout => enlarged(best, lots, spare, room, search);
    return spare.length > 0
      ? { room, shortening: false, attempt, gain: (layout) => layoutBulk(layout) - bulk }
      : undefined;
  }
  const [length, least] = [lengthOf(best), leastLength(best, room, search.gap)];
  if (length * (1 - LEAST_BITE) < least) return undefined;
  const shorter = { width: Math.max(least, length * (1 - bite)), height: room.height };
  return { room: shorter, shortening: true, attempt: () => shortened(best, shorter, search), gain: () => 1 };
}

/** After a run of misses the bite shrinks. When it is too small to matter it starts over, with more patience. */
function afterMiss(state: SqueezeState): SqueezeState {
  if (state.misses < state.patience) return { ...state, misses: state.misses + 1 };
  if (state.bite < 3 * LEAST_BITE)
    return { ...squeezeFrom(state.best), bite: LARGEST_BITE, patience: 3 * state.patience };
  // The rivals may well fit the longer room, so they are kept, to be relaxed again first.
  const rivals = state.rivals.slice(0, 2).map((rival) => ({ ...rival, cost: Infinity }));
  return { ...state, rivals, bite: state.bite / 3, misses: 0 };
}

interface Hop {
  readonly layout: Layout;
  /** The rival that it replaces if it does better. */
  readonly parent?: Rival;
}

function nextHop({ pool }: SqueezeProblem, { rivals }: SqueezeState, goal: Goal, search: Search): Hop {
  const { random } = search;
  const stale = rivals.find(({ cost }) => cost === Infinity);
  if (stale) return { layout: stale.layout, parent: stale };
  if (rivals.length === 0 || random.chance(pool ? 0.1 : 0.3)) return { layout: goal.attempt() };
  const parent = random.favour(rivals);
  const afresh = pool && random.chance(0.3) && retiled(parent.layout, pool, goal.room, search);
  return afresh ? { layout: afresh } : { layout: disturbed(parent, goal.room, search), parent };
}

/** A rival replaces its parent if it is better. One that has long led nowhere makes way for new ones. */
function ranked(rivals: readonly Rival[], rival: Rival, parent: Rival | undefined): Rival[] {
  const others = rivals.filter((other) => other !== parent);
  const improves = !parent || rival.cost < 0.99 * parent.cost || parent.cost === Infinity;
  const heir = improves ? rival : { ...(rival.cost < parent.cost ? rival : parent), failures: parent.failures + 1 };
  const isTwin = (other: Rival): boolean => Math.abs(other.cost - heir.cost) < 0.01 * heir.cost;
  if (heir.cost === Infinity || heir.failures > MOST_FAILURES || (!parent && others.some(isTwin))) return others;
  return [heir, ...others].sort((a, b) => a.cost - b.cost || 0).slice(0, MOST_RIVALS);
}

/**
 * Gets more of the lots into the room, and once all are in, packs them to its left end. Either way it asks for a
 * little more than the best layout gives, and hops between overlapping layouts until one relaxes to a sound one.
 */
export function squeeze(problem: SqueezeProblem, start: SqueezeState, search: Search): SqueezeState {
  let state = start;
  let goal = goalOf(problem, state, search);
  while (goal && !search.exhausted) {
    const { layout, parent } = nextHop(problem, state, goal, search);
    // Overlaps deepen in step with the gain, and the energy is their square.
    const gain = goal.gain(layout);
    const scale = gain * gain;
    const toBeat = (parent ?? state.rivals[MOST_RIVALS >> 1])?.cost ?? Infinity;
    const relaxed = relax(layout, goal.room, toBeat * scale, search);
    const cost = relaxed.energy / scale;
    const { bite, patience } = state;
    if (relaxed.sound) {
      state = { ...squeezeFrom(relaxed.layout), bite: Math.min(LARGEST_BITE, 1.5 * bite), patience };
    } else {
      state = { ...state, rivals: ranked(state.rivals, { ...relaxed, cost, failures: 0 }, parent) };
      if (goal.shortening) state = afterMiss(state);
    }
    if (relaxed.sound || state.bite !== bite) goal = goalOf(problem, state, search);
  }
  return { ...state, finished: !goal };
}
