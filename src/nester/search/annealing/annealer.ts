import type { Size } from '../../../geometry/bounds.js';
import { SoftPacking } from '../../bands/soft-packing.js';
import { decay } from '../../figure/trig.js';
import {
  better,
  type Demand,
  demandsOf,
  effectiveAreaDemanded,
  effectiveAreaPacked,
  leftOver,
  lengthOf,
  type Packing,
  partAt,
  partCount,
} from '../../packing.js';
import type { Random } from '../../random.js';
import { restartedOnLattice, type TilingPool } from '../lattice/restart.js';
import type { Search } from '../search.js';
import { Chain, type Conditions, type Pressed } from './chain.js';
import { hardened } from './hardening.js';

export interface AnnealingProblem {
  readonly demands: readonly Demand[];
  readonly container: Size;
  /** The ids of figures that this sheet must take all it can of, since few other sheets would. */
  readonly scarce: readonly number[];
  /** Lattices to start from, if the parts are alike. */
  readonly pool: TilingPool | undefined;
  /** The stretch of the schedule, which runs from 0 to 1, that this slice covers. */
  readonly from: number;
  readonly to: number;
}

export interface AnnealingState {
  /** Always feasible. */
  readonly best: Packing;
  readonly current: Pressed;
  /** The least that the slice met. It compares runs at one point of the schedule. */
  readonly cost: number;
  /** What `Chain` has learnt about its moves. */
  readonly bars: readonly number[];
}

/** The depth of a typical contact, as a share of a typical part's radius: at the start, and the e-folds that it falls. */
const SOFTNESS = 0.02;
const SOFTNESS_FOLDS = 1.2;
/** So many parts are twice as hot, and start twice as soft, since a few have no way round each other. */
const FEW = 9;
// These two are in units of the work that the pressure does when a typical part's area is saved.
const TEMPERATURE = 0.09;
const STALLED = 0.0015;
const TEMPERATURE_FOLDS = 1.5;

/** A part is worth so many times the length that it takes. */
const PRICE = 1.65;
/** It is far easier to take a part out than to put one in, so a container starts overfull by this share. */
const OVERFILL = 0.05;

// Points of the schedule.
const LAST_RESTART = 0.3;
const FIRST_FULL_HARDENING = 0.4;
const LAST_OVERFILL = 0.7;
const FIRST_SHORT_HARDENING = 0.7;
const LAST_TOP_UP = 0.9;

/** So few parts may fall into a good packing by chance. */
export const MOST_RESTARTED = 5;
/** Spare parts of one figure beyond these would seldom get in within a slice. */
const MOST_SPARE = 12;

const fewness = ({ length }: Packing): number => (FEW * FEW) / (length * length);

export function annealingFrom(best: Packing): AnnealingState {
  const length = lengthOf(best);
  return { best, current: { packing: best, length }, cost: 0, bars: [] };
}

/** The parts thrown in at random. A first placement has them sorted by size, and annealing is slow to mix them. */
export function scattered(demands: readonly Demand[], height: number, random: Random): Pressed {
  const length = (1.3 * effectiveAreaDemanded(demands)) / height;
  const packing = demands.flatMap(({ figure, count }) =>
    Array.from({ length: count }, () =>
      partAt(figure, length * random.share(), height * random.share(), random.within(Math.PI)),
    ),
  );
  return { packing, length };
}

/** Of many fresh starts, the one that presses into the least length; or the packing as it is, if none does better. */
function restarted(
  start: Pressed,
  { container, pool }: AnnealingProblem,
  conditions: Conditions,
  search: Search,
): Pressed {
  const { random } = search;
  const { height } = container;
  const isFew = start.packing.length <= MOST_RESTARTED;
  let [best, least] = [start, Infinity];
  for (let tried: Pressed | undefined = start; tried && !search.exhausted; ) {
    const soft = new SoftPacking(tried.packing, [], { width: tried.length, height }, search.gap, search);
    soft.pressure = conditions.pressure;
    soft.loosenAll();
    soft.relax(200, soft.looseEnergy() + soft.pressure * soft.length - least, conditions.stalled);
    const enthalpy = soft.energy + soft.pressure * soft.length;
    if (enthalpy < least) [best, least] = [{ packing: soft.packing, length: soft.length }, enthalpy];
    const length = best.length * (1 + random.within(0.03));
    const laid =
      pool &&
      (!isFew || random.chance(0.5)) &&
      restartedOnLattice(start.packing, pool, { width: length, height }, search);
    tried = laid ? { packing: laid, length } : isFew ? scattered(demandsOf(start.packing), height, random) : undefined;
  }
  return best;
}

function conditionsAt(
  { container, scarce, to: done }: AnnealingProblem,
  { packing }: Pressed,
  filling: boolean,
): Conditions {
  const softness = SOFTNESS * (1 + fewness(packing) * (1 - done)) * decay(SOFTNESS_FOLDS * done);
  const pressure = softness * container.height;
  const partArea = effectiveAreaPacked(packing) / packing.length;
  const market = {
    price: PRICE * softness,
    aim: container.width * (1 + OVERFILL * Math.max(0, 1 - done / LAST_OVERFILL)),
    overrunCost: pressure * (2 + 8 * done),
    fullLength: container.width,
    scarce,
  };
  return { pressure, partArea, stalled: STALLED * softness * partArea, market: filling ? market : undefined };
}

/** Hardens the chain's record, if that is likely to beat the best. Hardening takes as long as a hundred moves. */
function harvested(
  { demands, container, to }: AnnealingProblem,
  state: AnnealingState,
  record: Chain['record'],
  { pressure, market }: Conditions,
  search: Search,
): AnnealingState {
  const { best } = state;
  // A container that is still overfull at the end gives up some parts.
  const pressed = record ?? (to === 1 ? state.current : undefined);
  if (!pressed) return state;
  const { packing, length } = pressed;
  const most = market ? container.width : lengthOf(best);
  const isPromising = market
    ? effectiveAreaPacked(packing) > effectiveAreaPacked(best) &&
      (to > FIRST_FULL_HARDENING || packing.length === partCount(demands))
    : to === 1 || (to > FIRST_SHORT_HARDENING && record!.hardLength < 1.002 * most);
  const hard =
    isPromising && hardened(packing, { ...container, width: length }, pressure, most, Boolean(market), search);
  if (!hard) return state;
  // What had to be taken out was most likely wedged, and would stay so.
  const current = market && hard.length < packing.length ? annealingFrom(hard).current : state.current;
  return { ...state, best: better(best, hard), current };
}

/**
 * One slice of simulated annealing. The parts are soft, and a pressure on the right wall squeezes them, so that the
 * search can tell a good packing from a bad one without separating either. While some parts are left over it trades
 * parts with them to fill the container; once all are in, it makes them take less length.
 */
export function anneal(problem: AnnealingProblem, state: AnnealingState, search: Search): AnnealingState {
  const { demands, container, pool, from, to } = problem;
  const { height } = container;
  const { best } = state;
  const filling = best.length < partCount(demands);
  // Another run may have got all the parts in.
  let current = filling || state.current.packing.length === best.length ? state.current : annealingFrom(best).current;
  const conditions = conditionsAt(problem, current, filling);
  if (!filling && from < LAST_RESTART && (pool || best.length <= MOST_RESTARTED))
    current = restarted(current, problem, conditions, search);

  const spare = leftOver(demands, current.packing).flatMap(({ figure, count }) =>
    Array.from({ length: Math.min(count, MOST_SPARE) }, () => figure),
  );
  const soft = new SoftPacking(current.packing, spare, { width: current.length, height }, search.gap, search);
  const chain = new Chain(soft, conditions, state.bars, search);
  if (filling && to < LAST_TOP_UP) chain.topUp();
  const boxArea = best.reduce((sum, { figure }) => sum + figure.boxArea, 0) / best.length;
  const hottest = (TEMPERATURE * (1 + fewness(current.packing)) * conditions.pressure * boxArea) / height;
  while (!search.exhausted) {
    const done = from + ((to - from) * search.spent) / search.allowance;
    chain.step(hottest * decay(TEMPERATURE_FOLDS * done));
  }
  const next = {
    best,
    current: { packing: soft.packing, length: soft.length },
    cost: chain.leastCost,
    bars: chain.bars,
  };
  return harvested(problem, next, chain.record, conditions, search);
}
