import { getDocument, OPS, type PDFPageProxy, Util } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { CHORD_ERROR, closePath, type ReadPath, type XY } from './read-paths.js';

const MM = 25.4 / 72;

export interface PdfPath extends ReadPath {
  /** `#rrggbb`, if stroked. */
  stroke?: string;
  /** `#rrggbb`, if filled. */
  fill?: string;
  dashed: boolean;
}

export interface PdfPage {
  width: number;
  height: number;
  paths: PdfPath[];
  texts: string[];
  /** The same texts, with the start of the baseline, and the length and direction of the line. */
  placedTexts: (XY & { text: string; width: number; angle: number })[];
}

export interface ReadPdf {
  title: string;
  printScaling: string | undefined;
  pages: PdfPage[];
}

/** A path's layer is the name of its optional content group. */
export async function readPdf(bytes: Uint8Array, { chordError = CHORD_ERROR } = {}): Promise<ReadPdf> {
  // A copy, because pdf.js takes the buffer away from its caller.
  const pdf = await getDocument({ data: new Uint8Array(bytes), stopAtErrors: true, verbosity: 0 }).promise;
  try {
    const groups = await pdf.getOptionalContentConfig();
    const pages: PdfPage[] = [];
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const placedTexts = (await page.getTextContent()).items.flatMap((item) => {
        if (!('str' in item) || item.str.trim() === '') return [];
        const [a, b, , , x, y] = item.transform;
        return [{ text: item.str, x: x * MM, y: y * MM, width: item.width * MM, angle: Math.atan2(b, a) }];
      });
      pages.push({
        width: (page.view[2] - page.view[0]) * MM,
        height: (page.view[3] - page.view[1]) * MM,
        paths: await paintedPaths(page, (id) => groups.getGroup(id).name, chordError),
        texts: placedTexts.map(({ text }) => text),
        placedTexts,
      });
    }
    const { info } = await pdf.getMetadata();
    const preferences = (await pdf.getViewerPreferences()) as { PrintScaling?: string } | null;
    return { title: (info as { Title?: string }).Title ?? '', printScaling: preferences?.PrintScaling, pages };
  } finally {
    await pdf.destroy();
  }
}

async function paintedPaths(page: PDFPageProxy, groupName: (id: string) => string, chordError: number) {
  const { fnArray, argsArray } = await page.getOperatorList();
  const painted: PdfPath[] = [];
  let state = { matrix: [MM, 0, 0, MM, 0, 0], stroke: '#000000', fill: '#000000', dashed: false };
  const saved: (typeof state)[] = [];
  let layer = '';
  let pending: ReadPath[] = [];
  const paint = (colours: { stroke?: string; fill?: string }) => {
    for (const path of pending) painted.push({ ...path, layer, dashed: state.dashed, ...colours });
    pending = [];
  };
  fnArray.forEach((operator, index) => {
    const args = argsArray[index];
    if (operator === OPS.save) saved.push({ ...state });
    else if (operator === OPS.restore) state = saved.pop() ?? state;
    else if (operator === OPS.transform) state.matrix = Util.transform(state.matrix, args);
    else if (operator === OPS.setStrokeRGBColor) state.stroke = Util.makeHexColor(args[0], args[1], args[2]);
    else if (operator === OPS.setFillRGBColor) state.fill = Util.makeHexColor(args[0], args[1], args[2]);
    else if (operator === OPS.setDash) state.dashed = args[0].length > 0;
    else if (operator === OPS.beginMarkedContentProps) layer = groupName(args[1].id);
    else if (operator === OPS.endMarkedContent) layer = '';
    else if (operator === OPS.constructPath) extend(pending, args[0], args[1], state.matrix, chordError);
    else if (operator === OPS.stroke) paint({ stroke: state.stroke });
    else if (operator === OPS.eoFill) paint({ fill: state.fill });
    else if (operator === OPS.eoFillStroke) paint({ stroke: state.stroke, fill: state.fill });
  });
  if (pending.length > 0) throw new Error('A path is never painted.');
  return painted;
}

function extend(paths: ReadPath[], operators: number[], numbers: number[], matrix: number[], chordError: number) {
  let read = 0;
  const next = (): XY => {
    const [x, y] = Util.applyTransform([numbers[read++], numbers[read++]], matrix);
    return { x, y };
  };
  for (const operator of operators) {
    if (operator === OPS.moveTo) paths.push({ layer: '', closed: false, points: [] });
    const path = paths[paths.length - 1];
    const { points } = path;
    if (operator === OPS.moveTo || operator === OPS.lineTo) points.push(next());
    else if (operator === OPS.closePath) closePath(path);
    else if (operator === OPS.curveTo)
      points.push(...bezier([points[points.length - 1], next(), next(), next()], chordError));
    else throw new Error(`Unexpected path operator ${operator}.`);
  }
}

/** The points after the first. With n equal steps, a chord strays at most 3/4 of the largest second difference / n². */
function bezier([a, b, c, d]: XY[], chordError: number): XY[] {
  const bend = (p: XY, q: XY, r: XY) => Math.hypot(p.x - 2 * q.x + r.x, p.y - 2 * q.y + r.y);
  const steps = Math.max(1, Math.ceil(Math.sqrt((0.75 * Math.max(bend(a, b, c), bend(b, c, d))) / chordError)));
  return Array.from({ length: steps }, (_, step) => {
    const [t, s] = [(step + 1) / steps, 1 - (step + 1) / steps];
    const mix = (k: 'x' | 'y') => s ** 3 * a[k] + 3 * s * s * t * b[k] + 3 * s * t * t * c[k] + t ** 3 * d[k];
    return { x: mix('x'), y: mix('y') };
  });
}
