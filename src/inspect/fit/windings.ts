import { TURN } from '../../geometry/point.js';
import type { Point3 } from '../../geometry/point3.js';
import { directionIn, frameAlong, toLocal } from './frame.js';
import type { Helix } from './helix.js';

export interface Winding {
  readonly helix: Helix;
  /** 1 if every point lies at the helix's own azimuth for its height, and near 0 if they lie anywhere. */
  readonly agreement: number;
}

/** Trials in each turn over the whole height; a peak is two turns wide. */
const TRIALS_A_TURN = 8;

export function heightOf(points: readonly Point3[]): number {
  const heights = points.map(({ z }) => z);
  return Math.max(...heights) - Math.min(...heights);
}

/**
 * The helices on a cylinder that agree best with some points, best first. Azimuth against height is a wave whose
 * frequency is the winding, so this is a periodogram, of either hand up to `mostTurns`.
 */
export function windingsOn(
  { frame, radius }: Helix,
  points: readonly Point3[],
  mostTurns: number,
  count: number,
): Winding[] {
  const local = points.map((point) => toLocal(frame, point));
  const step = TURN / (TRIALS_A_TURN * heightOf(local));
  const half = Math.ceil(mostTurns * TRIALS_A_TURN) + 1;
  // Off the grid by half a step, so that no trial is a straight line.
  const lowest = (0.5 - half) * step;
  const [real, imaginary] = [new Float64Array(2 * half), new Float64Array(2 * half)];
  for (const { x, y, z } of local) {
    const start = Math.atan2(y, x) - lowest * z;
    const [stepCos, stepSin] = [Math.cos(step * z), Math.sin(step * z)];
    for (let trial = 0, cos = Math.cos(start), sin = Math.sin(start); trial < real.length; trial++) {
      (real[trial] as number) += cos;
      (imaginary[trial] as number) += sin;
      const next = cos * stepCos + sin * stepSin;
      sin = sin * stepCos - cos * stepSin;
      cos = next;
    }
  }
  const power = real.map((part, trial) => Math.sqrt(part * part + (imaginary[trial] ?? 0) ** 2));
  const peaks: { rate: number; top: number }[] = [];
  for (let trial = 1; trial < power.length - 1; trial++) {
    const [before, here, after] = [power[trial - 1] ?? 0, power[trial] ?? 0, power[trial + 1] ?? 0];
    if (!(here > before && here >= after)) continue;
    const offset = (after - before) / (2 * (2 * here - before - after));
    peaks.push({
      rate: lowest + (trial + offset) * step,
      top: (here + (offset * (after - before)) / 4) / points.length,
    });
  }
  // Evenly spaced points give many peaks of one height, and then the fewest turns are the likeliest.
  const merit = ({ rate, top }: (typeof peaks)[number]): number => top - 0.01 * Math.log1p(Math.abs(rate / step));
  return peaks
    .sort((a, b) => merit(b) - merit(a))
    .slice(0, count)
    .map(({ rate, top }) => {
      const phases = local.map(({ x, y, z }) => Math.atan2(y, x) - rate * z);
      const sum = (part: (phase: number) => number): number => phases.reduce((total, phase) => total + part(phase), 0);
      const start = directionIn(frame, sum(Math.cos), sum(Math.sin), 0);
      return { helix: { frame: frameAlong(frame.origin, frame.w, start), radius, rise: 1 / rate }, agreement: top };
    });
}

/** As `Winding.agreement`, for a helix that is known. */
export function agreementOf({ frame, rise }: Helix, points: readonly Point3[]): number {
  const sum = points.reduce((total, point) => {
    const { x, y, z } = toLocal(frame, point);
    return total + Math.cos(Math.atan2(y, x) - z / rise);
  }, 0);
  return sum / points.length;
}
