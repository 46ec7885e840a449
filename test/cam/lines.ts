// Measurements of the paths that a file holds, by plain maths of their own.
import { distanceToEdge, type XY } from '../support/read-paths.js';
import { apart, isInside } from '../support/written.js';

interface Path {
  layer: string;
  closed: boolean;
  points: XY[];
}

export const isCut = ({ layer }: Path) => layer === 'CUT' || layer === 'INNER';

/** Whether a closed cut is a hole, which it is inside an odd number of others. */
export const isHoleAmong = (closed: Path[]) => (path: Path) =>
  closed.filter((other) => other !== path && isInside(path.points[0], other.points)).length % 2 === 1;

export function boxOf(paths: Path[]) {
  const [xs, ys] = (['x', 'y'] as const).map((axis) =>
    paths.flatMap(({ points }) => points.map((point) => point[axis])).sort((a, b) => a - b),
  );
  return { left: xs[0], bottom: ys[0], width: xs.at(-1) - xs[0], height: ys.at(-1) - ys[0] };
}

/** The layers of the open paths that end within `reach` (at most 1 mm) of a vertex of another path. */
export function endsOnVertices(paths: (Path & { corners: XY[] })[], reach: number): string[] {
  const cells = new Map<string, { path: Path; corner: XY }[]>();
  const keyOf = ({ x, y }: XY, right = 0, up = 0) => `${Math.floor(x) + right} ${Math.floor(y) + up}`;
  for (const path of paths) {
    for (const corner of path.corners)
      cells.set(keyOf(corner), [...(cells.get(keyOf(corner)) ?? []), { path, corner }]);
  }
  const near = (end: XY) => [-1, 0, 1].flatMap((x) => [-1, 0, 1].flatMap((y) => cells.get(keyOf(end, x, y)) ?? []));
  const touches = (path: Path, end: XY) =>
    near(end).some((other) => other.path !== path && apart(other.corner, end) < reach);
  return paths
    .filter((path) => !path.closed && [path.points[0], path.points.at(-1)].some((end) => touches(path, end)))
    .map(({ layer }) => layer);
}

export function distanceToPolygon(point: XY, polygon: XY[]): number {
  return polygon.reduce(
    (least, from, index) => Math.min(least, distanceToEdge(point, from, polygon[(index + 1) % polygon.length])),
    Infinity,
  );
}
