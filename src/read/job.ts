import { within } from '../errors.js';
import type { JobInput } from '../job/options.js';
import { decodeText } from './text.js';

/** Reads a job file, or the job inside a report. `fileName` is used in messages. */
export async function readJob(content: Uint8Array | string, fileName = 'job.yaml', _onNote?: (note: string) => void): Promise<JobInput> {
  const { parseJobText } = await import('./job-text.js');
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return within({ place: fileName }, () => parseJobText(decodeText(bytes), fileName));
}
