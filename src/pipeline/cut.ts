import type { JobInput } from '../job/options.js';
import type { NestControl } from '../nester/model.js';
import type { Report } from '../report/model.js';
import { arrange } from './arrange.js';
import type { RunOptions } from './calc.js';
import { type Output, type OutputFile, together, withReport } from './output.js';
import type { NestedJob, OutputKind } from './outputs/kind.js';
import { OUTPUTS } from './outputs/table.js';
import { type PreparedJob, prepare } from './prepare.js';

export interface CutResult {
  readonly report: Report;
  /** The report is the last of them. */
  readonly files: readonly OutputFile[];
}

// `cut` in three steps, which the page takes one at a time.

/** Refuses all that can be refused without nesting. */
export function prepareCut(input: JobInput): PreparedJob {
  return prepare(input, OUTPUTS);
}

export async function nestJob(input: JobInput, control: NestControl): Promise<NestedJob> {
  return arrange(input, prepareCut(input), control);
}

export async function filesFor(nested: NestedJob): Promise<CutResult> {
  const wanted = OUTPUTS.filter(({ isWanted }) => isWanted(nested.job));
  const made = new Map<OutputKind, Output>();
  // One that has limits may still refuse, so it is made before time is spent on the others.
  for (const kind of wanted.toSorted((a, b) => Number(!a.check) - Number(!b.check)))
    made.set(kind, await kind.make(nested));
  return withReport(nested.job.stem, nested.report, together(wanted.flatMap((kind) => made.get(kind) ?? [])));
}

/** Makes the cutting files of a job, as bytes. The same job always gives the same bytes. */
export async function cut(input: JobInput, { onProgress, signal }: RunOptions = {}): Promise<CutResult> {
  const result = await filesFor(await nestJob(input, { onProgress, signal }));
  signal?.throwIfAborted();
  return result;
}
