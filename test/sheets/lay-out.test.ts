import { expect, test } from 'vitest';
import { calc } from '../../src/index.js';
import { refusalOf } from '../support/refusal.js';
import { PAPER } from '../support/written.js';

const RIBBON = { method: 'sectional', od: 600, root: 480, pitch: 450, effort: 'quick' };
const ring = (more) => ({ innerRadius: 20, outerRadius: 90, sweep: 360, ...more });
const layoutOf = async (job) => (await calc({ effort: 'quick', ...job })).layout;

test('different thicknesses and materials never share a sheet, but one plate in two spellings does', async () => {
  const sectors = [
    ring({ thickness: 6.35, material: 'Steel' }),
    ring({ thickness: '1/4in', material: 'steel' }),
    ring({ thickness: 6.35, material: 'brass' }),
    ring({ thickness: 3, material: 'steel' }),
  ];
  expect((await layoutOf({ sectors, sheet: '1000x500' })).sheets).toMatchObject([
    { parts: 2, thickness: 6.35, gap: 6.35 },
    { parts: 1, material: 'brass' },
    { parts: 1, thickness: 3, gap: 3, margin: 5 },
  ]);
});

test('remnants go first, counts hold across plates, and yield, mass and cost add up', async () => {
  const layout = await layoutOf({
    density: 8000,
    sectors: [ring({ thickness: 2, quantity: 5 }), ring({ thickness: 4 })],
    stock: [
      { size: '400x200', price: 30 },
      { size: '200x200', remnant: true },
    ],
  });
  expect(layout.sheets.map(({ width, parts }) => [width, parts])).toEqual([
    [200, 1],
    [400, 2],
    [400, 2],
    [400, 1],
  ]);
  expect(layout.sheets.map(({ sameAs }) => sameAs)).toEqual([undefined, undefined, 2, undefined]);
  expect(layout.sheets[3].remnant.width * layout.sheets[3].remnant.height).toBeCloseTo(211 * 200, -2);
  const area = Math.PI * (90 ** 2 - 20 ** 2);
  expect(layout.yield).toBeCloseTo((100 * 6 * area) / 280_000, 4);
  expect(layout.partsMass).toBeCloseTo(area * 14 * 8e-6, 4);
  expect(layout.stockMass).toBeCloseTo((200_000 * 2 + 80_000 * 4) * 8e-6, 4);
  expect(layout.cost).toBe(90);
});

test.each([
  [[{ size: '400x200', count: 2 }], /ran out with 1 part of 2 mm plate/],
  [[{ size: '400x200', thickness: 3 }], /ran out with 5 parts of 2 mm plate/],
])('stock that runs out says so', async (stock, message) => {
  expect((await refusalOf(() => layoutOf({ ...ring({ thickness: 2, quantity: 5 }), stock }))).message).toMatch(message);
});

test('a part too large names the least split that fits', async () => {
  const job = { ...RIBBON, sheet: '500x300' };
  const { message, problems } = await refusalOf(() => calc(job));
  expect(message).toMatch(/does not fit a sheet of 500 × 300 mm/);
  const split = Number(problems[0].fix.value);
  expect((await calc({ ...job, split })).layout.parts).toBe(split);
  await refusalOf(() => calc({ ...job, split: split - 1 }));
  expect((await refusalOf(() => calc({ ...job, sheet: '60x60' }))).message).toMatch(/No split fits either/);
});

test('split auto takes the least stock, and the fewest joints for it', async () => {
  const { layout, screws } = await calc({ ...RIBBON, coils: 6, split: 'auto', sheet: '2000x1000' });
  const chosen = layout.splits.find((trial) => trial.chosen);
  expect(chosen).toMatchObject({ split: screws[0].split, sheets: 1, joints: screws[0].joints });
  expect(layout.splits[0]).toMatchObject({ split: 'board', sheets: 2 });
  for (const trial of layout.splits.filter(({ joints }) => joints < chosen.joints))
    expect(trial.sheets).toBeGreaterThan(1);
});

test('split auto keeps whole boards when they already fit one sheet, and splits what does not fit at all', async () => {
  expect((await layoutOf({ ...PAPER, coils: 4, split: 'auto', sheet: '600x400' })).splits).toMatchObject([
    { split: 'board', chosen: true },
  ]);
  expect((await calc({ ...RIBBON, split: 'auto', sheet: '700x400' })).screws[0].split).toBeGreaterThan(1);
});

test('a plate with stock of its own leaves the common sheet to one without', async () => {
  const sectors = [ring({ thickness: 4 }), ring({ thickness: 6 })];
  const stock = [
    { size: '200x200', count: 1 },
    { size: '400x200', thickness: 4 },
  ];
  expect((await layoutOf({ sectors, stock })).sheets).toMatchObject([
    { thickness: 6, width: 200 },
    { thickness: 4, width: 400 },
  ]);
});
