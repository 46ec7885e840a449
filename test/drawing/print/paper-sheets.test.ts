import { describe, expect, it } from 'vitest';
import { subjectsOf } from '../../../src/drawing/print/subjects.js';
import { resolveJob } from '../../../src/job/resolve.js';
import { partsOf } from '../../../src/parts/model.js';
import { planJob } from '../../../src/parts/plan.js';
import { cut } from '../../../src/pipeline/cut.js';
import { readSvg } from '../../support/read-svg.js';
import { boxOf, checksOn, cutLines, deviation, mapPoints, nearestToEdge, printed } from './paper.js';

const MODEL = { od: 100, root: 42, pitch: 50, flankAngle: 20, coils: 2, split: 'coil', paste: 6, sheet: 'a4' };
/** A ring that spans an A4 page from one 12 mm margin to the other. */
const WIDE = { innerRadius: 40, outerRadius: 93, sweep: 360, sheet: 'a4' };

describe('sheets that are office pages', () => {
  it('have the checks and a key to their folds, all in greys', async () => {
    const { pages, report } = await printed({ ...MODEL, bendLines: 6 }, 'job.pdf');
    expect(report.warnings).toEqual([]);
    for (const page of pages) {
      expect([page.width, page.height].map((side) => side.toFixed(3))).toEqual(['210.000', '297.000']);
      expect(checksOn(page)).toHaveLength(4);
      expect(nearestToEdge(page)).toBeGreaterThan(6);
      expect(page.texts.join(' ')).toMatch(/valley.*mountain/);
      for (const { stroke } of page.paths) expect(stroke).toMatch(/^#(..)\1\1$/);
    }
  });

  it('have no key to folds that are not there', async () => {
    const { pages } = await printed({ ...MODEL, paste: 0 }, 'job.pdf');
    expect(pages[0].texts.join(' ')).not.toMatch(/valley|mountain/);
  });

  it.each([
    [MODEL, 98.5, 101],
    [WIDE, 97.5, 103],
  ])('come out true from a printer that is off (%#)', async (input, checkX, checkY) => {
    const job = { ...input, checkX, checkY, format: 'svg,pdf' };
    const { pages, inFile, files } = await printed(job, 'job.pdf', { x: checkX / 100, y: checkY / 100 });
    const truth = readSvg(files[0].bytes, { chordError: 0.004 }).paths.filter(({ layer }) => layer === 'CUT');
    const [from, to] = [truth, cutLines(pages[0])].map((paths) => boxOf(paths.flatMap(({ points }) => points)).centre);
    const slid = mapPoints(truth, ({ x, y }) => ({ x: x + to.x - from.x, y: y + to.y - from.y }));
    expect(deviation(cutLines(pages[0]), slid)).toBeLessThan(0.02);
    expect(checksOn(pages[0])).toHaveLength(4);
    expect(nearestToEdge(inFile[0])).toBeGreaterThan(5.995);
  });

  it("keep the correction out of the cutters' files", async () => {
    const job = { ...MODEL, wrap: true, format: 'svg,dxf' };
    const [plain, corrected] = [await cut(job), await cut({ ...job, checkX: 98, checkY: 103 })];
    expect(plain.files).toHaveLength(5);
    expect(corrected.report.files).toEqual(plain.report.files);
  });

  it.each([
    [{ outerRadius: 98, margin: 7 }, /no room for the scale checks.*at least 9 mm/],
    [{ outerRadius: 103, margin: 2 }, /reach into the printer's margin/],
    [{ checkX: 94 }, /no room for the scale checks.*at least 17.55 mm/],
  ])('warn, and draw nothing over a part, when %j leaves no room', async (change, warning) => {
    const { pages, report } = await printed({ ...WIDE, ...change }, 'job.pdf');
    expect(report.warnings).toEqual([expect.stringMatching(warning)]);
    expect(pages[0].texts).toEqual([]);
    expect(checksOn(pages[0])).toEqual([]);
  });

  it('leave a sheet that is no paper alone', async () => {
    const { pages } = await printed({ ...WIDE, sheet: '210x297', checkX: 95 }, 'job.pdf');
    expect(pages[0].texts).toEqual([]);
    expect(boxOf(cutLines(pages[0]).flatMap(({ points }) => points)).width).toBeCloseTo(186, 1);
  });
});

describe('a pattern that stands for several parts', () => {
  const partsFor = (change) => partsOf(planJob(resolveJob({ ...MODEL, name: 'card', ...change })));

  it('names its ends where the joint numbers were', () => {
    const parts = partsFor({ coils: 4 });
    const [{ part }, ...others] = subjectsOf(parts);
    const spotOf = (text) => parts[1].notes.find((note) => note.text === text).spot;
    expect(others).toEqual([]);
    expect(part.label).toBe('card #1-4 RH x4');
    expect(part.notes).toEqual([
      { text: 'START', spot: spotOf('J1') },
      { text: 'END', spot: spotOf('J2') },
    ]);
  });

  it('tells apart parts whose press lines fall differently', () => {
    const names = subjectsOf(partsFor({ coils: 6, split: 2, bendLines: 5 })).map(({ name }) => name);
    expect(names).toEqual(['card, no. 1, 3, … 11', 'card, no. 2, 4, … 12']);
  });
});
