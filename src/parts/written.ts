import {
  type Contour,
  contourOf,
  contoursOf,
  polyline,
  type Shape,
  segmentsOf,
  signedArea,
} from '../geometry/contour.js';
import { flatten, flattenInward } from '../geometry/flatten.js';
import { clipperFor } from '../geometry/inside.js';
import { dividedAwayFrom, endsOf, withEndsClear } from '../geometry/open-ends.js';
import { angleBetween, scale } from '../geometry/point.js';
import { pointAt, type Segment, segmentLength, slice, tangentAt } from '../geometry/segment.js';
import { CURVE_FIT } from '../geometry/tolerances.js';
import { memoByObject } from '../memo.js';
import type { Mark, Pattern } from './model.js';

// A pattern is exact. Here it becomes the lines that go into a file, in a form that importers cannot misread.

/** mm between the end of an engraved line and any vertex of another path: too little to see. */
export const MARK_CLEARANCE = 0.05;

/** mm. A vertex that only divides an arc keeps this far from the end of a cut. */
const DIVISION_CLEARANCE = 5;

/**
 * At a cusp the outline turns right round, and rounding decides whether CAM takes that for an outer corner or an inner
 * one. Moving the point by `length` along its hollow arc gives it a true angle.
 */
function withoutCusps(contour: Contour, length: number): Contour {
  const segments = segmentsOf(contour);
  const vertices = [...contour.vertices];
  const angleFor = (edge: Segment): number => (edge.kind === 'arc' && edge.sweep < 0 ? length / edge.radius : 0);
  for (const [index, after] of segments.entries()) {
    const previous = (index + segments.length - 1) % segments.length;
    const before = segments[previous] ?? after;
    const angle = Math.abs(angleBetween(scale(tangentAt(before, 1), -1), tangentAt(after, 0)));
    if (angle >= Math.max(angleFor(before), angleFor(after))) continue;
    const isAfter = angleFor(after) > angleFor(before);
    const [arc, start] = isAfter ? [after, index] : [before, previous];
    const share = Math.min(0.5, length / segmentLength(arc));
    const moved = { ...pointAt(arc, isAfter ? share : 1 - share), bulge: vertices[index]?.bulge ?? 0 };
    vertices[index] = moved;
    const { x, y, bulge } = vertices[start] ?? moved;
    vertices[start] = { x, y, bulge: Math.tan(Math.atan(bulge) * (1 - share)) };
  }
  return { vertices, closed: true };
}

/** Some CAM finds the inside of a contour from its vertices alone, so long arcs are halved until those tell it. */
function withPlainSense(contour: Contour): Contour {
  if (signedArea(polyline(contour.vertices, true)) / signedArea(contour) > 0.01) return contour;
  const halves = segmentsOf(contour).flatMap((edge) =>
    edge.kind === 'arc' ? [slice(edge, 0, 0.5), slice(edge, 0.5, 1)] : [edge],
  );
  return withPlainSense(contourOf(halves, true));
}

const shapeOnce = memoByObject<Shape, Shape>();
const patternOnce = memoByObject<Pattern, Pattern>();

/** The closed cuts as they are written, with arcs flattened if there is a `tolerance`. They lie within the exact shape. */
export function writtenShape({ shape, slits }: Pattern, tolerance: number | undefined): Shape {
  return shapeOnce(shape, `${tolerance}`, () => {
    const ends = slits.flatMap(endsOf);
    const cuspLength = Math.max(CURVE_FIT, Math.min(tolerance ?? 0, 0.1) / 2);
    const prepare = (contour: Contour): Contour =>
      withPlainSense(dividedAwayFrom(withoutCusps(contour, cuspLength), ends, DIVISION_CLEARANCE));
    const curved = { outline: prepare(shape.outline), holes: shape.holes.map(prepare) };
    return tolerance ? flattenInward(curved, tolerance, ends) : curved;
  });
}

function flatMarks(marks: readonly Mark[], shape: Shape, tolerance: number): Mark[] {
  const clip = clipperFor(shape);
  return marks.flatMap((mark) => clip(flatten(mark.contour, tolerance)).map((contour) => ({ ...mark, contour })));
}

/** Every line as it is written. The end of an open cut keeps `cutClearance` from the vertices of other cuts. */
export function writtenPattern(pattern: Pattern, tolerance: number | undefined, cutClearance: number): Pattern {
  return patternOnce(pattern, `${tolerance} ${pattern.slits.length > 0 && cutClearance}`, () => {
    const shape = writtenShape(pattern, tolerance);
    const openCuts = pattern.slits.map((slit) => (tolerance ? flatten(slit, tolerance) : slit));
    const slits = withEndsClear(openCuts, contoursOf(shape), cutClearance, 'on');
    const marks = tolerance ? flatMarks(pattern.marks, shape, tolerance) : pattern.marks;
    const lines = marks.map(({ contour }) => contour);
    const cleared = withEndsClear(lines, [...contoursOf(shape), ...slits], MARK_CLEARANCE, 'short');
    return {
      ...pattern,
      shape,
      slits,
      marks: marks.map((mark, index) => ({ ...mark, contour: cleared[index] ?? mark.contour })),
    };
  });
}
