import type { Size } from '../../../geometry/bounds.js';
import { type Figure, looksLike } from '../../figure/figure.js';
import { inPlaceOf, type Packing, type PlacedPart, partAt } from '../../packing.js';
import { inserted, shaken } from '../perturbation.js';
import type { Search } from '../search.js';
import type { Tiling } from './tiling.js';
import { TilingFitter } from './tiling-fitter.js';

const MOST_SQUASH = 0.1;
const MOST_LEFT_OUT = 9;
const LAYINGS = 60;
const STRAIN_STEPS = 400;

/** Good tilings of one figure. */
export interface TilingPool {
  readonly figure: Figure;
  readonly tilings: readonly Tiling[];
}

/** Up to `count` sites of a lattice from the pool, some of which may overlap or stand out of the container. */
function sitesFor(count: number, { figure, tilings }: TilingPool, container: Size, search: Search): PlacedPart[] {
  const { random } = search;
  const fitter = new TilingFitter(figure, search);
  // Laid in a larger container and then squashed, a lattice shares its overlap among all its parts.
  const give = (): number => (random.chance(0.4) ? 1 + random.scale(MOST_SQUASH, 2) : 1);
  const oversized = { width: container.width * give(), height: container.height * give() };
  let tiling = random.favour(tilings);
  if (oversized.width > container.width || oversized.height > container.height || random.chance(0.5)) {
    const laid = fitter.lay(tiling.lattice, { count, container: oversized }, LAYINGS);
    tiling = fitter.strain(
      laid.tiling,
      { count: Math.max(1, count - random.below(3)), container: oversized },
      STRAIN_STEPS,
    ).tiling;
  }
  const squash = (at: number, side: keyof Size): number => {
    const rim = Math.min(0.7 * figure.radius, container[side] / 4);
    return rim + ((at - rim) * (container[side] - 2 * rim)) / (oversized[side] - 2 * rim);
  };
  // Sometimes the worst sites are left out, and their parts go wherever they overlap least.
  const leftOut = random.chance(0.7) ? 0 : random.below(Math.min(MOST_LEFT_OUT, 2 + count / 12));
  return fitter.tiler
    .parts(tiling, oversized, count - leftOut)
    .map(({ x, y, angle }) => partAt(figure, squash(x, 'width'), squash(y, 'height'), angle));
}

/** The same parts begun afresh on a lattice; undefined where too many of them are unlike its figure. */
export function restartedOnLattice(
  packing: Packing,
  pool: TilingPool,
  container: Size,
  search: Search,
): Packing | undefined {
  const figures = packing.map(({ figure }) => figure);
  const alike = figures.filter((figure) => looksLike(figure, pool.figure)).sort((a, b) => b.area - a.area);
  const unlike = figures.filter((figure) => !looksLike(figure, pool.figure));
  if (pool.tilings.length === 0 || alike.length < 2 || unlike.length > 2 + alike.length / 8) return undefined;
  // Parts graded by size along one side have neighbours of their own size.
  const along = search.random.chance(0.5) ? 'x' : 'y';
  const sites = sitesFor(alike.length, pool, container, search).sort((a, b) => a[along] - b[along]);
  if (alike.length - sites.length > MOST_LEFT_OUT) return undefined;
  const tiled: Packing = sites.map((site, index) => inPlaceOf(site, alike[index]!));
  const all = [...alike.slice(sites.length), ...unlike].reduce(
    (parts, figure) => inserted(parts, figure, container, search),
    tiled,
  );
  // A perfect lattice can balance on a saddle.
  return all.map((part) => shaken(part, 0.01, search));
}
