import { bezierSweep, nodesOf } from './arc-steps.js';
import { boundsHold, boundsOfPoints } from './bounds.js';
import { type Contour, contourLength, contourOf, reverseContour, segmentsOf } from './contour.js';
import { distance, ORIGIN, type Point } from './point.js';
import { type Arc, segmentLength, slice } from './segment.js';
import { SAME_ANGLE, SAME_POINT } from './tolerances.js';

// Importers join paths wherever an end meets a vertex, so an open path that ends on a vertex of an outline opens that
// outline. Where the vertex only divides an arc, it moves. Otherwise the end does.

export const endsOf = ({ vertices, closed }: Contour): Point[] =>
  closed ? [] : [...vertices.slice(0, 1), ...vertices.slice(-1)];

/** A plain loop, because every stroke of every label comes through here. */
export function clearanceOf({ x, y }: Point, others: readonly Point[]): number {
  let least = Infinity;
  for (const other of others) least = Math.min(least, (other.x - x) ** 2 + (other.y - y) ** 2);
  return Math.sqrt(least);
}

const isOneCircle = (first: Arc, second: Arc): boolean =>
  first.sweep * second.sweep > 0 && distance(first.centre, second.centre) < SAME_POINT + first.radius * SAME_ANGLE;

/** The same closed contour, with one short arc across each vertex that only divides a circle within `reach` of an end. */
export function dividedAwayFrom(contour: Contour, ends: readonly Point[], reach: number): Contour {
  let segments = segmentsOf(contour);
  for (const vertex of contour.vertices.filter((each) => clearanceOf(each, ends) < reach)) {
    const index = segments.findIndex(({ from }) => distance(from, vertex) < SAME_POINT);
    const [after, ...others] = [...segments.slice(index), ...segments.slice(0, index)];
    const before = others.pop();
    if (before?.kind !== 'arc' || after?.kind !== 'arc' || !isOneCircle(before, after)) continue;
    // So short that no format divides it again.
    const half = 0.45 * Math.min(bezierSweep(after.radius), Math.abs(before.sweep), Math.abs(after.sweep));
    const [back, on] = [half / Math.abs(before.sweep), half / Math.abs(after.sweep)];
    segments = [slice(after, on, 1), ...others, slice(before, 0, 1 - back), slice(after, -on, on)];
  }
  return segments.length === contour.vertices.length ? contour : contourOf(segments, true);
}

/** An open path with its last end moved on by `length`, or back if that is negative. */
function lengthened(path: Contour, length: number): Contour {
  const segments = segmentsOf(path);
  let left = length;
  for (let last = segments.pop(); last; last = segments.pop()) {
    const share = 1 + left / segmentLength(last);
    if (share > 0) return contourOf([...segments, slice(last, 0, share)], false);
    left += segmentLength(last);
  }
  return path;
}

const lastOf = ({ vertices }: Contour): Point => vertices.at(-1) ?? ORIGIN;

/** In clearances, each a little over a whole number so that rounding leaves enough. */
const STEPS = [1.1, 2.2, 3.3, 4.4];

/**
 * The paths, with each open end `clearance` away from the vertices of the others and of the `fixed` ones. An end
 * moves along its own path: a cut runs `on`, so that it still parts the plate, and a mark stops `short`.
 */
export function withEndsClear(
  paths: readonly Contour[],
  fixed: readonly Contour[],
  clearance: number,
  way: 'on' | 'short',
): Contour[] {
  const nodes = [...paths.map(nodesOf), fixed.flatMap(nodesOf)];
  const boxes = nodes.map(boundsOfPoints);
  return paths.map((path, index) => {
    if (path.closed) return path;
    /** More than the clearance is no better, so paths that lie further off are passed over. */
    const roomAt = (end: Point): number =>
      boxes.reduce(
        (least, box, other) =>
          other !== index && boundsHold(box, end, clearance)
            ? Math.min(least, clearanceOf(end, nodes[other] ?? []))
            : least,
        clearance,
      );
    const clearLast = (open: Contour): Contour => {
      let [best, most] = [open, roomAt(lastOf(open))];
      for (const step of STEPS) {
        if (most >= clearance) break;
        const length = step * clearance;
        // A dot in a tiny label has less than that to give.
        const moved = lengthened(open, way === 'on' ? length : -Math.min(length, contourLength(open) / 3));
        const room = roomAt(lastOf(moved));
        if (room > most) [best, most] = [moved, room];
      }
      return best;
    };
    const startIsClear = roomAt(path.vertices[0] ?? ORIGIN) >= clearance;
    if (startIsClear && roomAt(lastOf(path)) >= clearance) return path;
    const settled = clearLast(startIsClear ? path : reverseContour(clearLast(reverseContour(path))));
    nodes[index] = nodesOf(settled);
    boxes[index] = boundsOfPoints(nodes[index]);
    return settled;
  });
}
