import { calculate } from '../../pipeline/calc.js';
import { print, printJson } from '../terminal/print.js';
import { reportLines } from '../terminal/report-lines.js';
import { withWorkerPool } from '../threads/pool.js';
import type { Invocation } from '../usage/command.js';
import { withJob } from './load-job.js';

export function runCut(invocation: Invocation): Promise<void> {
  return withJob(invocation, async (job) => {
    // Loaded here, so that `calc` starts without the code that makes files.
    const [{ filesFor, nestJob }, { deliver, dxfNote }] = await Promise.all([
      import('../../pipeline/cut.js'),
      import('./deliver.js'),
    ]);
    const result = await filesFor(await withWorkerPool((control) => nestJob(job, control)));
    deliver(invocation, result, [...reportLines(result.report), ...dxfNote(result.report.job)]);
  });
}

export function runCalc(invocation: Invocation): Promise<void> {
  return withJob(invocation, async (job) => {
    const report = await withWorkerPool((control) => calculate(job, control));
    if (invocation.json) printJson(report);
    else if (invocation.options.cutList)
      process.stdout.write((await import('../../report/cut-list.js')).cutListCsv(report));
    else print(reportLines(report));
  });
}
