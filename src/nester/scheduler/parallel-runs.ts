import { better, type Packing } from '../packing.js';
import { beats, type TilingProblem, type TilingState } from '../search/lattice/tiling-search.js';
import { type LocalSearchProblem, type LocalSearchState, localSearchFrom } from '../search/local-search.js';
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
function relinked(state: LocalSearchState, { demands }: LocalSearchProblem): LocalSearchState {
  const figures = new Map(demands.map(({ figure }) => [figure.id, figure]));
  const relink = (packing: Packing): Packing =>
    packing.map((part) => ({ ...part, figure: figures.get(part.figure.id)! }));
  const candidates = state.candidates.map((candidate) => ({ ...candidate, packing: relink(candidate.packing) }));
  return { ...state, best: relink(state.best), candidates };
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
    runs = states.map((state) => relinked(state, problem));
    const leader = runs.reduce((a, b) => (better(a.best, b.best) === a.best ? a : b));
    if (better(best, leader.best) !== best) [best, runs] = [leader.best, [leader]];
    else while (runs.length < scheduler.runsFor(work)) runs.push(localSearchFrom(best));
  }
  return best;
}
