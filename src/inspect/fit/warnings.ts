import { plural, round } from '../../job/format.js';
import { grouped } from '../../job/limits.js';
import type { FitSettings } from '../options.js';
import { fineMm, present } from '../wording.js';
import type { Fit } from './fit.js';
import { handOf, leadOf } from './helix.js';
import type { Summary } from './summary.js';

const MOST_NAMED = 3;
/** Shares of the radius or the lead past which the uncertainty, or the scatter, is worth a note. */
const NOTABLE = { doubt: 0.01, scatter: 0.05 };

export function warningsOf(fit: Fit, { rms }: Summary, rows: readonly number[], settings: FitSettings): string[] {
  const { helix, rivals, outliers, withoutOutliers, uncertainty } = fit;
  const { units, lead, dropOutliers } = settings;
  const others = rivals.slice(0, MOST_NAMED).map((rival) => `${fineMm(leadOf(rival), units)} ${handOf(rival)}-hand`);
  const strays = outliers.slice(0, MOST_NAMED).map((index) => rows[index]);
  const more = outliers.length > MOST_NAMED ? ` and ${grouped(outliers.length - MOST_NAMED)} more` : '';
  const unpulled = `a diameter of ${fineMm(2 * withoutOutliers.radius, units)} and a lead of ${fineMm(leadOf(withoutOutliers), units)}`;
  const doubt = Math.max(uncertainty.radius / helix.radius, uncertainty.rise / Math.abs(helix.rise));
  return present([
    rivals.length > 0 &&
      `The lead is ambiguous: with this spacing, the points fit ${others.join(' or ')} as well. ${lead === undefined ? 'Give the nominal lead to choose, or measure' : 'The nominal lead was used to choose; to be sure, measure'} a few more points between the others.`,
    outliers.length > 0 &&
      `Far off the helix of the others: ${outliers.length > 1 ? 'rows' : 'row'} ${strays.join(', ')}${more}. ${dropOutliers ? `The fit and the checks leave out ${plural(outliers.length, 'point')}.` : `This changes the result: the other points alone give ${unpulled}. Measure again there, or drop the outliers.`}`,
    (outliers.length === 0 || dropOutliers) &&
      doubt > NOTABLE.doubt &&
      `With these points, the diameter and the lead are uncertain by about ${round(100 * doubt, 0)} %. Measure a longer part of the screw, and at more places around it.`,
    outliers.length === 0 &&
      rms > NOTABLE.scatter * Math.min(helix.radius, leadOf(helix)) &&
      'The points scatter widely for a helix of this size. Check that they come from one edge of one start.',
  ]);
}
