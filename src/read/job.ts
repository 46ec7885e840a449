import { InputError, refuse, within } from '../errors.js';
import { LIMITS } from '../job/limits.js';
import type { Units } from '../job/model.js';
import { type Fields, isFields } from '../job/option-table.js';
import type { JobInput } from '../job/options.js';
import type { JobFile } from './file.js';
import { checkFileSize, isWorkbook } from './file.js';
import { decodeText, encodingNotes } from './text.js';

/** Release 0.1.0 left `split: auto` in a report's job. The split that it chose stands beside it, and gives the same parts. */
function settledJob({ job, screws: made }: Fields): JobInput | undefined {
  if (!isFields(job)) return undefined;
  if (!Array.isArray(job.screws) || !Array.isArray(made)) return job;
  const screws = job.screws.map((screw, index) =>
    /^\s*auto\s*$/i.test(screw?.split) ? { ...screw, split: made[index]?.split ?? 'auto' } : screw,
  );
  return { ...job, screws };
}

/** A report may be far larger than a job file, so it takes the quick way. */
function jobInReport(text: string): JobInput | undefined {
  if (!/^\s*\{\s*"flightcut"/.test(text)) return undefined;
  try {
    return settledJob(JSON.parse(text));
  } catch {
    return undefined;
  }
}

async function readJobText(bytes: Uint8Array, fileName: string): Promise<JobInput> {
  const text = within({ place: fileName }, () => decodeText(bytes));
  const reported = jobInReport(text);
  if (reported) return reported;
  checkFileSize(text.length, fileName, LIMITS.jobBytes);
  // A job pasted from a web page has non-breaking spaces where YAML wants plain ones.
  const content = (await import('./yaml.js')).parseYaml(text.replaceAll('\u00a0', ' '), fileName);
  if (!isFields(content)) {
    refuse({
      place: fileName,
      message: 'This holds no job. Write one key a line, such as "od: 150"; or, for a table, end its name in .csv.',
    });
  }
  return ('flightcut' in content && settledJob(content)) || content;
}

/** `units` is what the user says an order's bare numbers are in; with it, they are not in doubt. */
export async function readJobFile(bytes: Uint8Array, fileName: string, units?: Units): Promise<JobFile> {
  checkFileSize(bytes.length, fileName);
  if (isWorkbook(bytes) || /\.(csv|tsv|tab|txt|xls[xm]?)$/i.test(fileName)) {
    const order = await (await import('./order/order.js')).readOrder(bytes, fileName, units);
    return isWorkbook(bytes) ? order : { ...order, notes: [...order.notes, ...encodingNotes(bytes, fileName)] };
  }
  return { job: await readJobText(bytes, fileName), problems: [], notes: encodingNotes(bytes, fileName) };
}

/**
 * Reads a YAML or JSON job, the job inside a report, or a CSV, TSV or xlsx order list. The ending of `fileName` says
 * which. `onNote` is told what was passed over, such as a column of notes.
 */
export async function readJob(
  content: Uint8Array | string,
  fileName = 'job.yaml',
  onNote?: (note: string) => void,
): Promise<JobInput> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const { job, problems, notes } = await readJobFile(bytes, fileName);
  if (problems.length > 0) throw new InputError(problems);
  for (const note of notes) onNote?.(note);
  return job;
}
