import type { Size } from '../../geometry/bounds.js';
import { type Demand, lengthOf, type Packing, type PlacedPart } from '../packing.js';
import { cellArea, growLattice } from '../search/lattice/lattice.js';
import { TilingFitter } from '../search/lattice/tiling-fitter.js';
import { PositionSampler } from '../search/position-sampler.js';
import type { Search } from '../search/search.js';

const SAMPLES = 120;
const MOST_SITES = 100_000;

/** Lays a lattice of a much smaller part over the packing, and keeps the sites that fall in its holes. */
export function insertOnLattice(packing: Packing, { figure, count }: Demand, container: Size, search: Search): Packing {
  const lattice = [300, 600, 1200]
    .map((steps) => growLattice(figure, steps, search))
    .reduce((a, b) => (cellArea(b) < cellArea(a) ? b : a));
  if ((2 * container.width * container.height) / cellArea(lattice) > MOST_SITES) return packing;
  const fitter = new TilingFitter(figure, search);
  const sampler = new PositionSampler(figure, packing, search);
  let best: PlacedPart[] = [];
  for (let tries = 0; tries === 0 || (tries < 12 && best.length < count && !search.exhausted); tries++) {
    const free = fitter.tiler
      .parts(fitter.anyTiling(lattice), container, Infinity)
      .filter((part) => sampler.isFree(part, container));
    if (free.length > best.length) best = free;
  }
  return [...packing, ...best.slice(0, count)];
}

/**
 * Adds parts one by one without moving any: first in the holes of the packing, then ever further to its right.
 * Ends when the container has no place left, unless the search is exhausted first.
 */
export function insertBySampling(
  packing: Packing,
  { figure, count }: Demand,
  container: Size,
  search: Search,
): Packing {
  const sampler = new PositionSampler(figure, packing, search);
  let front = Math.min(container.width, lengthOf(packing));
  let holesLeft = true;
  for (let misses = 0; sampler.parts.length < packing.length + count && !search.exhausted; ) {
    const reached = { width: front, height: container.height };
    const part = sampler.find(reached, SAMPLES, holesLeft ? 0 : front - 4 * figure.radius);
    if (sampler.isFree(part, reached)) {
      sampler.add(part);
      misses = 0;
    } else if (++misses >= (holesLeft || front === container.width ? 4 : 1)) {
      if (front === container.width) break;
      front = Math.min(container.width, front + figure.radius / 2 + search.gap);
      holesLeft = false;
      misses = 0;
    }
  }
  return sampler.parts;
}
