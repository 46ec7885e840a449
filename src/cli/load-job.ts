import { statSync } from 'node:fs';
import { override } from '../job/inherit.js';
import type { JobInput } from '../job/options.js';
import { readJob } from '../read/job.js';
import type { Invocation } from './command.js';
import { readUserFile } from './files.js';
import { templatePath } from './templates.js';

/** The job file or the template, if one is named, with the flags laid over it. */
export async function loadJob({ operand, options }: Invocation): Promise<JobInput> {
  if (operand === undefined) return options;
  const isPath = /[./\\]/.test(operand) || statSync(operand, { throwIfNoEntry: false })?.isFile();
  const path = isPath ? operand : templatePath(operand, 'file or template');
  return override(await readJob(readUserFile(path), path), options);
}
