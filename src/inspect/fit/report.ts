import { refuse } from '../../errors.js';
import { TURN } from '../../geometry/point.js';
import type { Point3 } from '../../geometry/point3.js';
import { plural, round } from '../../job/format.js';
import { grouped } from '../../job/limits.js';
import type { Hand, Units } from '../../job/model.js';
import type { Values } from '../../job/option-table.js';
import { degrees, figure, lengthIn, optional } from '../../report/figures.js';
import type { FileReport } from '../../report/model.js';
import { VERSION } from '../../version.js';
import type { FIT_OPTIONS } from '../options.js';
import { fineMm, present } from '../wording.js';
import type { Fit } from './fit.js';
import { handOf, leadOf, squaredMiss } from './helix.js';
import { pointIn } from './vector.js';

// Lengths are in the report's `units` and angles in degrees. A key that does not apply is left out.

export type FitSettings = Values<typeof FIT_OPTIONS>;
type Triple = readonly [x: number, y: number, z: number];

export interface FitCheck {
  /** `form` is the worst deviation. */
  readonly of: 'diameter' | 'lead' | 'hand' | 'form';
  readonly nominal?: number | Hand;
  /** Fitted less nominal; for `form`, the worst deviation. */
  readonly error?: number;
  readonly tolerance?: number;
  /** Left out where there is a nominal value but no tolerance. */
  readonly passed?: boolean;
}

export interface FitReport {
  readonly flightcut: string;
  readonly name: string;
  readonly units: Units;
  /** Those that were fitted. */
  readonly points: number;
  readonly diameter: number;
  readonly lead: number;
  readonly hand: Hand;
  readonly leadAngle: number;
  readonly turns: number;
  /** One standard deviation, from the scatter of the points alone. */
  readonly uncertainty: { readonly diameter: number; readonly lead: number };
  /** `point` is on the axis, level with `start`, where the helix begins. `direction` has length 1. */
  readonly axis: { readonly point: Triple; readonly direction: Triple };
  readonly start: Triple;
  /** Distances from the helix. A row is a point's row in its file, or its place in its list, from 1. */
  readonly deviation: { readonly rms: number; readonly worst: number; readonly worstRow: number };
  /** Rows of the points that lie far off the helix of the others. */
  readonly outliers: readonly number[];
  /** Other helices that fit as well: empty unless the spacing leaves the lead ambiguous. */
  readonly alternatives: readonly { readonly lead: number; readonly hand: Hand }[];
  readonly checks: readonly FitCheck[];
  /** Given when some check has a verdict. */
  readonly passed?: boolean;
  readonly warnings: readonly string[];
  readonly files: readonly FileReport[];
}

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

export function checkNominals(settings: FitSettings): void {
  for (const of of ['diameter', 'lead'] as const) {
    if (settings[`${of}Tolerance`] !== undefined && settings[of] === undefined) {
      refuse({ option: of, message: `Missing. Give the nominal ${of}, to which its tolerance applies.` });
    }
  }
}

function checksOf({ helix }: Fit, { worst }: Summary, settings: FitSettings): FitCheck[] {
  const length = (mm: number): number => lengthIn(settings.units, mm);
  const judged = (error: number, tolerance: number | undefined): Omit<FitCheck, 'of'> => ({
    error: length(error),
    tolerance: optional(tolerance, length),
    passed: optional(tolerance, (most) => Math.abs(length(error)) <= length(most)),
  });
  const size = (of: 'diameter' | 'lead', fitted: number): FitCheck | undefined =>
    optional(settings[of], (nominal) => ({
      of,
      nominal: length(nominal),
      ...judged(fitted - nominal, settings[`${of}Tolerance`] ?? settings.tolerance),
    }));
  return present<FitCheck>([
    size('diameter', 2 * helix.radius),
    size('lead', leadOf(helix)),
    settings.hand && { of: 'hand', nominal: settings.hand, passed: settings.hand === handOf(helix) },
    settings.tolerance !== undefined && { of: 'form', ...judged(worst, settings.tolerance) },
  ]);
}

const MOST_NAMED = 3;
/** Shares of the radius or the lead past which the uncertainty, or the scatter, is worth a note. */
const NOTABLE = { doubt: 0.01, scatter: 0.05 };

function warningsOf(fit: Fit, { rms }: Summary, rows: readonly number[], settings: FitSettings): string[] {
  const { helix, rivals, outliers, withoutOutliers, uncertainty } = fit;
  const { units, lead, dropOutliers } = settings;
  const others = rivals.slice(0, MOST_NAMED).map((rival) => `${fineMm(leadOf(rival), units)} ${handOf(rival)}-hand`);
  const strays = outliers.slice(0, MOST_NAMED).map((index) => rows[index]);
  const more = outliers.length > MOST_NAMED ? ` and ${grouped(outliers.length - MOST_NAMED)} more` : '';
  const unpulled = `a diameter of ${fineMm(2 * withoutOutliers.radius, units)} and a lead of ${fineMm(leadOf(withoutOutliers), units)}`;
  const doubt = Math.max(uncertainty.radius / helix.radius, uncertainty.rise / Math.abs(helix.rise));
  return present([
    rivals.length > 0 &&
      `The spacing of the points leaves the lead ambiguous: they fit ${others.join(' or ')} as well. ${lead === undefined ? 'Give the nominal lead to choose, or measure' : 'The nominal lead was used to choose; to be sure, measure'} a few more points between the others.`,
    outliers.length > 0 &&
      `Far off the helix of the others: ${outliers.length > 1 ? 'rows' : 'row'} ${strays.join(', ')}${more}. ${dropOutliers ? `The fit and the checks leave out ${plural(outliers.length, 'point')}.` : `That pulls the fit: the others alone give ${unpulled}. Measure again there, or drop the outliers.`}`,
    (outliers.length === 0 || dropOutliers) &&
      doubt > NOTABLE.doubt &&
      `These points fix the diameter and the lead only to about ${round(100 * doubt, 0)} %. Measure a longer stretch.`,
    outliers.length === 0 &&
      rms > NOTABLE.scatter * Math.min(helix.radius, leadOf(helix)) &&
      'The points scatter widely for a helix of this size. Check that they come from one edge of one start.',
  ]);
}

/** A direction needs more decimals than a length: it is multiplied by the length of the screw. */
const DIRECTION_DECIMALS = 9;

export function fitReport(fit: Fit, summary: Summary, rows: readonly number[], settings: FitSettings): FitReport {
  const { helix, uncertainty } = fit;
  const { frame, radius, rise } = helix;
  const { name, units } = settings;
  const length = (mm: number): number => lengthIn(units, mm);
  const triple = ({ x, y, z }: Point3, convert = length): Triple => [convert(x), convert(y), convert(z)];
  const start = startAngle(fit, summary);
  const checks = checksOf(fit, summary, settings);
  const verdicts = checks.flatMap(({ passed }) => passed ?? []);
  return {
    flightcut: VERSION,
    name,
    units,
    points: summary.count,
    diameter: length(2 * radius),
    lead: length(leadOf(helix)),
    hand: handOf(helix),
    leadAngle: degrees(Math.atan(Math.abs(rise) / radius)),
    turns: figure((summary.to - summary.from) / TURN),
    uncertainty: { diameter: length(2 * uncertainty.radius), lead: length(TURN * uncertainty.rise) },
    axis: {
      point: triple(pointIn(frame, 0, 0, rise * start)),
      direction: triple(frame.w, (part) => round(part, DIRECTION_DECIMALS)),
    },
    start: triple(pointIn(frame, radius * Math.cos(start), radius * Math.sin(start), rise * start)),
    deviation: { rms: length(summary.rms), worst: length(summary.worst), worstRow: rows[summary.worstIndex] ?? 0 },
    outliers: fit.outliers.map((index) => rows[index] ?? 0),
    alternatives: fit.rivals.map((rival) => ({ lead: length(leadOf(rival)), hand: handOf(rival) })),
    checks,
    passed: verdicts.length > 0 ? verdicts.every(Boolean) : undefined,
    warnings: warningsOf(fit, summary, rows, settings),
    files: [],
  };
}
