import type { Point3 } from '../../geometry/point3.js';
import { spaced } from '../../geometry/sampling.js';
import { seenAlong } from './axes.js';
import { directionIn } from './frame.js';
import type { Helix } from './helix.js';
import { spreadOf } from './spread.js';
import { windingsOn } from './windings.js';

/** A coil is flat when it is this many times wider than it is high. */
const FLATNESS = 5;
/** A higher coil fixes its cylinder well enough. */
const MOST_TURNS = 20;
/** How far each trial tilts the rim, in RMS heights of the coil. The steps are a fifth of a lead at 8 turns. */
const LIFTS = spaced(-1.2, 1.2, 24);
const KEPT = 3;

/**
 * First guesses for a wide coil of few turns. It looks round from anywhere near its axis, while a tilt that lifts its
 * rim by half a lead hides the winding altogether. So the tilt is searched together with the winding.
 */
export function flatCoilTrials(points: readonly Point3[]): Helix[] {
  const { frame, sizes } = spreadOf(points);
  if (sizes.z * FLATNESS > sizes.y) return [];
  const unit = sizes.z / Math.hypot(sizes.x, sizes.y);
  const tilts = LIFTS.flatMap((x) => LIFTS.map((y) => ({ x, y }))).filter(({ x, y }) => Math.hypot(x, y) < 1.25);
  return tilts
    .flatMap(({ x, y }) => {
      const { cylinder } = seenAlong(directionIn(frame, x * unit, y * unit, 1), frame.origin, points);
      return windingsOn(cylinder, points, Math.min(MOST_TURNS, points.length / 2), 1);
    })
    .sort((a, b) => b.agreement - a.agreement)
    .slice(0, KEPT)
    .map(({ helix }) => helix);
}
