// Contours as @flatten-js/core shapes, so that another library judges them.
import Flatten from '@flatten-js/core';
import { arcCentre, type XY } from './read-paths.js';

interface Path {
  vertices: readonly (XY & { bulge: number })[];
  closed: boolean;
}

export function shapesOf({ vertices, closed }: Path) {
  return vertices.slice(0, closed ? undefined : -1).map((from, index) => {
    const to = vertices[(index + 1) % vertices.length];
    if (Math.abs(from.bulge) < 1e-7) return Flatten.segment(from.x, from.y, to.x, to.y);
    const centre = arcCentre(from, to, 4 * Math.atan(from.bulge));
    const angle = ({ x, y }: XY) => Math.atan2(y - centre.y, x - centre.x);
    const radius = Math.hypot(from.x - centre.x, from.y - centre.y);
    return Flatten.arc(Flatten.point(centre.x, centre.y), radius, angle(from), angle(to), from.bulge > 0);
  });
}

export const distanceTo = (point: XY, shapes: ReturnType<typeof shapesOf>) =>
  Math.min(...shapes.map((shape) => Flatten.point(point.x, point.y).distanceTo(shape)[0]));

/** Whether any two edges of these paths meet, other than neighbours at their common corner. */
export function crossesItself(paths: readonly Path[]): boolean {
  const edges = paths.flatMap(shapesOf).map((shape) => ({ shape, box: shape.box }));
  return edges.some((a, index) =>
    edges.slice(index + 1).some((b) => {
      if (a.box.not_intersect(b.box)) return false;
      const isAtEnd = (point: Flatten.Point, { shape }: typeof a) =>
        [shape.start, shape.end].some((end) => end.distanceTo(point)[0] < 0.05);
      return a.shape.intersect(b.shape).some((point) => !(isAtEnd(point, a) && isAtEnd(point, b)));
    }),
  );
}
