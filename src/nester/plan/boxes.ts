import type { Bounds, Size } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { boxOf, type Figure } from '../figure/figure.js';
import { EXACT_FIT, fittingAngle } from '../figure/fitting-angle.js';
import { type Layout, type Lot, pointOf, type Spot, spotAt } from '../layout.js';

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

type Stance = Pick<Block, 'angle' | 'box' | 'pitch'>;

function stancesOf(figure: Figure, room: Size, gap: number): Stance[] {
  const fitting = fittingAngle(figure, room);
  if (fitting === undefined) return [];
  return [fitting, fitting + Math.PI / 2].map((angle) => {
    const box = boxOf(figure, angle);
    return { angle, box, pitch: { width: box.maxX - box.minX + gap, height: box.maxY - box.minY + gap } };
  });
}

/** The stance that takes most of the parts, or of equals the one that reaches least far. */
function bestBlock(stances: readonly Stance[], wanted: number, space: Space): Block | undefined {
  let best: Block | undefined;
  for (const stance of stances) {
    const fitting = (side: 'width' | 'height'): number =>
      Math.floor((space[side] + 1.1 * EXACT_FIT) / stance.pitch[side]);
    const rows = Math.min(wanted, fitting('height'));
    const count = Math.min(wanted, rows * fitting('width'));
    if (count <= 0) continue;
    // A column that is not full is left for the next block, so that the space above it stays free.
    const block = { ...stance, rows, columns: Math.floor(count / rows), count };
    const reach = ({ count, rows, pitch }: Block): number => Math.ceil(count / rows) * pitch.width;
    if (!best || count > best.count || (count === best.count && reach(block) < reach(best) - EXACT_FIT)) best = block;
  }
  return best;
}

/** The part's bore, if that lies wholly within its box. */
function boreWithin(spot: Spot, box: Bounds): Bore[] {
  const { sector, hub: bore } = spot.figure;
  if (!sector || !bore) return [];
  const { x, y } = pointOf(spot, bore);
  const [toX, toY] = [x - spot.x, y - spot.y];
  const clear = Math.min(toX - box.minX, box.maxX - toX, toY - box.minY, box.maxY - toY);
  return clear >= bore.radius ? [{ x, y, radius: bore.radius }] : [];
}

/**
 * Stacks the parts' boxes in columns from the left, with one part in each bore that can take it. It needs no search,
 * meets an exact fit, and always places a part that fits the room.
 */
export function stackBoxes(lots: readonly Lot[], room: Size, gap: number): Layout {
  const spots: Spot[] = [];
  const spaces: Space[] = [{ x: 0, y: 0, width: room.width + gap, height: room.height + gap }];
  const bores: Bore[] = [];
  for (const { figure, count } of lots) {
    const stances = stancesOf(figure, room, gap);
    const goal = spots.length + count;
    const place = (x: number, y: number, { angle, box }: Stance): void => {
      const spot = spotAt(figure, x, y, angle);
      spots.push(spot);
      bores.push(...boreWithin(spot, box));
    };
    for (let at = bores.length - 1; at >= 0 && spots.length < goal && stances[0]; at--) {
      const bore = bores[at]!;
      if (bore.radius < figure.radius + gap) continue;
      bores[at] = bores.at(-1)!;
      bores.pop();
      place(bore.x, bore.y, stances[0]);
    }
    for (let at = 0; at < spaces.length && spots.length < goal; ) {
      const space = spaces[at]!;
      const block = bestBlock(stances, goal - spots.length, space);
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
  return spots;
}
