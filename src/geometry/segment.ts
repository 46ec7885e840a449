import {
  add,
  angleBetween,
  distance,
  dot,
  heading,
  leftOf,
  lerp,
  type Point,
  polar,
  scale,
  subtract,
  TURN,
  unit,
  withinTurn,
} from './point.js';
import { STRAIGHT_BULGE } from './tolerances.js';

export interface Line {
  readonly kind: 'line';
  readonly from: Point;
  readonly to: Point;
}

export interface Arc {
  readonly kind: 'arc';
  readonly from: Point;
  readonly to: Point;
  readonly centre: Point;
  readonly radius: number;
  readonly startAngle: number;
  /** Positive is counter-clockwise. */
  readonly sweep: number;
}

export type Segment = Line | Arc;

export function segmentBetween(from: Point, to: Point, bulge = 0): Segment {
  if (Math.abs(bulge) < STRAIGHT_BULGE) return { kind: 'line', from, to };
  const centre = add(lerp(from, to, 0.5), scale(leftOf(subtract(to, from)), (1 - bulge * bulge) / (4 * bulge)));
  const radius = (distance(from, to) * (1 + bulge * bulge)) / (4 * Math.abs(bulge));
  const startAngle = heading(subtract(from, centre));
  return { kind: 'arc', from, to, centre, radius, startAngle, sweep: 4 * Math.atan(bulge) };
}

export function arcAbout(centre: Point, radius: number, startAngle: number, sweep: number): Arc {
  const from = add(centre, polar(radius, startAngle));
  const to = add(centre, polar(radius, startAngle + sweep));
  return { kind: 'arc', from, to, centre, radius, startAngle, sweep };
}

export const segmentLength = (segment: Segment): number =>
  segment.kind === 'line' ? distance(segment.from, segment.to) : segment.radius * Math.abs(segment.sweep);

/** t is the share of the length: 0 at the start, 1 at the end. */
export const pointAt = (segment: Segment, t: number): Point =>
  segment.kind === 'line'
    ? lerp(segment.from, segment.to, t)
    : add(segment.centre, polar(segment.radius, segment.startAngle + segment.sweep * t));

export const tangentAt = (segment: Segment, t: number): Point =>
  segment.kind === 'line'
    ? unit(subtract(segment.to, segment.from))
    : leftOf(polar(Math.sign(segment.sweep), segment.startAngle + segment.sweep * t));

export const slice = (segment: Segment, from: number, to: number): Segment =>
  segment.kind === 'line'
    ? { kind: 'line', from: pointAt(segment, from), to: pointAt(segment, to) }
    : arcAbout(segment.centre, segment.radius, segment.startAngle + segment.sweep * from, segment.sweep * (to - from));

export const reverseSegment = (segment: Segment): Segment => slice(segment, 1, 0);

/** Where a point falls on the segment's whole line or circle; outside 0…1 it is beyond the nearer end. */
export function shareAlong(segment: Segment, point: Point): number {
  if (segment.kind === 'line') {
    const run = subtract(segment.to, segment.from);
    const squared = dot(run, run);
    return squared === 0 ? 0 : dot(subtract(point, segment.from), run) / squared;
  }
  const span = Math.abs(segment.sweep);
  const turned = withinTurn((heading(subtract(point, segment.centre)) - segment.startAngle) * Math.sign(segment.sweep));
  return (turned > Math.PI + span / 2 ? turned - TURN : turned) / span;
}

export function distanceToSegment(segment: Segment, point: Point): number {
  return distance(point, pointAt(segment, Math.min(1, Math.max(0, shareAlong(segment, point)))));
}

export const lineBetween = (from: Point, to: Point): Line => ({ kind: 'line', from, to });

/** The arc, or the line, through three points. */
export function arcThrough(from: Point, via: Point, to: Point): Segment {
  return segmentBetween(from, to, Math.tan(angleBetween(subtract(via, from), subtract(to, via)) / 2));
}

/** The parallel at `by` to the right. An arc pushed past its centre comes out on the far side. */
export function offsetSegment(segment: Segment, by: number): Segment {
  if (segment.kind === 'line') {
    const shift = scale(leftOf(tangentAt(segment, 0)), -by);
    return lineBetween(add(segment.from, shift), add(segment.to, shift));
  }
  const radius = segment.radius + by * Math.sign(segment.sweep);
  return arcAbout(segment.centre, Math.abs(radius), segment.startAngle + (radius < 0 ? Math.PI : 0), segment.sweep);
}

export const reversePath = (segments: readonly Segment[]): Segment[] => segments.map(reverseSegment).reverse();
