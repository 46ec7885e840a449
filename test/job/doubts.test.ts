import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { calc, readJob } from '../../src/index.js';
import { prepare } from '../../src/pipeline/prepare.js';
import { reportOf } from '../../src/report/report.js';

/** Without the nest, which adds no doubt. */
function warningsOf(input) {
  const { job, plan } = prepare(input);
  return reportOf(input, job, plan).warnings;
}

const INCHES = { method: 'sectional', od: '9"', root: '2-7/8"', pitch: '9"' };
const METRIC = { method: 'sectional', od: 300, root: 114.3, pitch: 300 };

test.each([
  [{ ...INCHES, thickness: 0.25 }, /thickness 0.25\. Other sizes are in inches.*"0.25 in"/],
  [{ ...INCHES, thickness: 0.25, units: 'mm' }, /thickness 0.25\. Other sizes are in inches/],
  [{ od: '9in', root: 2.875, pitch: 9 }, /shaft diameter 2.875, pitch 9\. Other sizes are in inches/],
  [{ ...INCHES, length: 120 }, /length 120\./],
  [{ ...METRIC, od: 9, root: 2.875, pitch: 9, thickness: '3/16' }, /only 9 mm across/],
  [{ ...METRIC, thickness: '3/16' }, /fraction is usually in inches/],
  [{ ...METRIC, units: 'in' }, /7.6 m across. If you mean mm/],
  [{ ...METRIC, root: 4.5, units: 'mm' }, /shaft diameter of 4.5 mm is only 1.5 %.*may be in inches/],
  [{ ...METRIC, rootEnd: 4.5 }, /shaft diameter at the end of 4.5 mm/],
  [{ ...METRIC, pitch: 12 }, /pitch of 12 mm is only 4 %.*may be in inches/],
  [{ ...INCHES, pitch: '1/2', units: 'in' }, /write 1\/2D/],
  [{ ...INCHES, pitch: '0.5 in' }, /write 0.5D/],
  [{ ...METRIC, pitch: 3500 }, /11.7 times.*length of the screw/],
  [{ ...METRIC, method: undefined, thickness: 5 }, /No method was chosen.*leans \d+.*sectional/],
  [{ ...METRIC, method: 'involute', thickness: 6, material: 'AR400' }, /radius of 6 mm.*wear plate.*at least 18 mm/],
])('%j is doubted', (job, warning) => {
  expect(warningsOf(job)).toEqual([expect.stringMatching(warning)]);
});

test.each([
  { od: 9, root: 3, pitch: 9, thickness: 0.2, material: 'steel', units: 'mm' },
  { od: '9mm', root: '3mm', pitch: '9mm' },
  { od: '4in', root: '1in', pitch: '2in', thickness: 0.3, units: 'mm' },
  { od: 100, root: 6, pitch: 60, thickness: 2, material: 'greyboard' },
  { od: 100, root: 90, pitch: 8 },
  { ...METRIC, root: '4in', thickness: 5, clearance: 1 },
  { ...INCHES, thickness: 5, clearance: 0, length: 3000 },
  { ...INCHES, root: 'DN80', pitch: 'half', thickness: '10ga', material: 'A36' },
  { ...METRIC, od: 1300, root: 1000, pitch: 5000, starts: 3 },
  { ...METRIC, method: 'involute', thickness: 6, material: 'mild steel' },
  { ...METRIC, method: 'involute', thickness: 6, material: 'AR400', minBendRadius: 18 },
  { od: 150, root: 58, pitch: 52, thickness: 3 },
])('%j is not doubted', (job) => {
  expect(warningsOf(job)).toEqual([]);
});

test.each(readdirSync('templates').filter((name) => name !== 'measured-points.csv'))(
  'the template %s is not doubted',
  async (name) => {
    expect(warningsOf(await readJob(readFileSync(`templates/${name}`), name)).join()).not.toMatch(
      /Read as mm|read as inches|Check its unit|share of|No method|may crack/,
    );
  },
);

test('a known material changes no blank', async () => {
  const screwIn = async (material) => (await calc({ ...METRIC, method: 'involute', thickness: 8, material })).screws[0];
  const [known, unknown] = [await screwIn('Hardox 400'), await screwIn('something else')];
  expect(known.blank).toEqual(unknown.blank);
  expect(known.parts[0].mass).toBeCloseTo(known.parts[0].area * 8 * 7850e-9, 5);
  expect(unknown.parts[0].mass).toBeUndefined();
});
