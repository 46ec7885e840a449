import { shopPages } from '../../drawing/shop/pages.js';
import { loadTypeface } from '../../render/font.js';
import { pdfFile, together } from '../output.js';
import { fontWarnings } from './font-warnings.js';
import type { OutputKind } from './kind.js';

/** `STEM-shop.pdf`. */
export const SHOP_FILE: OutputKind = {
  isWanted: ({ formats }) => formats.includes('pdf'),
  async make({ job, layout, report }) {
    const typeface = await loadTypeface();
    const pages = shopPages(job, layout, report, typeface);
    const file = await pdfFile(`${job.stem}-shop`, `${job.name}: shop sheet`, pages, job);
    return together([file, { files: [], warnings: fontWarnings(job, typeface) }]);
  },
};
