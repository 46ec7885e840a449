import { contoursOf, type Shape, segmentsOf } from '../../geometry/contour.js';
import { intersections } from '../../geometry/intersect.js';
import {
  add,
  angleBetween,
  distance,
  leftOf,
  type Point,
  rotate,
  scale,
  subtract,
  TURN,
  unit,
} from '../../geometry/point.js';
import {
  distanceToSegment,
  pointAt,
  type Segment,
  segmentLength,
  shareAlong,
  tangentAt,
} from '../../geometry/segment.js';
import { NEST_SLACK, SAME_POINT } from '../../geometry/tolerances.js';
import { type Pose, placePoint } from '../../geometry/transform.js';
import { type EdgeTree, edgeTree, nearEdges } from './edge-tree.js';

/** How far (mm) inside an edge to look for the other part: past what touching parts may share through rounding. */
const PROBE_DEPTH = 10 * NEST_SLACK;

export interface Blank {
  readonly edges: readonly Segment[];
  readonly tree: EdgeTree;
  /** Some point of the material, close to the outline. */
  readonly inside: Point;
}

const justInside = (edge: Segment, share: number): Point =>
  add(pointAt(edge, share), scale(leftOf(tangentAt(edge, share)), PROBE_DEPTH));

export function blankOf(shape: Shape): Blank {
  const longest = segmentsOf(shape.outline).reduce((a, b) => (segmentLength(b) > segmentLength(a) ? b : a));
  const edges = contoursOf(shape)
    .flatMap(segmentsOf)
    .filter((edge) => segmentLength(edge) > SAME_POINT);
  return { edges, tree: edgeTree(edges), inside: justInside(longest, 0.5) };
}

/** By winding number. Seen from within its circle, an arc always turns the way that it runs. */
function inMaterial({ edges, tree }: Blank, point: Point): boolean {
  if (distance(tree.centre, point) > tree.radius) return false;
  let winding = 0;
  for (const edge of edges) {
    const turn = angleBetween(subtract(edge.from, point), subtract(edge.to, point));
    const wraps = edge.kind === 'arc' && turn * edge.sweep < 0 && distance(edge.centre, point) < edge.radius;
    winding += wraps ? turn + TURN * Math.sign(edge.sweep) : turn;
  }
  return winding > Math.PI;
}

/** Where `b` lies as seen from `a`. */
export const relativePose = (a: Pose, b: Pose): Pose => ({
  ...rotate(subtract(b, a), -a.angle),
  angle: b.angle - a.angle,
});

/** Cuts the edges of `a` wherever `b` meets them, and looks under each piece for the material of `b`. */
function edgeRunsInside(a: Blank, b: Blank, pose: Pose): boolean {
  const cuts = new Map<Segment, number[]>();
  for (const [edge, other] of nearEdges(a.tree, b.tree, pose, PROBE_DEPTH)) {
    const shares = [other.from, other.to, ...intersections(edge, other)].map((point) => shareAlong(edge, point));
    cuts.set(edge, [...(cuts.get(edge) ?? [0, 1]), ...shares.filter((share) => share > 0 && share < 1)]);
  }
  const back = relativePose(pose, { x: 0, y: 0, angle: 0 });
  return [...cuts].some(([edge, shares]) =>
    shares
      .sort((first, second) => first - second)
      .slice(1)
      .map((end, piece) => [shares[piece]!, end] as const)
      .filter(([start, end]) => (end - start) * segmentLength(edge) > 4 * PROBE_DEPTH)
      .map(([start, end]) => justInside(edge, (start + end) / 2))
      .some((probe) => inMaterial(b, placePoint(probe, back)) && inMaterial(a, probe)),
  );
}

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
function edgeDistance(a: Segment, b: Segment): number {
  if (intersections(a, b).length > 0) return 0;
  return Math.min(
    ...nearestCandidates(a, b).map((point) => distanceToSegment(b, point)),
    ...nearestCandidates(b, a).map((point) => distanceToSegment(a, point)),
  );
}

/** What is wrong between `a` at the origin and `b` at `pose`, if anything. */
export function pairFault(a: Blank, b: Blank, pose: Pose, gap: number): string | undefined {
  const back = relativePose(pose, { x: 0, y: 0, angle: 0 });
  if (inMaterial(a, placePoint(b.inside, pose)) || inMaterial(b, placePoint(a.inside, back))) return 'overlap';
  const apart = nearEdges(a.tree, b.tree, pose, gap + NEST_SLACK).reduce(
    (least, [edge, other]) => Math.min(least, edgeDistance(edge, other)),
    Infinity,
  );
  if (apart <= NEST_SLACK && (edgeRunsInside(a, b, pose) || edgeRunsInside(b, a, back))) return 'overlap';
  return apart >= gap - NEST_SLACK ? undefined : `are ${apart.toFixed(5)} mm apart, less than the gap of ${gap} mm`;
}
