import type { JobInput } from '../job/options.js';
import type { NestControl } from '../nester/model.js';
import type { Report } from '../report/model.js';
import { reportOf } from '../report/report.js';
import { prepare } from './prepare.js';

export type RunOptions = Pick<NestControl, 'onProgress' | 'signal'>;

/** The numbers of a job, and no files. It nests only if the job names its stock or leaves the split open. */
export async function calc(input: JobInput, options: RunOptions = {}): Promise<Report> {
  const { job, plan } = prepare(input);
  if (job.stock.length === 0 && job.screws.every(({ split }) => split !== 'auto')) return reportOf(input, job, plan);
  const { layOut } = await import('../sheets/lay-out.js');
  const layout = await layOut(job, plan, options);
  return reportOf(input, job, layout.plan, layout);
}
