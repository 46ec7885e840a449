import { type Edge, faces, lineEdge } from '../figure/edge.js';
import type { Collider } from './collider.js';
import { DistanceQuery } from './distance-field.js';
import type { PartPair } from './part-pair.js';

// The search's exact collision test. Two outlines are nearest at a corner, where they cross, or on a common normal.

const query = new DistanceQuery();
const moved = lineEdge({ x: 0.5, y: 0.5 }, { x: 1.25, y: 1.75 });

function cornerTooNear(mover: Collider, base: Collider, pair: PartPair): boolean {
  const { corners } = mover;
  const { x, y, cos, sin, clearance } = pair;
  query.within = clearance;
  for (let at = 0; at < corners.length; ) {
    query.x = x + corners[at]! * cos - corners[at + 1]! * sin;
    query.y = y + corners[at]! * sin + corners[at + 1]! * cos;
    base.field.read(query);
    pair.work += base.field.cost;
    if (query.distance < clearance) return true;
    const clearTo = corners[at + 3]! + query.distance - clearance;
    do at += 4;
    while (at < corners.length && corners[at + 3]! < clearTo);
  }
  return false;
}

function moveEdge(edge: Edge, { x, y, cos, sin }: PartPair): void {
  moved.fromX = x + edge.fromX * cos - edge.fromY * sin;
  moved.fromY = y + edge.fromX * sin + edge.fromY * cos;
  moved.toX = x + edge.toX * cos - edge.toY * sin;
  moved.toY = y + edge.toX * sin + edge.toY * cos;
  moved.centreX = x + edge.centreX * cos - edge.centreY * sin;
  moved.centreY = y + edge.centreX * sin + edge.centreY * cos;
  moved.leaveX = edge.leaveX * cos - edge.leaveY * sin;
  moved.leaveY = edge.leaveX * sin + edge.leaveY * cos;
  moved.arriveX = edge.arriveX * cos - edge.arriveY * sin;
  moved.arriveY = edge.arriveX * sin + edge.arriveY * cos;
  moved.bend = edge.bend;
  moved.radius = edge.radius;
  moved.major = edge.major;
}

function straddles(a: Edge, b: Edge): boolean {
  const from = (a.fromX - b.fromX) * b.leaveY - (a.fromY - b.fromY) * b.leaveX;
  return from * ((a.toX - b.fromX) * b.leaveY - (a.toY - b.fromY) * b.leaveX) < 0;
}

function lineMeetsArc(line: Edge, arc: Edge, { clearance }: PartPair): boolean {
  const { leaveX, leaveY } = line;
  const beside = (arc.centreX - line.fromX) * leaveY - (arc.centreY - line.fromY) * leaveX;
  const apart = Math.abs(beside) - arc.radius;
  if (apart >= clearance) return false;
  const half = apart < 0 ? Math.sqrt(arc.radius * arc.radius - beside * beside) : 0;
  for (let side = -1; side <= 1; side += 2) {
    const x = arc.centreX - beside * leaveY + side * half * leaveX;
    const y = arc.centreY + beside * leaveX + side * half * leaveY;
    if (faces(line, x, y) && faces(arc, x, y)) return true;
  }
  return false;
}

function arcsMeet(a: Edge, b: Edge, { clearance }: PartPair): boolean {
  const toX = b.centreX - a.centreX + 1e-12;
  const toY = b.centreY - a.centreY;
  const apart = Math.sqrt(toX * toX + toY * toY);
  const outside = apart - a.radius - b.radius;
  const inside = Math.abs(a.radius - b.radius) - apart;
  if (outside >= clearance || inside >= clearance) return false;
  // Circles that miss each other are nearest on the line of their centres.
  let along = inside >= 0 && a.radius < b.radius ? -a.radius : a.radius;
  let half = 0;
  if (outside < 0 && inside < 0) {
    along = (apart * apart + (a.radius - b.radius) * (a.radius + b.radius)) / (2 * apart);
    half = Math.sqrt(Math.max(0, (a.radius - along) * (a.radius + along)));
  }
  for (let side = -1; side <= 1; side += 2) {
    const x = a.centreX + (along * toX - side * half * toY) / apart;
    const y = a.centreY + (along * toY + side * half * toX) / apart;
    if (faces(a, x, y) && faces(b, x, y)) return true;
  }
  return false;
}

function edgesMeet(a: Edge, b: Edge, pair: PartPair): boolean {
  if (a.bend === 0) return b.bend === 0 ? straddles(a, b) && straddles(b, a) : lineMeetsArc(a, b, pair);
  return b.bend === 0 ? lineMeetsArc(b, a, pair) : arcsMeet(a, b, pair);
}

function edgeTooNear(mover: Collider, base: Collider, pair: PartPair): boolean {
  const { x, y, cos, sin, clearance } = pair;
  const own = mover.edgeCircles;
  const others = base.edgeCircles;
  for (let edge = 0; edge < mover.edges.length; edge++) {
    const circleX = x + own[3 * edge]! * cos - own[3 * edge + 1]! * sin;
    const circleY = y + own[3 * edge]! * sin + own[3 * edge + 1]! * cos;
    const reach = own[3 * edge + 2]! + clearance;
    if (base.edges.length > 4) {
      query.x = circleX;
      query.y = circleY;
      query.within = reach;
      base.field.read(query);
      pair.work += base.field.cost;
      if (query.distance > reach) continue;
    }
    moveEdge(mover.edges[edge]!, pair);
    pair.work += 2 + (base.edges.length >> 3);
    for (let other = 0; other < base.edges.length; other++) {
      const toX = others[3 * other]! - circleX;
      const toY = others[3 * other + 1]! - circleY;
      const near = reach + others[3 * other + 2]!;
      if (toX * toX + toY * toY < near * near && edgesMeet(moved, base.edges[other]!, pair)) return true;
    }
  }
  return false;
}

/** Whether two parts overlap or come nearer than the pair's clearance, which must be above zero. */
export function collides(mover: Collider, base: Collider, pair: PartPair): boolean {
  if (cornerTooNear(mover, base, pair) || edgeTooNear(mover, base, pair)) return true;
  pair.reverse();
  return cornerTooNear(base, mover, pair);
}
