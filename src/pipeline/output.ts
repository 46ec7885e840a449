import CRC32 from 'crc-32';
import type { Drawing } from '../drawing/model.js';
import { formatSize } from '../job/format.js';
import type { Job } from '../job/model.js';
import { LARGEST_PDF_SIDE } from '../render/pdf-page.js';
import type { FileReport } from '../report/model.js';

export interface OutputFile {
  /** A bare file name, with no folder in it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Some files, and what the user should know of them. */
export interface Output {
  readonly files: readonly OutputFile[];
  readonly warnings: readonly string[];
}

export const together = (outputs: readonly Output[]): Output => ({
  files: outputs.flatMap(({ files }) => files),
  warnings: [...new Set(outputs.flatMap(({ warnings }) => warnings))],
});

export const checksum = (bytes: Uint8Array): string => (CRC32.buf(bytes) >>> 0).toString(16).padStart(8, '0');

export const reportBytes = (report: object): Uint8Array =>
  new TextEncoder().encode(`${JSON.stringify(report, null, 2)}\n`);

/** Adds `STEM.json`. With its checksums, of every file and of itself, a later run can tell what has been changed. */
export function withReport<Result extends { readonly warnings: readonly string[] }>(
  stem: string,
  result: Result,
  output: Output,
): { report: Result & { files: FileReport[]; crc32: string }; files: OutputFile[] } {
  const name = `${stem}.json`;
  const listed = [...output.files.map((file) => ({ name: file.name, crc32: checksum(file.bytes) })), { name }];
  const content = { ...result, warnings: [...result.warnings, ...output.warnings], files: listed };
  const report = { ...content, crc32: checksum(reportBytes(content)) };
  return { report, files: [...output.files, { name, bytes: reportBytes(report) }] };
}

export type RenderSettings = Pick<Job, 'formats' | 'dxfVersion' | 'units'>;

/** `STEM.svg` and `STEM.dxf`, as far as they are asked for. The renderers load only when they are. */
export async function cutterFiles(stem: string, drawing: Drawing, settings: RenderSettings): Promise<OutputFile[]> {
  const files: OutputFile[] = [];
  if (settings.formats.includes('svg')) {
    const { renderSvg } = await import('../render/svg.js');
    files.push({ name: `${stem}.svg`, bytes: renderSvg(drawing) });
  }
  if (settings.formats.includes('dxf')) {
    const { renderDxf } = await import('../render/dxf.js');
    files.push({
      name: `${stem}.dxf`,
      bytes: renderDxf(drawing, { version: settings.dxfVersion, units: settings.units }),
    });
  }
  return files;
}

export async function pdfFile(
  stem: string,
  title: string,
  pages: Iterable<Drawing>,
  { units }: Pick<Job, 'units'>,
): Promise<Output> {
  const { renderPdf } = await import('../render/pdf.js');
  const name = `${stem}.pdf`;
  const warnings = new Set<string>();
  function* checked(): Generator<Drawing> {
    for (const page of pages) {
      if (Math.max(page.width, page.height) > LARGEST_PDF_SIDE) {
        warnings.add(
          `A page of ${name} is ${formatSize(page, units)}, and some PDF readers stop at 5.08 m. Cut from the DXF or the SVG, or print it as tiles on a paper that is shorter than that.`,
        );
      }
      yield page;
    }
  }
  const bytes = await renderPdf(checked(), title);
  return { files: [{ name, bytes }], warnings: [...warnings] };
}

/** One drawing in each of the flat formats asked for. */
export async function drawingFiles(stem: string, drawing: Drawing, settings: RenderSettings): Promise<Output> {
  const pdf = settings.formats.includes('pdf') ? [await pdfFile(stem, drawing.title, [drawing], settings)] : [];
  return together([{ files: await cutterFiles(stem, drawing, settings), warnings: [] }, ...pdf]);
}

/** A plot is for people, so it is never written as DXF. */
export const plotFiles = (
  stem: string,
  plot: Drawing,
  { format, units }: { readonly format: Job['formats']; readonly units: Job['units'] },
): Promise<Output> =>
  drawingFiles(stem, plot, { formats: format.filter((each) => each !== 'dxf'), dxfVersion: '2007', units });

/** Padded, so that the files sort in order. */
export const ordinal = (number: number, count: number): string =>
  String(number).padStart(Math.max(2, String(count).length), '0');
