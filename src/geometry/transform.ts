import type { Contour } from './contour.js';
import { add, type Point, rotate } from './point.js';

/** A turn about the origin, then a shift. It cannot mirror. */
export interface Pose extends Point {
  readonly angle: number;
}

export const placePoint = (point: Point, pose: Pose): Point => add(rotate(point, pose.angle), pose);

export function placeContour({ vertices, closed }: Contour, pose: Pose): Contour {
  const cos = Math.cos(pose.angle);
  const sin = Math.sin(pose.angle);
  return {
    vertices: vertices.map(({ x, y, bulge }) => ({
      x: x * cos - y * sin + pose.x,
      y: x * sin + y * cos + pose.y,
      bulge,
    })),
    closed,
  };
}

export const scaleContour = ({ vertices, closed }: Contour, factor: number): Contour => ({
  vertices: vertices.map(({ x, y, bulge }) => ({ x: x * factor, y: y * factor, bulge })),
  closed,
});
