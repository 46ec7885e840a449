import { type Bounds, boundsMeet, boundsOf } from '../../geometry/bounds.js';
import { type Contour, circle, polyline, segmentsOf } from '../../geometry/contour.js';
import { add, leftOf, type Point, scale, subtract } from '../../geometry/point.js';
import type { Segment } from '../../geometry/segment.js';
import type { Item, PathItem, Typeface } from '../model.js';
import { CAP_HEIGHT, INKS, inked, QUIET_TEXT, textAt } from '../pen.js';
import { partItems } from '../sheet.js';
import type { Tiled } from './arrange.js';
import { clip, grown, inside } from './clip.js';
import { boxOf, type Cell, type TileSize } from './grid.js';
import { inBlackAndWhite } from './rim.js';
import { beside, SIDES, type Tile, tileName } from './tiling.js';

const MARK_RADIUS = 2.5;
const MARK_ARM = 4;
/** Of a seam's length, from its middle: far apart, to fix the angle, but clear of the corners where four tiles meet. */
const MARK_SPREAD = 0.38;
const NAME = 2.8;
/** mm: half the heaviest line, which must not spill out of the window. */
const BLEED = 0.15;

/** The middle line of the overlap with one neighbour. Both tiles bear it, and the same two marks on it. */
interface Seam {
  readonly middle: Point;
  /** From end to end. */
  readonly run: Point;
  readonly outward: Point;
}

function seamOf(box: Bounds, side: Cell, { width, height, overlap }: TileSize): Seam {
  const outward = { x: side.column, y: side.row };
  const middle = {
    x: box.minX + (width + outward.x * (width - overlap)) / 2,
    y: box.minY + (height + outward.y * (height - overlap)) / 2,
  };
  return { middle, run: scale(leftOf(outward), (side.row === 0 ? height : width) - overlap), outward };
}

const through = (centre: Point, half: Point): Contour => polyline([subtract(centre, half), add(centre, half)]);

const marksOn = ({ middle, run, outward }: Seam): Contour[] =>
  [-MARK_SPREAD, MARK_SPREAD].flatMap((share) => {
    const centre = add(middle, scale(run, share));
    const arm = scale(outward, MARK_ARM);
    return [circle(centre, MARK_RADIUS), through(centre, arm), through(centre, leftOf(arm))];
  });

/** The neighbour's name beside the seam, at the first place that no line crosses. */
function nameBeside(seam: Seam, text: string, lines: readonly Segment[], typeface: Typeface): Item[] {
  const [halfX, halfY] = [typeface.width(text, NAME) / 2, (NAME * CAP_HEIGHT) / 2];
  const base = add(seam.middle, scale(seam.outward, -2 - (seam.outward.x === 0 ? halfY : halfX)));
  const spot = [0, 0.08, -0.08, 0.16, -0.16, 0.24, -0.24]
    .map((share) => add(base, scale(seam.run, share)))
    .find(({ x, y }) => {
      const box = grown({ minX: x - halfX, minY: y - halfY, maxX: x + halfX, maxY: y + halfY }, 1);
      return lines.every((line) => inside(line, box).length === 0);
    });
  return spot ? [textAt(text, spot.x, spot.y - halfY, NAME, { anchor: 'middle', colour: QUIET_TEXT })] : [];
}

export interface TileContent {
  readonly lines: readonly PathItem[];
  /** Seams, registration marks and the neighbours' names. */
  readonly joining: readonly Item[];
}

/** Draws any tile of one part, in the frame of the grid. */
export function tileDrawer(tiled: Tiled, size: TileSize, typeface: Typeface): (tile: Tile) => TileContent {
  const { grid, tiles, subject } = tiled;
  const names = new Set(tiles.map((tile) => tileName(grid, tile)));
  const whole = partItems([{ part: subject.part, pose: grid.pose }]).map((item) => ({
    item: inBlackAndWhite(item),
    boxed: item.contours.map((contour) => ({ contour, box: boundsOf([contour]) })),
  }));
  return (tile) => {
    const box = boxOf(tile, size);
    const window = grown(box, size.overlap > 4 * BLEED ? -BLEED : 0);
    const clipped = (contours: readonly Contour[]): Contour[] => contours.flatMap((contour) => clip(contour, window));
    const lines = whole.flatMap(({ item, boxed }) => {
      const contours = clipped(boxed.filter((line) => boundsMeet(line.box, box)).map(({ contour }) => contour));
      return contours.length > 0 ? [{ ...item, contours }] : [];
    });
    const segments = lines.flatMap(({ contours }) => contours.flatMap(segmentsOf));
    const joining = SIDES.flatMap((side) => {
      const neighbour = tileName(grid, beside(tile, side));
      if (!names.has(neighbour)) return [];
      const seam = seamOf(box, side, size);
      // With no overlap a seam is the very edge of the window, which rounding must not clip away.
      const marks = marksOn(seam).flatMap((mark) => clip(mark, grown(window, 1e-6)));
      return [
        inked([through(seam.middle, scale(seam.run, 0.5))], { stroke: '#b0b0b0', width: 0.1 }),
        inked(marks, INKS.thin),
        ...nameBeside(seam, `to ${neighbour}`, segments, typeface),
      ];
    });
    return { lines, joining };
  };
}
