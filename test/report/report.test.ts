import { expect, test } from 'vitest';
import { reportLines } from '../../src/cli/terminal/report-lines.js';
import { calc } from '../../src/index.js';
import { cutListCsv } from '../../src/report/cut-list.js';
import { PAPER } from '../support/written.js';

const RING = { innerRadius: 20, outerRadius: 50, sweep: 360 };
const THREAD = { od: 100, root: 70, pitch: 50, flankAngle: 30, flanks: 2, crestWidth: 6, split: 'coil' };
const textOf = async (job) => reportLines(await calc(job)).join('\n');

/** Every number in a report, by its path. */
const numbersIn = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => numbersIn(inner, `${path}.${key}`))
    : typeof value === 'number'
      ? [[path, value]]
      : [];

test('an inch report is the mm report with every length and area converted, and nothing else', async () => {
  const inMm = (fields) => Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, `${value}mm`]));
  const job = {
    ...inMm({ od: 100, root: 70, pitch: 50, thickness: 1, kerf: 0.2, gap: 3, margin: 7, sheet: '900x400' }),
    density: 7850,
    price: 12,
    effort: 'quick',
    screws: [
      { flankAngle: 30, flanks: 2, crestWidth: '6mm', split: 'coil', bendLines: 6 },
      { ...inMm({ odEnd: 110, rootEnd: 60, pitchEnd: 55 }), split: 'coil' },
    ],
    sectors: [{ ...inMm({ innerRadius: 20, outerRadius: 50 }), sweep: 90 }],
  };
  const [metric, inch] = [await calc(job), await calc({ ...job, units: 'in' })].map(({ screws, sectors, layout }) =>
    numbersIn({ screws, sectors, layout }),
  );
  const isLength =
    /\.(od|root|pitch|length|thickness|kerf|lean|gap|margin|width|height|x|y|\w+(Radius|Tangent|Width|Length))$/;
  const scaleOf = (path) => (path.endsWith('.area') ? 645.16 : isLength.test(path) ? 25.4 : 1);
  expect(inch).toEqual(metric.map(([path, value]) => [path, expect.closeTo(value / scaleOf(path), 5)]));
  expect(Object.fromEntries(metric)).toMatchObject({
    '.screws.1.end.od': 110,
    '.screws.1.end.root': 60,
    '.screws.1.end.pitch': 55,
    '.layout.sheets.0.gap': 3,
    '.layout.sheets.0.margin': 7,
  });
});

test('a mass or a cost is given only if every term of it is known', async () => {
  const sectors = [{ ...RING, thickness: 1 }, RING];
  const stock = [
    { size: '110x110', thickness: 1, price: 5 },
    { size: '120x120', thickness: 0 },
  ];
  const report = await calc({ sectors, stock, density: 8000, effort: 'quick' });
  expect(report.sectors.map(({ mass }) => mass)).toEqual([expect.closeTo(2100 * Math.PI * 8e-6, 6), undefined]);
  expect(Object.keys(report.layout).filter((key) => /mass|cost/i.test(key))).toEqual([]);
});

test('a remnant is placed by its lower left corner', async () => {
  const { sheets } = (await calc({ ...RING, sheet: '330x110', effort: 'quick' })).layout;
  expect(sheets[0].remnant).toEqual({ x: expect.closeTo(107, 1), y: 0, width: expect.closeTo(223, 1), height: 110 });
});

test('the splits that were tried have their stock in square inches, and in square feet in the text', async () => {
  const report = await calc({ units: 'in', od: 6, root: 2, pitch: 2, split: 'auto', sheet: '24x12', effort: 'quick' });
  expect(report.layout.splits[0]).toMatchObject({ sheets: 1, stockArea: 288 });
  expect(reportLines(report).join('\n')).toContain('1 sheet (2 ft²)');
});

test('only sheets with the same cuts share a line', async () => {
  const text = await textOf({ ...RING, quantity: 5, sheet: '212x110', effort: 'quick' });
  expect(text).toMatch(/no\. 1–2 \(same pattern\): 212 × 110 mm, 2 parts.*\n +no\. 3: 212 × 110 mm, 1 part/);
});

test('the text gives the hand, the blank, the number to cut and the kerf', async () => {
  const text = await textOf({ ...PAPER, hand: 'left', coils: 2, split: 2, quantity: 3, starts: 2, kerf: 0.3 });
  for (const words of [
    'left-hand involute flight, 2 starts, 3 screws',
    'outer Ø 175.9 mm, inner Ø 70.3 mm',
    '4 parts and 3 joints per flight',
    '0.5 coils each, cut 24',
    '0.3 mm is already included',
  ])
    expect(text).toContain(words);
  expect(await textOf(PAPER)).not.toContain('Kerf');
});

test('the press lines of a cone have a range of angles', async () => {
  const { pressLines } = (await calc({ ...PAPER, flankAngle: 'min', rootEnd: 90, coils: 2, bendLines: 8 })).screws[0];
  expect(pressLines.greatestAngle).toBeGreaterThan(pressLines.leastAngle + 0.1);
});

test('a crest band has no diameters in the cut list', async () => {
  const rows = cutListCsv(await calc(THREAD))
    .split('\r\n')
    .slice(1, -1)
    .map((line) => line.split(','));
  expect(rows.map((cells) => [cells[1], cells[9] !== ''])).toEqual([
    ['flank A', true],
    ['flank B', true],
    ['crest', false],
  ]);
});

test('two entries of one name get a note', async () => {
  const { warnings } = await calc({ ...PAPER, screws: [{ name: 'a' }, { name: 'b' }, { name: 'a' }] });
  expect(warnings).toEqual([expect.stringMatching(/More than one entry is named "a"/)]);
});
