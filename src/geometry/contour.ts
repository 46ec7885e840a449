import { cross, distance, type Point, TURN } from './point.js';
import { arcAbout, pointAt, type Segment, segmentBetween, segmentLength } from './segment.js';
import { SAME_ANGLE, SAME_POINT } from './tolerances.js';

/** `bulge` shapes the edge to the next vertex: tan(sweep / 4), positive counter-clockwise, 0 for a line. */
export interface Vertex extends Point {
  readonly bulge: number;
}

/** Lines and exact arcs. No arc spans more than 180°, and a closed contour does not repeat its first vertex. */
export interface Contour {
  readonly vertices: readonly Vertex[];
  readonly closed: boolean;
}

/** A region: the outline runs counter-clockwise and each hole clockwise, so the material is always on the left. */
export interface Shape {
  readonly outline: Contour;
  readonly holes: readonly Contour[];
}

export function segmentsOf({ vertices, closed }: Contour): Segment[] {
  const starts = closed ? vertices : vertices.slice(0, -1);
  return starts.map((from, index) => segmentBetween(from, vertices[index + 1] ?? vertices[0] ?? from, from.bulge));
}

/** Chains segments in order, bridging any space between them with a line. */
export function contourOf(segments: readonly Segment[], closed: boolean): Contour {
  const vertices: Vertex[] = [];
  const real = segments.filter((segment) => segmentLength(segment) > SAME_POINT);
  real.forEach((segment, index) => {
    const sweep = segment.kind === 'arc' ? segment.sweep : 0;
    // Exact half circles are split too: rounding could tip one over 180°.
    const pieces = Math.floor(Math.abs(sweep) / Math.PI + SAME_ANGLE) + 1;
    for (let piece = 0; piece < pieces; piece++) {
      const { x, y } = piece === 0 ? segment.from : pointAt(segment, piece / pieces);
      vertices.push({ x, y, bulge: Math.tan(sweep / pieces / 4) });
    }
    const next = real[index + 1] ?? (closed ? real[0] : undefined);
    if (!next || distance(segment.to, next.from) > SAME_POINT) {
      vertices.push({ x: segment.to.x, y: segment.to.y, bulge: 0 });
    }
  });
  return { vertices, closed };
}

export const polyline = (points: readonly Point[], closed = false): Contour => ({
  vertices: points.map(({ x, y }) => ({ x, y, bulge: 0 })),
  closed,
});

export const rectangle = (x: number, y: number, width: number, height: number): Contour =>
  polyline(
    [
      { x, y },
      { x: x + width, y },
      { x: x + width, y: y + height },
      { x, y: y + height },
    ],
    true,
  );

/** Counter-clockwise. */
export const circle = (centre: Point, radius: number, startAngle = 0): Contour =>
  contourOf([arcAbout(centre, radius, startAngle, TURN)], true);

export function reverseContour({ vertices, closed }: Contour): Contour {
  const reversed = vertices.map(({ x, y }, index) => {
    const arriving = index > 0 || closed ? vertices.at(index - 1) : undefined;
    return { x, y, bulge: arriving?.bulge ? -arriving.bulge : 0 };
  });
  return { vertices: reversed.reverse(), closed };
}

export function contourLength({ vertices, closed }: Contour): number {
  return vertices.reduce((sum, from, index) => {
    const to = vertices[index + 1] ?? (closed ? vertices[0] : undefined);
    return to ? sum + segmentLength(segmentBetween(from, to, from.bulge)) : sum;
  }, 0);
}

/** Positive for a counter-clockwise contour. */
export function signedArea(contour: Contour): number {
  return segmentsOf(contour).reduce((sum, segment) => {
    const lens = segment.kind === 'arc' ? segment.radius ** 2 * (segment.sweep - Math.sin(segment.sweep)) : 0;
    return sum + (cross(segment.from, segment.to) + lens) / 2;
  }, 0);
}

/** Running so that its area has this sign. */
export const directed = (contour: Contour, sign: number): Contour =>
  signedArea(contour) * sign < 0 ? reverseContour(contour) : contour;

export const contoursOf = (shape: Shape): Contour[] => [shape.outline, ...shape.holes];

export const shapeArea = (shape: Shape): number =>
  contoursOf(shape).reduce((sum, contour) => sum + signedArea(contour), 0);
