import { within } from '../../errors.js';
import type { Fields } from '../../job/option-table.js';
import { JOB_VERSION } from '../../job/options.js';
import { readJob } from '../../read/job.js';
import { admit } from '../draft/admit.js';

export async function openJob(file: File): Promise<{ draft: Fields; notes: string[] }> {
  const notes: string[] = [];
  const job = await readJob(new Uint8Array(await file.arrayBuffer()), file.name, (note) => notes.push(note));
  return { draft: within({ place: file.name }, () => admit(job)), notes };
}

/** Text that is exactly a number's own spelling needs no quotes; 007 and 1.50 keep theirs. */
const unquoted = (_key: unknown, value: unknown): unknown =>
  typeof value === 'string' && /^\d/.test(value) && String(Number(value)) === value ? Number(value) : value;

export async function saveJob(draft: Fields): Promise<string> {
  const { stringify } = await import('yaml');
  return stringify({ version: JOB_VERSION, ...draft }, unquoted, { aliasDuplicateObjects: false, lineWidth: 0 });
}
