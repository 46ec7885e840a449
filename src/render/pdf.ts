import PDFDocument from 'pdfkit';
import { type Drawing, LAYERS, type Layer, type TextItem } from '../drawing/model.js';
import { decimal } from './decimal.js';
import { POINTS_PER_MM } from './pdf-page.js';
import { pathOperators } from './pdf-path.js';
import { plainText } from './plain-text.js';
import { anchorShare, layerRuns, TEXT_COLOUR } from './style.js';

type Pdf = PDFKit.PDFDocument;
type Font = typeof import('./dejavu.js');
type Dictionary = Record<string, unknown>;
type Layers = Partial<Record<Layer, PDFKit.PDFKitReference>>;

/** One page for each drawing, at 1:1. */
export async function renderPdf(pages: Iterable<Drawing>, title: string): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    pdfVersion: '1.5',
    autoFirstPage: false,
    // An empty name keeps pdfkit from loading Helvetica.
    font: '',
    // The file's ID is a hash of this, so the same bytes need a fixed date.
    info: { Title: plainText(title), Creator: 'flightcut', CreationDate: new Date(Date.UTC(2000, 0)) },
  });
  const bytes = collect(pdf);
  const catalogue = (pdf as unknown as { _root: { data: Dictionary } })._root.data;
  catalogue.ViewerPreferences = pdf.ref({ PrintScaling: 'None' });
  // Only the layers in use are listed, each from the first page that has it.
  const layers: Layers = {};
  let font: Font | undefined;
  for (const page of pages) {
    if (!font && page.items.some(({ kind }) => kind === 'text')) {
      font = await import('./dejavu.js');
      pdf.font(font.fontFile as Buffer);
    }
    drawPage(pdf, page, layers, font);
  }
  if (!pdf.page) throw new Error('A PDF needs at least one page.');
  const groups = LAYERS.flatMap((layer) => layers[layer] ?? []);
  for (const group of groups) group.end(undefined);
  catalogue.OCProperties = { OCGs: groups, D: { Order: groups } };
  pdf.end();
  return bytes;
}

function drawPage(pdf: Pdf, page: Drawing, layers: Layers, font: Font | undefined): void {
  pdf.addPage({ size: [page.width * POINTS_PER_MM, page.height * POINTS_PER_MM], margin: 0 });
  (pdf.page as unknown as { resources: { data: Dictionary } }).resources.data.Properties = layers;
  // From pdfkit's points with y down to mm with y up. Its own transform() rounds the scale too coarsely.
  const scale = decimal(POINTS_PER_MM, 10);
  pdf.addContent(`${scale} 0 0 -${scale} 0 ${decimal(pdf.page.height, 6)} cm 1 j`);
  for (const { layer, items } of layerRuns(page)) {
    // pdfkit writes a String object as text, and a plain string as a name.
    layers[layer] ??= pdf.ref({ Type: 'OCG', Name: new String(layer) });
    pdf.addContent(`/OC /${layer} BDC`);
    for (const item of items) {
      if (item.kind === 'path') pdf.addContent(pathOperators(item, page.lineWidth));
      else if (font) drawText(pdf, item, font);
    }
    pdf.addContent('EMC');
  }
}

function drawText(pdf: Pdf, item: TextItem, { printable, typeface }: Font): void {
  const [cos, sin] = [Math.cos(item.angle ?? 0), Math.sin(item.angle ?? 0)];
  // pdfkit sets text with y down.
  pdf.addContent(`q ${[cos, sin, sin, -cos, item.at.x, item.at.y].map((value) => decimal(value, 6)).join(' ')} cm`);
  pdf.fontSize(item.size).fillColor(item.colour ?? TEXT_COLOUR);
  const start = -typeface.width(item.text, item.size) * anchorShare(item);
  pdf.text(printable(item.text), start, 0, { lineBreak: false, baseline: 'alphabetic' });
  pdf.addContent('Q');
}

function collect(pdf: Pdf): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  return new Promise((resolve, reject) => {
    pdf.on('data', (chunk: Uint8Array) => chunks.push(chunk));
    pdf.on('error', reject);
    pdf.on('end', () => {
      const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
      let offset = 0;
      for (const chunk of chunks) {
        bytes.set(chunk, offset);
        offset += chunk.length;
      }
      resolve(bytes);
    });
  });
}
