import type { Bounds } from '../../geometry/bounds.js';
import type { Vertex } from '../../geometry/contour.js';
import type { Point } from '../../geometry/point.js';
import { STRAIGHT_BULGE } from '../../geometry/tolerances.js';
import { cosine, length, sine } from './trig.js';

/** A line or an arc with the material on its left, flat and free of angles so that tests on it are cheap. */
export interface Edge {
  fromX: number;
  fromY: number;
  toX: number;
  toY: number;
  /** The unit tangents at the two ends. */
  leaveX: number;
  leaveY: number;
  arriveX: number;
  arriveY: number;
  /** 0 for a line, 1 for a convex arc, −1 for a hollow one. */
  bend: number;
  centreX: number;
  centreY: number;
  radius: number;
  /** More than a half circle. */
  major: boolean;
}

export function lineEdge(from: Point, to: Point): Edge {
  const run = length(to.x - from.x, to.y - from.y);
  const [x, y] = [(to.x - from.x) / run, (to.y - from.y) / run];
  return {
    fromX: from.x,
    fromY: from.y,
    toX: to.x,
    toY: to.y,
    leaveX: x,
    leaveY: y,
    arriveX: x,
    arriveY: y,
    bend: 0,
    centreX: 0,
    centreY: 0,
    radius: 0,
    major: false,
  };
}

export function arcEdge(from: Point, to: Point, centre: Point, bend: number, major: boolean): Edge {
  const radius = length(from.x - centre.x, from.y - centre.y);
  const edge = lineEdge(from, to);
  edge.leaveX = (bend * (centre.y - from.y)) / radius;
  edge.leaveY = (bend * (from.x - centre.x)) / radius;
  edge.arriveX = (bend * (centre.y - to.y)) / radius;
  edge.arriveY = (bend * (to.x - centre.x)) / radius;
  return Object.assign(edge, { bend, centreX: centre.x, centreY: centre.y, radius, major });
}

export function edgeBetween(from: Vertex, to: Point): Edge {
  const { bulge } = from;
  if (Math.abs(bulge) < STRAIGHT_BULGE) return lineEdge(from, to);
  const aside = (1 - bulge * bulge) / (4 * bulge);
  const centre = { x: (from.x + to.x) / 2 - (to.y - from.y) * aside, y: (from.y + to.y) / 2 + (to.x - from.x) * aside };
  return arcEdge(from, to, centre, Math.sign(bulge), Math.abs(bulge) > 1);
}

/** Whether the point's nearest place on the edge's whole line or circle lies on the edge itself. */
export function faces(edge: Edge, x: number, y: number): boolean {
  const pastStart = (x - edge.fromX) * edge.leaveX + (y - edge.fromY) * edge.leaveY >= 0;
  const beforeEnd = (x - edge.toX) * edge.arriveX + (y - edge.toY) * edge.arriveY <= 0;
  return edge.major ? pastStart || beforeEnd : pastStart && beforeEnd;
}

/** From the edge's whole line or circle; negative on the side of the material. */
const offsetFrom = (edge: Edge, x: number, y: number): number =>
  edge.bend === 0
    ? (x - edge.fromX) * edge.leaveY - (y - edge.fromY) * edge.leaveX
    : edge.bend * (length(x - edge.centreX, y - edge.centreY) - edge.radius);

export const distanceToEdge = (edge: Edge, x: number, y: number): number =>
  faces(edge, x, y)
    ? Math.abs(offsetFrom(edge, x, y))
    : Math.min(length(x - edge.fromX, y - edge.fromY), length(x - edge.toX, y - edge.toY));

/** How far an outline reaches in a direction, given as a unit vector. */
function reach(edges: readonly Edge[], x: number, y: number): number {
  let most = -Infinity;
  for (const edge of edges) {
    const peaksOnArc = edge.bend > 0 && faces(edge, edge.centreX + edge.radius * x, edge.centreY + edge.radius * y);
    most = Math.max(
      most,
      peaksOnArc ? edge.centreX * x + edge.centreY * y + edge.radius : edge.fromX * x + edge.fromY * y,
    );
  }
  return most;
}

/** The exact box of an outline turned by `angle`, grown by `pad`. */
export function turnedBox(edges: readonly Edge[], angle: number, pad: number): Bounds {
  const cos = cosine(angle);
  const sin = sine(angle);
  return {
    minX: -reach(edges, -cos, sin) - pad,
    minY: -reach(edges, -sin, -cos) - pad,
    maxX: reach(edges, cos, -sin) + pad,
    maxY: reach(edges, sin, cos) + pad,
  };
}

/** The greatest distance of an edge from the origin. */
export function farthest(edge: Edge): number {
  const ends = Math.max(length(edge.fromX, edge.fromY), length(edge.toX, edge.toY));
  const toCentre = length(edge.centreX, edge.centreY);
  if (edge.bend === 0 || toCentre === 0) return ends;
  const stretch = 1 + edge.radius / toCentre;
  return faces(edge, edge.centreX * stretch, edge.centreY * stretch) ? toCentre + edge.radius : ends;
}

export const chordOf = ({ fromX, fromY, toX, toY }: Edge): number => length(toX - fromX, toY - fromY);
