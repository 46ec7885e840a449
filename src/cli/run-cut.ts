import { cut } from '../pipeline/cut.js';
import type { Invocation } from './command.js';
import { deliver } from './deliver.js';
import { withJob } from './load-job.js';
import { reportLines } from './print-report.js';
import { searching } from './searching.js';

export async function runCut(invocation: Invocation): Promise<void> {
  const result = await withJob(invocation, (job) => searching((control) => cut(job, control)));
  deliver(invocation, result, reportLines(result.report));
}
