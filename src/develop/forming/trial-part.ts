import type { Screw } from '../../job/model.js';

/** The tightest place of a bore, under its mean, as a share of it: the most in the CalculiX benchmark, rounded up. */
const OUT_OF_ROUND = 0.015;

/** Where a trial part is measured, in coils from the start: the middle of the first coil. */
export const trialPlace = ({ coils }: Screw): number => Math.min(1, coils) / 2;

/** The clearance that lets a formed coil slide onto its shaft, in whole half millimetres. */
export const slidingClearance = ({ root }: Screw): number => Math.ceil(2 * OUT_OF_ROUND * root) / 2;
