import { calc } from '../pipeline/calc.js';
import type { Invocation } from './command.js';
import { loadJob } from './load-job.js';
import { reportLines } from './print-report.js';
import { searching } from './searching.js';
import { print, printJson } from './terminal.js';

export async function runCalc(invocation: Invocation): Promise<void> {
  const job = await loadJob(invocation);
  const report = await searching((options) => calc(job, options));
  if (invocation.json) printJson(report);
  else print(reportLines(report));
}
