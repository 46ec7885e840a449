import { type Contour, segmentsOf } from './contour.js';
import { add, type Point, polar } from './point.js';
import { type Segment, shareAlong } from './segment.js';

export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

const COMPASS = [0, Math.PI / 2, Math.PI, -Math.PI / 2];

export function boundsOfPoints(points: readonly Point[]): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    bounds.minX = Math.min(bounds.minX, x);
    bounds.minY = Math.min(bounds.minY, y);
    bounds.maxX = Math.max(bounds.maxX, x);
    bounds.maxY = Math.max(bounds.maxY, y);
  }
  return bounds;
}

function extremePoints(segment: Segment): Point[] {
  if (segment.kind === 'line') return [segment.from, segment.to];
  const crowns = COMPASS.map((angle) => add(segment.centre, polar(segment.radius, angle)));
  return [segment.from, segment.to, ...crowns.filter((crown) => Math.abs(shareAlong(segment, crown) - 0.5) < 0.5)];
}

export const boundsOfSegment = (segment: Segment): Bounds => boundsOfPoints(extremePoints(segment));

/** Exact, arcs included. */
export const boundsOf = (contours: readonly Contour[]): Bounds =>
  boundsOfPoints(contours.flatMap(segmentsOf).flatMap(extremePoints));

export const sizeOf = (bounds: Bounds): Size => ({
  width: bounds.maxX - bounds.minX,
  height: bounds.maxY - bounds.minY,
});

/** Whether the boxes come within `reach` of each other. */
export const boundsMeet = (a: Bounds, b: Bounds, reach = 0): boolean =>
  a.minX <= b.maxX + reach && b.minX <= a.maxX + reach && a.minY <= b.maxY + reach && b.minY <= a.maxY + reach;

/** Whether the point lies in the box, or within `reach` of its sides. */
export const boundsHold = (box: Bounds, { x, y }: Point, reach = 0): boolean =>
  box.minX - reach <= x && x <= box.maxX + reach && box.minY - reach <= y && y <= box.maxY + reach;
