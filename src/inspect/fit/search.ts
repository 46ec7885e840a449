import type { Point3 } from '../../geometry/point3.js';
import { dot3 } from '../../geometry/point3.js';
import { Random } from '../../nester/random.js';
import { trialCylinders } from './axes.js';
import { flatCoilTrials } from './flat-coil.js';
import { toLocal } from './frame.js';
import { FEWEST_TO_JUDGE, footOf, type Helix, missesOf, NOISE_FLOOR, outlierLimit, squaredMiss } from './helix.js';
import { robustFit } from './refine.js';
import { heightOf, windingsOn } from './windings.js';

/** The search looks at no more points than this, so its cost is the same for any file. */
const SAMPLE = 120;
export const MOST_TURNS = 1000;
/** Of the cylinders found, those on which helices are tried. */
const CYLINDERS = 6;
const WINDINGS = 3;

/** In random order, since every n-th point of a regular scan would suggest a false lead. */
export function sampleOf(points: readonly Point3[]): Point3[] {
  const random = new Random(1);
  const picked = new Set<number>();
  while (picked.size < Math.min(SAMPLE, points.length)) picked.add(random.below(points.length));
  return [...picked].map((index) => points[index] as Point3);
}

/**
 * The volume of the tube round the helix that holds the points. The misses alone would favour a lead so fine that the
 * helix passes near everything on its cylinder.
 */
function tubeVolume(helix: Helix, points: readonly Point3[]): number {
  const feet = points.map((point) => footOf(helix, point)).sort((a, b) => squaredMiss(a) - squaredMiss(b));
  const kept = feet.slice(0, points.length - Math.floor(points.length / FEWEST_TO_JUDGE));
  const rms = (key: 'radial' | 'across'): number =>
    Math.sqrt(kept.reduce((sum, foot) => sum + foot[key] ** 2, 0) / kept.length) + NOISE_FLOOR;
  const angles = kept.map(({ angle }) => angle);
  const length = (Math.max(...angles) - Math.min(...angles)) * Math.hypot(helix.radius, helix.rise);
  // The power over 1 breaks ties towards the shorter helix.
  return rms('radial') * rms('across') * length ** 1.25;
}

const isSame = (a: Helix, b: Helix): boolean =>
  Math.abs(dot3(a.frame.w, b.frame.w)) > 1 - 1e-8 && Math.abs(a.radius / b.radius - 1) < 1e-3;

function cylindersFor(sample: readonly Point3[]): Helix[] {
  // One far point spoils every first guess, but it lies in only one half.
  const half = sample.length >> 1;
  const halves = sample.length >= FEWEST_TO_JUDGE ? [sample.slice(0, half), sample.slice(half)] : [];
  const trials = [sample, ...halves].flatMap(trialCylinders);
  const bestOf = (cylinders: readonly Helix[]): Helix[] => {
    const miss = (cylinder: Helix): number => {
      const misses = missesOf(cylinder, sample).sort();
      return misses[sample.length - 1 - Math.floor(sample.length / FEWEST_TO_JUDGE)] ?? Infinity;
    };
    const ranked = cylinders.map((cylinder) => ({ cylinder, miss: miss(cylinder) })).sort((a, b) => a.miss - b.miss);
    const all = ranked.map(({ cylinder }) => cylinder);
    return all
      .filter((cylinder, rank) => !all.slice(0, rank).some((better) => isSame(better, cylinder)))
      .slice(0, CYLINDERS);
  };
  // A short arc or a flat coil barely fixes its cylinder, and then a first guess may be the better start.
  return [...bestOf(trials.map((trial) => robustFit(trial, sample))), ...trials.slice(0, 4)];
}

/** The points that lie near a cylinder or a helix. */
export function nearTo(helix: Helix, points: readonly Point3[]): Point3[] {
  const misses = missesOf(helix, points);
  const limit = outlierLimit(misses);
  return points.filter((_, index) => (misses[index] ?? 0) <= limit);
}

/** The helix that best explains a sample of `count` points. A nominal lead widens the search to take it in. */
export function searchHelix(sample: readonly Point3[], count: number, nominalLead = Infinity): Helix | undefined {
  const trials = cylindersFor(sample).flatMap((cylinder) => {
    const near = nearTo(cylinder, sample);
    const height = heightOf(near.map((point) => toLocal(cylinder.frame, point)));
    const turns = Math.min(MOST_TURNS, Math.max(2 * count, (1.2 * height) / nominalLead));
    return windingsOn(cylinder, near, turns, WINDINGS).map(({ helix }) => helix);
  });
  const helices = [...trials, ...flatCoilTrials(sample)].map((trial) => robustFit(trial, sample));
  const ranked = helices
    .map((helix) => ({ helix, volume: tubeVolume(helix, sample) }))
    .filter(({ volume }) => volume > 0);
  return ranked.sort((a, b) => a.volume - b.volume)[0]?.helix;
}
