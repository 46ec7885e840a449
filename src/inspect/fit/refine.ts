import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import type { Point3 } from '../../geometry/point3.js';
import { directionIn, frameAlong, pointIn } from './frame.js';
import { FEWEST_TO_JUDGE, footOf, type Helix, medianOf, missesOf, NOISE_FLOOR, squaredMiss } from './helix.js';

// Laczik's sum of squares (Eq. 15), made least by Levenberg and Marquardt's method. His two unknowns become seven, in
// this order: two shifts and two tilts of the axis, the radius, the phase and the rise. A cylinder has the first five.

const RADIUS = 4;
const RISE = 6;

interface Normals {
  readonly cost: number;
  /** JᵀJ, row after row, of which only the lower half is filled; and Jᵀr. */
  readonly square: Float64Array;
  readonly pull: Float64Array;
}

/** A point that misses by `give` counts half; with Infinity, all count alike. */
function normalsOf(helix: Helix, points: readonly Point3[], give: number): Normals {
  const { radius, rise } = helix;
  const count = rise === 0 ? 5 : 7;
  const [square, pull] = [new Float64Array(count * count), new Float64Array(count)];
  const [outward, sideways] = [new Float64Array(7), new Float64Array(7)];
  const [steep, flat] = [rise, radius].map((part) => part / Math.hypot(radius, rise)) as [number, number];
  outward[RADIUS] = 1;
  let cost = 0;
  for (const point of points) {
    const foot = footOf(helix, point);
    const [cos, sin, { level }, squared] = [Math.cos(foot.angle), Math.sin(foot.angle), foot, squaredMiss(foot)];
    const weight = 1 / (1 + squared / (give * give));
    cost += give === Infinity ? squared : give * give * Math.log1p(squared / (give * give));
    // How far each unknown moves the foot along its two offsets.
    outward[0] = cos;
    outward[1] = sin;
    outward[2] = -level * sin;
    outward[3] = level * cos;
    if (rise !== 0) {
      sideways[0] = steep * sin;
      sideways[1] = -steep * cos;
      sideways[2] = level * steep * cos + radius * flat * sin;
      sideways[3] = level * steep * sin - radius * flat * cos;
      sideways[5] = 1;
      sideways[RISE] = foot.angle * flat;
    }
    for (let row = 0; row < count; row++) {
      const a = weight * (outward[row] as number);
      const b = weight * (sideways[row] as number);
      (pull[row] as number) += a * foot.radial + b * foot.across;
      for (let column = 0; column <= row; column++) {
        (square[row * count + column] as number) += a * (outward[column] as number) + b * (sideways[column] as number);
      }
    }
  }
  return { cost, square, pull };
}

/** Solves the damped normal equations for any right side. They are scaled first, since tilts and shifts differ vastly. */
function solve({ square }: Normals, damping: number, right: ArrayLike<number>): number[] | undefined {
  const count = right.length;
  const scales = Array.from(right, (_, row) => 1 / Math.sqrt(square[row * count + row] || 1));
  const scaled = scales.map((down, row) =>
    scales.map((over, column) =>
      row === column
        ? 1 + damping
        : (square[Math.max(row, column) * count + Math.min(row, column)] ?? 0) * (down * over),
    ),
  );
  if (!square.every(Number.isFinite)) return undefined;
  const factors = new CholeskyDecomposition(scaled);
  if (!factors.isPositiveDefinite()) return undefined;
  const answer = factors.solve(Matrix.columnVector(scales.map((scale, row) => scale * (right[row] ?? 0))));
  return scales.map((scale, row) => scale * answer.get(row, 0));
}

function moved({ frame, radius, rise }: Helix, step: readonly number[]): Helix {
  const [x = 0, y = 0, aboutX = 0, aboutY = 0, grow = 0, across = 0, steepen = 0] = step;
  // A step along the binormal is partly a shift and partly a turn, so it serves flat and steep helices alike.
  const slant = Math.hypot(radius, rise);
  const turn = (-across * rise) / (slant * radius);
  return {
    frame: frameAlong(
      pointIn(frame, x, y, (across * radius) / slant),
      directionIn(frame, aboutY, -aboutX, 1),
      directionIn(frame, Math.cos(turn), Math.sin(turn), 0),
    ),
    radius: radius + grow,
    rise: rise + steepen,
  };
}

/** A smaller gain, as a share of the sum, moves the answer by a tiny part of its own uncertainty. */
const SETTLED = 1e-10;

function descend(start: Helix, points: readonly Point3[], give: number, mostSteps: number, settled: number): Helix {
  let [helix, normals, damping] = [start, normalsOf(start, points, give), 1e-9];
  for (let round = 0; round < mostSteps && damping < 1e3; round++) {
    const step = solve(normals, damping, normals.pull);
    const promise = step?.reduce((sum, size, row) => sum + size * (normals.pull[row] ?? 0), 0) ?? Infinity;
    if (promise <= settled * normals.cost + 1e-20) break;
    const next = step && moved(helix, step);
    const there = next && next.radius > 0 ? normalsOf(next, points, give) : undefined;
    if (next && there && there.cost < normals.cost) [helix, normals, damping] = [next, there, damping / 5];
    else damping = Math.max(damping * 8, 1e-12);
  }
  return helix;
}

/** The least-squares helix that lies downhill of `start`. */
export const leastSquares = (start: Helix, points: readonly Point3[]): Helix =>
  descend(start, points, Infinity, 300, SETTLED);

/** A rougher fit of a helix or a cylinder, which a few stray points cannot drag away. */
export function robustFit(start: Helix, points: readonly Point3[]): Helix {
  if (points.length < FEWEST_TO_JUDGE) return descend(start, points, Infinity, 60, 1e-4);
  let helix = start;
  for (let round = 0, before = Infinity; round < 8; round++) {
    const give = 4 * Math.max(medianOf(missesOf(helix, points)), NOISE_FLOOR);
    if (give > 0.7 * before) break;
    helix = descend(helix, points, give, 15, 1e-4);
    before = give;
  }
  return helix;
}

/** Standard uncertainties, from the scatter of the points. Infinite where the points do not fix the figure. */
export function uncertaintyOf(
  helix: Helix,
  points: readonly Point3[],
): { scatter: number; radius: number; rise: number } {
  const normals = normalsOf(helix, points, Infinity);
  const scatter = Math.sqrt(normals.cost / (2 * points.length - 7));
  const of = (unknown: number): number => {
    const alone = Array.from(normals.pull, (_, row) => (row === unknown ? 1 : 0));
    return Math.max(scatter, 1e-12) * Math.sqrt(solve(normals, 0, alone)?.[unknown] ?? Infinity);
  };
  return { scatter, radius: of(RADIUS), rise: of(RISE) };
}
