import { boundsMeet, boundsOfSegment } from './bounds.js';
import { type Contour, contourOf, contoursOf, type Shape, segmentsOf } from './contour.js';
import { intersections } from './intersect.js';
import { angleBetween, distance, type Point, subtract, withinTurn } from './point.js';
import { pairs } from './sampling.js';
import { pointAt, type Segment, segmentLength, shareAlong, slice } from './segment.js';
import { CURVE_FIT, SAME_POINT } from './tolerances.js';

/** Whether the edges wind round the point. */
export function encloses(edges: readonly Segment[], point: Point): boolean {
  const winding = edges.reduce((sum, edge) => {
    const angle = angleBetween(subtract(edge.from, point), subtract(edge.to, point));
    if (edge.kind === 'line' || distance(point, edge.centre) >= edge.radius) return sum + angle;
    // From inside its circle, an arc is always seen to turn its own way.
    const sense = Math.sign(edge.sweep);
    return sum + sense * withinTurn(sense * angle);
  }, 0);
  return winding > Math.PI;
}

/** Gives the stretches of a path that lie on the shape, as open paths. */
export function clipperFor(shape: Shape): (path: Contour) => Contour[] {
  const edges = contoursOf(shape).flatMap(segmentsOf);
  const boxed = edges.map((edge) => ({ edge, box: boundsOfSegment(edge) }));
  const crossingsOf = (segment: Segment): number[] => {
    const box = boundsOfSegment(segment);
    return boxed
      .filter((other) => boundsMeet(box, other.box, SAME_POINT))
      .flatMap(({ edge }) => intersections(segment, edge).map((point) => shareAlong(segment, point)))
      .sort((a, b) => a - b);
  };
  return (path) => {
    const runs: Segment[][] = [[]];
    // Known only while the path meets no edge.
    let staysInside: boolean | undefined;
    for (const segment of segmentsOf(path)) {
      const shares = crossingsOf(segment);
      staysInside = shares.length > 0 ? undefined : (staysInside ?? encloses(edges, pointAt(segment, 0.5)));
      for (const piece of pairs([0, ...shares, 1]).map(([from, to]) => slice(segment, from, to))) {
        if (segmentLength(piece) < CURVE_FIT) continue;
        if (staysInside ?? encloses(edges, pointAt(piece, 0.5))) runs.at(-1)?.push(piece);
        else runs.push([]);
      }
    }
    return runs.filter((run) => run.length > 0).map((run) => contourOf(run, false));
  };
}
