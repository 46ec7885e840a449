import { type Bounds, boundsHold } from '../../geometry/bounds.js';
import { type Contour, contourOf, segmentsOf } from '../../geometry/contour.js';
import { carrierIntersections } from '../../geometry/intersect.js';
import { distance } from '../../geometry/point.js';
import { pairs } from '../../geometry/sampling.js';
import { lineBetween, pointAt, type Segment, segmentLength, shareAlong, slice } from '../../geometry/segment.js';

/** mm. A shorter piece is rounding at a corner, and would print as nothing. */
const SPECK = 1e-4;

export const grown = ({ minX, minY, maxX, maxY }: Bounds, by: number): Bounds => ({
  minX: minX - by,
  minY: minY - by,
  maxX: maxX + by,
  maxY: maxY + by,
});

/** The segment, cut wherever it crosses one of the four lines that bound the box. */
function piecesOf(segment: Segment, { minX, minY, maxX, maxY }: Bounds): Segment[] {
  const sides = [
    ...[minX, maxX].map((x) => lineBetween({ x, y: minY }, { x, y: maxY })),
    ...[minY, maxY].map((y) => lineBetween({ x: minX, y }, { x: maxX, y })),
  ];
  const cuts = sides
    .flatMap((side) => carrierIntersections(segment, side))
    .map((point) => shareAlong(segment, point))
    .filter((share) => share > 0 && share < 1)
    .sort((a, b) => a - b);
  return pairs([0, ...cuts, 1])
    .map(([from, to]) => slice(segment, from, to))
    .filter((piece) => segmentLength(piece) > SPECK);
}

export const inside = (segment: Segment, box: Bounds): Segment[] =>
  piecesOf(segment, box).filter((piece) => boundsHold(box, pointAt(piece, 0.5)));

export const outside = (segment: Segment, box: Bounds): Segment[] =>
  piecesOf(segment, box).filter((piece) => !boundsHold(box, pointAt(piece, 0.5)));

/** What lies in the box, as open runs. Arcs stay arcs, and nothing is hidden by a clip path. */
export function clip(contour: Contour, box: Bounds): Contour[] {
  const runs: Segment[][] = [];
  for (const piece of segmentsOf(contour).flatMap((segment) => inside(segment, box))) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (run && last && distance(last.to, piece.from) <= SPECK) run.push(piece);
    else runs.push([piece]);
  }
  return runs.map((run) => contourOf(run, false));
}
