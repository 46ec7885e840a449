import type { Size } from '../../geometry/bounds.js';
import { profileOf } from '../contact/profile.js';
import { boreOf, bulkOf, type Figure } from '../figure/figure.js';
import { length } from '../figure/trig.js';
import { type Layout, type Lot, lengthOf, type Spot, spotAt, spotWithin } from '../layout.js';
import { BerthFinder } from './berth.js';
import type { Relaxed } from './relax.js';
import type { Search } from './search.js';
import type { Tiling } from './tiling.js';
import { TilingFitter } from './tiling-moves.js';

// Ways to leave one local minimum for another. Each returns a layout that overlaps, for `relax` to settle.

/** Good tilings of one figure. */
export interface TilingPool {
  readonly figure: Figure;
  readonly tilings: readonly Tiling[];
}

function inserted(layout: Layout, figure: Figure, room: Size, search: Search): Layout {
  return [...layout, new BerthFinder(figure, layout, search).find(room, 300).spot];
}

/** Another figure, or the same at another angle, about the same centre. */
function recentred(spot: Spot, figure: Figure, angle: number): Spot {
  const [from, to] = [boreOf(spot.figure), boreOf(figure)];
  if (!from || !to) return spotAt(figure, spot.x, spot.y, angle);
  const centre = spotWithin(spot, figure, from.x, from.y);
  return spotWithin(spotAt(figure, centre.x, centre.y, angle), figure, -to.x, -to.y);
}

/** One more part, or a larger part in the place of a smaller. */
export function enlarged(layout: Layout, spare: readonly Lot[], room: Size, search: Search): Layout {
  const { random } = search;
  const { figure } = random.pick(spare);
  const smaller = layout.filter(
    (spot) => bulkOf(spot.figure) < bulkOf(figure) && spot.figure.radius > figure.radius / 2,
  );
  if (smaller.length === 0 || random.chance(0.5)) return inserted(layout, figure, room, search);
  const leaving = random.pick(smaller);
  return layout.map((spot) => (spot === leaving ? recentred(spot, figure, spot.angle) : spot));
}

/** Pushed from the right into a shorter room. */
export function shortened(layout: Layout, room: Size, { random }: Search): Layout {
  const before = lengthOf(layout);
  const seam = random.chance(0.5) ? 0 : before * random.share();
  const push = (x: number): number => (seam === 0 ? x / before : Number(x > seam)) * (before - room.width);
  return layout.map(({ figure, x, y, angle }) => spotAt(figure, x - push(x), y, angle));
}

function shaken(spot: Spot, share: number, { random }: Search): Spot {
  const { figure, x, y, angle } = spot;
  const size = share * profileOf(figure).girth;
  return spotAt(figure, x + random.within(size), y + random.within(size), angle + random.within(size / figure.radius));
}

/** The same parts begun afresh on a lattice; undefined where too few of them are of its figure. */
export function retiled(layout: Layout, pool: TilingPool, room: Size, search: Search): Layout | undefined {
  const { random } = search;
  const { figure, tilings } = pool;
  const others = layout.filter((spot) => spot.figure.id !== figure.id);
  const count = layout.length - others.length;
  if (tilings.length === 0 || count < 2 || others.length > 2 + count / 8) return undefined;
  const fitter = new TilingFitter(figure, search);
  let tiling = random.favour(tilings);
  if (random.chance(0.5)) {
    const laid = fitter.lay(tiling.lattice, { count, room }, 100);
    tiling = fitter.strain(laid.tiling, { count: Math.max(1, count - random.below(3)), room }, 400).tiling;
  }
  const heldBack = random.chance(0.5) ? 0 : random.below(Math.min(9, 2 + count / 12));
  let result: Layout = fitter.tiler.spots(tiling, room, count - heldBack);
  if (result.length < count - heldBack) return undefined;
  while (result.length < count) result = inserted(result, figure, room, search);
  for (const other of others) result = inserted(result, other.figure, room, search);
  // A perfect lattice can balance on a saddle.
  return result.map((spot) => shaken(spot, 0.01, search));
}

/** Moves, spins or swaps a part that is hard pressed, or shakes its neighbours or all. */
export function disturbed({ layout, blame }: Relaxed, room: Size, search: Search): Layout {
  const { random } = search;
  let worst = random.below(layout.length);
  for (let draw = 0; draw < 3; draw++) {
    const other = random.below(layout.length);
    if (blame[other]! > blame[worst]!) worst = other;
  }
  const spot = layout[worst]!;
  const { figure, x, y, angle } = spot;
  const partner = random.pick(layout);
  if (partner.figure.id !== figure.id && partner.figure.radius > figure.radius / 2 && random.chance(0.25)) {
    const swapped = layout.with(worst, recentred(spot, partner.figure, angle));
    return swapped.with(layout.indexOf(partner), recentred(partner, figure, partner.angle));
  }
  const move = random.share();
  if (move < 0.2) return inserted(layout.toSpliced(worst, 1), figure, room, search);
  if (move < 0.4) return layout.with(worst, spotAt(figure, x, y, angle + random.within(Math.PI)));
  if (move < 0.6) return layout.with(worst, recentred(spot, figure, angle + random.within(Math.PI) * random.share()));
  const strength = random.share();
  if (move >= 0.8) return layout.map((other) => shaken(other, 0.6 * strength, search));
  const isNear = (other: Spot): boolean => length(other.x - x, other.y - y) < 3 * figure.radius;
  return layout.map((other) => (isNear(other) ? shaken(other, 1.5 * strength, search) : other));
}
