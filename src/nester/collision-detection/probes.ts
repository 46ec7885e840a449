import { type Point, TURN } from '../../geometry/point.js';
import type { Edge } from '../figure/edge.js';
import type { Figure } from '../figure/figure.js';
import { bearing, cosine, length, sine } from '../figure/trig.js';
import { type DistanceField, DistanceQuery } from './distance-field.js';

/** A disc of one part that must keep clear of the others. A corner is a disc of no size. */
export interface Probe extends Point {
  readonly radius: number;
}

/**
 * Four numbers a probe: x, y, radius and the length of the chain so far. A probe's clearance differs from an earlier
 * one's by no more than the length between them, so one reading far from the other part clears many probes.
 */
export type ProbeChain = Float64Array;

const MOST_DISCS = 120;

export function chainOf(probes: readonly Probe[]): ProbeChain {
  const chain = new Float64Array(4 * probes.length);
  let along = 0;
  probes.forEach(({ x, y, radius }, index) => {
    const last = probes[index - 1];
    if (last) along += length(x - last.x, y - last.y) + Math.max(0, radius - last.radius);
    chain.set([x, y, radius, along], 4 * index);
  });
  return chain;
}

/** Points along an edge from its start, at most `spacing` apart, with the normal that leads into the material. */
function walk(edge: Edge, spacing: number): (Point & { readonly inward: Point })[] {
  const { fromX, fromY, toX, toY, leaveX, leaveY, arriveX, arriveY, bend, radius } = edge;
  const turn = bearing(leaveX * arriveX + leaveY * arriveY, bend * (leaveX * arriveY - leaveY * arriveX));
  const sweep = edge.major && turn < Math.PI / 2 ? turn + TURN : turn;
  const steps = Math.max(1, Math.ceil((bend ? radius * sweep : length(toX - fromX, toY - fromY)) / spacing));
  return Array.from({ length: steps }, (_, step) => {
    const share = step / steps;
    const [cos, sin] = [cosine(sweep * share), bend * sine(sweep * share)];
    const inward = { x: -leaveY * cos - leaveX * sin, y: leaveX * cos - leaveY * sin };
    return bend
      ? { x: edge.centreX - bend * radius * inward.x, y: edge.centreY - bend * radius * inward.y, inward }
      : { x: fromX + (toX - fromX) * share, y: fromY + (toY - fromY) * share, inward };
  });
}

export const cornerProbes = (figure: Figure): Probe[] =>
  figure.loops.flat().map((edge) => ({ x: edge.fromX, y: edge.fromY, radius: 0 }));

/** The corners that stand out, and points along convex arcs, each large enough to answer for the arc beside it. */
export function rimProbes(figure: Figure): Probe[] {
  const sag = figure.radius / 900;
  return figure.loops.flatMap((loop) =>
    loop.flatMap((edge, index) => {
      if (edge.bend > 0) {
        const points = walk(edge, Math.min(edge.radius, Math.sqrt(8 * sag * edge.radius)));
        return points.map(({ x, y }) => ({ x, y, radius: 2 * sag }));
      }
      const before = loop.at(index - 1)!;
      const turnsLeft = before.arriveX * edge.leaveY - before.arriveY * edge.leaveX > 1e-6;
      const turnsBack = before.arriveX * edge.leaveX + before.arriveY * edge.leaveY < 0;
      return turnsLeft || turnsBack || before.bend > 0 ? [{ x: edge.fromX, y: edge.fromY, radius: 0 }] : [];
    }),
  );
}

/** The largest disc in the material that touches the edge at a point, found by shrinking a disc too large. */
function discAt(point: Point, inward: Point, field: DistanceField, most: number): Probe {
  const query = new DistanceQuery();
  query.within = Infinity;
  for (let radius = most, round = 0; ; round++) {
    query.x = point.x + radius * inward.x;
    query.y = point.y + radius * inward.y;
    field.read(query);
    if (-query.distance > 0.99 * radius || round === 12) return { x: query.x, y: query.y, radius: -query.distance };
    const toX = query.x - query.distance * query.awayX - point.x;
    const toY = query.y - query.distance * query.awayY - point.y;
    const through = (toX * toX + toY * toY) / (2 * (toX * inward.x + toY * inward.y));
    radius = through > 0 && through < radius ? through : radius / 2;
  }
}

/** Poles: discs along the middle of the material. Without them, parts could cross where neither has a corner. */
export function poleProbes(figure: Figure, field: DistanceField): Probe[] {
  const leastSpacing = figure.perimeter / (2 * MOST_DISCS);
  const spacing = Math.max(leastSpacing, figure.area / figure.perimeter / 2);
  const candidates = figure.loops
    .flat()
    .flatMap((edge) => walk(edge, spacing))
    .map((point, order) => ({ ...discAt(point, point.inward, field, figure.radius), order }))
    .sort((a, b) => b.radius - a.radius);
  const widest = candidates[0]!.radius;
  // Nearly equal discs are taken in order along the edge, which spaces them evenly.
  const grade = (disc: Probe): number => Math.floor((10 * (widest - disc.radius)) / widest);
  const discs: typeof candidates = [];
  for (const disc of candidates.sort((a, b) => grade(a) - grade(b) || a.order - b.order)) {
    const crowds = (other: Probe): boolean =>
      length(disc.x - other.x, disc.y - other.y) < Math.max(leastSpacing, 0.9 * other.radius + 0.3 * disc.radius);
    if (disc.radius > widest / 4 && !discs.some(crowds)) discs.push(disc);
  }
  return discs.sort((a, b) => a.order - b.order);
}
