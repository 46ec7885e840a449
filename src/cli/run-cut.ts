import { cut } from '../pipeline/cut.js';
import type { Invocation } from './command.js';
import { deliver } from './deliver.js';
import { withJob } from './load-job.js';
import { reportLines } from './print-report.js';
import { searching } from './searching.js';

export function runCut(invocation: Invocation): Promise<void> {
  return withJob(invocation, async (job) => {
    const result = await searching((control) => cut(job, control));
    deliver(invocation, result, reportLines(result.report));
  });
}
