import { Search } from './search/search.js';
import { type SqueezeProblem, type SqueezeState, squeeze } from './search/squeeze.js';
import { searchTilings, type TileProblem, type TileState } from './search/tile-search.js';

export type Stage =
  | { readonly name: 'tile'; readonly problem: TileProblem; readonly state: TileState }
  | { readonly name: 'squeeze'; readonly problem: SqueezeProblem; readonly state: SqueezeState };

/** About a tenth of a second of a search, as plain data that can be posted to a worker. */
export interface NestTask {
  readonly stage: Stage;
  readonly gap: number;
  readonly seed: number;
  readonly work: number;
}

export interface NestTaskResult {
  readonly state: Stage['state'];
  readonly spent: number;
}

/** The result depends on the task alone, so it does not matter where this runs. */
export function runTask({ stage, gap, seed, work }: NestTask): NestTaskResult {
  const search = new Search(gap, seed, work);
  const state =
    stage.name === 'tile'
      ? searchTilings(stage.problem, stage.state, search)
      : squeeze(stage.problem, stage.state, search);
  return { state, spent: search.spent };
}
