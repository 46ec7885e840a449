import Flatten from '@flatten-js/core';
import type { XY } from '../support/read-paths.js';
import { cos, hypot, PI, sin } from './shapes.js';

const step = (from: XY, length: number, angle: number) => ({
  x: from.x + length * cos(angle),
  y: from.y + length * sin(angle),
});

/** Plain formulas, since the library's own distance is slow, and fails on arcs that are all but straight. */
export function edgeOf(edge: Flatten.Segment | Flatten.Arc) {
  const { start, end, length } = edge;
  const toEnds = (p: XY) => Math.min(hypot(p.x - start.x, p.y - start.y), hypot(p.x - end.x, p.y - end.y));
  if (edge instanceof Flatten.Segment) {
    const angle = Math.atan2(end.y - start.y, end.x - start.x);
    const [dx, dy] = [cos(angle), sin(angle)];
    return {
      beside: (t: number, right: number) => step(step(start, t * length, angle), right, angle - PI / 2),
      distance(p: XY) {
        const along = (p.x - start.x) * dx + (p.y - start.y) * dy;
        return along > 0 && along < length ? Math.abs((p.x - start.x) * dy - (p.y - start.y) * dx) : toEnds(p);
      },
    };
  }
  const { pc, sweep, startAngle } = edge;
  const [radius, sense] = [Number(edge.r), edge.counterClockwise ? 1 : -1];
  const middle = startAngle + (sense * sweep) / 2;
  const [dx, dy, spread] = [cos(middle), sin(middle), cos(sweep / 2)];
  return {
    beside: (t: number, right: number) => step(pc, radius + sense * right, startAngle + sense * sweep * t),
    distance(p: XY) {
      const out = hypot(p.x - pc.x, p.y - pc.y);
      return (p.x - pc.x) * dx + (p.y - pc.y) * dy > out * spread ? Math.abs(out - radius) : toEnds(p);
    },
  };
}

export type Edges = ReturnType<typeof edgeOf>[];

export const distance = (edges: Edges, p: XY) =>
  edges.reduce((least, edge) => Math.min(least, edge.distance(p)), Infinity);
