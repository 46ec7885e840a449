import { distance, lerp, type Point } from '../../geometry/point.js';
import type { Segment } from '../../geometry/segment.js';
import { type Pose, placePoint } from '../../geometry/transform.js';

/** Circles round ever shorter runs of a part's edges. Unlike boxes, they hold at any rotation. */
export type EdgeTree = { readonly centre: Point; readonly radius: number } & (
  | { readonly edge: Segment }
  | { readonly halves: readonly [EdgeTree, EdgeTree] }
);

export function edgeTree(edges: readonly Segment[]): EdgeTree {
  if (edges.length === 1) {
    const edge = edges[0]!;
    if (edge.kind === 'arc' && Math.abs(edge.sweep) > Math.PI)
      return { centre: edge.centre, radius: edge.radius, edge };
    return { centre: lerp(edge.from, edge.to, 0.5), radius: distance(edge.from, edge.to) / 2, edge };
  }
  const middle = edges.length >> 1;
  const [a, b] = [edgeTree(edges.slice(0, middle)), edgeTree(edges.slice(middle))];
  const apart = distance(a.centre, b.centre);
  const radius = Math.max(a.radius, b.radius, (apart + a.radius + b.radius) / 2);
  const centre = apart === 0 ? a.centre : lerp(a.centre, b.centre, Math.min(1, (radius - a.radius) / apart));
  return { centre, radius, halves: [a, b] };
}

function placeEdge(edge: Segment, pose: Pose): Segment {
  const ends = { from: placePoint(edge.from, pose), to: placePoint(edge.to, pose) };
  if (edge.kind === 'line') return { kind: 'line', ...ends };
  return { ...edge, ...ends, centre: placePoint(edge.centre, pose), startAngle: edge.startAngle + pose.angle };
}

/** Every edge of `fixed` with every edge of `moved`, placed at `pose`, that may lie within `reach` of it. */
export function nearEdges(fixed: EdgeTree, moved: EdgeTree, pose: Pose, reach: number): [Segment, Segment][] {
  const pairs: [Segment, Segment][] = [];
  const descend = (a: EdgeTree, b: EdgeTree, centreOfB: Point): void => {
    if (distance(a.centre, centreOfB) > a.radius + b.radius + reach) return;
    if ('halves' in a && ('edge' in b || a.radius > b.radius)) {
      for (const half of a.halves) descend(half, b, centreOfB);
    } else if ('halves' in b) {
      for (const half of b.halves) descend(a, half, placePoint(half.centre, pose));
    } else if ('edge' in a) {
      pairs.push([a.edge, placeEdge(b.edge, pose)]);
    }
  };
  descend(fixed, moved, placePoint(moved.centre, pose));
  return pairs;
}
