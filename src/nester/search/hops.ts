import type { Size } from '../../geometry/bounds.js';
import { profileOf } from '../contact/profile.js';
import { bulkOf, type Figure } from '../figure/figure.js';
import { length } from '../figure/trig.js';
import { inPlaceOf, type Layout, type Lot, lengthOf, type Spot, spotAt } from '../layout.js';
import { BerthFinder } from './berth.js';
import type { Relaxed } from './relax.js';
import type { Search } from './search.js';

// Ways to leave one local minimum for another. Each returns a layout that overlaps, for `relax` to settle.

const THROWS = 300;

/** With one more part, where it overlaps least. */
export function inserted(layout: Layout, figure: Figure, room: Size, search: Search): Layout {
  return [...layout, new BerthFinder(figure, layout, search).find(room, THROWS, 0)];
}

/** One more part, or a larger part in the place of a smaller one from a later lot: earlier lots are harder to place. */
export function enlarged(
  layout: Layout,
  lots: readonly Lot[],
  spare: readonly Lot[],
  room: Size,
  search: Search,
): Layout {
  const { random } = search;
  const { figure } = random.pick(spare);
  const later = lots.slice(lots.findIndex((lot) => lot.figure.id === figure.id)).map((lot) => lot.figure);
  const yielding = later.filter((other) => bulkOf(other) < bulkOf(figure) && other.radius > figure.radius / 2);
  const smaller = layout.filter((spot) => yielding.includes(spot.figure));
  if (smaller.length === 0 || random.chance(0.5)) return inserted(layout, figure, room, search);
  const leaving = random.pick(smaller);
  return layout.map((spot) => (spot === leaving ? inPlaceOf(spot, figure) : spot));
}

/** Pushed from the right into a shorter room. */
export function shortened(layout: Layout, room: Size, { random }: Search): Layout {
  const before = lengthOf(layout);
  const seam = random.chance(0.5) ? 0 : before * random.share();
  const push = (x: number): number => (seam === 0 ? x / before : Number(x > seam)) * (before - room.width);
  return layout.map(({ figure, x, y, angle }) => spotAt(figure, x - push(x), y, angle));
}

export function shaken(spot: Spot, share: number, { random }: Search): Spot {
  const { figure, x, y, angle } = spot;
  const size = share * profileOf(figure).girth;
  return spotAt(figure, x + random.within(size), y + random.within(size), angle + random.within(size / figure.radius));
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
    const swapped = layout.with(worst, inPlaceOf(spot, partner.figure));
    return swapped.with(layout.indexOf(partner), inPlaceOf(partner, figure));
  }
  const strength = random.share();
  const isNear = (other: Spot): boolean => length(other.x - x, other.y - y) < 3 * figure.radius;
  const moves = [
    (): Layout => inserted(layout.toSpliced(worst, 1), figure, room, search),
    (): Layout => layout.with(worst, spotAt(figure, x, y, angle + random.within(Math.PI))),
    (): Layout => layout.with(worst, inPlaceOf(spot, figure, random.within(Math.PI * strength))),
    (): Layout => layout.map((other) => (isNear(other) ? shaken(other, 1.5 * strength, search) : other)),
    (): Layout => layout.map((other) => shaken(other, 0.6 * strength, search)),
  ];
  return random.pick(moves)();
}
