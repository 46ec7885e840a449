import { within } from '../../errors.js';
import type { Units } from '../../job/model.js';
import { type Fields, isGiven } from '../../job/option-table.js';
import { JOB_VERSION } from '../../job/options.js';
import { refuseOrder } from '../../pipeline/prepare.js';
import { readJobFile } from '../../read/job.js';
import { admit } from '../draft/admit.js';
import { hasBareLength, unitsIn } from '../draft/units.js';

export interface OpenRequest {
  readonly file: File;
  /** Where the switch stands. A file that states no unit takes it. */
  readonly units: Units;
}

const ASSUMED: Readonly<Record<Units, string>> = {
  mm: 'are taken as mm. If they are inches, set the switch to inch and open it again.',
  in: 'are taken as inches. If they are mm, set the switch to mm and open it again.',
};

export async function openJob({ file, units }: OpenRequest): Promise<{ draft: Fields; notes: readonly string[] }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // The switch starts on mm, so only inch is the user's word.
  const read = await readJobFile(bytes, file.name, units === 'in' ? units : undefined);
  const isStated = isGiven(read.job.units);
  const job = isStated ? read.job : { ...read.job, units };
  if (read.problems.length > 0) refuseOrder(read.problems, job);
  // The form takes the place of the file's cells.
  const { source: _, ...edited } = job;
  const draft = within({ place: file.name }, () => admit(edited));
  const assumed = !isStated && hasBareLength(draft) ? [`Lengths with no unit in ${file.name} ${ASSUMED[units]}`] : [];
  return { draft, notes: [...assumed, ...read.notes] };
}

/** Text that is exactly a number's own spelling needs no quotes; 007 and 1.50 keep theirs. */
const unquoted = (_key: unknown, value: unknown): unknown =>
  typeof value === 'string' && /^\d/.test(value) && String(Number(value)) === value ? Number(value) : value;

/** The file always states its unit, so that it opens the same wherever the switch stands. */
export async function saveJob(draft: Fields): Promise<string> {
  const { stringify } = await import('yaml');
  return stringify({ version: JOB_VERSION, units: unitsIn(draft), ...draft }, unquoted, {
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
}
