import type { Drawing } from '../../drawing/model.js';
import { layerWarnings, sheetDrawing } from '../../drawing/sheet.js';
import type { Job } from '../../job/model.js';
import type { Sheet } from '../../sheets/model.js';
import { needsNest } from '../drawn.js';
import { cutterFiles, type Output, type OutputFile, ordinal, pdfFile, together } from '../output.js';
import type { NestedJob, OutputKind } from './kind.js';
import { paperSheets } from './paper-sheets.js';

const titleOf = (job: Job, sheet: Sheet, count: number): string => `${job.name}, sheet ${sheet.number} of ${count}`;

/** A sheet that is an office page goes to a printer, so it gets the checks and the correction. */
async function sheetsPdf(job: Job, sheets: readonly Sheet[]): Promise<Output> {
  const isPaper = ({ stock }: Sheet): boolean => stock?.paper !== undefined;
  const paper = sheets.some(isPaper) ? await paperSheets(job) : undefined;
  // Drawn one at a time, since the drawings of a large order would not all fit in memory.
  function* pages(): Generator<Drawing> {
    for (const sheet of sheets) {
      const title = titleOf(job, sheet, sheets.length);
      yield paper && isPaper(sheet) ? paper.draw(title, sheet) : sheetDrawing(title, sheet, job);
    }
  }
  const file = await pdfFile(job.stem, job.name, pages(), job);
  return together([file, { files: [], warnings: paper?.warnings() ?? [] }]);
}

async function sheetFiles({ job, layout: { sheets } }: NestedJob): Promise<Output> {
  const draw = (sheet: Sheet): Drawing => sheetDrawing(titleOf(job, sheet, sheets.length), sheet, job);
  const files: OutputFile[] = [];
  if (job.formats.includes('svg') || job.formats.includes('dxf')) {
    for (const sheet of sheets) {
      files.push(...(await cutterFiles(`${job.stem}-sheet-${ordinal(sheet.number, sheets.length)}`, draw(sheet), job)));
    }
  }
  const pdf = job.formats.includes('pdf') ? [await sheetsPdf(job, sheets)] : [];
  const names = job.entries.map(({ name }) => name);
  return together([{ files, warnings: layerWarnings(job, names) }, ...pdf]);
}

/** The files for the cutter: an SVG and a DXF for each sheet, and one PDF of them all. */
export const SHEET_FILES: OutputKind = { isWanted: needsNest, make: sheetFiles };
