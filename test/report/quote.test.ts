import { describe, expect, test } from 'vitest';
import { reportLines } from '../../src/cli/terminal/report-lines.js';
import { calc } from '../../src/index.js';
import { isCut } from '../cam/lines.js';
import { shopDrawings, wordsOf } from '../drawing/shop/sheet.js';
import { edgesOf, lengthOf, PAPER, sum, written } from '../support/written.js';
import { cutListIn } from './cut-list.js';

const expectShare = (value, truth, share) => expect(Math.abs(value - truth)).toBeLessThanOrEqual(share * truth);
const helix = (diameter, pitch) => Math.hypot(Math.PI * diameter, pitch);
const textOf = (report) => reportLines(report).join('\n');
const RING = { innerRadius: 20, outerRadius: 50, sweep: 360 };
const SQUARE = { method: 'sectional', od: 150, root: 58, pitch: 120 };

describe('the cutting', () => {
  const marked = { ...PAPER, coils: 2.5, bendLines: 6, overlap: 4, paste: 4, quantity: 2 };

  test.each([
    ['whole rings with slits', { ...PAPER, coils: 3, starts: 2, kerf: 0.4 }],
    ['marks of every kind', marked],
    ['cut lines only', { ...marked, cutOnly: true }],
    ['some layers', { ...PAPER, coils: 3, bendLines: 6, layers: 'cut,inner,bend' }],
    ['no cut layer', { ...marked, layers: 'mark,label,down' }],
    ['flattened arcs', { ...PAPER, coils: 1.5, flatten: 1 }],
    ['a taper in inches', { ...SQUARE, units: 'in', od: 6, odEnd: 5, root: 2, pitch: 5, coils: 2 }],
    [
      'an order on several sheets',
      { screws: [{ ...SQUARE, coils: 2 }], sectors: [{ ...RING, quantity: 3 }], sheet: '200x200' },
    ],
  ])('of %s is that of the DXF, in the report and in the cut list', async (_, job) => {
    const { report, sheets, files } = await written({ ...job, cutList: true });
    const [cuts, marks] = [sheets.flat().filter(isCut), sheets.flat().filter((path) => !isCut(path))];
    const rows = cutListIn(files);
    const listed = (heading) => sum(rows.map((row) => row[heading] * row.Quantity));
    // On a sheet of this size, each end of a slit may run 0.11 mm further past a corner than on the part alone.
    const runOn = 2 * 0.11 * cuts.filter(({ closed }) => !closed).length;
    const cutLength = sum(cuts.map(lengthOf));
    for (const length of [report.layout.cutLength, listed(`Cut length each (${report.units})`)])
      expect(Math.abs(length - cutLength)).toBeLessThanOrEqual(1e-5 * cutLength + runOn);
    for (const length of [report.layout.markLength, listed(`Marked length each (${report.units})`)])
      expectShare(length, sum(marks.map(lengthOf)), 1e-4);
    expect([report.layout.pierces, listed('Pierces each')]).toEqual([cuts.length, cuts.length]);
  });

  test('of many numbered parts has its labels sampled, within 1 %', async () => {
    const { report, on } = await written({ ...SQUARE, coils: 15, split: 4, sheet: '400x400' });
    expect(report.layout.pierces).toBe(60);
    expectShare(report.layout.cutLength, sum(on('CUT').map(lengthOf)), 1e-5);
    expectShare(report.layout.markLength, sum(on('LABEL').map(lengthOf)), 0.01);
  });

  test('is told in metres, or in inches', async () => {
    const job = { ...RING, quantity: 3, sheet: '400x400', cutOnly: true, effort: 'quick' };
    expect(textOf(await calc(job))).toMatch(/Cutting +1\.32 m of cut, 6 pierces\n/);
    const inches = { ...job, units: 'in', cutOnly: false };
    expect(wordsOf(await shopDrawings(inches))).toMatch(/1319\.5 in of cut, 6 pierces, [\d.]+ in of marks/);
  });
});

describe('the weld', () => {
  test('is the inner edges of the DXF, and one end for each joint', async () => {
    const { report, on, files } = await written({
      ...PAPER,
      coils: 2.5,
      split: 2,
      starts: 2,
      quantity: 3,
      cutList: true,
    });
    const edges = on('CUT').flatMap(edgesOf);
    const inner = sum(edges.filter(({ sweep }) => sweep < 0).map(({ length }) => length));
    const truth = inner / 3 + 2 * 4 * edges.find(({ sweep }) => sweep === 0).length;
    expectShare(report.screws[0].weldLength, truth, 1e-4);
    expectShare(sum(cutListIn(files).map((row) => row['Weld length each (mm)'] * row.Quantity)), 3 * truth, 1e-4);
  });

  test.each([{}, { overlap: 8 }, { weldGap: 3 }, { settle: 1 }, { kerf: 1 }])(
    'follows the helix on the shaft, whatever the blank: %j',
    async (change) => {
      const report = await calc({ ...SQUARE, coils: 4, ...change });
      // A settled blank is a little wider or narrower than the flight.
      expectShare(report.screws[0].weldLength, 4 * helix(58, 120) + 3 * 46, 'settle' in change ? 0.005 : 1e-6);
      expect(textOf(report)).toMatch(/Weld +1\.01 m per screw/);
    },
  );

  test('follows a cone and a changing pitch', async () => {
    const { screws } = await calc({ ...SQUARE, units: 'in', rootEnd: 90, pitchEnd: 60, coils: 1, split: 'board' });
    const rates = Array.from({ length: 1000 }, (_, step) => (step + 0.5) / 1000).map((u) =>
      // The shaft widens evenly along its 90 in.
      Math.hypot(helix(58 + (32 * (120 * u - 30 * u * u)) / 90, 120 - 60 * u), (16 * (120 - 60 * u)) / 90),
    );
    expect(screws[0].joints).toBe(0);
    expectShare(screws[0].weldLength, sum(rates) / 1000, 1e-6);
  });

  test.each([
    [0, 1],
    [6, 2],
  ])('closes a crest %i mm wide with %i seams', async (crestWidth, seams) => {
    const thread = { od: 100, root: 70, pitch: 50, flankAngle: 30, flanks: 2, crestWidth, coils: 1, split: 'coil' };
    expectShare((await calc(thread)).screws[0].weldLength, 2 * helix(70, 50) + seams * helix(100, 50), 1e-6);
  });
});

describe('the stock', () => {
  const area = Math.PI * (50 ** 2 - 20 ** 2);

  test('has a yield without its remnant', async () => {
    const report = await calc({ ...RING, sheet: '330x110', effort: 'quick' });
    // The ring takes the margin, its own 100 mm and a gap from the length of the sheet.
    const used = (100 * area) / (107 * 110);
    expect(report.layout.yield).toBeCloseTo((100 * area) / (330 * 110), 4);
    expect([report.layout.usedYield, report.layout.sheets[0].usedYield]).toEqual(
      [0, 0].map(() => expect.closeTo(used, 1)),
    );
    expect(textOf(report)).toContain('1 part on 1 sheet, yield 18.2 % (56.1 % without the remnant)');
  });

  test('has one yield if nothing is left', async () => {
    const report = await calc({ ...RING, quantity: 2, sheet: '110x110', effort: 'quick' });
    expect(report.layout.usedYield).toBeCloseTo((100 * area) / 110 ** 2, 4);
    expect(textOf(report)).toContain('2 parts on 2 sheets, yield 54.5 %\n');
  });

  test('of an inch job has areas in square inches, and masses in pounds in the text but kg in the JSON', async () => {
    // 7850 kg/m³ is 0.283599 lb/in³, and a pound is 0.45359237 kg.
    const plate = { units: 'in', thickness: 0.25, density: 7850, sheet: '12x12', quantity: 2, cutList: true };
    const job = { ...plate, innerRadius: 2, outerRadius: 5, sweep: 360 };
    const pounds = 21 * Math.PI * 0.25 * 0.283599;
    const { report, files } = await written(job);
    expect(report.sectors[0]).toMatchObject({ area: expect.closeTo(21 * Math.PI, 5), mass: expect.closeTo(2.1217, 4) });
    expect(report.layout.partsMass).toBeCloseTo(2 * pounds * 0.45359237, 4);
    expect(cutListIn(files)[0]).toMatchObject({
      'Area each (in2)': expect.closeTo(21 * Math.PI, 5),
      'Mass each (kg)': expect.closeTo(2.1217, 4),
      'Mass each (lb)': expect.closeTo(pounds, 4),
    });
    expect(textOf(report)).toContain('9.36 lb of parts from 20.42 lb of stock');
    const words = wordsOf(await shopDrawings(job));
    expect(words).toMatch(/in² each lb each lb .* 2 66\.0 4\.678 9\.355 In all 2 9\.355/);
    expect(words).not.toMatch(/\bkg\b/);
  });
});

test('the cut list keeps its released columns in their places', async () => {
  const plate = { thickness: 2, material: 'x', density: 8000, cutList: true };
  const { files } = await written({
    ...plate,
    screws: [{ ...SQUARE, name: 'a', hand: 'left', coils: 2, split: 2 }],
    sectors: [{ ...RING, name: 'b', quantity: 3 }],
  });
  // A textbook blank keeps the width of the flight and the lengths of its two helices.
  const sweep = (helix(150, 120) - helix(58, 120)) / 46;
  const inner = helix(58, 120) / sweep;
  const area = (sweep / 4) * ((inner + 46) ** 2 - inner ** 2);
  const near = (...values) => values.map((value) => expect.closeTo(value, 3));
  expect(cutListIn(files).map((row) => Object.values(row).slice(0, 15))).toEqual([
    [
      'a',
      'flight',
      1,
      4,
      4,
      'sectional',
      'left',
      'x',
      2,
      ...near(2 * inner + 92, 2 * inner, (sweep * 90) / Math.PI, 0.5, area, area * 16e-6),
    ],
    ['b', 'sector', 1, 1, 3, null, null, 'x', 2, 100, 40, 360, null, ...near(2100 * Math.PI, 2100 * Math.PI * 16e-6)],
  ]);
});
