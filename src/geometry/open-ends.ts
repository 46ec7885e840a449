import { type Contour, contourLength, contourOf, reverseContour, segmentsOf } from './contour.js';
import { distance, type Point } from './point.js';
import { type Segment, segmentLength, slice } from './segment.js';
import { SAME_ANGLE, SAME_POINT } from './tolerances.js';

// Importers join paths wherever an end meets a vertex, so an open path that ends on a vertex of an outline opens that
// outline. Where the vertex only divides an arc, it moves. Otherwise the end does.

export const endsOf = ({ vertices, closed }: Contour): Point[] =>
  closed ? [] : [...vertices.slice(0, 1), ...vertices.slice(-1)];

const clearanceOf = (point: Point, others: readonly Point[]): number =>
  others.reduce((least, other) => Math.min(least, distance(point, other)), Infinity);

/** The one arc that two make, if they lie on one circle. */
function joined(first: Segment, second: Segment): Segment | undefined {
  if (first.kind === 'line' || second.kind === 'line' || first.sweep * second.sweep < 0) return undefined;
  const isSame = distance(first.centre, second.centre) < SAME_POINT + first.radius * SAME_ANGLE;
  return isSame ? slice(first, 0, 1 + second.sweep / first.sweep) : undefined;
}

/** The same closed contour, with its arcs divided elsewhere than within `reach` of the ends. */
export function dividedAwayFrom(contour: Contour, ends: readonly Point[], reach: number): Contour {
  let segments = segmentsOf(contour);
  for (const vertex of contour.vertices.filter((each) => clearanceOf(each, ends) < reach)) {
    const index = segments.findIndex(({ from }) => distance(from, vertex) < SAME_POINT);
    const [after, ...others] = [...segments.slice(index), ...segments.slice(0, index)];
    const before = others.pop();
    const across = before && after && joined(slice(before, 0.5, 1), slice(after, 0, 0.5));
    if (across) segments = [slice(after, 0.5, 1), ...others, slice(before, 0, 0.5), across];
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

/** In clearances, each a little over a whole number so that rounding leaves enough. */
const STEPS = [1.1, 2.2, 3.3, 4.4];

/**
 * The paths, with each open end `clearance` away from the `fixed` vertices and from those of the other paths. An end
 * moves along its own path: a cut runs `on`, so that it still parts the plate, and a mark stops `short`.
 */
export function withEndsClear(
  paths: readonly Contour[],
  fixed: readonly Point[],
  clearance: number,
  way: 'on' | 'short',
): Contour[] {
  const settled = [...paths];
  for (const [index, path] of paths.entries()) {
    if (path.closed) continue;
    const roomAt = (end: Point | undefined): number =>
      end
        ? settled.reduce(
            (least, { vertices }, other) => (other === index ? least : Math.min(least, clearanceOf(end, vertices))),
            clearanceOf(end, fixed),
          )
        : Infinity;
    const clearLast = (open: Contour): Contour => {
      let [best, most] = [open, roomAt(open.vertices.at(-1))];
      for (const step of STEPS) {
        if (most >= clearance) break;
        const length = step * clearance;
        // A dot in a tiny label has less than that to give.
        const moved = lengthened(open, way === 'on' ? length : -Math.min(length, contourLength(open) / 3));
        const room = roomAt(moved.vertices.at(-1));
        if (room > most) [best, most] = [moved, room];
      }
      return best;
    };
    const startIsClear = roomAt(path.vertices[0]) >= clearance;
    settled[index] = clearLast(startIsClear ? path : reverseContour(clearLast(reverseContour(path))));
  }
  return settled;
}
