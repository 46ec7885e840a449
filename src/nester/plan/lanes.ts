import { better, type Layout } from '../layout.js';
import { type SqueezeProblem, type SqueezeState, squeezeFrom } from '../search/squeeze.js';
import { beats, type TileProblem, type TileState } from '../search/tile-search.js';
import { type Crew, SLICE } from './crew.js';

// A long search runs as several lanes, each with its own dice, which share their best result after every round.

/** The lanes' best record, with their pools interleaved so that the best of each comes early. */
export async function tileInLanes(problem: TileProblem, work: number, crew: Crew): Promise<TileState> {
  let lanes: TileState[] = Array.from({ length: crew.lanesFor(work) }, () => ({ record: undefined, pool: [] }));
  for (let left = work; left > 0; ) {
    const stages = lanes.map((state) => ({ name: 'tile' as const, problem, state }));
    const [states, spent] = await crew.round(stages, Math.min(SLICE, left / lanes.length));
    const { record } = states.reduce((a, b) => (b.record && beats(b.record, a.record) ? b : a));
    lanes = states.map(({ pool }) => ({ record, pool }));
    left -= spent;
  }
  const ranked = lanes.flatMap(({ pool }) => pool.map((tiling, rank) => ({ tiling, rank })));
  return { record: lanes[0]!.record, pool: ranked.sort((a, b) => a.rank - b.rank).map(({ tiling }) => tiling) };
}

/** A worker returns copies of the figures; the originals have their profiles ready. */
function relinked(state: SqueezeState, { lots }: SqueezeProblem): SqueezeState {
  const figures = new Map(lots.map(({ figure }) => [figure.id, figure]));
  const relink = (layout: Layout): Layout => layout.map((spot) => ({ ...spot, figure: figures.get(spot.figure.id)! }));
  const rivals = state.rivals.map((rival) => ({ ...rival, layout: relink(rival.layout) }));
  return { ...state, best: relink(state.best), rivals };
}

/** One lane runs alone while it keeps gaining, since the others would only find the same easy gains. */
export async function squeezeInLanes(
  problem: SqueezeProblem,
  start: Layout,
  work: number,
  crew: Crew,
): Promise<Layout> {
  let lanes = [squeezeFrom(start)];
  let best = start;
  for (let left = work; left > 0 && !lanes[0]!.finished; ) {
    const stages = lanes.map((state) => ({ name: 'squeeze' as const, problem, state }));
    const [states, spent] = await crew.round(stages, Math.min(SLICE, left / lanes.length));
    left -= spent;
    lanes = states.map((state) => relinked(state, problem));
    const leader = lanes.reduce((a, b) => (better(a.best, b.best) === a.best ? a : b));
    if (better(best, leader.best) !== best) [best, lanes] = [leader.best, [leader]];
    else while (lanes.length < crew.lanesFor(work)) lanes.push(squeezeFrom(best));
  }
  return best;
}
