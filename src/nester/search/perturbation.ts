import type { Size } from '../../geometry/bounds.js';
import { colliderOf } from '../collision-detection/collider.js';
import { effectiveAreaOf, type Figure } from '../figure/figure.js';
import { length } from '../figure/trig.js';
import { type Demand, inPlaceOf, lengthOf, type Packing, type PlacedPart, partAt } from '../packing.js';
import { PositionSampler } from './position-sampler.js';
import type { Search } from './search.js';
import type { Separated } from './separator/separator.js';

// Perturbations: ways to leave one local minimum for another. Each returns a packing that overlaps, for the separator
// to resolve.

const SAMPLES = 300;

/** With one more part, where it overlaps least. */
export function inserted(packing: Packing, figure: Figure, container: Size, search: Search): Packing {
  return [...packing, new PositionSampler(figure, packing, search).find(container, SAMPLES, 0)];
}

/**
 * One more part, or a larger part in the place of a smaller one from a later demand: earlier demands are harder to
 * place.
 */
export function enlarged(
  packing: Packing,
  demands: readonly Demand[],
  spare: readonly Demand[],
  container: Size,
  search: Search,
): Packing {
  const { random } = search;
  const { figure } = random.pick(spare);
  const later = demands
    .slice(demands.findIndex((demand) => demand.figure.id === figure.id))
    .map((demand) => demand.figure);
  const yielding = later.filter(
    (other) => effectiveAreaOf(other) < effectiveAreaOf(figure) && other.radius > figure.radius / 2,
  );
  const smaller = packing.filter((part) => yielding.includes(part.figure));
  if (smaller.length === 0 || random.chance(0.5)) return inserted(packing, figure, container, search);
  const leaving = random.pick(smaller);
  return packing.map((part) => (part === leaving ? inPlaceOf(part, figure) : part));
}

/** Pushed from the right into a shorter container. */
export function shortened(packing: Packing, container: Size, { random }: Search): Packing {
  const before = lengthOf(packing);
  const seam = random.chance(0.5) ? 0 : before * random.share();
  const push = (x: number): number => (seam === 0 ? x / before : Number(x > seam)) * (before - container.width);
  return packing.map(({ figure, x, y, angle }) => partAt(figure, x - push(x), y, angle));
}

export function shaken(part: PlacedPart, share: number, { random }: Search): PlacedPart {
  const { figure, x, y, angle } = part;
  const size = share * colliderOf(figure).inradius;
  return partAt(figure, x + random.within(size), y + random.within(size), angle + random.within(size / figure.radius));
}

/** Moves, spins or swaps a part with much overlap, or shakes its neighbours or all. */
export function perturbed({ packing, partEnergies }: Separated, container: Size, search: Search): Packing {
  const { random } = search;
  let worst = random.below(packing.length);
  for (let draw = 0; draw < 3; draw++) {
    const other = random.below(packing.length);
    if (partEnergies[other]! > partEnergies[worst]!) worst = other;
  }
  const part = packing[worst]!;
  const { figure, x, y, angle } = part;
  const partner = random.pick(packing);
  if (partner.figure.id !== figure.id && partner.figure.radius > figure.radius / 2 && random.chance(0.25)) {
    const swapped = packing.with(worst, inPlaceOf(part, partner.figure));
    return swapped.with(packing.indexOf(partner), inPlaceOf(partner, figure));
  }
  const strength = random.share();
  const isNear = (other: PlacedPart): boolean => length(other.x - x, other.y - y) < 3 * figure.radius;
  const moves = [
    (): Packing => inserted(packing.toSpliced(worst, 1), figure, container, search),
    (): Packing => packing.with(worst, partAt(figure, x, y, angle + random.within(Math.PI))),
    (): Packing => packing.with(worst, inPlaceOf(part, figure, random.within(Math.PI * strength))),
    (): Packing => packing.map((other) => (isNear(other) ? shaken(other, 1.5 * strength, search) : other)),
    (): Packing => packing.map((other) => shaken(other, 0.6 * strength, search)),
  ];
  return random.pick(moves)();
}
