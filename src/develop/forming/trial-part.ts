import type { Section } from '../../job/model.js';
import { forecastOf } from './forecast.js';

/** The tightest place of a corrected bore is under the ordered one by less than this share of the textbook blank's error. */
const OUT_OF_ROUND = 1 / 6;

/** Where a trial part is measured, in coils from the start: the middle of the first coil. */
export const trialPlace = ({ coils }: Section): number => Math.min(1, coils) / 2;

/** The clearance that lets a formed coil slide onto its shaft, in whole half millimetres. See docs/maths.md. */
export function slidingClearance(section: Section): number | undefined {
  const error = forecastOf({ ...section, settle: 0 })?.worstFit.boreError;
  return error === undefined ? undefined : Math.max(1, Math.ceil(2 * OUT_OF_ROUND * Math.abs(error))) / 2;
}
