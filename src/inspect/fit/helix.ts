import { TURN } from '../../geometry/point.js';
import type { Point3 } from '../../geometry/point3.js';
import type { Hand } from '../../job/model.js';
import { type Frame, toLocal } from './frame.js';

/** Laczik's Eq. 10 in its own frame: (R cos φ, R sin φ, p φ). With no rise, it stands for its whole cylinder. */
export interface Helix {
  readonly frame: Frame;
  readonly radius: number;
  /** p: the advance in one radian, negative for a left hand. */
  readonly rise: number;
}

export const leadOf = ({ rise }: Helix): number => TURN * Math.abs(rise);
export const handOf = ({ rise }: Helix): Hand => (rise > 0 ? 'right' : 'left');

/** Where a point lies from its nearest point of the helix. The two offsets are square to each other and to the helix. */
export interface Foot {
  /** φ. */
  readonly angle: number;
  /** Away from the axis. */
  readonly radial: number;
  /** Along the binormal, which leans towards +z. */
  readonly across: number;
  /** Of the foot, along the axis. */
  readonly level: number;
}

const MOST_ROUNDS = 20;

export function footOf({ frame, radius, rise }: Helix, point: Point3): Foot {
  const { x, y, z } = toLocal(frame, point);
  const [reach, azimuth] = [Math.sqrt(x * x + y * y), Math.atan2(y, x)];
  if (rise === 0) return { angle: azimuth, radial: reach - radius, across: 0, level: z };
  const nearestTurn = azimuth + TURN * Math.round((z / rise - azimuth) / TURN);
  const above = z - rise * nearestTurn;
  // Eq. 14, for the turn from the point's own azimuth. Its steepest slope makes every step fall short, so it converges.
  const stiffness = radius * reach + rise * rise;
  let turn = (rise * above) / stiffness;
  for (let round = 0, step = turn; round < MOST_ROUNDS && Math.abs(step) > 1e-9; round++) {
    step = (rise * (above - rise * turn) - radius * reach * Math.sin(turn)) / stiffness;
    turn += step;
  }
  const angle = nearestTurn + turn;
  return {
    angle,
    radial: reach * Math.cos(turn) - radius,
    across: (rise * reach * Math.sin(turn) + radius * (above - rise * turn)) / Math.sqrt(radius * radius + rise * rise),
    level: rise * angle,
  };
}

export const squaredMiss = ({ radial, across }: Foot): number => radial * radial + across * across;

export const missesOf = (helix: Helix, points: readonly Point3[]): Float64Array =>
  Float64Array.from(points, (point) => Math.sqrt(squaredMiss(footOf(helix, point))));

export const medianOf = (values: Float64Array): number => values.toSorted()[values.length >> 1] ?? 0;

/** mm: no machine measures finer, so a smaller miss tells nothing. */
export const NOISE_FLOOR = 1e-5;

/** With fewer points, a helix can bend to most of them and make any other look stray. */
export const FEWEST_TO_JUDGE = 10;

/** Past this miss a point is an outlier: over five standard deviations even if all the noise is in one direction. */
export function outlierLimit(misses: Float64Array): number {
  if (misses.length < FEWEST_TO_JUDGE) return Infinity;
  return 8 * (1 + 20 / misses.length) * Math.max(medianOf(misses), 10 * NOISE_FLOOR);
}
