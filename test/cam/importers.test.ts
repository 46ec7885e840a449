import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { cut, readJob } from '../../src/index.js';
import { readDxf } from '../support/read-dxf.js';
import { auditDxf } from '../support/read-ezdxf.js';
import { lengthOf, PAPER } from '../support/written.js';
import { tagFaults } from './dxf-tags.js';
import { bcncVerdicts, inkscapeBoxes, makerChains, strictReading } from './importers.js';
import { boxOf, endsOnVertices, isCut, isHoleAmong } from './lines.js';

/** `.ci/run` takes every template through the importers. `npm test` takes only the hard jobs, to stay quick. */
const WITH_TEMPLATES = process.env.FLIGHTCUT_SKIP_NOTHING === '1';
const NOT_JOBS = ['measured-points.csv'];
/** mm: a laser's and a plasma's. */
const TOOL_RADII = [0.1, 0.5];
const LONG_RUN = 600_000;

const RINGS = { od: 150, root: 58, pitch: 52, coils: 2 };
const HARD_JOBS = {
  'a whole ring and a cusp': RINGS,
  'left hand, in inches': { od: 6, root: 2.25, pitch: 2, coils: 2, hand: 'left', units: 'in' },
  'a slit beside a cusp': { ...RINGS, slit: 1.5 },
  flattened: { ...RINGS, flatten: 0.05 },
  'a ring with tabs on both edges': { ...PAPER, od: 148, coils: 1.3, flanks: 2, paste: 4 },
  'tabs on a narrow half ring': { method: 'sectional', od: 120, root: 100, pitch: 40, coils: 0.48, paste: 3 },
  'a notch that the kerf closes': { innerRadius: 20, outerRadius: 100, sweep: 358.5, kerf: 1.4 },
  'a taper with a cusp': { ...RINGS, coils: 1, odEnd: 130, rootEnd: 70 },
  'rings far from the origin': { od: 1100, root: 800, pitch: 400, coils: 2.2, layers: 'cut,inner' },
};

/** Each drawing in its three files, and its paths as dxf-parser reads them. */
const drawings = [];

beforeAll(async () => {
  const jobs = Object.entries(HARD_JOBS);
  for (const file of WITH_TEMPLATES ? readdirSync('templates') : []) {
    if (!NOT_JOBS.includes(file)) jobs.push([file, await readJob(readFileSync(`templates/${file}`), file)]);
  }
  for (const [title, job] of jobs) {
    const filesOf = async (options) => (await cut({ ...job, effort: 'quick', format: 'dxf', ...options })).files;
    const files = await filesOf({ format: 'svg,dxf' });
    const old = await filesOf({ dxfVersion: 'r12' });
    for (const dxf of files.filter(({ name }) => name.endsWith('.dxf'))) {
      const svg = files.find(({ name }) => name === dxf.name.replace(/dxf$/, 'svg'));
      const r12 = old.find(({ name }) => name === dxf.name);
      const { paths, header } = readDxf(dxf.bytes, { chordError: 0.002 });
      drawings.push({ title: `${title}: ${dxf.name}`, svg, dxf, r12, paths, unit: header.$INSUNITS === 1 ? 25.4 : 1 });
    }
  }
}, LONG_RUN);

/** Compared by title, so that a failure names its file. */
const byTitle = (factOf: (drawing, index: number) => unknown) =>
  Object.fromEntries(drawings.map((drawing, index) => [drawing.title, factOf(drawing, index)]));

/** bCNC chains each layer by itself, and takes minutes over a sheet of lettering. */
const withoutLabels = ({ bytes }) =>
  new TextEncoder().encode(
    new TextDecoder()
      .decode(bytes)
      .split(/(?<=\n)(?=0\n[A-Z])/)
      .filter((record) => !record.includes('\n8\nLABEL\n'))
      .join(''),
  );

test('bCNC offsets each outline outward and each hole inward, from DXF and R12', {
  timeout: LONG_RUN,
}, async (context) => {
  const files = drawings.flatMap(({ dxf, r12 }, index) => [
    index === 0 ? dxf.bytes : withoutLabels(dxf),
    withoutLabels(r12),
  ]);
  const verdicts = await bcncVerdicts(context, files, TOOL_RADII);
  const expected = byTitle(({ paths }) => {
    const cuts = paths.filter(isCut);
    const closed = cuts.filter((path) => path.closed);
    const holes = closed.filter(isHoleAmong(closed)).length;
    const verdict = { outlines: closed.length - holes, holes, open: cuts.length - closed.length, faults: [] };
    return [verdict, verdict];
  });
  expect(byTitle((_, index) => verdicts.slice(2 * index, 2 * index + 2))).toEqual(expected);
  expect(verdicts[0]).toEqual({ outlines: 2, holes: 1, open: 1, faults: [] });
});

test('Maker.js chains loose lines and arcs into the very cuts that were drawn', () => {
  const sorted = (chains) => chains.toSorted((a, b) => Number(a.closed) - Number(b.closed) || a.length - b.length);
  const inMm = (path, unit: number) => ({
    ...path,
    vertices: path.vertices.map(({ x, y, bulge }) => ({ x: x * unit, y: y * unit, bulge })),
  });
  for (const { title, paths, unit } of drawings) {
    const cuts = paths.filter(isCut).map((path) => inMm(path, unit));
    const drawn = sorted(cuts.map((path) => ({ closed: path.closed, length: lengthOf(path) })));
    expect(sorted(makerChains(cuts)), title).toEqual(
      drawn.map(({ closed, length }) => ({ closed, length: expect.closeTo(length, 2) })),
    );
  }
});

test('Inkscape gives the true size and place from SVG, DXF and R12', { timeout: LONG_RUN }, async (context) => {
  const boxes = await inkscapeBoxes(
    context,
    drawings.flatMap(({ svg, dxf, r12 }) => [svg, dxf, r12]),
  );
  const expected = byTitle(({ paths }) => {
    const box = Object.entries(boxOf(paths)).map(([side, mm]) => [side, expect.closeTo(mm, 1)]);
    return Array(3).fill(Object.fromEntries(box));
  });
  expect(byTitle((_, index) => boxes.slice(3 * index, 3 * index + 3))).toEqual(expected);
  // The first sheet is as high as its ring, of Ø156.94.
  expect(boxes[0].height).toBeCloseTo(156.94, 1);
});

test('the port of ACadSharp reads every entity and resolves every record', () => {
  // R12 has no block records or dictionary, and this reader takes its empty tables for missing ones.
  const absent = ['UCS', 'VIEW', 'BLOCK_RECORD', 'DIMSTYLE'].map((table) => `Table ${table} not found in the document`);
  const ofR12 = [...absent, 'The root dictionary could not be found.'];
  expect(byTitle(({ dxf, r12 }) => [dxf, r12].map(({ bytes }) => strictReading(bytes)))).toEqual(
    byTitle(({ paths }) => [[], ofR12].map((remarks) => ({ remarks, entities: paths.length }))),
  );
});

test('ezdxf finds nothing to fix', { timeout: LONG_RUN }, (context) => {
  const files = drawings.flatMap(({ dxf, r12 }) => [dxf.bytes, r12.bytes]);
  expect(auditDxf(context, files)).toEqual(files.map(() => []));
});

test('the raw tags have whole tables, blocks, units and owners', () => {
  expect(byTitle(({ dxf, r12 }) => [...tagFaults(dxf.bytes), ...tagFaults(r12.bytes)])).toEqual(byTitle(() => []));
});

test('the check of the tags notices entities that a BLOCK owns', () => {
  const text = new TextDecoder().decode(drawings[0].dxf.bytes);
  const [, block] = /\nBLOCK\n5\n(\w+)/.exec(text);
  const spoilt = text.replace(/(LWPOLYLINE\n5\n\w+\n330\n)\w+/g, `$1${block}`);
  expect(tagFaults(new TextEncoder().encode(spoilt))).toEqual(['LWPOLYLINE has the wrong owner']);
});

test('no open path on any layer ends on a vertex of another path', () => {
  const found = byTitle(({ paths, unit }) => {
    const cornersOf = ({ vertices }) => vertices.map(({ x, y }) => ({ x: x * unit, y: y * unit }));
    return endsOnVertices(
      paths.map((path) => ({ ...path, corners: cornersOf(path) })),
      0.02,
    );
  });
  expect(found).toEqual(byTitle(() => []));
});
