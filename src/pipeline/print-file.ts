import { arrangePrint, checkPageCount } from '../drawing/print/arrange.js';
import { type Frame, frameForTiles } from '../drawing/print/frame.js';
import { printPages } from '../drawing/print/pages.js';
import type { Job } from '../job/model.js';
import { type Plan, partsOf } from '../parts/model.js';
import { loadTypeface } from '../render/font.js';
import type { Aid } from './aids.js';
import { type Output, pdfFile, together } from './output.js';
import { fontWarnings } from './print-lettering.js';

const frameFor = ({ print, units }: Job): Frame | undefined => print.paper && frameForTiles(print.paper, print, units);

/** Refuses an impossible print before the parts are nested. */
export function checkPrint(job: Job, plan: Plan): void {
  const frame = frameFor(job);
  // An open split is not settled yet, and short parts may well repeat.
  const screws = plan.screws.filter(({ flight }) => flight.screw.split !== 'auto');
  if (frame) checkPageCount(job, frame, partsOf({ ...plan, screws }));
}

/** `STEM-print.pdf`, if the job names a paper. */
export async function printFile(job: Job, plan: Plan, aids: readonly Aid[]): Promise<Output> {
  const frame = frameFor(job);
  if (!frame) return together([]);
  const print = await arrangePrint(job, frame, [...partsOf(plan), ...aids.map(({ part }) => part)]);
  const typeface = await loadTypeface();
  const file = await pdfFile(`${job.stem}-print`, `${job.name}: print`, printPages(job, print, typeface), job);
  return together([file, { files: [], warnings: fontWarnings(job, typeface) }]);
}
