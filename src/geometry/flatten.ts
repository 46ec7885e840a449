import { type Contour, polyline, segmentsOf } from './contour.js';
import type { Point } from './point.js';
import { pointAt } from './segment.js';

/** Replaces each arc with chords that stray at most `tolerance` from it. */
export function flatten(contour: Contour, tolerance: number): Contour {
  const points: Point[] = [];
  for (const segment of segmentsOf(contour)) {
    points.push(segment.from);
    if (segment.kind === 'line') continue;
    // At most a quarter turn a chord, so that a tiny circle keeps some area.
    const step = 2 * Math.acos(Math.max(Math.SQRT1_2, 1 - tolerance / segment.radius));
    const chords = Math.ceil(Math.abs(segment.sweep) / step);
    for (let chord = 1; chord < chords; chord++) points.push(pointAt(segment, chord / chords));
  }
  const last = contour.vertices.at(-1);
  if (!contour.closed && last) points.push(last);
  return polyline(points, contour.closed);
}
