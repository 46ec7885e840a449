import { TURN } from '../../geometry/point.js';
import type { Point3 } from '../../geometry/point3.js';
import { round } from '../../job/format.js';
import type { Hand, Units } from '../../job/model.js';
import { degrees, figure, lengthIn } from '../../report/figures.js';
import type { FileReport } from '../../report/model.js';
import { VERSION } from '../../version.js';
import type { FitSettings } from '../options.js';
import { checksOf, type FitCheck, verdictOf, withheldVerdict } from './checks.js';
import type { Fit } from './fit.js';
import { pointIn } from './frame.js';
import { handOf, leadOf } from './helix.js';
import { type Summary, startAngle } from './summary.js';
import { warningsOf } from './warnings.js';

// Lengths are in the report's `units` and angles in degrees. A key that does not apply is left out.

type Triple = readonly [x: number, y: number, z: number];

export interface FitReport {
  readonly flightcut: string;
  readonly kind: 'fit';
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
  /** False if any check fails, and true if all pass. Left out with no checks, or while one lacks its tolerance. */
  readonly passed?: boolean;
  readonly warnings: readonly string[];
  readonly files: readonly FileReport[];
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
  return {
    flightcut: VERSION,
    kind: 'fit',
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
    passed: verdictOf(checks),
    warnings: [...warningsOf(fit, summary, rows, settings), ...withheldVerdict(checks)],
    files: [],
  };
}
