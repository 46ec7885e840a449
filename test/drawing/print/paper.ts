// What a person does with printed pages. It uses nothing from src but the call that makes them.
import { expect } from 'vitest';
import { cut } from '../../../src/pipeline/cut.js';
import type { ReadPath, XY } from '../../support/read-paths.js';
import { type PdfPage, readPdf } from '../../support/read-pdf.js';

export const TRUE_PRINTER = { x: 1, y: 1 };
const CHORD_ERROR = 0.004;

export const apart = (a: XY, b: XY) => Math.hypot(a.x - b.x, a.y - b.y);

export function boxOf(points: XY[]) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [minX, maxX, minY, maxY] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return { width: maxX - minX, height: maxY - minY, centre: { x: (minX + maxX) / 2, y: (minY + maxY) / 2 } };
}

export const mapPoints = <P extends ReadPath>(paths: P[], move: (point: XY) => XY): P[] =>
  paths.map((path) => ({ ...path, points: path.points.map(move) }));

/** The pages of one file, as they come out of a printer that stretches them about their middles. */
export async function printed(input, suffix: string, printer = TRUE_PRINTER) {
  const { files, report } = await cut({ name: 'job', format: 'pdf', effort: 'quick', ...input });
  const file = files.find(({ name }) => name.endsWith(suffix));
  const { pages, printScaling } = await readPdf(file.bytes, { chordError: CHORD_ERROR });
  const through = (page: PdfPage) => ({
    ...page,
    paths: mapPoints(page.paths, ({ x, y }) => ({
      x: page.width / 2 + (x - page.width / 2) * printer.x,
      y: page.height / 2 + (y - page.height / 2) * printer.y,
    })),
  });
  return { pages: pages.map(through), inFile: pages, printScaling, files, report };
}

export const cutLines = (page: PdfPage) => page.paths.filter(({ layer }) => layer === 'CUT');

/** Which of the four checks measure true. */
export function checksOn(page: PdfPage): string[] {
  const bars = page.paths
    .filter(({ layer, points }) => layer === 'LABEL' && points.length === 2)
    .map(({ points }) => boxOf(points));
  const has = (width: number, height: number) =>
    bars.some((bar) => Math.abs(bar.width - width) < 0.005 && Math.abs(bar.height - height) < 0.005);
  const checks = { '100 across': has(100, 0), '100 up': has(0, 100), '4 across': has(101.6, 0), '4 up': has(0, 101.6) };
  return Object.keys(checks).filter((name) => checks[name]);
}

export function tilesOf(pages: PdfPage[]) {
  return pages.flatMap((page) => {
    const [, letter, number] = /· ([A-Z])(\d+)/.exec(page.texts.join(' ')) ?? [];
    return letter ? [{ page, row: letter.charCodeAt(0) - 65, column: Number(number) - 1 }] : [];
  });
}

/** The centres of the round marks along one side of a page. With no overlap, each page has half of each. */
function marksOn(page: PdfPage, side: XY): XY[] {
  const centres = page.paths.flatMap(({ layer, points }) => {
    if (layer !== 'LABEL' || points.length < 12) return [];
    const [a, b, c] = [0, 1, 2].map((third) => points[Math.floor((third * points.length) / 3)]);
    const twice = 2 * (a.x * (b.y - c.y) + b.x * (c.y - a.y) + c.x * (a.y - b.y));
    const [p, q, r] = [a, b, c].map(({ x, y }) => x * x + y * y);
    const centre = {
      x: (p * (b.y - c.y) + q * (c.y - a.y) + r * (a.y - b.y)) / twice,
      y: (p * (c.x - b.x) + q * (a.x - c.x) + r * (b.x - a.x)) / twice,
    };
    return points.every((point) => Math.abs(apart(point, centre) - 2.5) < 0.02) ? [centre] : [];
  });
  const out = ({ x, y }: XY) => x * side.x + y * side.y;
  const furthest = Math.max(...centres.map(out));
  return centres
    .filter((centre) => out(centre) > furthest - 1)
    .sort((a, b) => a.x + a.y - b.x - b.y)
    .filter((centre, index, all) => index === 0 || apart(centre, all[index - 1]) > 1);
}

/** Lays each tile on its neighbours by their marks, and gives the cut lines of the whole. */
export function joinTiles(tiles: ReturnType<typeof tilesOf>): ReadPath[] {
  const laid = new Map([[tiles[0], { x: 0, y: 0 }]]);
  for (const [tile, shift] of laid) {
    for (const next of tiles) {
      const side = { x: next.column - tile.column, y: tile.row - next.row };
      if (Math.abs(side.x) + Math.abs(side.y) !== 1) continue;
      const [here, there] = [marksOn(tile.page, side), marksOn(next.page, { x: -side.x, y: -side.y })];
      expect([here.length, there.length]).toEqual([2, 2]);
      for (const mark of [0, 1]) {
        const place = { x: shift.x + here[mark].x - there[mark].x, y: shift.y + here[mark].y - there[mark].y };
        if (!laid.has(next)) laid.set(next, place);
        expect(apart(place, laid.get(next))).toBeLessThan(0.02);
      }
    }
  }
  expect(laid.size, 'tiles that can be joined').toBe(tiles.length);
  return [...laid].flatMap(([{ page }, shift]) =>
    mapPoints(cutLines(page), ({ x, y }) => ({ x: x + shift.x, y: y + shift.y })),
  );
}

export const edgesOf = (paths: ReadPath[]): [XY, XY][] =>
  paths.flatMap(({ points, closed }) =>
    points.slice(closed ? 0 : 1).map((point, index): [XY, XY] => [points.at(closed ? index - 1 : index), point]),
  );

/** How far the lines of `a` stray from those of `b`; it gives up past a millimetre. */
function stray(a: ReadPath[], b: ReadPath[]): number {
  const edges = edgesOf(b);
  let [worst, last] = [0, 0];
  for (const [from, to] of edgesOf(a)) {
    const steps = Math.ceil(apart(from, to) / 5);
    for (let step = 0; step <= steps && worst < 1; step++) {
      const [x, y] = [from.x + ((to.x - from.x) * step) / steps, from.y + ((to.y - from.y) * step) / steps];
      let nearest = Infinity;
      for (let tried = 0, start = last; tried < edges.length && nearest > Math.max(worst, 0.01); tried++) {
        const index = (start + tried) % edges.length;
        const [p, q] = edges[index];
        const [dx, dy] = [q.x - p.x, q.y - p.y];
        const share = Math.min(1, Math.max(0, ((x - p.x) * dx + (y - p.y) * dy) / (dx * dx + dy * dy || 1)));
        const gap = Math.sqrt((x - p.x - share * dx) ** 2 + (y - p.y - share * dy) ** 2);
        if (gap < nearest) [nearest, last] = [gap, index];
      }
      worst = Math.max(worst, nearest);
    }
  }
  return worst;
}

export const deviation = (a: ReadPath[], b: ReadPath[]) => Math.max(stray(a, b), stray(b, a));

export function cornersOf(paths: ReadPath[]): XY[] {
  return paths.flatMap(({ points, closed }) =>
    points.filter((point, index) => {
      if (!closed && (index === 0 || index === points.length - 1)) return true;
      const [before, after] = [points.at(index - 1), points[(index + 1) % points.length]];
      const turn =
        Math.atan2(after.y - point.y, after.x - point.x) - Math.atan2(point.y - before.y, point.x - before.x);
      return Math.cos(turn) < 0.9;
    }),
  );
}

/** The deviation once `truth` is turned and slid, but not mirrored, to lie best on `found`. */
export function deviationAnywhere(found: ReadPath[], truth: ReadPath[]): number {
  const lay = (from: XY, to: XY, angle: number) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return mapPoints(truth, ({ x, y }) => ({
      x: to.x + (x - from.x) * cos - (y - from.y) * sin,
      y: to.y + (x - from.x) * sin + (y - from.y) * cos,
    }));
  };
  const middle = (paths: ReadPath[]) => boxOf(paths.flatMap(({ points }) => points)).centre;
  const [a, ...others] = cornersOf(truth);
  if (!a) return deviation(found, lay(middle(truth), middle(found), 0));
  const b = others.reduce((far, corner) => (apart(corner, a) > apart(far, a) ? corner : far));
  const heading = (from: XY, to: XY) => Math.atan2(to.y - from.y, to.x - from.x);
  const corners = cornersOf(found);
  return Math.min(
    ...corners.flatMap((p) =>
      corners
        .filter((q) => Math.abs(apart(p, q) - apart(a, b)) < 0.1)
        .map((q) => deviation(found, lay(a, p, heading(p, q) - heading(a, b)))),
    ),
  );
}

/** How near anything printed comes to the edge of the page. Text counts to the height of its smallest capitals. */
export function nearestToEdge({ width, height, paths, placedTexts }: PdfPage): number {
  const ends = placedTexts.flatMap(({ x, y, width: run, angle }) => [
    { x, y },
    { x: x + run * Math.cos(angle) - 1.5 * Math.sin(angle), y: y + run * Math.sin(angle) + 1.5 * Math.cos(angle) },
  ]);
  return [...paths.flatMap(({ points }) => points), ...ends].reduce(
    (least, { x, y }) => Math.min(least, x, y, width - x, height - y),
    Infinity,
  );
}
