import { expect, test, vi } from 'vitest';
import { calc, cut } from '../../src/index.js';
import { membersOf } from '../../src/job/model.js';
import { resolveJob } from '../../src/job/resolve.js';
import { checkPartCount } from '../../src/parts/count.js';
import { countOf, partsOf } from '../../src/parts/model.js';
import { planJob } from '../../src/parts/plan.js';
import { planSection } from '../../src/parts/section-plan.js';
import { nestBatch } from '../../src/sheets/nest-batch.js';
import { forSeeded } from '../geometry/seeded.js';
import { refusalOf } from '../support/refusal.js';

vi.mock('../../src/parts/section-plan.js', { spy: true });
vi.mock('../../src/sheets/nest-batch.js', { spy: true });

const TAPER = { method: 'sectional', od: 300, root: 100, pitch: 40, odEnd: 200, coils: 1900 };
const PLAIN = { od: 150, root: 58, pitch: 5, coils: 9000 };
const several = (length) => Array.from({ length }, (_, index) => ({ root: 100 + index / 10 }));

test.each([
  ['tapered parts in a job', { ...TAPER, screws: several(60) }, /40,000 different parts/],
  ['tapered rings in a job', { ...TAPER, split: 'board', screws: several(60) }, /40,000 different parts/],
  ['involute spirals in a job', { ...TAPER, method: 'involute', screws: several(60) }, /40,000 different parts/],
  [
    'one long spiral',
    { ...TAPER, split: 'board', screws: [{}, { pitch: 1, coils: 99_000 }] },
    /"flight-2".* 2,000 parts/,
  ],
  ['rings', { ...PLAIN, screws: several(20) }, /100,000 parts/],
  ['copies', { ...PLAIN, starts: 2, screws: [{}, { quantity: 6 }] }, /100,000 parts/],
  [
    'sectors',
    { ...PLAIN, sectors: [{ innerRadius: 9, outerRadius: 20, sweep: 90, quantity: 99_000 }] },
    /100,000 parts/,
  ],
  ['press lines', { ...PLAIN, bendLines: 24 }, /100,000 lines/],
  ['coils of a solid', { ...PLAIN, format: 'stl' }, /2,000 coils/],
])('too many %s are refused before any part is made', async (_, job, message) => {
  planSection.mockClear();
  expect((await refusalOf(() => cut(job))).message).toMatch(message);
  expect(planSection).not.toHaveBeenCalled();
});

test('parts that cannot fit on the most sheets are refused before any nest', async () => {
  const job = { innerRadius: 5, outerRadius: 100, sweep: 360, quantity: 30_000, sheet: '220x220' };
  expect((await refusalOf(() => calc(job))).message).toMatch(/10,000 sheets/);
  expect(nestBatch).not.toHaveBeenCalled();
});

test('the count never refuses a job that is just inside the limit', () => {
  forSeeded(40, (draw) => {
    const pick = (...choices) => choices[Math.floor(draw(0, choices.length))];
    const screw = {
      ...{ od: 200, root: draw(40, 120), pitch: draw(40, 400), coils: pick(draw(0.2, 5), 3, draw(33, 40)) },
      ...{ method: pick('involute', 'sectional'), split: pick('board', 'board', 1, 2), odEnd: pick(200, 200, 160) },
      ...pick({}, { overlap: 8 }, { weldGap: 3 }),
    };
    const parts = countOf(partsOf(planJob(resolveJob(screw))));
    const countFor = (quantity) => () => checkPartCount(membersOf(resolveJob({ ...screw, quantity })));
    expect(countFor(Math.floor(100_000 / parts))).not.toThrow();
    if (parts > 10) expect(countFor(Math.ceil(125_000 / parts))).toThrow(/100,000 parts/);
  });
});
