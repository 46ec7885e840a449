import { refuse } from '../../errors.js';
import type { Hand } from '../../job/model.js';
import { lengthIn, optional } from '../../report/figures.js';
import type { FitSettings } from '../options.js';
import { present } from '../wording.js';
import type { Fit } from './fit.js';
import { handOf, leadOf } from './helix.js';
import type { Summary } from './summary.js';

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

export function checkNominals(settings: FitSettings): void {
  for (const of of ['diameter', 'lead'] as const) {
    if (settings[`${of}Tolerance`] !== undefined && settings[of] === undefined) {
      refuse({ option: of, message: `Missing. Give the nominal ${of}, because you gave a tolerance for it.` });
    }
  }
}

export function checksOf({ helix }: Fit, { worst }: Summary, settings: FitSettings): FitCheck[] {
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

/** One failure fails the part, but it passes only once every nominal value has been judged. */
export function verdictOf(checks: readonly FitCheck[]): boolean | undefined {
  if (checks.some(({ passed }) => passed === false)) return false;
  return checks.length > 0 && checks.every(({ passed }) => passed) ? true : undefined;
}

/** Why checks that all pass give no verdict. A nominal value alone asks for none: a lead may only settle an ambiguity. */
export function withheldVerdict(checks: readonly FitCheck[]): string[] {
  if (verdictOf(checks) !== undefined || !checks.some(({ passed }) => passed)) return [];
  return checks
    .filter(({ passed }) => passed === undefined)
    .map(
      ({ of }) =>
        `There is no verdict (pass or fail), because the ${of} has no tolerance. Give a ${of} tolerance, or one tolerance for all.`,
    );
}
