import type { Job } from '../job/model.js';
import type { JobInput } from '../job/options.js';
import type { Report } from '../report/model.js';
import { reportOf } from '../report/report.js';
import { layOut } from '../sheets/lay-out.js';
import type { Layout } from '../sheets/model.js';
import { aidFiles, aidsOf } from './aids.js';
import type { RunOptions } from './calc.js';
import { type Output, type OutputFile, together, withReport } from './output.js';
import { prepare } from './prepare.js';
import { checkPrint, printFile } from './print-file.js';
import { sheetFiles } from './sheet-files.js';
import { shopFile } from './shop-file.js';
import { checkStlSize, stlFiles } from './stl-files.js';

export interface CutResult {
  readonly report: Report;
  /** The report is the last of them. */
  readonly files: readonly OutputFile[];
}

async function cutListFile({ cutList, stem }: Job, report: Report): Promise<Output> {
  if (!cutList) return together([]);
  const { cutListCsv } = await import('../report/cut-list.js');
  return {
    files: [{ name: `${stem}-cutlist.csv`, bytes: new TextEncoder().encode(cutListCsv(report)) }],
    warnings: [],
  };
}

export async function filesFor(input: JobInput, job: Job, layout: Layout): Promise<CutResult> {
  const report = reportOf(input, job, layout.plan, layout);
  const aids = aidsOf(job, layout.plan);
  // The print is made first, since it alone may still be refused.
  const print = await printFile(job, layout.plan, aids);
  const output = together([
    await sheetFiles(job, layout),
    print,
    await shopFile(job, layout, report),
    await aidFiles(job, layout.plan, aids),
    stlFiles(job, layout.plan),
    await cutListFile(job, report),
  ]);
  return withReport(job.stem, report, output);
}

/** Makes the cutting files of a job, as bytes. The same job always gives the same bytes. */
export async function cut(input: JobInput, options: RunOptions = {}): Promise<CutResult> {
  const { job, plan } = prepare(input);
  checkStlSize(job);
  checkPrint(job, plan);
  const result = await filesFor(input, job, await layOut(job, plan, options));
  options.signal?.throwIfAborted();
  return result;
}
