import { expect, test } from 'vitest';
import { strainFigure } from '../../../src/drawing/shop/strain-figure.js';
import { calc } from '../../../src/index.js';
import { resolveJob } from '../../../src/job/resolve.js';
import { blemishes, shopDrawings, wordsOf } from './sheet.js';

const NINE_INCH = { method: 'sectional', od: 228.6, root: 73.025, pitch: 228.6, thickness: 4.76 };
const NO_REST = { method: 'sectional', od: 300, root: 294, pitch: 600, thickness: 12 };

test.each([
  ['a loose blank', NINE_INCH, /10\.4 mm too loose.*pitch of 256\.1 mm.*set settle to 1/],
  ['a tight one', { ...NINE_INCH, settle: 1.5, hand: 'left', units: 'mm' }, /too tight.*keep it/],
  ['a taper', { ...NINE_INCH, pitch: 100, pitchEnd: 228.6, coils: 2 }, /10\.4 mm too loose at the far end/],
  ['a settled one', { ...NINE_INCH, settle: 1, material: '5052' }, /6\.2 %, on the inner edge These figures/],
  ['a slack bore', { ...NINE_INCH, pitch: 100, clearance: 2 }, /on the inner edge These figures/],
])('the shop sheet of %s says what to expect, and has a trial card', async (_, job, expected) => {
  const pages = await shopDrawings(job);
  const words = wordsOf(pages);
  expect(words).toMatch(expected);
  expect(words.match(/not been tried in steel/g)).toHaveLength(1);
  expect(words).toMatch(/Trial card.*Simulated strain.*allow a clearance of about \d/);
  expect(pages.flatMap((page) => blemishes(page, 8))).toEqual([]);
});

test('a flight that the model cannot form says so, and an involute flight has no card', async () => {
  expect(wordsOf(await shopDrawings(NO_REST))).toMatch(/finds no rest.*Trial card/);
  expect(wordsOf(await shopDrawings({ ...NINE_INCH, method: 'involute' }))).not.toMatch(/Trial card|strain/);
});

test('the strain is drawn to the scale of its axis', () => {
  const { items } = strainFigure(resolveJob({ ...NINE_INCH, settle: 1 }).entries[0].sections[0], {
    width: 100,
    height: 80,
  });
  const [zero, four] = ['0', '4'].map((label) => items.find(({ text }) => text === label).at.y);
  const heights = items.find(({ ink }) => ink?.fill).contours[0].vertices.map(({ y }) => y);
  expect((4 * (heights[0] - heights.at(-1))) / (four - zero)).toBeCloseTo(6.16, 1);
});

test.each([
  [{ material: 'mild steel' }, []],
  [{ material: 'unobtainium', root: 40 }, []],
  [{ material: 'mild steel', root: 45 }, [/near the 20 % least elongation of mild steel/]],
  [{ material: '5052-H32', root: 45 }, [/over the 10 % least elongation of 5052-H32/]],
])('a strain near the elongation is a warning: %o', async (more, warnings) => {
  const report = await calc({ ...NINE_INCH, settle: 1, ...more });
  expect(report.warnings).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)));
});
