import { add, cross, distance, dot, leftOf, lerp, type Point, scale, subtract, unit } from './point.js';
import { type Arc, type Line, type Segment, segmentLength, shareAlong } from './segment.js';
import { SAME_ANGLE, SAME_POINT } from './tolerances.js';

/** Where two segments meet. Segments that run along each other have no single meeting point, and give none. */
export function intersections(a: Segment, b: Segment): Point[] {
  return carrierIntersections(a, b).filter((point) => holds(a, point) && holds(b, point));
}

/** Where the whole lines and circles that carry two segments meet. */
export function carrierIntersections(a: Segment, b: Segment): Point[] {
  if (a.kind === 'line') return b.kind === 'line' ? lineAndLine(a, b) : lineAndCircle(a, b);
  return b.kind === 'line' ? lineAndCircle(b, a) : circleAndCircle(a, b);
}

function holds(segment: Segment, point: Point): boolean {
  return Math.abs(shareAlong(segment, point) - 0.5) <= 0.5 + SAME_POINT / segmentLength(segment);
}

function lineAndLine(a: Line, b: Line): Point[] {
  const alongA = unit(subtract(a.to, a.from));
  const alongB = unit(subtract(b.to, b.from));
  const sine = cross(alongA, alongB);
  if (Math.abs(sine) < SAME_ANGLE) return [];
  return [add(a.from, scale(alongA, cross(subtract(b.from, a.from), alongB) / sine))];
}

function lineAndCircle(line: Line, { centre, radius }: Arc): Point[] {
  const along = unit(subtract(line.to, line.from));
  const foot = add(line.from, scale(along, dot(subtract(centre, line.from), along)));
  return chordEnds(foot, along, radius, distance(foot, centre));
}

function circleAndCircle(a: Arc, b: Arc): Point[] {
  const apart = distance(a.centre, b.centre);
  if (apart < SAME_POINT) return [];
  const toChord = (apart ** 2 + (a.radius - b.radius) * (a.radius + b.radius)) / (2 * apart);
  const along = leftOf(unit(subtract(b.centre, a.centre)));
  return chordEnds(lerp(a.centre, b.centre, toChord / apart), along, a.radius, Math.abs(toChord));
}

function chordEnds(middle: Point, along: Point, radius: number, fromCentre: number): Point[] {
  if (fromCentre > radius + SAME_POINT) return [];
  if (fromCentre >= radius) return [middle];
  const half = Math.sqrt((radius - fromCentre) * (radius + fromCentre));
  return [add(middle, scale(along, half)), add(middle, scale(along, -half))];
}
