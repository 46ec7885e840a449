import type { TrialInput } from '../inspect/trial/options.js';
import { type TrialReport, trialReport } from '../inspect/trial/report.js';
import type { JobInput } from '../job/options.js';
import { asStored } from '../report/report.js';

/** The shop's `settle`, from the job that was cut and what one formed part of it measured. */
export async function trial(job: JobInput, measured: TrialInput): Promise<TrialReport> {
  return asStored(trialReport(job, measured));
}
