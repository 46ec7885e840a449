import { letteringWarnings } from '../drawing/engrave.js';
import type { Drawing } from '../drawing/model.js';
import { sheetDrawing } from '../drawing/sheet.js';
import type { Job } from '../job/model.js';
import type { Layout, Sheet } from '../sheets/model.js';
import { cutterFiles, type Output, type OutputFile, pdfFile, together } from './output.js';
import { paperSheets } from './print-sheets.js';

/** Padded, so that the files sort in order. */
export const ordinal = (number: number, count: number): string =>
  String(number).padStart(Math.max(2, String(count).length), '0');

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

/** The files for the cutter: an SVG and a DXF for each sheet, and one PDF of them all. */
export async function sheetFiles(job: Job, { sheets }: Layout): Promise<Output> {
  const draw = (sheet: Sheet): Drawing => sheetDrawing(titleOf(job, sheet, sheets.length), sheet, job);
  const files: OutputFile[] = [];
  if (job.formats.includes('svg') || job.formats.includes('dxf')) {
    for (const sheet of sheets) {
      files.push(...(await cutterFiles(`${job.stem}-sheet-${ordinal(sheet.number, sheets.length)}`, draw(sheet), job)));
    }
  }
  const pdf = job.formats.includes('pdf') ? [await sheetsPdf(job, sheets)] : [];
  const engraved = job.cutOnly ? [] : [...job.screws, ...job.sectors].map(({ name }) => name);
  return together([{ files, warnings: letteringWarnings(engraved) }, ...pdf]);
}
