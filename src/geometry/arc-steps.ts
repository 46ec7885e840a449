import { type Contour, segmentsOf } from './contour.js';
import { type Point, toRadians } from './point.js';
import { type Arc, pointAt } from './segment.js';
import { CURVE_FIT } from './tolerances.js';

// SVG and PDF write a long arc in equal steps, so they have vertices that the contour has not.

/** The largest sweep that one step may have at this radius. */
export type LargestSweep = (radius: number) => number;

/**
 * SVG finds an arc's centre from its ends and radius, which near a half circle magnifies rounding a thousandfold.
 * Inkscape also measures a quarter turn of a large flight 0.04 mm too wide, so those take shorter steps.
 */
export const svgSweep: LargestSweep = (radius) => toRadians(radius > 100 ? 45 : 100);

/** A Bézier strays at most (2/27)·R·(sweep/4)⁶ from its arc. Half of CURVE_FIT is left for rounding. */
export const bezierSweep: LargestSweep = (radius) => Math.min(1, 4 * ((13.5 * (CURVE_FIT / 2)) / radius) ** (1 / 6));

export const stepsOf = ({ sweep, radius }: Arc, largest: LargestSweep): number =>
  Math.ceil(Math.abs(sweep) / largest(radius));

/** The points that divide an arc into equal steps. */
export const stepPoints = (arc: Arc, steps: number): Point[] =>
  Array.from({ length: steps - 1 }, (_, step) => pointAt(arc, (step + 1) / steps));

/** Every point that is a vertex of the contour in some format. */
export function nodesOf(contour: Contour): readonly Point[] {
  if (contour.vertices.every(({ bulge }) => bulge === 0)) return contour.vertices;
  const arcs = segmentsOf(contour).filter((segment) => segment.kind === 'arc');
  const between = arcs.flatMap((arc) =>
    [svgSweep, bezierSweep].flatMap((sweep) => stepPoints(arc, stepsOf(arc, sweep))),
  );
  return [...contour.vertices, ...between];
}
