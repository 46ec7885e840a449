import { expect, test } from 'vitest';
import { calc, readJob } from '../../src/index.js';
import { override } from '../../src/job/inherit.js';
import { membersOf } from '../../src/job/model.js';
import { resolveJob } from '../../src/job/resolve.js';
import { refusalOf } from '../support/refusal.js';
import { PAPER } from '../support/written.js';

test('top-level values are defaults, and an entry’s length displaces inherited coils', () => {
  const job = resolveJob({
    ...PAPER,
    coils: 3,
    thickness: 2,
    screws: [{ name: 'a' }, { length: 104, thickness: 1 }],
    sectors: [{ innerRadius: 5, outerRadius: 9, sweep: 90 }],
  });
  expect(membersOf(job)).toMatchObject([
    { name: 'a', coils: 3, thickness: 2 },
    { name: 'flight-2', coils: 2, thickness: 1 },
    { kind: 'sector', name: 'flight-3', number: 3, thickness: 2 },
  ]);
});

test('flags win over every entry, but rename only the files', () => {
  const file = { ...PAPER, stock: [{ size: '900x900' }], screws: [{ name: 'a', coils: 3, pitch: 60, weldGap: 2 }] };
  const job = resolveJob(override(file, { name: 'b', length: '100', pitch: '50', sheet: 'a3', overlap: '4' }));
  expect(job).toMatchObject({
    stem: 'b',
    stock: [{ width: 297 }],
    entries: [{ name: 'a', sections: [{ coils: 2, pitch: 50, overlap: 4, weldGap: 0 }] }],
  });
});

test('a file that states its unit keeps it when a flag asks for the other', () => {
  const file = {
    ...PAPER,
    units: 'mm',
    stock: [{ size: '600 x 400' }, { size: 'a4' }, { size: '4x8ft' }],
    screws: [{ root: '2in', thickness: '0,5' }],
  };
  const { entries, stock, units } = resolveJob(override(file, { units: 'in', pitch: '2' }));
  expect(units).toBe('in');
  expect(entries[0].sections[0]).toMatchObject({ od: 150, root: 50.8, pitch: 50.8, thickness: 0.5 });
  expect(stock.map(({ width }) => width)).toEqual([600, 210, 1219.2]);
});

test.each([0, '0', '0 mm', '0,0"'])('an overlap of %j leaves an inherited weld gap alone', (overlap) => {
  expect(resolveJob({ ...PAPER, weldGap: 2, screws: [{ overlap }] }).entries[0].sections[0].weldGap).toBe(2);
});

test('every problem of a job is told at once, each with its entry', async () => {
  const { message } = await refusalOf(() =>
    calc({
      gpa: 5,
      screws: [
        { name: 'a', od: 'x', root: 58 },
        { ...PAPER, name: 'b', Hand: 'left' },
      ],
    }),
  );
  expect(message.split('\n')).toEqual([
    expect.stringMatching(/^"gpa" is not an option here\. Did you mean gap\?/),
    expect.stringMatching(/^"a", od: "x" is not a length/),
    expect.stringMatching(/^"a", pitch: Missing/),
    expect.stringMatching(/^"b": "Hand" is not an option here\. Did you mean hand\?/),
  ]);
});

test.each([
  [{ ...PAPER, version: 2 }, /says version "2"/],
  [{ ...PAPER, screws: 'many' }, /screws must be a list/],
  [{ ...PAPER, od: [150] }, /od: This takes a single value/],
  [{ ...PAPER, od: Number.NaN }, /od: "NaN" is not a length/],
  [{ ...PAPER, od: '101m' }, /The most is 100 m/],
  [{ ...PAPER, coils: 5000 }, /at most 1,923/],
  [{ ...PAPER, quantity: 2.5 }, /whole number/],
  [{ ...PAPER, overlap: 1, weldGap: 1 }, /cannot have both/],
  [{ ...PAPER, rootEnd: 150 }, /rootEnd: A shaft of 150 mm leaves no flight/],
  [{ ...PAPER, sheet: 'a4', stock: [{ size: 'a3' }] }, /stock list too/],
  [null, /A job is a group of keys/],
])('%j is refused', async (job, message) => {
  expect((await refusalOf(() => calc(job))).message).toMatch(message);
});

test('YAML reinterprets nothing, and a comma inside braces is caught', async () => {
  const job = await readJob('name: 007\nod: 150,5\nroot: 58\npitch: 52\ncoils:\nsheet: 1200x400\n');
  expect(resolveJob(job)).toMatchObject({ name: '007', entries: [{ sections: [{ od: 150.5, coils: 1 }] }] });
  expect((await refusalOf(async () => calc(await readJob('{od: 150,5, root: 58, pitch: 52}')))).message).toMatch(
    /a comma ends the value/,
  );
  expect((await refusalOf(() => readJob('{"od": 1,\n"od": 2}', 'a.json'))).message).toMatch(
    /^a\.json, line 2: .*unique/,
  );
});

test.each([
  ['screws: [{ od: 300, root: 114,3, pitch: 250 }]', /a comma ends the value/],
  ['screws: [{ od: 300, root: 114, pitch: 250, left }]', /"left" is not an option/],
  ['screws: [{ od: 300, root: 114, pitch: 250, sheet: a4 }]', /at the top level/],
  ['{ od: 300, root: 114, pitch: 250, stock: [{ size: a4, price: 3,5 }] }', /a comma ends the value/],
  ['{ od: 300, root: 114, pitch: 250, sheet: 8ft x 48 }', /first side only/],
])('%s is refused, with or without flags', async (yaml, message) => {
  const job = await readJob(yaml);
  for (const input of [job, override(job, { coils: '2' })])
    expect((await refusalOf(() => calc(input))).message).toMatch(message);
});

test('a printer’s check in inches is of the 4 in bar', () => {
  const { print } = resolveJob({ ...PAPER, checkX: '3.98in', checkY: 99 });
  expect([print.scaleX, print.scaleY]).toEqual([expect.closeTo(0.995, 9), expect.closeTo(0.99, 9)]);
});
