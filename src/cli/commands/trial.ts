import { refuse } from '../../errors.js';
import { FIT_KEYS, TRIAL_OPTIONS } from '../../inspect/trial/options.js';
import { trialReport } from '../../inspect/trial/report.js';
import { trialRows } from '../../inspect/trial/wording.js';
import { only } from '../../job/inherit.js';
import { readUserFile } from '../disk/files.js';
import { chapter, print, printJson, warningLines } from '../terminal/print.js';
import type { Invocation } from '../usage/command.js';
import { withJob } from './load-job.js';

function readFit(option: string, path: string): unknown {
  const text = new TextDecoder().decode(readUserFile(path));
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return refuse({
      option,
      message: `${path} is not a report. Run flightcut fit on the points, and give the .json file that it writes.`,
    });
  }
}

export function runTrial(invocation: Invocation): Promise<void> {
  const { options, operand, columns, json } = invocation;
  const own: readonly string[] = [...Object.keys(TRIAL_OPTIONS), ...FIT_KEYS];
  const flags = Object.fromEntries(Object.entries(options).filter(([key]) => !own.includes(key)));
  const fits = FIT_KEYS.filter((key) => key in options).map((key) => [key, readFit(key, String(options[key]))]);
  return withJob({ ...invocation, options: flags }, async (job) => {
    const measured = { ...only(options, TRIAL_OPTIONS), ...Object.fromEntries(fits) };
    const report = trialReport(job, measured, { file: operand, flags: { ...flags, column: columns } });
    if (json) return printJson(report);
    const command = report.command ? ['Cut the corrected job with:', `  ${report.command}`] : [];
    print([...chapter(`${report.name}: trial part`, trialRows(report)), ...warningLines(report.warnings), ...command]);
  });
}
