import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { calc, cut, readJob } from '../../src/index.js';
import { readDxf } from '../support/read-dxf.js';
import { auditDxf } from '../support/read-ezdxf.js';
import { pathDeviation } from '../support/read-paths.js';
import { readPdf } from '../support/read-pdf.js';
import { readSvg } from '../support/read-svg.js';
import { refusalOf } from '../support/refusal.js';
import { apart, edgesOf, isInside, PAPER, written } from '../support/written.js';

const fileNamed = (files, name: string) => files.find((file) => file.name === name).bytes;

test.each([
  { units: 'mm', dxfVersion: '2007' },
  { units: 'in', dxfVersion: 'r12' },
])('SVG, PDF and DXF agree within 0.01 mm on a ring a metre across: %j', async (style) => {
  const { files } = await cut({ od: '900mm', root: '300mm', pitch: '500mm', hand: 'left', coils: 1.5, ...style });
  const cuts = (paths) => paths.filter(({ layer }) => layer === 'CUT');
  const dxf = cuts(readDxf(fileNamed(files, 'flight-sheet-01.dxf'), style).paths);
  const svg = cuts(readSvg(fileNamed(files, 'flight-sheet-01.svg')).paths);
  const pdf = cuts((await readPdf(fileNamed(files, 'flight.pdf'))).pages[0].paths);
  expect([dxf.length, svg.length, pdf.length]).toEqual([4, 4, 4]);
  expect(Math.max(...dxf.flatMap(({ points }) => points.map((point) => apart(point, points[0]))))).toBeGreaterThan(
    1000,
  );
  for (const [index, path] of dxf.entries()) {
    expect(pathDeviation(path, svg[index])).toBeLessThan(0.01);
    expect(pathDeviation(path, pdf[index])).toBeLessThan(0.01);
  }
});

test('the same job gives the same bytes, and so does its report', async () => {
  const job = {
    ...PAPER,
    root: '2 1/4"',
    coils: 3,
    split: 3,
    sheet: '400x300',
    effort: 'quick',
    format: 'svg,pdf,dxf,stl',
  };
  const { files } = await cut(job);
  const digest = (list) => list.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('base64')]);
  expect(digest((await cut(job)).files)).toEqual(digest(files));
  expect(digest((await cut(await readJob(fileNamed(files, 'flight.json')))).files)).toEqual(digest(files));
});

test.each(['../../up', 'a "b" <c> & d', 'two\nlines\n0\nEOF', 'C:\\x', 'NUL', '..', '日'.repeat(150)])(
  'the name %j stays text and stays in its folder',
  async (name) => {
    const { files, report } = await cut({ ...PAPER, name });
    expect(report.name).toBe(name);
    for (const file of files) {
      expect(file.name).not.toMatch(/[\\/<>:"|?*\p{Cc}]|^[.-]|^nul\./iu);
      expect(Buffer.byteLength(file.name)).toBeLessThan(200);
    }
    const cutsIn = (paths) => paths.filter(({ layer }) => layer === 'CUT').length;
    expect(cutsIn(readSvg(files[0].bytes).paths)).toBe(1);
    expect(cutsIn(readDxf(files[1].bytes).paths)).toBe(1);
  },
);

describe('a cutter’s sheet', () => {
  test.each([
    { coils: 3.5 },
    { coils: 2.1, split: 6, name: 'a rather long name for so small a part' },
    { coils: 2, flankAngle: 'min', bendLines: 24, overlap: 4, hand: 'left' },
    { coils: 2, od: 62, method: 'sectional' },
  ])('has a label inside each part, clear of every line: %j', async (job) => {
    const { on, report } = await written({ ...PAPER, ...job });
    const loops = on('CUT').filter(({ closed }) => closed);
    const owners = new Set();
    for (const point of on('LABEL').flatMap(({ points }) => [points[0], points.at(-1)])) {
      const round = loops.filter(({ points }) => isInside(point, points));
      expect(round.length % 2).toBe(1);
      owners.add(round.toSorted((a, b) => a.points.length - b.points.length)[0]);
    }
    expect(owners.size).toBe(report.layout.parts);
    const side = (point, [a, b]) => Math.sign((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x));
    const lines = [...on('BEND'), ...on('MARK'), ...on('CUT').filter(({ closed }) => !closed)].map(
      ({ points }) => points,
    );
    const strokes = on('LABEL').flatMap(({ points }) => points.slice(1).map((point, index) => [points[index], point]));
    const crossing = (p, q) => side(p[0], q) !== side(p[1], q) && side(q[0], p) !== side(q[1], p);
    expect(strokes.filter((stroke) => lines.some((line) => crossing(stroke, line)))).toEqual([]);
  });

  test('marks first, then parts inside bores, then holes, then outlines', async () => {
    const sectors = [
      { name: 'large', innerRadius: 80, outerRadius: 100, sweep: 360 },
      { name: 'small', innerRadius: 20, outerRadius: 50, sweep: 360 },
    ];
    const [sheet] = (await written({ sectors, sheet: '215x215' })).sheets;
    expect(sheet.map(({ layer }) => layer).join()).toMatch(/^(LABEL,)+(CUT,){3}CUT$/);
    expect(sheet.slice(-4).map((path) => Math.round(edgesOf(path)[0].radius))).toEqual([20, 50, 80, 100]);
  });

  test('has no arc over 180°, or no arc at all when flattened, and only cuts when asked', async () => {
    const job = { ...PAPER, coils: 1.165, bendLines: 8 };
    const [exact] = (await written(job, 0.0005)).on('CUT');
    expect(Math.max(...exact.vertices.map(({ bulge }) => Math.abs(bulge)))).toBeLessThanOrEqual(1);
    const [sheet] = (await written({ ...job, flatten: 0.05, cutOnly: true })).sheets;
    expect(sheet.map(({ layer }) => layer)).toEqual(['CUT']);
    expect(sheet[0].vertices.filter(({ bulge }) => bulge !== 0)).toEqual([]);
    expect(pathDeviation(sheet[0], exact)).toBeLessThan(0.0505);
  });

  test('a page too long for some PDF readers, and letters that cannot be engraved, each get a note', async () => {
    const { warnings } = (await cut({ ...PAPER, name: '螺旋', sheet: '6000x1500' })).report;
    expect(warnings.join('\n')).toMatch(/engraving letters lack 螺 旋[\s\S]*stop at 5\.08 m/);
  });
});

describe('templates', () => {
  const isValid = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(
    JSON.parse(readFileSync('schema/job.schema.json', 'utf8')),
  );

  test.for(readdirSync('templates').filter((file) => file.endsWith('.yaml')))(
    '%s fits the schema and cuts cleanly',
    async (file, context) => {
      const text = readFileSync(`templates/${file}`, 'utf8');
      expect(isValid(parse(text)), JSON.stringify(isValid.errors)).toBe(true);
      const { report, files } = await cut({ ...(await readJob(text)), effort: 'quick' });
      expect(report.warnings).toEqual([]);
      expect(isValid(report.job), JSON.stringify(isValid.errors)).toBe(true);
      const drawings = files.filter(({ name }) => name.endsWith('.dxf')).map(({ bytes }) => bytes);
      expect(auditDxf(context, drawings)).toEqual(drawings.map(() => []));
    },
  );

  test('the schema rejects a misspelt key and a wrong choice', () => {
    expect([isValid({ screws: [{ ptich: 5 }] }), isValid({ hand: 'up' })]).toEqual([false, false]);
  });
});

test('an aborted run rejects, and progress only moves forward', async () => {
  const job = { ...PAPER, coils: 12, split: 2, sheet: '600x400', effort: 'quick' };
  const shares = [];
  await calc(job, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  await expect(cut(job, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
});

test('an STL of endless coils is refused', async () => {
  expect((await refusalOf(() => cut({ ...PAPER, coils: 1500, starts: 2, format: 'stl' }))).message).toMatch(
    /at most 2,000 coils/,
  );
});
