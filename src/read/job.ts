import { InputError, refuse, within } from '../errors.js';
import { override } from '../job/inherit.js';
import { LIMITS } from '../job/limits.js';
import { type Fields, isFields, isGiven } from '../job/option-table.js';
import type { JobInput } from '../job/options.js';
import type { JobFile, ReadSettings } from './file.js';
import { checkFileSize, isWorkbook } from './file.js';
import { decodeText, encodingNotes } from './text.js';

export const NO_COLUMNS = { option: 'column', message: 'Only an order list has columns. Name one, or leave this out.' };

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

export async function readJobFile(bytes: Uint8Array, fileName: string, settings: ReadSettings = {}): Promise<JobFile> {
  checkFileSize(bytes.length, fileName);
  if (isWorkbook(bytes) || /\.(csv|tsv|tab|txt|xls[xm]?|ods)$/i.test(fileName))
    return (await import('./order/order.js')).readOrder(bytes, fileName, settings);
  if (Object.keys(settings.columns ?? {}).length > 0) refuse(NO_COLUMNS);
  const [job, notes] = [await readJobText(bytes, fileName), encodingNotes(bytes, fileName)];
  return { job: notes.length > 0 ? { ...job, source: { notes } } : job, problems: [], notes };
}

/** Any option of a job may be given too. Like a flag, it overrides the file and settles any question about it. */
export type ReadOptions = JobInput & {
  /** What the columns of an order list mean, as `--column` says it: `{ Anzahl: 'quantity', Bay: 'ignore' }`. */
  readonly columns?: Readonly<Record<string, string>>;
  /** Is told what was passed over, such as a column of notes. */
  readonly onNote?: (note: string) => void;
};

/**
 * Reads a YAML or JSON job, the job inside a report, or a CSV, TSV, xlsx or ods order list. The ending of `fileName`
 * says which. A function in place of the options is their `onNote`.
 */
export async function readJob(
  content: Uint8Array | string,
  fileName = 'job.yaml',
  options?: ReadOptions | ((note: string) => void),
): Promise<JobInput> {
  const { columns, onNote, ...flags }: ReadOptions =
    typeof options === 'function' ? { onNote: options } : (options ?? {});
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const given = Object.fromEntries(Object.entries(flags).filter(([, value]) => isGiven(value)));
  const { job, problems, notes } = await readJobFile(bytes, fileName, { columns, flags: given });
  if (problems.length > 0) throw new InputError(problems);
  for (const note of notes) onNote?.(note);
  return Object.keys(given).length > 0 ? override(job, given) : job;
}
