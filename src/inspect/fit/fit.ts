import { refuse } from '../../errors.js';
import { TURN } from '../../geometry/point.js';
import type { Point3 } from '../../geometry/point3.js';
import { plural } from '../../job/format.js';
import { directionIn } from './frame.js';
import { type Foot, footOf, type Helix, missesOf, NOISE_FLOOR, outlierLimit } from './helix.js';
import { leastSquares, robustFit, uncertaintyOf } from './refine.js';
import { contenders, type Nominal } from './rivals.js';
import { sampleOf, searchHelix } from './search.js';
import { type Spread, spreadOf } from './spread.js';
import { agreementOf } from './windings.js';

export interface Fit {
  /** Its axis points the way in which its largest component is positive. */
  readonly helix: Helix;
  /** Of every point, outliers too. */
  readonly feet: readonly Foot[];
  /** Indices of the points that lie far off the helix of the others. */
  readonly outliers: readonly number[];
  /** The helix of those others. */
  readonly withoutOutliers: Helix;
  readonly uncertainty: { readonly radius: number; readonly rise: number };
  /** Other helices that fit as well. */
  readonly rivals: readonly Helix[];
}

/** A helix has 7 unknowns and a point fixes 2. Four or five points lie on many helices; six leave enough to check. */
const FEWEST_POINTS = 6;
/** Points that stand less than this many times their scatter off a line or a plane show no curve or no twist. */
const CLEAR_OF_SCATTER = 2;
const LEAST_AGREEMENT = 0.75;
const MOST_CHANCE = 0.001;
/** The share of the radius or the lead past which its uncertainty leaves it unknown. */
const MOST_DOUBT = 0.25;

function checkCount(points: readonly Point3[]): void {
  const distinct = new Set<string>();
  for (const { x, y, z } of points) if (distinct.add(`${x},${y},${z}`).size >= FEWEST_POINTS) return;
  const found = plural(distinct.size, distinct.size < points.length ? 'different point' : 'point');
  refuse(
    `Too few points: ${found} cannot define a helix and its axis. Measure at least ${FEWEST_POINTS}; 20 or more is better.`,
  );
}

function checkSpread({ sizes }: Spread, scatter: number): void {
  // A shapeless cloud is no thicker than its scatter either, but it is neither a line nor a plane.
  const least = Math.min(sizes.x / 10, CLEAR_OF_SCATTER * Math.max(scatter, NOISE_FLOOR, sizes.x * 1e-7));
  if (sizes.y < least) {
    refuse(
      'The points lie in a line, or nearly so, and no helix can be found. This happens when they are a whole turn apart. Measure around the screw as well as along it.',
    );
  }
  if (sizes.z < least) {
    refuse(
      'The points lie in a plane, or nearly so, and the lead cannot be found. If they are spaced half a turn apart, add points between them. If not, measure a longer part of the screw.',
    );
  }
}

const noHelix = (): never =>
  refuse(
    'The points do not lie on one helix. Measure one edge or one flank of one start, and check that the columns are x, y and z.',
  );

/** Roughly how often points at random azimuths would agree as well with one of the windings that were tried. */
function chanceOf(helix: Helix, points: readonly Point3[]): number {
  const scatter = Math.sqrt(2 * Math.max(0, 1 - agreementOf(helix, points)));
  // Normal scatter fills a band of about four standard deviations. The fit itself accounts for three of the points.
  return 4 * points.length * ((4 * scatter) / TURN) ** (points.length - 3);
}

/** The same curve, with its axis turned end for end if need be. */
function upright(helix: Helix): Helix {
  const { frame } = helix;
  const { x, y, z } = frame.w;
  if (Math.max(x, y, z) >= -Math.min(x, y, z)) return helix;
  return { ...helix, frame: { ...frame, v: directionIn(frame, 0, -1, 0), w: directionIn(frame, 0, 0, -1) } };
}

export function fitPoints(points: readonly Point3[], nominal: Nominal, dropOutliers: boolean): Fit {
  checkCount(points);
  checkSpread(spreadOf(points), 0);
  const sample = sampleOf(points);
  const found = searchHelix(sample, points.length, nominal.lead) ?? noHelix();
  const [likeliest = found, ...rivals] = contenders(found, sample, points, nominal);

  const robust = points.length > sample.length ? robustFit(likeliest, points) : likeliest;
  const misses = missesOf(robust, points);
  const limit = outlierLimit(misses);
  const isOutlier = (index: number): boolean => (misses[index] ?? 0) > limit;
  const sound = points.filter((_, index) => !isOutlier(index));
  const soundFit = leastSquares(robust, sound);
  const doubt = uncertaintyOf(soundFit, sound);
  checkSpread(spreadOf(sound), doubt.scatter);
  if (agreementOf(soundFit, points) < LEAST_AGREEMENT || doubt.scatter > soundFit.radius / 5) noHelix();
  if (chanceOf(soundFit, sound) > MOST_CHANCE) {
    refuse(
      'The points are so few and so scattered that they could fit a helix by chance. Measure more points, on one edge of one start.',
    );
  }
  if (!(doubt.radius < MOST_DOUBT * soundFit.radius && doubt.rise < MOST_DOUBT * Math.abs(soundFit.rise))) {
    refuse(
      'The points cover too little of a turn, or scatter too much, to give the diameter and the lead. If they are spaced a half or a whole turn apart, add points between them. If not, measure a longer part of the screw.',
    );
  }

  const isAll = !dropOutliers && sound.length < points.length;
  const helix = upright(isAll ? leastSquares(soundFit, points) : soundFit);
  return {
    helix,
    feet: points.map((point) => footOf(helix, point)),
    outliers: [...misses.keys()].filter(isOutlier),
    withoutOutliers: soundFit,
    uncertainty: isAll ? uncertaintyOf(helix, points) : doubt,
    rivals,
  };
}
