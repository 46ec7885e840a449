import type { Size } from '../../../geometry/bounds.js';
import type { Demand } from '../../packing.js';
import type { Search } from '../search.js';
import { cellArea, growLattice } from './lattice.js';
import { HOPELESS, type Tiling } from './tiling.js';
import { type Quota, type RatedTiling, TilingFitter } from './tiling-fitter.js';

/** The best tiling so far holds `count` parts in the first `width` of the container. */
export interface TilingRecord {
  readonly tiling: Tiling;
  readonly count: number;
  readonly width: number;
}

export interface TilingState {
  readonly record: TilingRecord | undefined;
  /** Good tilings that differ, best first: the densest lattice is often not the best on a finite sheet. */
  readonly pool: readonly Tiling[];
}

export interface TilingProblem {
  readonly demand: Demand;
  readonly container: Size;
}

const POOL_SIZE = 40;
// Trying many lattices briefly does better than trying a few at length.
const LAYINGS = 60;
const STRAIN_STEPS = 800;

export const beats = (a: TilingRecord, b: TilingRecord | undefined): boolean =>
  !b || a.count > b.count || (a.count === b.count && a.width < b.width);

/** By overhang, with every third place for the densest: separation can often mend the ragged rim of a dense lattice. */
function interleaved(pool: readonly RatedTiling[]): RatedTiling[] {
  const closest = pool.toSorted((a, b) => a.overhang - b.overhang);
  const densest = pool.toSorted((a, b) => cellArea(a.tiling.lattice) - cellArea(b.tiling.lattice));
  return [...new Set(densest.flatMap((dense, rank) => [...closest.slice(2 * rank, 2 * rank + 2), dense]))];
}

/** Seeks the lattice that puts most of a demand in the container, and once the whole demand fits, the shortest. */
export function searchTilings({ demand, container }: TilingProblem, state: TilingState, search: Search): TilingState {
  const { figure } = demand;
  const { random } = search;
  const fitter = new TilingFitter(figure, search);
  let { record } = state;

  const nextQuota = (): Quota =>
    record?.count === demand.count
      ? { count: demand.count, container: { width: record.width - figure.radius / 100, height: container.height } }
      : { count: (record?.count ?? 0) + 1, container };
  let quota = nextQuota();
  let pool = state.pool.map((tiling) => fitter.rate(tiling, quota));

  /** Moves the right wall in as far as the whole demand allows. */
  const trimmed = (tiling: Tiling, width: number): TilingRecord => {
    const cutTo = (shorter: number): Tiling => ({ ...tiling, x: tiling.x + (width - shorter) / 2 });
    let [low, high] = [0, width];
    while (high - low > figure.radius / 200) {
      const middle = (low + high) / 2;
      if (fitter.tiler.count(cutTo(middle), { width: middle, height: container.height }) >= demand.count) high = middle;
      else low = middle;
    }
    return { tiling: cutTo(high), count: demand.count, width: high };
  };

  const claim = (found: RatedTiling): RatedTiling => {
    let current = found;
    while (current.overhang === 0) {
      const { tiling } = current;
      const count = fitter.tiler.count(tiling, quota.container);
      record =
        count >= demand.count ? trimmed(tiling, quota.container.width) : { tiling, count, width: container.width };
      quota = nextQuota();
      current = fitter.strain(record.tiling, quota, STRAIN_STEPS);
    }
    if (current !== found) pool = pool.map(({ tiling }) => fitter.rate(tiling, quota));
    return current;
  };

  const keep = (found: RatedTiling): void => {
    const isLike = ({ tiling, overhang }: RatedTiling): boolean =>
      Math.abs(cellArea(tiling.lattice) / cellArea(found.tiling.lattice) - 1) < 0.002 &&
      Math.abs(overhang - found.overhang) < 0.03 * figure.radius;
    const like = pool.find(isLike);
    if (like && like.overhang <= found.overhang) return;
    pool = interleaved([...pool.filter((entry) => entry !== like), found]).slice(0, POOL_SIZE);
  };

  // The bar drifts so that about one new lattice in four is thought worth straining.
  let bar = pool.length > 0 ? Math.min(figure.radius, 2 * pool[pool.length >> 1]!.overhang) : figure.radius;
  do {
    if (pool.length > 12 && random.chance(0.25)) {
      keep(claim(fitter.strain(random.favour(pool).tiling, quota, STRAIN_STEPS)));
      continue;
    }
    const laid = fitter.lay(growLattice(figure, random.chance(0.6) ? 1200 : 300, search), quota, LAYINGS);
    if (laid.overhang === HOPELESS) continue;
    const promising = laid.overhang < bar;
    bar = Math.max(bar + figure.radius * (promising ? -0.03 : 0.01), 0.01 * figure.radius);
    const area = cellArea(laid.tiling.lattice);
    const dense = pool.every(({ tiling }) => area < 1.01 * cellArea(tiling.lattice));
    if (promising || dense) keep(claim(fitter.strain(laid.tiling, quota, STRAIN_STEPS)));
  } while (!search.exhausted);
  return { record, pool: pool.map(({ tiling }) => tiling) };
}
