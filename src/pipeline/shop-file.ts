import { shopPages } from '../drawing/shop/pages.js';
import type { Job } from '../job/model.js';
import { loadTypeface } from '../render/font.js';
import type { Report } from '../report/model.js';
import type { Layout } from '../sheets/model.js';
import { type Output, pdfFile, together } from './output.js';
import { fontWarnings } from './print-lettering.js';

/** `STEM-shop.pdf`, if the job asks for PDFs. */
export async function shopFile(job: Job, layout: Layout, report: Report): Promise<Output> {
  if (!job.formats.includes('pdf')) return together([]);
  const typeface = await loadTypeface();
  const pages = shopPages(job, layout, report, typeface);
  const file = await pdfFile(`${job.stem}-shop`, `${job.name}: shop sheet`, pages, job);
  return together([file, { files: [], warnings: fontWarnings(job, typeface) }]);
}
