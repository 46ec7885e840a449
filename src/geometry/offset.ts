import { boundsMeet, boundsOfPoints, boundsOfSegment } from './bounds.js';
import { type Contour, contourOf, contoursOf, type Shape, segmentsOf, signedArea } from './contour.js';
import { intersections } from './intersect.js';
import { angleBetween, distance, heading, type Point } from './point.js';
import { pairs } from './sampling.js';
import {
  arcAbout,
  distanceToSegment,
  offsetSegment,
  pointAt,
  type Segment,
  segmentLength,
  shareAlong,
  slice,
  tangentAt,
} from './segment.js';

/** mm. A piece that strays less than this inside the offset is taken to lie on it. */
const DEPTH_NOISE = 1e-6;

/**
 * The exact boundary of all points within `by` of a shape: corners become arcs, and notches and holes narrower
 * than twice `by` close up. A notch that closes at its mouth leaves a new hole behind it.
 */
export function growShape(shape: Shape, by: number): Shape {
  if (by === 0) return shape;
  const rings = contoursOf(shape).map(segmentsOf);
  const original = rings.flat().map((segment) => ({ segment, box: boundsOfSegment(segment) }));
  const isClear = (point: Point): boolean => {
    const spot = boundsOfPoints([point]);
    return original.every(
      ({ segment, box }) => !boundsMeet(box, spot, by) || distanceToSegment(segment, point) > by - DEPTH_NOISE,
    );
  };
  // Where two pieces cross at a shallow angle, an overhang this long passes the depth test.
  const crumb = 2 * Math.sqrt(by * DEPTH_NOISE);
  const pieces = cutAtCrossings(
    rings.flatMap((ring) => parallels(ring, by)),
    crumb,
  );
  const loops = chain(
    pieces.filter((piece) => segmentLength(piece) > crumb && isClear(pointAt(piece, 0.5))),
    10 * crumb,
  );
  const [outline, ...others] = loops.sort((a, b) => signedArea(b) - signedArea(a));
  if (!outline) throw new Error('An offset left no outline.');
  return { outline, holes: others.filter((loop) => signedArea(loop) < -by * crumb) };
}

/** Each segment moved outward, with an arc round each convex corner. */
function parallels(ring: readonly Segment[], by: number): Segment[] {
  return ring.flatMap((segment, index) => {
    const leaving = tangentAt(segment, 1);
    const turn = angleBetween(leaving, tangentAt(ring[(index + 1) % ring.length] ?? segment, 0));
    // A cusp turns by a half turn, which rounding may give either sign.
    const sweep = turn < -Math.PI + 1e-6 ? Math.PI : turn;
    const corner = sweep > 0 ? [arcAbout(segment.to, by, heading(leaving) - Math.PI / 2, sweep)] : [];
    return [offsetSegment(segment, by), ...corner].filter((piece) => segmentLength(piece) > DEPTH_NOISE);
  });
}

function cutAtCrossings(segments: readonly Segment[], crumb: number): Segment[] {
  const boxed = segments.map((segment) => ({ segment, box: boundsOfSegment(segment) }));
  return boxed.flatMap(({ segment, box }) => {
    const endZone = crumb / segmentLength(segment);
    const cuts = boxed
      .filter((other) => other.segment !== segment && boundsMeet(box, other.box, crumb))
      .flatMap((other) => intersections(segment, other.segment))
      .map((point) => shareAlong(segment, point))
      .filter((share) => share > endZone && share < 1 - endZone);
    return pairs([0, ...cuts.sort((a, b) => a - b), 1]).map(([from, to]) => slice(segment, from, to));
  });
}

/** Joins pieces end to nearest start, which also bridges the crumbs that were dropped. */
function chain(pieces: readonly Segment[], widestBreak: number): Contour[] {
  const unused = new Set(pieces);
  const loops: Contour[] = [];
  for (const first of unused) {
    const loop: Segment[] = [];
    let piece = first;
    do {
      unused.delete(piece);
      let next = first;
      for (const candidate of unused) {
        if (distance(piece.to, candidate.from) < distance(piece.to, next.from)) next = candidate;
      }
      if (distance(piece.to, next.from) > widestBreak)
        throw new Error('The kerf offset did not close. Leave the kerf to your CAM software.');
      loop.push({ ...piece, to: next.from });
      piece = next;
    } while (piece !== first);
    loops.push(contourOf(loop, true));
  }
  return loops;
}
