import { type LargestSweep, stepsOf } from '../geometry/arc-steps.js';
import type { Contour } from '../geometry/contour.js';
import type { Point } from '../geometry/point.js';
import { type Arc, arcAbout, segmentBetween } from '../geometry/segment.js';

/** How a format spells the steps of a path. */
export interface Pen {
  move(to: Point): string;
  line(to: Point): string;
  arc(arc: Arc): string;
  readonly close: string;
  readonly largestSweep: LargestSweep;
}

/** An arc that rises less (mm) over its chord is a line after rounding, and its vast radius upsets viewers. */
const FLAT_RISE = 1e-5;

export function trace({ vertices, closed }: Contour, pen: Pen): string {
  const [first] = vertices;
  if (!first || vertices.length < 2) return '';
  const steps = [pen.move(first)];
  vertices.forEach((from, index) => {
    const next = vertices[index + 1];
    if (!next && !closed) return;
    const to = next ?? first;
    const rise = (Math.abs(from.bulge) * Math.hypot(to.x - from.x, to.y - from.y)) / 2;
    const segment = segmentBetween(from, to, rise < FLAT_RISE ? 0 : from.bulge);
    if (segment.kind === 'line') {
      if (next) steps.push(pen.line(to));
      return;
    }
    const { centre, radius, startAngle, sweep } = segment;
    const pieces = stepsOf(segment, pen.largestSweep);
    for (let piece = 1; piece <= pieces; piece++) {
      const arc = arcAbout(centre, radius, startAngle + (sweep * (piece - 1)) / pieces, sweep / pieces);
      // The vertex itself, so that a closed contour ends on the very digits that it began with.
      steps.push(pen.arc(piece === pieces ? { ...arc, to } : arc));
    }
  });
  if (closed) steps.push(pen.close);
  return steps.join(' ');
}
