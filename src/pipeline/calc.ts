import { sectionsOf } from '../job/model.js';
import type { JobInput } from '../job/options.js';
import type { NestControl } from '../nester/model.js';
import type { Report } from '../report/model.js';
import { reportOf } from '../report/report.js';
import { arrange } from './arrange.js';
import { drawnFor } from './drawn.js';
import { prepare } from './prepare.js';

export type RunOptions = Pick<NestControl, 'onProgress' | 'signal'>;

/** `calc`, for a caller that has worker threads to offer. */
export async function calculate(input: JobInput, control: NestControl): Promise<Report> {
  const { job, plan } = prepare(input);
  const hasLayout = job.eachPart || job.stock.length > 0 || sectionsOf(job).some(({ split }) => split === 'auto');
  return hasLayout
    ? (await arrange(input, { job, plan }, control)).report
    : reportOf(input, job, plan, drawnFor(job, []));
}

/** The numbers of a job, and no files. It nests only if the job names its stock or leaves the split open. */
export async function calc(input: JobInput, { onProgress, signal }: RunOptions = {}): Promise<Report> {
  return calculate(input, { onProgress, signal });
}
