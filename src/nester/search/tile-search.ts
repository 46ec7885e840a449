import type { Size } from '../../geometry/bounds.js';
import type { Lot } from '../layout.js';
import { cellArea, growLattice } from './lattice.js';
import type { Search } from './search.js';
import { HOPELESS, type Tiling } from './tiling.js';
import { type Quota, type RatedTiling, TilingFitter } from './tiling-moves.js';

/** The best tiling so far holds `count` parts in the first `width` of the room. */
export interface TileRecord {
  readonly tiling: Tiling;
  readonly count: number;
  readonly width: number;
}

export interface TileState {
  readonly record: TileRecord | undefined;
  /** Good tilings that differ, best first: the densest lattice is often not the best on a finite sheet. */
  readonly pool: readonly Tiling[];
}

export interface TileProblem {
  readonly lot: Lot;
  readonly room: Size;
}

const POOL_SIZE = 40;
// Trying many lattices briefly does better than trying a few at length.
const LAYINGS = 60;
const STRAIN_STEPS = 800;

export const beats = (a: TileRecord, b: TileRecord | undefined): boolean =>
  !b || a.count > b.count || (a.count === b.count && a.width < b.width);

/** By overhang, with every third place for the densest: relaxing can often mend the ragged rim of a dense lattice. */
function interleaved(pool: readonly RatedTiling[]): RatedTiling[] {
  const closest = pool.toSorted((a, b) => a.overhang - b.overhang);
  const densest = pool.toSorted((a, b) => cellArea(a.tiling.lattice) - cellArea(b.tiling.lattice));
  return [...new Set(densest.flatMap((dense, rank) => [...closest.slice(2 * rank, 2 * rank + 2), dense]))];
}

/** Seeks the lattice that puts most of a lot in the room, and once the whole lot fits, the shortest. */
export function searchTilings({ lot, room }: TileProblem, state: TileState, search: Search): TileState {
  const { figure } = lot;
  const { random } = search;
  const fitter = new TilingFitter(figure, search);
  let { record } = state;

  const nextQuota = (): Quota =>
    record?.count === lot.count
      ? { count: lot.count, room: { width: record.width - figure.radius / 100, height: room.height } }
      : { count: (record?.count ?? 0) + 1, room };
  let quota = nextQuota();
  let pool = state.pool.map((tiling) => fitter.rate(tiling, quota));

  /** Moves the right wall in as far as the whole lot allows. */
  const trimmed = (tiling: Tiling, width: number): TileRecord => {
    const cutTo = (shorter: number): Tiling => ({ ...tiling, x: tiling.x + (width - shorter) / 2 });
    let [low, high] = [0, width];
    while (high - low > figure.radius / 200) {
      const middle = (low + high) / 2;
      if (fitter.tiler.count(cutTo(middle), { width: middle, height: room.height }) >= lot.count) high = middle;
      else low = middle;
    }
    return { tiling: cutTo(high), count: lot.count, width: high };
  };

  const claim = (found: RatedTiling): RatedTiling => {
    let current = found;
    while (current.overhang === 0) {
      const { tiling } = current;
      const count = fitter.tiler.count(tiling, quota.room);
      record = count >= lot.count ? trimmed(tiling, quota.room.width) : { tiling, count, width: room.width };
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
