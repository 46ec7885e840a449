import type { Point3 } from '../../geometry/point3.js';
import type { Hand } from '../../job/model.js';
import { toLocal } from './frame.js';
import { type Helix, handOf, leadOf, missesOf, NOISE_FLOOR, outlierLimit } from './helix.js';
import { robustFit } from './refine.js';
import { MOST_TURNS, nearTo } from './search.js';
import { agreementOf, heightOf, windingsOn } from './windings.js';

export interface Nominal {
  readonly lead: number | undefined;
  readonly hand: Hand | undefined;
}

/** Any even spacing also fits a helix with one more turn between each point and the next. One this much finer is no doubt. */
const FINEST_RIVAL = 6.5;
const MOST_RIVALS = 10;
/** A lead within this share of the nominal one is the lead that was meant. */
const NEAR_NOMINAL = 0.1;

/** The helices that the points cannot tell apart, the likeliest first. Mostly that is `found` alone. */
export function contenders(
  found: Helix,
  sample: readonly Point3[],
  points: readonly Point3[],
  nominal: Nominal,
): Helix[] {
  const near = nearTo(found, sample);
  const height = heightOf(near.map((point) => toLocal(found.frame, point)));
  const finest = Math.min(leadOf(found) / FINEST_RIVAL, (nominal.lead ?? Infinity) * (1 - NEAR_NOMINAL));
  const offNominal = (helix: Helix): number => Math.abs(leadOf(helix) / (nominal.lead ?? Number.NaN) - 1);
  const isMeant = (helix: Helix): boolean => offNominal(helix) < NEAR_NOMINAL;
  // Windings less than half a turn apart over the whole height are the same helix.
  const differs = (a: Helix, b: Helix): boolean => Math.abs(1 / a.rise - 1 / b.rise) * height > Math.PI;
  const least = 0.85 * agreementOf(found, near);
  const others = windingsOn(found, near, Math.min(MOST_TURNS, height / finest), Infinity)
    .filter(({ helix, agreement }) => agreement > least && differs(helix, found))
    .map(({ helix }) => helix)
    .filter((helix) => isMeant(helix) || leadOf(helix) * FINEST_RIVAL > leadOf(found))
    .filter((helix, rank) => rank < MOST_RIVALS || isMeant(helix))
    .slice(0, 2 * MOST_RIVALS)
    .map((helix) => robustFit(helix, sample))
    .filter((helix) => differs(helix, found));
  if (others.length === 0) return [found];

  // Judged on every point, since a single one between the others settles the matter.
  const limit = outlierLimit(missesOf(found, points));
  const judged = [found, ...others].map((helix) => {
    const misses = missesOf(helix, points).filter((miss) => miss <= limit);
    return {
      helix,
      held: misses.length,
      rms: Math.sqrt(misses.reduce((sum, miss) => sum + miss * miss, 0) / misses.length),
    };
  });
  const bound = (judged[0]?.rms ?? 0) * (1.5 + 3 / Math.sqrt(points.length)) + 10 * NOISE_FLOOR;
  const close = judged.filter(({ rms }) => rms <= bound);
  const most = Math.max(...close.map(({ held }) => held));
  const rank = (helix: Helix): number =>
    (isMeant(helix) ? offNominal(helix) : 4) + (nominal.hand && nominal.hand !== handOf(helix) ? 2 : 0);
  return close
    .filter(({ held }) => held === most)
    .map(({ helix }) => helix)
    .sort((a, b) => rank(a) - rank(b) || Number(b === found) - Number(a === found) || leadOf(b) - leadOf(a));
}
