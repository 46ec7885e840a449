import type { Size } from '../../../geometry/bounds.js';
import { boxOf, type Figure } from '../../figure/figure.js';
import { cosine, sine } from '../../figure/trig.js';
import { type PlacedPart, partAt } from '../../packing.js';
import type { Search } from '../search.js';
import type { Lattice } from './lattice.js';

/** A lattice laid on a container: turned by `angle`, with one part's pivot at (x, y) from the container's middle. */
export interface Tiling {
  readonly lattice: Lattice;
  readonly angle: number;
  readonly x: number;
  readonly y: number;
}

/** Stands for no useful overhang: too few parts are anywhere near the container. */
export const HOPELESS = 1e12;

/**
 * Counts and lists the parts of tilings that lie in a container or stand out of it by no more than the part's radius.
 */
export class Tiler {
  private overhangs = new Float64Array(256);
  private outside = 0;
  private inside = 0;
  private readonly figure: Figure;
  private readonly search: Search;

  constructor(figure: Figure, search: Search) {
    this.figure = figure;
    this.search = search;
  }

  count(tiling: Tiling, container: Size): number {
    this.survey(tiling, container);
    return this.inside;
  }

  /** How far the worst of the best `count` parts stands out of the container; 0 when they all fit. */
  overhang(tiling: Tiling, container: Size, count: number): number {
    this.survey(tiling, container);
    const missing = count - this.inside;
    if (missing <= 0) return 0;
    if (missing > this.outside) return HOPELESS;
    const { overhangs, outside } = this;
    if (missing > 24) {
      this.search.charge(2 * outside);
      return overhangs.subarray(0, outside).sort()[missing - 1]!;
    }
    for (let rank = 0; rank < missing; rank++) {
      for (let other = rank + 1; other < outside; other++) {
        const value = overhangs[other]!;
        if (value >= overhangs[rank]!) continue;
        overhangs[other] = overhangs[rank]!;
        overhangs[rank] = value;
      }
    }
    this.search.charge((missing * outside) / 8);
    return overhangs[missing - 1]!;
  }

  /** Up to `count` parts: those that stand out least, and of those inside, the ones furthest left. */
  parts(tiling: Tiling, container: Size, count: number): PlacedPart[] {
    const found: { part: PlacedPart; overhang: number }[] = [];
    this.survey(tiling, container, (part, overhang) => found.push({ part, overhang: Math.max(0, overhang) }));
    this.search.charge(10 * found.length);
    return found
      .sort((a, b) => a.overhang - b.overhang || a.part.x - b.part.x)
      .slice(0, count)
      .map(({ part }) => part);
  }

  /** Walks the rows. Without `visit` it only counts the middle of each, so the cost grows with the container's rim. */
  private survey(tiling: Tiling, container: Size, visit?: (part: PlacedPart, overhang: number) => void): void {
    const { lattice, angle } = tiling;
    const { figure } = this;
    const cos = cosine(angle);
    const sin = sine(angle);
    // The tiny terms keep rows that run along a wall from dividing by zero.
    const ax = lattice.ax * cos - lattice.ay * sin || 1e-12;
    const ay = lattice.ax * sin + lattice.ay * cos || 1e-12;
    const bx = lattice.bx * cos - lattice.by * sin;
    const by = lattice.bx * sin + lattice.by * cos;
    const box = boxOf(figure, angle);
    // How far the middle of a part's box may lie from the middle of the container.
    const freeX = (container.width - box.maxX + box.minX) / 2;
    const freeY = (container.height - box.maxY + box.minY) / 2;
    const band = figure.radius;
    const [perX, perY] = [1 / Math.abs(ax), 1 / Math.abs(ay)];
    const cell = ax * by - ay * bx;
    const rows = (Math.abs(ay) * (freeX + band) + Math.abs(ax) * (freeY + band)) / Math.abs(cell);
    this.inside = this.outside = 0;
    for (let twin = 0; twin < 2; twin++) {
      const middleX = ((1 - 2 * twin) * (box.minX + box.maxX)) / 2;
      const middleY = ((1 - 2 * twin) * (box.minY + box.maxY)) / 2;
      const startX = tiling.x + middleX + twin * (lattice.twinX * cos - lattice.twinY * sin);
      const startY = tiling.y + middleY + twin * (lattice.twinX * sin + lattice.twinY * cos);
      const middleRow = (ay * startX - ax * startY) / cell;
      for (let row = Math.ceil(middleRow - rows); row <= middleRow + rows; row++) {
        const x = startX + row * bx;
        const y = startY + row * by;
        const [byX, byY] = [-x / ax, -y / ay];
        const first = Math.ceil(Math.max(byX - (freeX + band) * perX, byY - (freeY + band) * perY));
        const last = Math.min(byX + (freeX + band) * perX, byY + (freeY + band) * perY);
        const lastInside = Math.floor(Math.min(byX + freeX * perX, byY + freeY * perY)) - 1;
        for (let site = first; site <= last; site++) {
          const overhang = Math.max(Math.abs(x + site * ax) - freeX, Math.abs(y + site * ay) - freeY);
          if (visit) {
            const pivotX = x + site * ax - middleX + container.width / 2;
            const pivotY = y + site * ay - middleY + container.height / 2;
            visit(partAt(figure, pivotX, pivotY, angle + twin * Math.PI), overhang);
          } else if (overhang > 0) {
            if (this.outside === this.overhangs.length) this.growOverhangs();
            this.overhangs[this.outside++] = overhang;
          } else {
            const skipped = Math.max(0, lastInside - site);
            this.inside += 1 + skipped;
            site += skipped;
          }
        }
      }
    }
    this.search.charge(8 + figure.loops[0]!.length + 5 * Math.max(0, rows) + this.outside / 4);
  }

  private growOverhangs(): void {
    const larger = new Float64Array(2 * this.overhangs.length);
    larger.set(this.overhangs);
    this.overhangs = larger;
  }
}
