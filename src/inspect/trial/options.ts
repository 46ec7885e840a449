import { count, freeText, length, number } from '../../job/kinds.js';
import { LIMITS } from '../../job/limits.js';
import type { OptionTable, Written } from '../../job/option-table.js';
import type { FitReport } from '../fit/report.js';

export const MEASURED_OPTIONS = {
  measuredPitch: { kind: length(), label: 'Measured pitch', help: 'Twice the rise of the formed part in half a turn' },
  measuredBore: { kind: length(), label: 'Measured bore', help: 'Mean inside diameter of the formed part' },
  measuredOd: { kind: length(), label: 'Measured outside diameter', help: 'Mean outside diameter of the formed part' },
} as const satisfies OptionTable;

export const PLACE_OPTIONS = {
  screw: {
    kind: freeText,
    label: 'Screw',
    help: 'Name or number of the screw that the part is from',
    otherwise: 'the job’s one sectional screw',
  },
  section: {
    kind: count(1, LIMITS.sections),
    label: 'Section',
    help: 'Number of the section that the part is from',
    otherwise: 'the screw’s one sectional flight',
  },
  atCoil: {
    kind: number(0, LIMITS.parts),
    label: 'Measured at coil',
    help: 'On a taper or a changing pitch, where you measured, in coils from the start of the section',
    otherwise: 'the middle of the first coil',
  },
} as const satisfies OptionTable;

export const TRIAL_OPTIONS = { ...MEASURED_OPTIONS, ...PLACE_OPTIONS } as const;

export const FIT_KEYS = ['boreFit', 'odFit'] as const;

/** `boreFit` and `odFit` are the reports of helices fitted to the inner and the outer edge. */
export type TrialInput = Written<typeof TRIAL_OPTIONS> & { readonly [Key in (typeof FIT_KEYS)[number]]?: FitReport };
