import { calc } from '../pipeline/calc.js';
import type { Invocation } from './command.js';
import { withJob } from './load-job.js';
import { reportLines } from './print-report.js';
import { searching } from './searching.js';
import { print, printJson } from './terminal.js';

export function runCalc(invocation: Invocation): Promise<void> {
  return withJob(invocation, async (job) => {
    const report = await searching((control) => calc(job, control));
    if (invocation.json) printJson(report);
    else if (invocation.options.cutList)
      process.stdout.write((await import('../report/cut-list.js')).cutListCsv(report));
    else print(reportLines(report));
  });
}
