import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cut } from '../../../src/pipeline/cut.js';
import { readSvg } from '../../support/read-svg.js';
import { refusalOf } from '../../support/refusal.js';
import { checksOn, cutLines, deviationAnywhere, joinTiles, nearestToEdge, printed, tilesOf } from './paper.js';

const SIZES = {
  a4: [210, 297],
  a3: [297, 420],
  letter: [215.9, 279.4],
  legal: [215.9, 355.6],
  tabloid: [279.4, 431.8],
  '148x210': [148, 210],
  '13x19in': [330.2, 482.6],
  '610x200': [610, 200],
};
const FLIGHT = { od: 400, root: 140, pitch: 300, flankAngle: 35, coils: 1, split: 'coil', paper: 'a4' };
const ring = (innerRadius, outerRadius, sweep, more = {}) => ({
  innerRadius,
  outerRadius,
  sweep,
  paper: 'a4',
  ...more,
});

/** Prints a job of one part, joins the tiles and holds them against the cutter's SVG. */
async function joinedError(input, printer?) {
  const { pages, inFile, files, printScaling } = await printed({ ...input, format: 'svg' }, '-print.pdf', printer);
  const tiles = tilesOf(pages);
  expect(printScaling).toBe('None');
  for (const page of [...pages, ...inFile]) {
    expect(page.width).toBeCloseTo(SIZES[input.paper][0], 3);
    expect(page.height).toBeCloseTo(SIZES[input.paper][1], 3);
    expect(nearestToEdge(page)).toBeGreaterThan((input.printMargin ?? 6) - 0.005);
  }
  for (const page of pages) expect(checksOn(page)).toHaveLength(4);
  const svg = readSvg(files.find(({ name }) => name.endsWith('.svg')).bytes, { chordError: 0.004 });
  const truth = svg.paths.filter(({ layer }) => layer === 'CUT');
  const empty = tiles.filter(({ page }) => page.paths.every(({ layer }) => layer === 'LABEL'));
  return { error: deviationAnywhere(joinTiles(tiles), truth), tiles, empty };
}

describe('tiles joined at their marks', () => {
  it.each([
    ['an involute coil', FLIGHT],
    ['a left-hand coil with press lines', { ...FLIGHT, hand: 'left', bendLines: 12, paper: 'letter' }],
    [
      'a whole board with its slit',
      {
        ...FLIGHT,
        split: 'board',
        coils: 1 / Math.cos(Math.atan(Math.hypot(Math.tan((35 * Math.PI) / 180), 300 / (270 * Math.PI)))),
        paper: 'a3',
      },
    ],
    ['a tapered coil', { ...FLIGHT, flankAngle: 'min', odEnd: 330, paper: 'legal' }],
    ['a ribbon two metres across', ring(900, 1000, 200, { paper: 'tabloid' })],
    ['a coil on A5, given by its size', { ...FLIGHT, paper: '148x210' }],
    ['a coil on a paper in inches', { ...FLIGHT, od: 600, paper: '13x19in' }],
    ['tiles that only butt', { ...FLIGHT, printOverlap: 0 }],
    ['wide margins and overlaps', { ...FLIGHT, printMargin: 20, printOverlap: 30 }],
  ])('give the outline of %s, and none is empty', async (_, input) => {
    const { error, tiles, empty } = await joinedError(input);
    expect(tiles.length).toBeGreaterThan(1);
    expect(error).toBeLessThan(0.05);
    expect(empty).toEqual([]);
  });

  it('give the outline of any sector from a printer that is off, once it is corrected', async () => {
    const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);
    const sectors = fc.tuple(tenths(150, 300), tenths(20, 120), tenths(130, 340), tenths(95, 105), tenths(95, 105));
    await fc.assert(
      fc.asyncProperty(sectors, async ([inner, width, sweep, checkX, checkY]) => {
        const input = ring(inner, inner + width, sweep, { checkX, checkY });
        const { error, empty } = await joinedError(input, { x: checkX / 100, y: checkY / 100 });
        expect(error).toBeLessThan(0.05);
        expect(empty).toEqual([]);
      }),
      { seed: 4, numRuns: 5, endOnFailure: true },
    );
  });

  it('show a printer that is off and not corrected, by the checks that run that way', async () => {
    const { pages } = await printed({ ...FLIGHT, format: 'svg' }, '-print.pdf', { x: 0.999, y: 1 });
    expect(pages.map(checksOn)).toEqual(pages.map(() => ['100 up', '4 up']));
  });

  it('reach the bore of a wide closed ring by as few blank tiles as it takes, which say so', async () => {
    const { error, empty } = await joinedError(ring(20, 620, 360));
    expect(error).toBeLessThan(0.05);
    expect(empty.length).toBeLessThanOrEqual(2);
    expect(empty.length).toBeGreaterThan(0);
    for (const { page } of empty) expect(page.texts.join(' ')).toContain('Only joins its neighbours');
  });
});

describe('a plotter roll', () => {
  it('takes a large part whole on a page of the exact size, after a short guide', async () => {
    const job = ring(300, 420, 300, { paper: '36x100in', format: 'svg' });
    const { pages, files, report } = await printed(job, '-print.pdf');
    expect(pages.map(({ width, height }) => [width, height].map((side) => side.toFixed(3)))).toEqual([
      ['914.400', '309.000'],
      ['914.400', '2540.000'],
    ]);
    for (const page of pages) {
      expect(checksOn(page)).toHaveLength(4);
      expect(nearestToEdge(page)).toBeGreaterThan(5.995);
    }
    const truth = readSvg(files[0].bytes, { chordError: 0.004 }).paths.filter(({ layer }) => layer === 'CUT');
    expect(deviationAnywhere(cutLines(pages[1]), truth)).toBeLessThan(0.05);
    expect(pages[0].texts.join(' ')).toContain('1 page of 914.4 × 2540 mm paper');
    expect(report.warnings).toEqual([]);
  });

  it('is corrected across and up as the page is given, also where it is wider than long', async () => {
    const input = { ...FLIGHT, paper: '610x200', checkX: 98, checkY: 101.5 };
    expect((await joinedError(input, { x: 0.98, y: 1.015 })).error).toBeLessThan(0.05);
  });

  it('is measured in the unit of the job, and leaves the shop sheet on the paper of that unit', async () => {
    const job = ring(2, 4, 90, { units: 'in', paper: '24x36' });
    const widths = async (suffix) => (await printed(job, suffix)).pages[0].width.toFixed(1);
    expect([await widths('-print.pdf'), await widths('-shop.pdf')]).toEqual(['609.6', '215.9']);
  });

  it('gets a note if its pages are too long for some PDF readers', async () => {
    const { report } = await cut(ring(300, 420, 90, { paper: '914x6000', format: 'dxf' }));
    expect(report.warnings).toEqual([expect.stringMatching(/flight-print.pdf is 914 × 6000 mm.*shorter than that/)]);
  });
});

describe('the count of pages', () => {
  const pagesOf = async (input) => (await printed({ ...input, format: 'svg' }, '-print.pdf')).pages.slice(1);

  it('is one for a part that fits only across the diagonal', async () => {
    // 305 mm long, where the window of an A4 page is 192 × 279 mm.
    expect(await pagesOf(ring(1990, 2000, 8.75))).toHaveLength(1);
  });

  it('is two for a strip that lies along two pages', async () => {
    expect(await pagesOf(ring(4950, 5000, 6.1))).toHaveLength(2);
  });

  it('leaves out the inside of a ring', async () => {
    // Its box takes 7 × 5 tiles, and a path round it through shared sides takes 2 (7 + 5) − 4 of them.
    expect((await pagesOf(ring(560, 600, 360))).length).toBeLessThanOrEqual(20);
  });

  it('lets small parts share a page, each once with its quantity', async () => {
    const screw = { od: 70, root: 30, pitch: 30, coils: 5.5, split: 'coil', overlap: 4, quantity: 2, gauge: true };
    const { pages } = await printed({ ...screw, paper: 'a4', cutOnly: true }, '-print.pdf');
    expect(pages.map((page) => cutLines(page).length)).toEqual([0, 3]);
    const guide = pages[0].texts.join(' ');
    for (const words of ['no. 1–5: cut 10', 'no. 6: cut 2', 'gauge: cut 1', 'END of each part joins the START'])
      expect(guide).toContain(words);
  });
});

describe('a print that cannot be made', () => {
  it.each([
    ['paper', ring(40_000, 50_000, 360), /limit of 500 pages.*larger paper/],
    ['paper', ring(7000, 11_000, 300), /limit of 500 pages/],
    ['printMargin', { ...FLIGHT, printMargin: 120 }, /no room for the scale checks on a4 paper. Give at most 37.5 mm/],
    ['paper', { ...FLIGHT, paper: '100x150' }, /100 × 150 mm is too small.*at least 147 mm each way/],
    ['paper', { ...FLIGHT, paper: 'roll' }, /not a size. Write width x height/],
    ['printOverlap', { ...FLIGHT, printOverlap: 200 }, /most of a tile.*at most 64 mm/],
  ])('names %s and the cure', async (option, input, message) => {
    const [problem] = (await refusalOf(() => cut(input))).problems;
    expect(problem).toMatchObject({ option, message: expect.stringMatching(message) });
  });

  it('is refused before any nesting', async () => {
    const onProgress = () => expect.unreachable();
    await refusalOf(() => cut(ring(40_000, 50_000, 360), { onProgress }));
  });

  it('works at the limits that the refusals name', async () => {
    const { error } = await joinedError(ring(100, 200, 180, { printMargin: 37.5, printOverlap: 43 }));
    expect(error).toBeLessThan(0.05);
  });
});
