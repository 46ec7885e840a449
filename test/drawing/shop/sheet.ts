import { shopPages } from '../../../src/drawing/shop/pages.js';
import { flatten } from '../../../src/geometry/flatten.js';
import { cut, nestJob } from '../../../src/pipeline/cut.js';
import { loadTypeface } from '../../../src/render/font.js';
import { readPdf } from '../../support/read-pdf.js';

export const typeface = await loadTypeface();

export async function shopDrawings(written) {
  const { job, layout, report } = await nestJob({ ...written, effort: 'quick' }, {});
  return [...shopPages(job, layout, report, typeface)];
}

export const wordsOf = (pages) => pages.flatMap(({ items }) => items.flatMap(({ text }) => text ?? [])).join(' ');

/** The shop sheet as an outside reader finds it. */
export async function readShopSheet(input) {
  const { files, report } = await cut(input);
  const { pages } = await readPdf(files.find(({ name }) => name.endsWith('-shop.pdf')).bytes, { chordError: 0.1 });
  const lines = pages.flatMap(({ texts }) => texts);
  return { pages, lines, words: lines.join(' '), files, report };
}

/** From the descenders to the capitals. Text on these pages is level or upright. */
function boxOf({ text, at, size, anchor = 'start', angle }) {
  const width = typeface.width(text, size);
  const lead = width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const [low, high] = [/[gjpqy_,()]/.test(text) ? -0.21 * size : 0, 0.73 * size];
  return angle
    ? { text, minX: at.x - high, maxX: at.x - low, minY: at.y - lead, maxY: at.y - lead + width }
    : { text, minX: at.x - lead, maxX: at.x - lead + width, minY: at.y + low, maxY: at.y + high };
}

const meet = (a, b) => a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;

function crosses(box, from, to) {
  const around = {
    minX: Math.min(from.x, to.x),
    maxX: Math.max(from.x, to.x),
    minY: Math.min(from.y, to.y),
    maxY: Math.max(from.y, to.y),
  };
  if (!meet(box, around)) return false;
  const side = (x, y) => Math.sign((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x));
  return new Set([box.minX, box.maxX].flatMap((x) => [side(x, box.minY), side(x, box.maxY)])).size > 1;
}

/** Whatever comes within `margin` of the edge, and each text that lies on another or on a line. */
export function blemishes({ width, height, items }, margin: number): string[] {
  const found = new Set<string>();
  const isOut = (x, y) => !(x >= margin && x <= width - margin && y >= margin && y <= height - margin);
  const boxes = items.filter(({ kind }) => kind === 'text').map(boxOf);
  boxes.forEach((box, index) => {
    if (isOut(box.minX, box.minY) || isOut(box.maxX, box.maxY)) found.add(`off the page: ${box.text}`);
    if (/NaN|undefined|Infinity/.test(box.text)) found.add(`nonsense: ${box.text}`);
    for (const other of boxes.slice(0, index)) if (meet(box, other)) found.add(`${box.text} lies on ${other.text}`);
  });
  for (const contour of items.flatMap(({ contours }) => contours ?? [])) {
    const { vertices, closed } = flatten(contour, 0.05);
    vertices.forEach((to, index) => {
      if (isOut(to.x, to.y)) found.add('a line is off the page');
      if (index === 0 && !closed) return;
      for (const box of boxes) if (crosses(box, vertices.at(index - 1), to)) found.add(`a line crosses ${box.text}`);
    });
  }
  return [...found];
}
