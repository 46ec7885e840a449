import type { Bounds, Size } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { boxOf, type Figure } from '../figure/figure.js';
import { EXACT_FIT, fittingAngle } from '../figure/fitting-angle.js';
import { type Demand, type Packing, type PlacedPart, partAt, pointOf } from '../packing.js';

/** A free rectangle. Like a part's box, it includes one gap to its right and above. */
interface Space extends Point, Size {}

interface Bore extends Point {
  readonly radius: number;
}

/** Equal boxes in columns from a space's lower left corner. */
interface Block {
  readonly angle: number;
  readonly box: Bounds;
  readonly pitch: Size;
  readonly rows: number;
  readonly columns: number;
  readonly count: number;
}

type Orientation = Pick<Block, 'angle' | 'box' | 'pitch'>;

function orientationsOf(figure: Figure, container: Size, gap: number): Orientation[] {
  const fitting = fittingAngle(figure, container);
  if (fitting === undefined) return [];
  return [fitting, fitting + Math.PI / 2].map((angle) => {
    const box = boxOf(figure, angle);
    return { angle, box, pitch: { width: box.maxX - box.minX + gap, height: box.maxY - box.minY + gap } };
  });
}

/** The orientation that takes most of the parts, or of equals the one that reaches least far. */
function bestBlock(orientations: readonly Orientation[], wanted: number, space: Space): Block | undefined {
  let best: Block | undefined;
  for (const orientation of orientations) {
    const fitting = (side: 'width' | 'height'): number =>
      Math.floor((space[side] + 1.1 * EXACT_FIT) / orientation.pitch[side]);
    const rows = Math.min(wanted, fitting('height'));
    const count = Math.min(wanted, rows * fitting('width'));
    if (count <= 0) continue;
    // A column that is not full is left for the next block, so that the space above it stays free.
    const block = { ...orientation, rows, columns: Math.floor(count / rows), count };
    const reach = ({ count, rows, pitch }: Block): number => Math.ceil(count / rows) * pitch.width;
    if (!best || count > best.count || (count === best.count && reach(block) < reach(best) - EXACT_FIT)) best = block;
  }
  return best;
}

/** The part's bore, if that lies wholly within its box. */
function boreWithin(part: PlacedPart, box: Bounds): Bore[] {
  const { sector, arcCentre: bore } = part.figure;
  if (!sector || !bore) return [];
  const { x, y } = pointOf(part, bore);
  const [toX, toY] = [x - part.x, y - part.y];
  const clear = Math.min(toX - box.minX, box.maxX - toX, toY - box.minY, box.maxY - toY);
  return clear >= bore.radius ? [{ x, y, radius: bore.radius }] : [];
}

/**
 * Stacks the parts' boxes in columns from the left, with one part in each bore that can take it. It needs no search,
 * meets an exact fit, and always places a part that fits the container.
 */
export function stackBoxes(demands: readonly Demand[], container: Size, gap: number): Packing {
  const parts: PlacedPart[] = [];
  const spaces: Space[] = [{ x: 0, y: 0, width: container.width + gap, height: container.height + gap }];
  const bores: Bore[] = [];
  for (const { figure, count } of demands) {
    const orientations = orientationsOf(figure, container, gap);
    const goal = parts.length + count;
    const place = (x: number, y: number, { angle, box }: Orientation): void => {
      const part = partAt(figure, x, y, angle);
      parts.push(part);
      bores.push(...boreWithin(part, box));
    };
    for (let at = bores.length - 1; at >= 0 && parts.length < goal && orientations[0]; at--) {
      const bore = bores[at]!;
      if (bore.radius < figure.radius + gap) continue;
      bores[at] = bores.at(-1)!;
      bores.pop();
      place(bore.x, bore.y, orientations[0]);
    }
    for (let at = 0; at < spaces.length && parts.length < goal; ) {
      const space = spaces[at]!;
      const block = bestBlock(orientations, goal - parts.length, space);
      if (!block) {
        at++;
        continue;
      }
      const { box, pitch, rows, columns } = block;
      for (let column = 0; column < columns; column++) {
        for (let row = 0; row < rows; row++) {
          place(space.x + column * pitch.width - box.minX, space.y + row * pitch.height - box.minY, block);
        }
      }
      const [width, height] = [columns * pitch.width, rows * pitch.height];
      const above = { x: space.x, y: space.y + height, width, height: space.height - height };
      const beside = { ...space, x: space.x + width, width: space.width - width };
      spaces.splice(at, 1, ...[above, beside].filter((rest) => Math.min(rest.width, rest.height) > gap + EXACT_FIT));
    }
  }
  return parts;
}
