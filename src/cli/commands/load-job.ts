import { statSync } from 'node:fs';
import { InputError, type Problem, refuse } from '../../errors.js';
import { override } from '../../job/inherit.js';
import type { JobInput } from '../../job/options.js';
import { refuseOrder } from '../../pipeline/prepare.js';
import type { JobFile } from '../../read/file.js';
import { NO_COLUMNS, readJobFile } from '../../read/job.js';
import { readUserFile } from '../disk/files.js';
import { warn } from '../terminal/print.js';
import type { Invocation } from '../usage/command.js';
import { templatePath } from './templates.js';

/** The job file, order list or template, if one is named, with the flags laid over it. */
async function loadJob({ operand, options, columns }: Invocation): Promise<JobFile> {
  if (operand === undefined && Object.keys(columns).length > 0) refuse(NO_COLUMNS);
  if (operand === undefined) return { job: options, problems: [], notes: [] };
  const isPath = /[./\\]/.test(operand) || statSync(operand, { throwIfNoEntry: false })?.isFile();
  const path = isPath ? operand : templatePath(operand, 'file or template');
  const file = await readJobFile(readUserFile(path), path, { columns, flags: options });
  return { ...file, job: override(file.job, options) };
}

/** Works on the job that was asked for. A bad value at the top of a job file is blamed on the file, not on a flag. */
export async function withJob(invocation: Invocation, work: (job: JobInput) => Promise<void>): Promise<void> {
  const { operand, options } = invocation;
  const { job, problems, notes } = await loadJob(invocation);
  try {
    if (problems.length > 0) refuseOrder(problems, job);
    await work(job);
    // On a terminal, the printed report has just shown them.
    if (process.stdout.isTTY && process.stderr.isTTY && !invocation.json && !options.cutList) return;
    for (const note of notes) warn(note);
  } catch (error) {
    for (const note of notes) warn(note);
    if (!(error instanceof InputError) || !operand?.includes('.')) throw error;
    const isInFile = ({ option, place }: Problem): boolean =>
      !place && !(option && (option in options || !(option in job)));
    throw new InputError(
      error.problems.map((problem) => (isInFile(problem) ? { ...problem, place: operand } : problem)),
    );
  }
}
