import { statSync } from 'node:fs';
import { InputError, type Problem } from '../../errors.js';
import { override, unitsOf } from '../../job/inherit.js';
import type { JobInput } from '../../job/options.js';
import { refuseOrder } from '../../pipeline/prepare.js';
import type { JobFile } from '../../read/file.js';
import { readJobFile } from '../../read/job.js';
import { readUserFile } from '../disk/files.js';
import { warn } from '../terminal/print.js';
import type { Invocation } from '../usage/command.js';
import { templatePath } from './templates.js';

/** The job file, order list or template, if one is named, with the flags laid over it. */
async function loadJob({ operand, options }: Invocation): Promise<JobFile> {
  if (operand === undefined) return { job: options, problems: [], notes: [] };
  const isPath = /[./\\]/.test(operand) || statSync(operand, { throwIfNoEntry: false })?.isFile();
  const path = isPath ? operand : templatePath(operand, 'file or template');
  const file = await readJobFile(readUserFile(path), path, 'units' in options ? unitsOf(options) : undefined);
  return { ...file, job: override(file.job, options) };
}

/** Works on the job that was asked for. A bad value at the top of a job file is blamed on the file, not on a flag. */
export async function withJob(invocation: Invocation, work: (job: JobInput) => Promise<void>): Promise<void> {
  const { operand, options } = invocation;
  const { job, problems, notes } = await loadJob(invocation);
  try {
    if (problems.length > 0) refuseOrder(problems, job);
    await work(job);
  } catch (error) {
    if (!(error instanceof InputError) || !operand?.includes('.')) throw error;
    const isInFile = ({ option, place }: Problem): boolean =>
      !place && !(option && (option in options || !(option in job)));
    throw new InputError(
      error.problems.map((problem) => (isInFile(problem) ? { ...problem, place: operand } : problem)),
    );
  } finally {
    // After the report, where a long one cannot scroll them out of sight.
    for (const note of notes) warn(note);
  }
}
