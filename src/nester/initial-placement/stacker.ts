import type { Bounds, Size } from '../../geometry/bounds.js';
import { colliderOf } from '../collision-detection/collider.js';
import { collides } from '../collision-detection/collision-test.js';
import { boxOf, type Figure } from '../figure/figure.js';
import { EXACT_FIT, fittingAngle } from '../figure/fitting-angle.js';
import { cosine, sine } from '../figure/trig.js';
import { better, type Demand, lengthOf, type Packing, partAt, partCount, shifted } from '../packing.js';
import { Search } from '../search/search.js';
import { stackBoxes } from './box-packing.js';

/** Copies of a part at one angle, in rows and columns. One of the two steps is less than its box. */
interface Stack {
  readonly angle: number;
  readonly box: Bounds;
  readonly step: Size;
}

const TILTS = 12;
/** Halvings of a box's side, which find the least step to a millionth of it. */
const HALVINGS = 20;
const LEAST_STACKED = 3;

/** A sector of more than three quarters of a turn cannot cup its own copy. */
const canCup = ({ sector }: Figure): boolean => !sector || sector.halfSweep < 0.75 * Math.PI;

/**
 * Lays parts out as one would by hand: their boxes in a grid, or arcs in stacks, each in the hollow of the last. A
 * search can miss these, most of all for long, shallow arcs that only just fit the sheet.
 */
export class Stacker {
  private readonly known = new Map<number, Stack[]>();
  private readonly container: Size;
  private readonly gap: number;
  private readonly search: Search;

  constructor(container: Size, gap: number) {
    this.container = container;
    this.gap = gap;
    this.search = new Search(gap, 0, Infinity);
  }

  /** As much of the demands as fits, earlier demands first. */
  stack(demands: readonly Demand[]): Packing {
    const { container, gap } = this;
    const boxes = stackBoxes(demands, container, gap);
    const stacks = (demand: Demand): boolean => demand.count >= LEAST_STACKED && canCup(demand.figure);
    if (!demands.some(stacks)) return boxes;
    let packing: Packing = [];
    let start = 0;
    for (const demand of demands) {
      const free = { ...container, width: container.width - start };
      const candidates = stacks(demand) ? this.stacksOf(demand.figure) : [];
      const block = candidates.reduce(
        (best, stack) => better(best, laid(stack, demand, free)),
        stackBoxes([demand], free, gap),
      );
      packing = [...packing, ...shifted(block, start)];
      if (block.length < demand.count) break;
      start += lengthOf(block) + gap;
    }
    return better(boxes, packing);
  }

  /** All the demands, if they fit. */
  stackWhole(demands: readonly Demand[]): Packing | undefined {
    const area = demands.reduce((sum, { figure, count }) => sum + count * figure.area, 0);
    const packing = area <= this.container.width * this.container.height ? this.stack(demands) : [];
    return packing.length === partCount(demands) ? packing : undefined;
  }

  private stacksOf(figure: Figure): Stack[] {
    const { container, gap } = this;
    let stacks = this.known.get(figure.id);
    if (!stacks) {
      const tilts = Array.from({ length: TILTS }, (_, tilt) => figure.squareAngle + (tilt * Math.PI) / TILTS);
      stacks = [...tilts, fittingAngle(figure, container) ?? 0].flatMap((angle) => {
        const box = boxOf(figure, angle);
        const [width, height] = [box.maxX - box.minX + gap, box.maxY - box.minY + gap];
        if (width - gap > container.width + EXACT_FIT || height - gap > container.height + EXACT_FIT) return [];
        return [
          { angle, box, step: { width: this.leastStep(figure, -angle, width), height } },
          { angle, box, step: { width, height: this.leastStep(figure, Math.PI / 2 - angle, height) } },
        ];
      });
      this.known.set(figure.id, stacks);
    }
    return stacks;
  }

  /** The least step between copies in a row that runs in this direction of the figure's frame. `clear` is enough. */
  private leastStep(figure: Figure, direction: number, clear: number): number {
    const collider = colliderOf(figure);
    const { pairOverlap, gap } = this.search;
    const isFree = (step: number): boolean => {
      for (let apart = step; apart < clear; apart += step) {
        pairOverlap.x = apart * cosine(direction);
        pairOverlap.y = apart * sine(direction);
        pairOverlap.cos = 1;
        pairOverlap.sin = 0;
        pairOverlap.clearance = gap + 2 * figure.pad;
        if (collides(collider, collider, pairOverlap)) return false;
      }
      return true;
    };
    let [low, high] = [0, clear];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      if (isFree(middle)) high = middle;
      else low = middle;
    }
    return high;
  }
}

function laid({ angle, box, step }: Stack, { figure, count }: Demand, space: Size): Packing {
  const fitting = (side: keyof Size, size: number): number =>
    Math.max(0, Math.floor((space[side] - size + EXACT_FIT) / step[side]) + 1);
  const rows = fitting('height', box.maxY - box.minY);
  return Array.from({ length: Math.min(count, rows * fitting('width', box.maxX - box.minX)) }, (_, at) =>
    partAt(figure, Math.floor(at / rows) * step.width - box.minX, (at % rows) * step.height - box.minY, angle),
  );
}
