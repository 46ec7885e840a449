import { stepPoints } from './arc-steps.js';
import { boundsMeet, boundsOfSegment } from './bounds.js';
import { type Contour, contourLength, contoursOf, polyline, type Shape, segmentsOf, shapeArea } from './contour.js';
import { intersections } from './intersect.js';
import { clearanceOf } from './open-ends.js';
import { lerp, type Point } from './point.js';
import { type Arc, pointAt } from './segment.js';

/** The corners between an arc's ends, for a number of steps. */
type Corners = (steps: number) => Point[];

/** Where the tangents at each step meet. */
function roundArc(arc: Arc, steps: number): Point[] {
  const outward = 1 / Math.cos(arc.sweep / steps / 2);
  return Array.from({ length: steps }, (_, step) => lerp(arc.centre, pointAt(arc, (step + 0.5) / steps), outward));
}

/** At most a quarter turn a step, so that a tiny circle keeps some area. */
const stepsFor = (arc: Arc, cosine: number): number =>
  Math.ceil(Math.abs(arc.sweep) / (2 * Math.acos(Math.max(Math.SQRT1_2, cosine))));

function withCorners(contour: Contour, cornersOf: (arc: Arc) => Point[]): Contour {
  const points = segmentsOf(contour).flatMap((segment) =>
    segment.kind === 'line' ? [segment.from] : [segment.from, ...cornersOf(segment)],
  );
  return polyline(contour.closed ? points : [...points, ...contour.vertices.slice(-1)], contour.closed);
}

/** Replaces each arc with chords that stray at most `tolerance` from it. */
export const flatten = (contour: Contour, tolerance: number): Contour =>
  withCorners(contour, (arc) => stepPoints(arc, stepsFor(arc, 1 - tolerance / arc.radius)));

/** One more step moves every corner, so one of two counts leaves room at any point. */
function cornersAwayFrom(shunned: readonly Point[], corners: Corners, steps: number): Point[] {
  const room = (points: readonly Point[]): number => Math.min(...shunned.map((end) => clearanceOf(end, points)));
  const [fewer, more] = [corners(steps), corners(steps + 1)];
  return room(more) > 2 * room(fewer) ? more : fewer;
}

function crossesItself(shape: Shape): boolean {
  const edges = contoursOf(shape)
    .flatMap(segmentsOf)
    .map((edge) => ({ edge, box: boundsOfSegment(edge) }))
    .sort((a, b) => a.box.minX - b.box.minX);
  return edges.some(({ edge, box }, index) => {
    for (let later = index + 1; ; later++) {
      const other = edges[later];
      if (!other || other.box.minX > box.maxX) return false;
      const isNeighbour = edge.to === other.edge.from || edge.from === other.edge.to;
      if (!isNeighbour && boundsMeet(box, other.box) && intersections(edge, other.edge).length > 0) return true;
    }
  });
}

const MOST_HALVINGS = 10;

/**
 * Lines that lie within the shape, and within `tolerance` of its edge: chords of the convex arcs and tangents of the
 * hollow ones. So a part takes no more room than before, and a bore still fits its shaft. A narrow shape gets finer
 * lines than were asked for. Corners keep away from the `shunned` points.
 */
export function flattenInward(shape: Shape, tolerance: number, shunned: readonly Point[]): Shape {
  const perimeter = contoursOf(shape).reduce((sum, contour) => sum + contourLength(contour), 0);
  const meanWidth = (2 * shapeArea(shape)) / perimeter;
  for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
    const stray = Math.min(tolerance, meanWidth / 8) / 2 ** halvings;
    const cornersOf = (arc: Arc): Point[] =>
      arc.sweep > 0
        ? cornersAwayFrom(shunned, (steps) => stepPoints(arc, steps), stepsFor(arc, 1 - stray / arc.radius))
        : cornersAwayFrom(shunned, (steps) => roundArc(arc, steps), stepsFor(arc, arc.radius / (arc.radius + stray)));
    const flat = {
      outline: withCorners(shape.outline, cornersOf),
      holes: shape.holes.map((hole) => withCorners(hole, cornersOf)),
    };
    if (!crossesItself(flat)) return flat;
  }
  throw new Error('A flattened outline crosses itself. Leave the arcs as they are.');
}
