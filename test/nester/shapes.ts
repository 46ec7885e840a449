import { circle, contourOf, polyline, reverseContour, type Shape } from '../../src/geometry/contour.js';
import { fitArcs } from '../../src/geometry/fit-arcs.js';
import { ORIGIN, polar, toRadians } from '../../src/geometry/point.js';
import { arcAbout } from '../../src/geometry/segment.js';
import { type Pose, placeContour } from '../../src/geometry/transform.js';

// Parts for the tests and the benchmark. Angles are in degrees.

/** With a `base` radius the ends are tangents to that circle, as on an involute flight; without, they are radial. */
export function sector(inner: number, outer: number, degrees: number, base = 0): Shape {
  const sweep = toRadians(degrees);
  const lead = Math.acos(base / outer) - Math.acos(base / inner);
  return {
    outline: contourOf([arcAbout(ORIGIN, outer, lead, sweep), arcAbout(ORIGIN, inner, sweep, -sweep)], true),
    holes: [],
  };
}

export const ring = (inner: number, outer: number): Shape => ({
  outline: circle(ORIGIN, outer),
  holes: [reverseContour(circle(ORIGIN, inner))],
});

export const polygon = (...corners: [number, number][]): Shape => ({
  outline: polyline(
    corners.map(([x, y]) => ({ x, y })),
    true,
  ),
  holes: [],
});

/** A parallelogram, like a crest band. */
export const strip = (length: number, width: number, slant = 3 * width): Shape =>
  polygon([0, 0], [length, 0], [length + slant, width], [slant, width]);

/** A piece of a tapered flight: both radii change steadily from the first value to the second. */
export function spiral(inner: [number, number], outer: [number, number], degrees: number): Shape {
  const edge =
    ([from, to]: [number, number]) =>
    (t: number) =>
      polar(from + (to - from) * t, toRadians(degrees) * t);
  const back = edge(inner);
  return { outline: contourOf([...fitArcs(edge(outer), 0, 1), ...fitArcs((t) => back(1 - t), 0, 1)], true), holes: [] };
}

/** A radial sector with pointed tabs along its inner edge; it lies within `sector(inner - height, outer, degrees)`. */
export function tabbed(inner: number, outer: number, degrees: number, height: number, tabs: number): Shape {
  const sweep = toRadians(degrees);
  const rim = contourOf([arcAbout(ORIGIN, outer, 0, sweep)], false).vertices;
  const teeth = Array.from({ length: 2 * tabs + 1 }, (_, step) => ({
    ...polar(inner - (step % 2) * 0.99 * height, sweep * (1 - step / (2 * tabs))),
    bulge: 0,
  }));
  return { outline: { vertices: [...rim, ...teeth], closed: true }, holes: [] };
}

/** The parts of a tapered screw, one a coil. */
export const taper = (coils: number, inner: [number, number], outer: [number, number], degrees: number): Shape[] =>
  Array.from({ length: coils }, (_, coil) => {
    const span = ([from, to]: [number, number]): [number, number] => [
      from + ((to - from) * coil) / coils,
      from + ((to - from) * (coil + 1)) / coils,
    ];
    return spiral(span(inner), span(outer), degrees);
  });

export const placeShape = (shape: Shape, pose: Pose): Shape => ({
  outline: placeContour(shape.outline, pose),
  holes: shape.holes.map((hole) => placeContour(hole, pose)),
});
