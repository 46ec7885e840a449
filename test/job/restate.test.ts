import { expect, test } from 'vitest';
import { calc, cut, readJob } from '../../src/index.js';
import { refusalOf } from '../support/refusal.js';
import { PAPER } from '../support/written.js';

const sheetsOf = async (job) => {
  const { report, files } = await cut({ ...job, effort: 'quick', format: 'dxf' });
  return { report, sheets: files.slice(0, -1).map(({ bytes }) => Buffer.from(bytes).toString()) };
};

test('a report’s job states the defaults that depend on other options', async () => {
  const { job } = await calc({ ...PAPER, thickness: 3 });
  expect(job).toMatchObject({ gap: 3, margin: 5, screws: [{ coils: 1, split: 'board', minBendRadius: 3 }] });
  const [byLength] = (await calc({ ...PAPER, method: 'sectional', length: 100 })).job.screws;
  expect(byLength).toMatchObject({ length: 100, split: 1, minBendRadius: 0 });
  expect(byLength).not.toHaveProperty('coils');
});

test('gap and margin are stated for each plate where they differ, and make the same sheets', async () => {
  const screws = [{ thickness: '3/16' }, { thickness: '3/8' }, { thickness: '3/16', kerf: 0.08 }];
  const first = await sheetsOf({ units: 'in', method: 'sectional', od: 9, root: 3, pitch: 9, coils: 2, screws });
  const { job, layout } = first.report;
  expect(job).not.toHaveProperty('gap');
  expect(job.screws.map(({ gap }) => Number.parseFloat(gap))).toEqual(
    [4.7625, 9.525, 6.096].map((mm) => expect.closeTo(mm, 9)),
  );
  expect(layout.sheets.map(({ gap }) => gap)).toEqual([0.24, 0.375]);
  const again = await sheetsOf(job);
  expect(again.sheets).toEqual(first.sheets);
  expect(again.report.job).toEqual(job);
});

test.each([
  [{ thickness: '3/16in' }, { gap: 4.7625, margin: 5 }],
  [{ thickness: '3/8in' }, { gap: 9.525, margin: 9.525 }],
  [{ kerf: 0.7 }, { gap: 2.1 }],
  [
    { thickness: '7ga', material: 'mild steel' },
    { gap: 4.55422, screws: [{ minBendRadius: 4.55422 }] },
  ],
])('the defaults for %j are stated without stray digits', async (plate, stated) => {
  expect((await calc({ ...PAPER, method: 'sectional', ...plate })).job).toMatchObject(stated);
});

test('an entry’s own gap is obeyed', async () => {
  const { layout } = await calc({ ...PAPER, sheet: '600x400', gap: 3, screws: [{ gap: 9 }, {}, { thickness: 1 }] });
  expect(layout.sheets.map(({ gap }) => gap)).toEqual([9, 3]);
});

test('an auto split is stored as it was chosen, and read so from a report that left it open', async () => {
  const report = await calc({
    od: 600,
    root: 500,
    pitch: 300,
    coils: 4,
    split: 'auto',
    sheet: '900x400',
    effort: 'quick',
  });
  const [{ split }] = report.screws;
  expect(split).toBeGreaterThan(1);
  expect(report.job.screws[0].split).toBe(split);
  const stored = { ...report, job: { ...report.job, screws: [{ ...report.job.screws[0], split: 'auto' }] } };
  expect((await readJob(JSON.stringify(stored), 'a.json')).screws[0].split).toBe(split);
});

test('an order’s places survive a copy of the job, and are dropped once its rows are moved', async () => {
  const job = structuredClone(await readJob('OD,Shaft,Pitch\n150,58,52\n150,170,52\n', 'a.csv'));
  expect((await refusalOf(() => calc(job))).problems[0].place).toBe('a.csv, row 3, column B');
  const moved = { ...job, screws: job.screws.toReversed() };
  expect((await refusalOf(() => calc(moved))).problems[0].place).toBeUndefined();
});
