import type { Drawing } from '../../drawing/model.js';
import { type Clearance, paperSheet } from '../../drawing/print/paper-sheet.js';
import { formatLength } from '../../job/format.js';
import type { Job } from '../../job/model.js';
import { CHECK_RIM } from '../../parts/spacing.js';
import { loadTypeface } from '../../render/font.js';
import type { Sheet } from '../../sheets/model.js';
import { fontWarnings } from './font-warnings.js';

/** Draws the sheets that are office pages, and then says what went wrong with them. */
export interface PaperSheets {
  draw(title: string, sheet: Sheet): Drawing;
  warnings(): string[];
}

/** The margin at which the parts of any nest keep clear of the checks, once the page is corrected. */
function roomyMargin({ print, stock }: Job): number {
  const halves = stock.filter(({ paper }) => paper).map(({ width, height }) => Math.max(width, height) / 2);
  const growth = (Math.max(...halves) - print.margin) * (1 - Math.min(1, print.scaleX, print.scaleY));
  return print.margin + CHECK_RIM / 2 + growth;
}

export async function paperSheets(job: Job): Promise<PaperSheets> {
  const typeface = await loadTypeface();
  const found = new Set<Clearance>();
  const cure = `Give a margin of at least ${formatLength(roomyMargin(job), job.units, 'up')}, or a narrower printer margin.`;
  const faults: Readonly<Record<Clearance, readonly string[]>> = {
    checks: job.cutOnly ? [] : fontWarnings(job, typeface),
    margin: [`Some pages of ${job.stem}.pdf have no room for the scale checks, so they have none. ${cure}`],
    none: [`On some pages of ${job.stem}.pdf the parts reach into the printer's margin, and may be cut off. ${cure}`],
  };
  return {
    draw(title, sheet) {
      const { page, clearance } = paperSheet(title, sheet, job, typeface);
      found.add(clearance);
      return page;
    },
    warnings: () => [...found].flatMap((clearance) => faults[clearance]),
  };
}
