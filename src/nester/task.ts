import { type AnnealingProblem, type AnnealingState, anneal } from './search/annealing/annealer.js';
import { searchTilings, type TilingProblem, type TilingState } from './search/lattice/tiling-search.js';
import { type LocalSearchProblem, type LocalSearchState, localSearch } from './search/local-search.js';
import { Search } from './search/search.js';

export type Stage =
  | { readonly name: 'tiling-search'; readonly problem: TilingProblem; readonly state: TilingState }
  | { readonly name: 'local-search'; readonly problem: LocalSearchProblem; readonly state: LocalSearchState }
  | { readonly name: 'annealing'; readonly problem: AnnealingProblem; readonly state: AnnealingState };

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

function advanced({ name, problem, state }: Stage, search: Search): Stage['state'] {
  switch (name) {
    case 'tiling-search':
      return searchTilings(problem, state, search);
    case 'local-search':
      return localSearch(problem, state, search);
    case 'annealing':
      return anneal(problem, state, search);
  }
}

/** The result depends on the task alone, so it does not matter where this runs. */
export function runTask({ stage, gap, seed, work }: NestTask): NestTaskResult {
  const search = new Search(gap, seed, work);
  const state = advanced(stage, search);
  return { state, spent: search.spent };
}
