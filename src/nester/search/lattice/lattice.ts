import { colliderOf } from '../../collision-detection/collider.js';
import { collides } from '../../collision-detection/collision-test.js';
import type { Figure } from '../../figure/figure.js';
import { decay, length } from '../../figure/trig.js';
import type { Search } from '../search.js';

/** A part and its half-turned twin, repeated on the vectors a and b; a is the shorter. All in the part's frame. */
export interface Lattice {
  readonly ax: number;
  readonly ay: number;
  readonly bx: number;
  readonly by: number;
  readonly twinX: number;
  readonly twinY: number;
}

export const cellArea = ({ ax, ay, bx, by }: Lattice): number => Math.abs(ax * by - ay * bx);

/** The same lattice on its two shortest vectors. */
function reduced(ax: number, ay: number, bx: number, by: number, twinX: number, twinY: number): Lattice {
  const squared = ax * ax + ay * ay;
  if (squared > bx * bx + by * by) return reduced(bx, by, ax, ay, twinX, twinY);
  const steps = (ax * bx + ay * by) / squared;
  if (!(Math.abs(steps) > 0.500001)) return { ax, ay, bx, by, twinX, twinY };
  return reduced(ax, ay, bx - Math.round(steps) * ax, by - Math.round(steps) * ay, twinX, twinY);
}

const reducedCopy = ({ ax, ay, bx, by, twinX, twinY }: Lattice): Lattice => reduced(ax, ay, bx, by, twinX, twinY);

/** Moves some of the three vectors by up to `size`. */
export function perturbedLattice(lattice: Lattice, size: number, { random }: Search): Lattice {
  const which = 1 + random.below(7);
  const a = which & 1 ? size : 0;
  const b = which & 2 ? size : 0;
  const twin = which & 4 ? size : 0;
  return reduced(
    lattice.ax + random.within(a),
    lattice.ay + random.within(a),
    lattice.bx + random.within(b),
    lattice.by + random.within(b),
    lattice.twinX + random.within(twin),
    lattice.twinY + random.within(twin),
  );
}

/** Whether every part of the endless lattice keeps the gap. By symmetry it is enough to look round one. */
export function isFeasibleLattice(lattice: Lattice, figure: Figure, search: Search): boolean {
  search.charge(6);
  const area = cellArea(lattice);
  if (!(area >= 2 * figure.area)) return false;
  const { ax, ay, bx, by } = lattice;
  const { pairOverlap } = search;
  const collider = colliderOf(figure);
  const reach = 2 * figure.radius + search.gap;
  const step = length(ax, ay);
  const rowPitch = (ax * by - ay * bx) / step;
  pairOverlap.clearance = search.gap + 2 * figure.pad;
  for (let twin = 0; twin < 2; twin++) {
    const startX = twin * lattice.twinX;
    const startY = twin * lattice.twinY;
    const middleRow = (ay * startX - ax * startY) / step / rowPitch;
    const rows = reach / Math.abs(rowPitch);
    for (let row = twin ? Math.ceil(middleRow - rows) : 0; row <= middleRow + rows; row++) {
      const x = startX + row * bx;
      const y = startY + row * by;
      const aside = (row - middleRow) * rowPitch;
      const middle = -(x * ax + y * ay) / (step * step);
      const half = Math.sqrt(Math.max(0, reach * reach - aside * aside)) / step;
      for (let site = twin || row ? Math.ceil(middle - half) : 1; site <= middle + half; site++) {
        pairOverlap.x = x + site * ax;
        pairOverlap.y = y + site * ay;
        pairOverlap.cos = twin ? -1 : 1;
        pairOverlap.sin = 0;
        if (collides(collider, collider, pairOverlap)) return false;
      }
    }
  }
  return true;
}

/** The least of a random number of feasible samples: few make for variety, and many for tight starts. */
function closest(
  start: Lattice,
  sample: () => Lattice,
  sizeOf: (of: Lattice) => number,
  figure: Figure,
  search: Search,
): Lattice {
  let best = start;
  for (let samples = search.random.scale(150, 4), tries = 0; samples > 0 && tries < 300; tries++) {
    const next = sample();
    search.charge(3);
    if (sizeOf(next) < sizeOf(best) && isFeasibleLattice(reducedCopy(next), figure, search)) best = next;
    if (best !== start) samples--;
  }
  return best;
}

/** Chooses the three vectors one at a time, with those not yet chosen too long to matter. */
function looseLattice(figure: Figure, search: Search): Lattice {
  const { random } = search;
  const span = 1.01 * (2 * figure.radius + search.gap);
  const lone = (ax: number, ay: number, twin?: Lattice): Lattice => {
    const across = span / length(ax, ay);
    const [twinX, twinY] = twin ? [twin.twinX, twin.twinY] : [-across * ay, across * ax];
    return { ax, ay, bx: -3 * across * ay, by: 3 * across * ax, twinX, twinY };
  };
  const stride = ({ ax, ay }: Lattice): number => length(ax, ay);
  /** Nearer to the row than (x, y) by the share, and anywhere along it. */
  const beside = (row: Lattice, x: number, y: number, share: number): [number, number] => {
    const along = random.share();
    return [x * share + row.ax * along, y * share + row.ay * along];
  };

  const pairThenRow = (): Lattice => {
    const far = lone(3 * span, 0);
    const anyTwin = (): Lattice => ({ ...far, twinX: random.within(span), twinY: random.within(span) });
    const pair = closest(far, anyTwin, ({ twinX, twinY }) => length(twinX, twinY), figure, search);
    return closest(pair, () => lone(random.within(2 * span), random.within(2 * span), pair), stride, figure, search);
  };
  const rowThenPair = (): Lattice => {
    const row = closest(lone(span, 0), () => lone(random.within(span), random.within(span)), stride, figure, search);
    const anyTwin = (): Lattice => {
      const [twinX, twinY] = beside(row, row.twinX, row.twinY, random.within(1));
      return { ...row, twinX, twinY };
    };
    return closest(row, anyTwin, ({ twinX, twinY }) => Math.abs(row.ax * twinY - row.ay * twinX), figure, search);
  };

  const row = random.chance(0.5) ? pairThenRow() : rowThenPair();
  const anyNextRow = (): Lattice => {
    const [bx, by] = beside(row, row.bx, row.by, random.share());
    return { ...row, bx, by };
  };
  return reducedCopy(closest(row, anyNextRow, cellArea, figure, search));
}

/** A random loose lattice, annealed towards a small cell. Different starts end in different ways of hooking. */
export function growLattice(figure: Figure, steps: number, search: Search): Lattice {
  const { random } = search;
  let lattice: Lattice;
  lattice = looseLattice(figure, search);
  for (let step = 0; step < steps && !search.exhausted; step++) {
    const done = step / steps;
    const next = perturbedLattice(lattice, 0.3 * figure.radius * decay(5.8 * done) * random.share(), search);
    const allowed = cellArea(lattice) * (1 + 0.0015 * random.share() * (1 - done));
    if (cellArea(next) < allowed && isFeasibleLattice(next, figure, search)) lattice = next;
  }
  search.charge(5 * steps);
  return lattice;
}
