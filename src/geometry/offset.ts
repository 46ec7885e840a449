import { boundsMeet, boundsOfPoints, boundsOfSegment } from './bounds.js';
import { type Contour, contourOf, directed, type Shape, segmentsOf, signedArea } from './contour.js';
import { encloses } from './inside.js';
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
import { SAME_POINT } from './tolerances.js';

/** mm. A piece that strays less than this inside the offset is taken to lie on it. */
const DEPTH_NOISE = 1e-6;

/** mm. Added to the offset to close a gap whose two sides would only just touch. */
const TIE_BREAK = 1e-5;

/**
 * The exact boundary of all points within `by` of a shape: corners become arcs, and notches and holes no wider
 * than twice `by` close up. A notch that closes at its mouth leaves a new hole behind it.
 */
export function growShape(shape: Shape, by: number): Shape {
  if (by === 0) return shape;
  const rings = [ringOf(shape.outline, 1), ...shape.holes.map((hole) => ringOf(hole, -1))];
  // Where two pieces cross at a shallow angle, an overhang this long passes the depth test.
  const crumb = 2 * Math.sqrt(by * DEPTH_NOISE);
  const pieces = boundaryPieces(rings, by, crumb);
  const loops = chain(hasFork(pieces) ? boundaryPieces(rings, by + TIE_BREAK, crumb) : pieces, 10 * crumb);
  const [outline, ...others] = loops.sort((a, b) => signedArea(b) - signedArea(a));
  if (!outline) throw new Error('An offset left no outline.');
  return { outline, holes: others.filter((loop) => signedArea(loop) < -by * crumb) };
}

/** The stretches of the parallels that lie outside the material, and no nearer to it than `by`. */
function boundaryPieces(rings: readonly Segment[][], by: number, crumb: number): Segment[] {
  const edges = rings.flat();
  const boxed = edges.map((segment) => ({ segment, box: boundsOfSegment(segment) }));
  const isClear = (point: Point): boolean => {
    const spot = boundsOfPoints([point]);
    const distances = boxed
      .filter(({ box }) => boundsMeet(box, spot, by + DEPTH_NOISE))
      .map(({ segment }) => distanceToSegment(segment, point))
      .filter((apart) => apart < by + DEPTH_NOISE);
    if (distances.some((apart) => apart <= by - DEPTH_NOISE)) return false;
    // Only where two edges touch, in a slit or a cusp, can a parallel enter the material and keep its distance.
    return distances.length < 2 || !encloses(edges, point);
  };
  return cutAtCrossings(
    rings.flatMap((ring) => parallels(ring, by)),
    crumb,
  ).filter((piece) => segmentLength(piece) > crumb && isClear(pointAt(piece, 0.5)));
}

/** Two pieces start at one point where the boundary touches itself, and rounding would choose the way on. */
const hasFork = (pieces: readonly Segment[]): boolean =>
  pieces.some((piece, index) =>
    pieces.some((other, earlier) => earlier < index && distance(piece.from, other.from) < 2 * DEPTH_NOISE),
  );

/** The segments, running so that the area has this sign. A repeated vertex has no direction, and is left out. */
function ringOf(contour: Contour, sign: number): Segment[] {
  return segmentsOf(directed(contour, sign)).filter((segment) => segmentLength(segment) > SAME_POINT);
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
