import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { partItems } from '../../src/drawing/sheet.js';
import { circle, reverseContour, segmentsOf } from '../../src/geometry/contour.js';
import { cut } from '../../src/index.js';
import { readPdf } from '../support/read-pdf.js';
import { readSvg } from '../support/read-svg.js';
import { apart, edgesOf, isInside, PAPER, written } from '../support/written.js';
import { boxOf, endsOnVertices, isCut } from './lines.js';

/** Whole rings with a lap mark, tab folds that go down, press lines that go up, and a label. */
const MARKED = { ...PAPER, coils: 1.5, overlap: 5, paste: 5, bendLines: 6 };

const layersIn = (paths) => [...new Set(paths.map(({ layer }) => layer))];
const textOf = (files, ending: string) =>
  new TextDecoder().decode(files.find(({ name }) => name.endsWith(ending)).bytes);

describe('layers', () => {
  test.each([
    [{}, ['LABEL', 'MARK', 'BEND', 'CUT']],
    [{ layers: 'cut,bend' }, ['BEND', 'CUT']],
    [{ layers: ['label', 'cut'] }, ['LABEL', 'CUT']],
    [{ layers: 'cut,bend,mark,label,inner,down' }, ['LABEL', 'MARK', 'BEND', 'DOWN', 'INNER', 'CUT']],
    [{ layers: 'cut,inner,down', cutOnly: true }, ['INNER', 'CUT']],
  ])('%j gives %j, in working order and in every format', async (options, layers) => {
    const { sheets, files } = await written({ ...MARKED, ...options, format: 'dxf,svg,pdf' });
    const colours = [...textOf(files, '.svg').matchAll(/<g id="(\w+)".* stroke="(.*?)"/g)];
    expect(layersIn(sheets[0])).toEqual(layers);
    expect(colours.map(([, layer]) => layer)).toEqual(layers);
    expect(new Set(colours.map(([, , colour]) => colour)).size).toBe(layers.length);
    const groups = [...textOf(files, 'flight.pdf').matchAll(/\/Type \/OCG\s+\/Name \((\w+)\)/g)];
    expect(groups.map(([, layer]) => layer)).toEqual(layers);
  });

  test('inner and down take their lines from cut and bend, and lose none', async () => {
    const [usual, apartFrom] = [await written(MARKED), await written({ ...MARKED, layers: 'cut,bend,inner,down' })];
    const lines = (paths) => paths.map(({ vertices }) => vertices);
    const dashed = (lineType: string) => lines(usual.on('BEND').filter((path) => path.lineType === lineType));
    expect(lines(apartFrom.on('DOWN'))).toEqual(dashed('DASHDOT'));
    expect(lines(apartFrom.on('BEND'))).toEqual(dashed('DASHED'));
    expect(apartFrom.on('INNER').map(({ closed }) => closed)).toEqual([true, false]);
    expect(lines([...apartFrom.on('INNER'), ...apartFrom.on('CUT')])).toEqual(lines(usual.on('CUT')));
  });

  test('leaving out the cuts gets a warning, and a wrap keeps its helix', async () => {
    const { report, sheets, read } = await written({ ...MARKED, layers: 'label', wrap: true });
    expect(layersIn(sheets[0])).toEqual(['LABEL']);
    expect(report.warnings).toEqual([expect.stringContaining('no outlines')]);
    expect(layersIn(read(/wrap/)[0])).toEqual(['LABEL', 'MARK']);
  });
});

test('the line width can be a hairline, in SVG and in PDF', async () => {
  const { files } = await cut({ ...PAPER, lineWidth: '0.001in', format: 'svg,pdf', effort: 'quick' });
  expect(new Set(textOf(files, '.svg').match(/(?<=stroke-width[=:]"?)[\d.]+/g))).toEqual(new Set(['0.0254']));
  const pdf = Buffer.from(files.find(({ name }) => name === 'flight.pdf').bytes);
  const page = inflateSync(pdf.subarray(pdf.indexOf('stream\n') + 7)).toString();
  expect(new Set(page.match(/[\d.]+(?= w )/g))).toEqual(new Set(['0.0254']));
});

test.each([{}, { flatten: 0.1 }, { flanks: 1, paste: 0, overlap: 0, coils: 1, split: 'coil' }])(
  'no open path ends on a vertex of another, in any format: %j',
  async (options) => {
    const job = { ...MARKED, od: 148, flanks: 2, name: 'BEHKMR 48 #%&', ...options };
    const { sheets, files } = await written({ ...job, format: 'dxf,svg,pdf' });
    const bytesOf = (ending: string) => files.find(({ name }) => name.endsWith(ending)).bytes;
    const withCorners = (paths, cornersOf) => paths.map((path) => ({ ...path, corners: cornersOf(path) }));
    // At so coarse a chord error, the readers add no points of their own to an arc.
    const steps = [
      readSvg(bytesOf('.svg'), { chordError: 1e3 }),
      (await readPdf(bytesOf('.pdf'), { chordError: 1e3 })).pages[0],
    ];
    for (const paths of [
      withCorners(sheets[0], ({ vertices }) => vertices),
      ...steps.map((page) => withCorners(page.paths, ({ points }) => points)),
    ]) {
      expect(paths).toHaveLength(sheets[0].length);
      expect(endsOnVertices(paths, 0.04)).toEqual([]);
    }
  },
);

test('no line is drawn twice, no arc passes 180°, and every label lies inside its part', async () => {
  const { sheets, on } = await written({ ...MARKED, coils: 2.32 });
  const edges = sheets[0].flatMap(edgesOf);
  const place = ({ x, y }) => `${x.toFixed(3)} ${y.toFixed(3)}`;
  const keys = edges.map(({ from, to, length }) => [place(from), place(to), length.toFixed(3)].sort().join());
  expect(new Set(keys).size).toBe(edges.length);
  expect(Math.max(...edges.map(({ sweep }) => Math.abs(sweep)))).toBeLessThan(Math.PI);
  const closed = on('CUT').filter((path) => path.closed);
  const depths = on('LABEL').flatMap(({ points }) =>
    points.map((point) => closed.filter((cutPath) => isInside(point, cutPath.points)).length),
  );
  expect(new Set(depths)).toEqual(new Set([1]));
});

test('the slit of a whole ring runs from the bore to the outline, and ends between their vertices', async () => {
  const [bore, slit, outline] = (await written({ ...PAPER, coils: 1.16563 })).on('CUT');
  [bore, outline].forEach((circle, end) => {
    const { centre, radius } = edgesOf(circle)[0];
    expect(apart(slit.vertices[end], centre)).toBeCloseTo(radius, 5);
    expect(Math.min(...circle.vertices.map((vertex) => apart(vertex, slit.vertices[end])))).toBeGreaterThan(10);
  });
});

describe('the order of cuts', () => {
  const ring = (innerRadius: number, outerRadius: number, sweep: number, quantity = 1) => ({
    name: `R${outerRadius}`,
    innerRadius,
    outerRadius,
    sweep,
    quantity,
  });

  /** Each pair of a closed cut and a later cut that lies within its box, well inside. */
  function lateCuts(cuts) {
    const boxes = cuts.map((path) => boxOf([path]));
    const liesIn = (inner, outer) =>
      Math.hypot(
        inner.left + inner.width / 2 - outer.left - outer.width / 2,
        inner.bottom + inner.height / 2 - outer.bottom - outer.height / 2,
      ) <
      outer.width / 2 - inner.width / 2;
    const pairs = boxes.flatMap((outer, a) => boxes.flatMap((inner, b) => (liesIn(inner, outer) ? [[a, b]] : [])));
    return { held: pairs.length, late: pairs.filter(([outer, inner]) => outer < inner) };
  }

  test.each([
    ['open rings', [ring(240, 300, 357), ring(170, 230, 357), ring(100, 160, 357), ring(20, 40, 360, 3)]],
    [
      'open and closed rings by turns',
      [ring(20, 40, 360, 3), ring(100, 160, 360), ring(170, 230, 357), ring(240, 300, 360)],
    ],
  ])('parts three deep in %s are cut from the inside out', async (_, sectors) => {
    for (const layers of ['cut', 'cut,inner']) {
      const { sheets } = await written({ sectors, sheet: '612x612', layers });
      const { held, late } = lateCuts(sheets[0].filter(isCut));
      expect([sheets.length, late]).toEqual([1, []]);
      expect(held).toBeGreaterThan(10);
    }
  });

  test('a part with several holes has the small ones cut first, and what lies in any of them before that', () => {
    const disc = (x: number, radius: number) => circle({ x, y: 0 }, radius);
    const piece = (outline, holes) => ({
      part: { pattern: { shape: { outline, holes: holes.map(reverseContour) }, slits: [], marks: [] } },
      pose: { x: 200, y: 200, angle: 0 },
    });
    const placed = [
      piece(disc(0, 100), [disc(-45, 50), disc(90, 3), disc(45, 30)]),
      piece(disc(-45, 45), [disc(-45, 20)]),
      piece(disc(45, 25), []),
      piece(disc(-45, 15), [disc(-45, 2)]),
    ];
    const radii = partItems(placed, { cutOnly: true }).map(({ contours }) => segmentsOf(contours[0])[0].radius);
    expect(radii.map(Math.round)).toEqual([2, 15, 25, 20, 45, 3, 30, 50, 100]);
  });
});
