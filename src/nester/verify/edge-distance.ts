import { intersections } from '../../geometry/intersect.js';
import { add, distance, leftOf, type Point, scale, subtract, unit } from '../../geometry/point.js';
import { distanceToSegment, type Segment, shareAlong } from '../../geometry/segment.js';
import { SAME_POINT } from '../../geometry/tolerances.js';

/** The points of `edge` that can be nearest to `other`: its ends, and where the two have a common normal. */
function nearestCandidates(edge: Segment, other: Segment): Point[] {
  const ends = [edge.from, edge.to];
  if (edge.kind === 'line') return ends;
  if (other.kind === 'arc' && distance(edge.centre, other.centre) < SAME_POINT) return ends;
  const normal = other.kind === 'line' ? leftOf(subtract(other.to, other.from)) : subtract(other.centre, edge.centre);
  const crowns = [edge.radius, -edge.radius].map((radius) => add(edge.centre, scale(unit(normal), radius)));
  return [...ends, ...crowns.filter((crown) => Math.abs(shareAlong(edge, crown) - 0.5) < 0.5)];
}

/** The exact least distance between two lines or arcs. */
export function edgeDistance(a: Segment, b: Segment): number {
  if (intersections(a, b).length > 0) return 0;
  return Math.min(
    ...nearestCandidates(a, b).map((point) => distanceToSegment(b, point)),
    ...nearestCandidates(b, a).map((point) => distanceToSegment(a, point)),
  );
}
