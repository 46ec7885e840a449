import type { FitSettings } from '../options.js';
import type { Fit } from './fit.js';
import { squaredMiss } from './helix.js';

/** Figures of the points that were fitted. */
export interface Summary {
  readonly count: number;
  readonly rms: number;
  readonly worst: number;
  readonly worstIndex: number;
  /** The ends of the helix, as angles along it. */
  readonly from: number;
  readonly to: number;
}

export function summarise({ feet, outliers }: Fit, { dropOutliers }: FitSettings): Summary {
  const dropped = new Set(dropOutliers ? outliers : []);
  let [sum, worst, worstIndex, from, to] = [0, -1, 0, Infinity, -Infinity];
  feet.forEach((foot, index) => {
    if (dropped.has(index)) return;
    const squared = squaredMiss(foot);
    sum += squared;
    if (squared > worst) [worst, worstIndex] = [squared, index];
    from = Math.min(from, foot.angle);
    to = Math.max(to, foot.angle);
  });
  const count = feet.length - dropped.size;
  return { count, rms: Math.sqrt(sum / count), worst: Math.sqrt(worst), worstIndex, from, to };
}

/** The end of the helix that lies lowest along its axis. */
export const startAngle = ({ helix }: Fit, { from, to }: Summary): number => (helix.rise > 0 ? from : to);
