import { statSync } from 'node:fs';
import { InputError, type Problem, ProblemList } from '../errors.js';
import { override } from '../job/inherit.js';
import type { JobInput } from '../job/options.js';
import { prepare } from '../pipeline/prepare.js';
import { readJobFile } from '../read/job.js';
import type { Invocation } from './command.js';
import { readUserFile } from './files.js';
import { templatePath } from './templates.js';
import { warn } from './terminal.js';

/** The job file, order list or template, if one is named, with the flags laid over it. */
async function loadJob({ operand, options }: Invocation): Promise<JobInput> {
  if (operand === undefined) return options;
  const isPath = /[./\\]/.test(operand) || statSync(operand, { throwIfNoEntry: false })?.isFile();
  const path = isPath ? operand : templatePath(operand, 'file or template');
  const file = await readJobFile(readUserFile(path), path);
  for (const note of file.notes) warn(note);
  const job = override(file.job, options);
  if (file.problems.length === 0) return job;

  // The rows that could be read may be wrong too, and the user should hear of them all at once.
  const more = new ProblemList();
  if (job.screws ?? job.sectors) more.attempt({}, () => prepare(job));
  const byRow = new Intl.Collator('en', { numeric: true }).compare;
  throw new InputError([...file.problems, ...more.found].sort((a, b) => byRow(a.place ?? '', b.place ?? '')));
}

/** Works on the job that was asked for. A bad value at the top of a job file is blamed on the file, not on a flag. */
export async function withJob<Result>(
  invocation: Invocation,
  work: (job: JobInput) => Promise<Result>,
): Promise<Result> {
  const { operand, options } = invocation;
  const job = await loadJob(invocation);
  try {
    return await work(job);
  } catch (error) {
    if (!(error instanceof InputError) || !operand?.includes('.')) throw error;
    const isInFile = ({ option, place }: Problem): boolean =>
      !place && !(option && (option in options || !(option in job)));
    throw new InputError(
      error.problems.map((problem) => (isInFile(problem) ? { ...problem, place: operand } : problem)),
    );
  }
}
