import { jobSchema } from '../src/job/json-schema.js';
import { optionReference } from './option-reference.js';

/** The files that are written from the option tables, by path. */
export function generatedFiles(): Record<string, string> {
  return {
    'schema/job.schema.json': `${JSON.stringify(jobSchema(), null, 2)}\n`,
    'docs/options.md': optionReference(),
  };
}
