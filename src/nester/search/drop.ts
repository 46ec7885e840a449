import type { Size } from '../../geometry/bounds.js';
import { type Layout, type Lot, lengthOf, type Spot } from '../layout.js';
import { BerthFinder } from './berth.js';
import { cellArea, growLattice } from './lattice.js';
import type { Search } from './search.js';
import { TilingFitter } from './tiling-moves.js';

const THROWS = 120;
const MOST_SITES = 100_000;

/** Lays a lattice of a much smaller part over the layout, and keeps the sites that fall in its holes. */
export function pour(layout: Layout, { figure, count }: Lot, room: Size, search: Search): Layout {
  const lattice = [300, 600, 1200]
    .map((steps) => growLattice(figure, steps, search))
    .reduce((a, b) => (cellArea(b) < cellArea(a) ? b : a));
  if ((2 * room.width * room.height) / cellArea(lattice) > MOST_SITES) return layout;
  const fitter = new TilingFitter(figure, search);
  const finder = new BerthFinder(figure, layout, search);
  let best: Spot[] = [];
  for (let tries = 0; tries === 0 || (tries < 12 && best.length < count && !search.exhausted); tries++) {
    const free = fitter.tiler
      .spots(fitter.anyTiling(lattice), room, Infinity)
      .filter((spot) => finder.isFree(spot, room));
    if (free.length > best.length) best = free;
  }
  return [...layout, ...best.slice(0, count)];
}

/**
 * Adds parts one by one without moving any: first in the holes of the layout, then ever further to its right.
 * Ends when the room has no place left, unless the search is exhausted first.
 */
export function drop(layout: Layout, { figure, count }: Lot, room: Size, search: Search): Layout {
  const finder = new BerthFinder(figure, layout, search);
  let front = Math.min(room.width, lengthOf(layout));
  let holesLeft = true;
  for (let misses = 0; finder.spots.length < layout.length + count && !search.exhausted; ) {
    const reached = { width: front, height: room.height };
    const spot = finder.find(reached, THROWS, holesLeft ? 0 : front - 4 * figure.radius);
    if (finder.isFree(spot, reached)) {
      finder.add(spot);
      misses = 0;
    } else if (++misses >= (holesLeft || front === room.width ? 4 : 1)) {
      if (front === room.width) break;
      front = Math.min(room.width, front + figure.radius / 2 + search.gap);
      holesLeft = false;
      misses = 0;
    }
  }
  return finder.spots;
}
