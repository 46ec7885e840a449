import { arrangePrint, checkPageCount } from '../../drawing/print/arrange.js';
import { type Frame, frameForTiles } from '../../drawing/print/frame.js';
import { printPages } from '../../drawing/print/pages.js';
import type { Job } from '../../job/model.js';
import { partsOf } from '../../parts/model.js';
import { loadTypeface } from '../../render/font.js';
import { pdfFile, together } from '../output.js';
import { aidsOf } from './aids.js';
import { fontWarnings } from './font-warnings.js';
import type { OutputKind } from './kind.js';

const frameFor = ({ print, units }: Job): Frame | undefined => print.paper && frameForTiles(print.paper, print, units);

/** `STEM-print.pdf`: the parts at full size, tiled on the job's paper. */
export const PRINT_FILE: OutputKind = {
  isWanted: ({ print }) => print.paper !== undefined,
  check(job, plan) {
    const frame = frameFor(job);
    // An open split is not settled yet, and short parts may well repeat.
    const settled = plan.filter(({ member }) => member.kind === 'sector' || member.split !== 'auto');
    if (frame) checkPageCount(job, frame, partsOf(settled));
  },
  async make({ job, layout: { plan } }) {
    const frame = frameFor(job);
    if (!frame) return together([]);
    const print = await arrangePrint(job, frame, [
      ...partsOf(plan),
      ...aidsOf(job, plan).flatMap(({ parts }) => parts),
    ]);
    const typeface = await loadTypeface();
    const file = await pdfFile(`${job.stem}-print`, `${job.name}: print`, printPages(job, print, typeface), job);
    return together([file, { files: [], warnings: fontWarnings(job, typeface) }]);
  },
};
