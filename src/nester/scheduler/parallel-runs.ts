import { better, type Demand, type Packing } from '../packing.js';
import { type AnnealingProblem, annealingFrom, scattered } from '../search/annealing/annealer.js';
import { beats, type TilingProblem, type TilingState } from '../search/lattice/tiling-search.js';
import { type LocalSearchProblem, localSearchFrom } from '../search/local-search.js';
import { type Scheduler, SLICE } from './scheduler.js';

// A long search is split into several runs, each with its own random numbers. They share their best result after
// every round.

/** The runs' best record, with their pools interleaved so that the best of each comes early. */
export async function searchTilingsInParallel(
  problem: TilingProblem,
  work: number,
  scheduler: Scheduler,
): Promise<TilingState> {
  let runs: TilingState[] = Array.from({ length: scheduler.runsFor(work) }, () => ({ record: undefined, pool: [] }));
  for (let left = work; left > 0; ) {
    const stages = runs.map((state) => ({ name: 'tiling-search' as const, problem, state }));
    const [states, spent] = await scheduler.round(stages, Math.min(SLICE, left / runs.length));
    const { record } = states.reduce((a, b) => (b.record && beats(b.record, a.record) ? b : a));
    runs = states.map(({ pool }) => ({ record, pool }));
    left -= spent;
  }
  const ranked = runs.flatMap(({ pool }) => pool.map((tiling, rank) => ({ tiling, rank })));
  return { record: runs[0]!.record, pool: ranked.sort((a, b) => a.rank - b.rank).map(({ tiling }) => tiling) };
}

/** A worker returns copies of the figures; the originals have their colliders ready. */
function relinked(packing: Packing, demands: readonly Demand[]): Packing {
  const figures = new Map(demands.map(({ figure }) => [figure.id, figure]));
  return packing.map((part) => ({ ...part, figure: figures.get(part.figure.id)! }));
}

/** One run goes on alone while it keeps gaining, since the others would only find the same easy gains. */
export async function localSearchInParallel(
  problem: LocalSearchProblem,
  start: Packing,
  work: number,
  scheduler: Scheduler,
): Promise<Packing> {
  let runs = [localSearchFrom(start)];
  let best = start;
  for (let left = work; left > 0 && !runs[0]!.finished; ) {
    const stages = runs.map((state) => ({ name: 'local-search' as const, problem, state }));
    const [states, spent] = await scheduler.round(stages, Math.min(SLICE, left / runs.length));
    left -= spent;
    runs = states.map((state) => ({
      ...state,
      best: relinked(state.best, problem.demands),
      candidates: state.candidates.map((each) => ({ ...each, packing: relinked(each.packing, problem.demands) })),
    }));
    const leader = runs.reduce((a, b) => (better(a.best, b.best) === a.best ? a : b));
    if (better(best, leader.best) !== best) [best, runs] = [leader.best, [leader]];
    else while (runs.length < scheduler.runsFor(work)) runs.push(localSearchFrom(best));
  }
  return best;
}

/** One long run anneals a little better than many short ones, so more than two pay only with this much work. */
const WORTH_ALL_RUNS = 300e6;
const LEAST_ROUNDS = 5;

/** As the runs cool, the worst gives way to a copy of the best. */
export async function annealInParallel(
  problem: Omit<AnnealingProblem, 'from' | 'to'>,
  start: Packing,
  scatter: readonly Demand[] | undefined,
  work: number,
  scheduler: Scheduler,
): Promise<Packing> {
  const { demands, container } = problem;
  const count = Math.min(work < WORTH_ALL_RUNS ? 2 : Infinity, scheduler.runsFor(work));
  let runs = await scheduler.step(({ random }) =>
    Array.from({ length: count }, () => ({
      ...annealingFrom(start),
      ...(scatter && { current: scattered(scatter, container.height, random) }),
    })),
  );
  const rounds = Math.max(LEAST_ROUNDS, Math.ceil(work / runs.length / SLICE));
  let left = work;
  for (let round = 0; round < rounds; round++) {
    const slice = { ...problem, from: round / rounds, to: (round + 1) / rounds };
    const stages = runs.map((state) => ({ name: 'annealing' as const, problem: slice, state }));
    const [states, spent] = await scheduler.round(stages, left / (rounds - round) / runs.length);
    left -= spent;
    const best = relinked(states.map((state) => state.best).reduce(better), demands);
    runs = states
      .map((state) => ({
        ...state,
        best,
        current: { ...state.current, packing: relinked(state.current.packing, demands) },
      }))
      .sort((a, b) => a.cost - b.cost);
    runs[runs.length - 1] = runs[0]!;
  }
  return runs[0]!.best;
}
