import { Matrix, solve } from 'ml-matrix';
import { along3, cross3, cylindrical, dot3, type Point3, unit3, ZERO } from '../../geometry/point3.js';
import { directionIn, frameAlong, pointIn, toLocal } from './frame.js';
import type { Helix } from './helix.js';
import { type Spread, spreadOf } from './spread.js';

// First guesses at the cylinder that holds the points. None of them needs the points in order.

/** Evenly over half a sphere, about 7° apart. */
const DIRECTIONS = Array.from({ length: 400 }, (_, index) => {
  const z = (index + 0.5) / 400;
  return cylindrical(Math.sqrt(1 - z * z), index * Math.PI * (3 - Math.sqrt(5)), z);
});
/** The cosine of the angle within which two directions lead to the same cylinder. */
const SAME_VALLEY = Math.cos(0.25);
const KEPT = 4;

/** The circle that best fits the points as seen along `axis`, by Kåsa's linear method, with its mean squared miss. */
export function seenAlong(axis: Point3, centre: Point3, points: readonly Point3[]): { cylinder: Helix; error: number } {
  const frame = frameAlong(centre, axis);
  let [xx, xy, yy, xs, ys, ss] = [0, 0, 0, 0, 0, 0];
  for (const point of points) {
    const { x, y } = toLocal(frame, point);
    const squared = x * x + y * y;
    xx += x * x;
    xy += x * y;
    yy += y * y;
    xs += x * squared;
    ys += y * squared;
    ss += squared * squared;
  }
  const determinant = 2 * (xx * yy - xy * xy);
  const [x, y] = [(xs * yy - ys * xy) / determinant, (ys * xx - xs * xy) / determinant];
  const mean = (xx + yy) / points.length;
  const radius = Math.sqrt(x * x + y * y + mean);
  const error = ((ss - 2 * (x * xs + y * ys)) / points.length - mean * mean) / (4 * radius * radius);
  return { cylinder: { frame: { ...frame, origin: pointIn(frame, x, y, 0) }, radius, rise: 0 }, error };
}

/** The directions along which the points look most like a circle. `stretch` crowds the trials towards a long axis. */
function roundestViews({ frame }: Spread, stretch: Point3, points: readonly Point3[]): Point3[] {
  const views = DIRECTIONS.map((trial) => {
    const axis = directionIn(frame, trial.x * stretch.x, trial.y * stretch.y, trial.z * stretch.z);
    return { trial, axis, error: seenAlong(axis, frame.origin, points).error };
  }).filter(({ error }) => Number.isFinite(error));
  const kept: typeof views = [];
  for (const view of views.sort((a, b) => a.error - b.error)) {
    if (kept.length < KEPT && kept.every(({ trial }) => Math.abs(dot3(trial, view.trial)) < SAME_VALLEY))
      kept.push(view);
  }
  return kept.map(({ axis }) => axis);
}

/** A short arc looks round from many sides, but a cubic through it gives its curvature and twist, and so its axis. */
function axisOfArc({ frame, sizes }: Spread, points: readonly Point3[]): Point3 {
  const local = points.map((point) => toLocal(frame, point));
  const powers = local.map(({ x }) => [0, 1, 2, 3].map((power) => (x / sizes.x) ** power));
  const cubic = solve(new Matrix(powers), new Matrix(local.map(({ y, z }) => [y, z])), true);
  const derivative = (order: number, factorial: number): Point3 => {
    const factor = factorial / sizes.x ** order;
    return directionIn(frame, order === 1 ? 1 : 0, factor * cubic.get(order, 0), factor * cubic.get(order, 1));
  };
  const [first, second, third] = [derivative(1, 1), derivative(2, 2), derivative(3, 6)];
  const binormal = cross3(first, second);
  const twist = dot3(binormal, third) / dot3(binormal, binormal);
  // Darboux's vector: the twist along the tangent and the curvature along the binormal.
  return along3(along3(ZERO, unit3(first), twist), binormal, dot3(first, first) ** -1.5);
}

export function trialCylinders(points: readonly Point3[]): Helix[] {
  const spread = spreadOf(points);
  const { frame, sizes } = spread;
  const axes = [
    axisOfArc(spread, points),
    frame.u,
    frame.v,
    frame.w,
    ...roundestViews(spread, { x: 1, y: 1, z: 1 }, points),
    ...roundestViews(spread, { ...sizes, z: sizes.y }, points),
  ];
  return axes
    .map((axis) => seenAlong(axis, frame.origin, points).cylinder)
    .filter(({ radius }) => Number.isFinite(radius));
}
