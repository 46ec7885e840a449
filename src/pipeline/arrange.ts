import type { JobInput } from '../job/options.js';
import type { NestControl } from '../nester/model.js';
import { reportOf } from '../report/report.js';
import { unnested } from '../sheets/unnested.js';
import { drawnFor, needsNest, partFilesOf } from './drawn.js';
import type { NestedJob } from './outputs/kind.js';
import type { PreparedJob } from './prepare.js';

/** Gives the parts their sheets, their own files or both, and reports on that. The nester loads only if it is needed. */
export async function arrange(input: JobInput, { job, plan }: PreparedJob, control: NestControl): Promise<NestedJob> {
  const layout = needsNest(job)
    ? await (await import('../sheets/lay-out.js')).layOut(job, plan, control)
    : unnested(plan);
  control.signal?.throwIfAborted();
  const partFiles = partFilesOf(job, layout.plan);
  const report = reportOf(input, job, layout.plan, drawnFor(job, partFiles), layout) as NestedJob['report'];
  return { job, layout, partFiles, report };
}
