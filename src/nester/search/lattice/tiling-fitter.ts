import type { Size } from '../../../geometry/bounds.js';
import type { Figure } from '../../figure/figure.js';
import { bearing, cosine, sine } from '../../figure/trig.js';
import type { Search } from '../search.js';
import { isFeasibleLattice, type Lattice, perturbedLattice } from './lattice.js';
import { Tiler, type Tiling } from './tiling.js';

/** So many parts in such a container. */
export interface Quota {
  readonly count: number;
  readonly container: Size;
}

export interface RatedTiling {
  readonly tiling: Tiling;
  readonly overhang: number;
}

/** The rows of a lattice that are worth laying along a wall, in steps of its two vectors. */
const ROWS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
  [2, 1],
  [2, -1],
] as const;

/** Turns, shifts and strains lattices to bring a quota of parts inside the container. */
export class TilingFitter {
  readonly tiler: Tiler;
  private readonly figure: Figure;
  private readonly search: Search;

  constructor(figure: Figure, search: Search) {
    this.tiler = new Tiler(figure, search);
    this.figure = figure;
    this.search = search;
  }

  rate(tiling: Tiling, { container, count }: Quota): RatedTiling {
    return { tiling, overhang: this.tiler.overhang(tiling, container, count) };
  }

  /** Mostly with a row along a wall, and half the time symmetric about the container's middle. */
  anyTiling(lattice: Lattice): Tiling {
    const { random } = this.search;
    const { ax, ay, bx, by, twinX, twinY } = lattice;
    const [stepsA, stepsB] = ROWS[random.below(random.chance(0.5) ? 2 : ROWS.length)]!;
    const row = random.chance(0.1)
      ? this.figure.squareAngle
      : -bearing(stepsA * ax + stepsB * bx, stepsA * ay + stepsB * by);
    const angle = random.chance(0.12) ? random.within(Math.PI) : row + (random.below(2) * Math.PI) / 2;
    const symmetric = random.chance(0.5);
    const a = symmetric ? random.below(2) / 2 : random.share();
    const b = symmetric ? random.below(2) / 2 : random.share();
    const twin = symmetric ? random.below(2) / 2 : 0;
    const x = a * ax + b * bx - twin * twinX;
    const y = a * ay + b * by - twin * twinY;
    const [cos, sin] = [cosine(angle), sine(angle)];
    this.search.charge(14);
    return { lattice, angle, x: x * cos - y * sin, y: x * sin + y * cos };
  }

  /** The best of many ways to lay the lattice down as it is. */
  lay(lattice: Lattice, quota: Quota, tries: number): RatedTiling {
    let best = this.rate(this.anyTiling(lattice), quota);
    for (let tried = 1; tried < tries && best.overhang > 0; tried++) {
      const next = this.rate(this.anyTiling(lattice), quota);
      if (next.overhang < best.overhang) best = next;
    }
    return best;
  }

  /** Anneals the overhang, letting the lattice itself give. */
  strain(start: Tiling, quota: Quota, steps: number): RatedTiling {
    const { figure, search } = this;
    const { random } = search;
    let current = this.rate(start, quota);
    for (let step = 0; step < steps && current.overhang > 0 && !search.exhausted; step++) {
      let { lattice, angle, x, y } = current.tiling;
      const size = random.scale(0.15 * figure.radius, 6.5);
      const strains = random.chance(2 / 3);
      search.charge(8);
      if (strains) lattice = perturbedLattice(lattice, size, search);
      if (strains && !isFeasibleLattice(lattice, figure, search)) continue;
      if (!strains || random.chance(0.5)) {
        x += random.within(2 * size);
        y += random.within(2 * size);
      }
      if (random.chance(1 / 3)) angle += random.within(size / (quota.container.height + figure.radius));
      const next = this.rate({ lattice, angle, x, y }, quota);
      if (next.overhang < current.overhang + 0.003 * figure.radius * random.share() * (1 - step / steps))
        current = next;
    }
    return current;
  }
}
