// What the outside readers share. Like them, it uses nothing from src.

export interface XY {
  x: number;
  y: number;
}

/** In mm with y up. A closed path does not repeat its first point. */
export interface ReadPath {
  layer: string;
  closed: boolean;
  points: XY[];
}

/** How far (mm) the chords between a reader's points may stray from the curve in the file. */
export const CHORD_ERROR = 0.0005;

/** The points of an arc after its first. */
export function sampleArc(centre: XY, from: XY, sweep: number, chordError: number): XY[] {
  const radius = Math.hypot(from.x - centre.x, from.y - centre.y);
  const start = Math.atan2(from.y - centre.y, from.x - centre.x);
  const steps = Math.max(1, Math.ceil(Math.abs(sweep) / Math.sqrt((8 * chordError) / radius)));
  return Array.from({ length: steps }, (_, step) => {
    const angle = start + (sweep * (step + 1)) / steps;
    return { x: centre.x + radius * Math.cos(angle), y: centre.y + radius * Math.sin(angle) };
  });
}

/** The centre of the arc that turns through `sweep` (positive counter-clockwise) between two points. */
export function arcCentre(from: XY, to: XY, sweep: number): XY {
  const lean = 0.5 / Math.tan(sweep / 2);
  return { x: (from.x + to.x) / 2 - (to.y - from.y) * lean, y: (from.y + to.y) / 2 + (to.x - from.x) * lean };
}

export function closePath(path: ReadPath): void {
  path.closed = true;
  const [first, last] = [path.points[0], path.points[path.points.length - 1]];
  if (path.points.length > 1 && Math.hypot(first.x - last.x, first.y - last.y) < 1e-6) path.points.pop();
}

/** The farthest that a point of either path lies from the other path. */
export function pathDeviation(a: ReadPath, b: ReadPath): number {
  return Math.max(farthest(a.points, b), farthest(b.points, a));
}

function farthest(points: XY[], { points: line, closed }: ReadPath): number {
  const edges = line.length - (closed ? 0 : 1);
  let worst = 0;
  let nearestEdge = 0;
  for (const point of points) {
    let nearest = Infinity;
    // Starts where the last point ended, and stops once this point cannot be the worst.
    for (let step = 0, start = nearestEdge; step < edges && nearest > worst; step++) {
      const edge = (start + step) % edges;
      const gap = distanceToEdge(point, line[edge], line[(edge + 1) % line.length]);
      if (gap < nearest) [nearest, nearestEdge] = [gap, edge];
    }
    worst = Math.max(worst, nearest);
  }
  return worst;
}

export function distanceToEdge(point: XY, from: XY, to: XY): number {
  const [dx, dy, px, py] = [to.x - from.x, to.y - from.y, point.x - from.x, point.y - from.y];
  const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(px - share * dx, py - share * dy);
}
