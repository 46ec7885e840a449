import { screwsOf } from '../job/model.js';
import type { JobInput } from '../job/options.js';
import type { NestControl } from '../nester/model.js';
import type { Report } from '../report/model.js';
import { reportOf } from '../report/report.js';
import { prepare } from './prepare.js';

export type RunOptions = Pick<NestControl, 'onProgress' | 'signal'>;

/** `calc`, for a caller that has worker threads to offer. */
export async function calculate(input: JobInput, control: NestControl): Promise<Report> {
  const { job, plan } = prepare(input);
  if (job.stock.length === 0 && screwsOf(job).every(({ split }) => split !== 'auto')) return reportOf(input, job, plan);
  const { layOut } = await import('../sheets/lay-out.js');
  const layout = await layOut(job, plan, control);
  return reportOf(input, job, layout.plan, layout);
}

/** The numbers of a job, and no files. It nests only if the job names its stock or leaves the split open. */
export async function calc(input: JobInput, { onProgress, signal }: RunOptions = {}): Promise<Report> {
  return calculate(input, { onProgress, signal });
}
