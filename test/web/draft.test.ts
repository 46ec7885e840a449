import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/errors.js';
import { unbroken } from '../../src/job/format.js';
import type { Fields } from '../../src/job/option-table.js';
import { ALL_OPTIONS } from '../../src/job/options.js';
import { resolveJob } from '../../src/job/resolve.js';
import { calc } from '../../src/pipeline/calc.js';
import { readJob } from '../../src/read/job.js';
import { admit } from '../../src/web/draft/admit.js';
import { alone, withEntry, withoutItem, withStockItem, withValue } from '../../src/web/draft/draft.js';
import { linkTo, readLink } from '../../src/web/draft/link.js';
import { inUnits, shownText } from '../../src/web/draft/units.js';
import { costs } from '../../src/web/worker/costs.js';
import { openJob, saveJob } from '../../src/web/worker/job-file.js';
import { problemsOf } from '../../src/web/worker/protocol.js';
import { linkFor } from '../page/chromium.js';
import { refusalOf } from '../support/refusal.js';

const SCREW = { od: '150', root: '58', pitch: '52' };
const RING = { innerRadius: '30', outerRadius: '60', sweep: '90' };
const SEEDED = { seed: 6, numRuns: 200 };

/** The job as it is made, less what only says how it was written. */
const made = (draft: object) =>
  JSON.parse(
    JSON.stringify(resolveJob(draft), (key, value) => (['origin', 'units'].includes(key) ? undefined : value)),
  );

describe('links', () => {
  test('a link of the first release opens in every later one', () => {
    const link =
      '#v=1&job=eyJuYW1lIjoiRsO2cmRlcj8gfj4iLCJvZCI6IjlcIiIsInJvb3QiOiIyIDcvOCBpbiIsInBpdGNoIjoyMjguNiwic2NyZXdzIjpbeyJoYW5kIjoibGVmdCJ9XX0';
    const job = { name: 'Förder? ~>', od: '9"', root: '2 7/8 in', pitch: 228.6, screws: [{ hand: 'left' }] };
    expect(readLink(link)).toEqual(job);
    expect(linkTo(job)).toBe(link);
  });

  test('any text comes back from a link', () => {
    const comesBack = (name: string) => {
      expect(readLink(linkTo({ name }) ?? '')).toEqual({ name });
    };
    fc.assert(fc.property(fc.string({ unit: 'binary' }), comesBack), SEEDED);
  });

  test.for([
    ['#nonsense', /damaged/],
    ['#v=2&job=e30', /version "2".*newer/],
    [linkFor({ version: 2 }), /version "2".*newer/],
    [linkFor([1]), /no job/],
    [linkFor({ od: { deep: 1 } }), /"od" holds a group/],
    [linkFor({ screws: [7] }), /must be a list/],
    [linkFor({ screws: Array(2001).fill({}) }), /2,001 items.*command/],
    [`#v=1&job=${btoa(`{"od":${'['.repeat(30_000)}${']'.repeat(30_000)}}`)}`, /"od" holds a group/],
    [linkFor({ name: 'x'.repeat(80_000) }), /over the limit/],
  ] as const)('bad link %# is refused with its cause', ([link, cause]) => {
    expect(() => readLink(link)).toThrow(InputError);
    expect(() => readLink(link)).toThrow(cause);
  });

  test('whatever JSON a link holds, it opens or is refused in our words', () => {
    const keys = fc.constantFrom(
      'od',
      'name',
      'screws',
      'sectors',
      'stock',
      'version',
      'units',
      '__proto__',
      'toString',
    );
    const values = fc.oneof(fc.jsonValue(), fc.array(fc.dictionary(keys, fc.jsonValue({ maxDepth: 1 }))));
    const survives = (job: unknown) => {
      try {
        resolveJob(inUnits(readLink(linkFor(job)), 'in'));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    };
    fc.assert(fc.property(fc.dictionary(keys, values, { maxKeys: 3 }), survives), SEEDED);
  });

  test('no link is made that could not be opened', () => {
    expect(linkTo({ name: 'x'.repeat(80_000) })).toBeUndefined();
  });
});

describe('editing', () => {
  test.for([
    { ...SCREW, ...RING },
    { ...SCREW, sectors: [RING] },
    { ...RING, screws: [SCREW] },
  ])('an entry that is only implied gets a place in the order, and stays the same: %j', (job) => {
    const draft = admit(job);
    expect([draft.screws, draft.sectors]).toEqual([[expect.anything()], [expect.anything()]]);
    expect(made(draft)).toEqual(made(job));
  });

  test('a second screw starts as a copy of the first, and then goes its own way', () => {
    const order = withEntry({ ...SCREW, coils: '3', sheet: 'a4' }, 'screws', 'top');
    const { entries, stock } = made(withValue(order, { list: 'screws', index: 1 }, 'length', '104').draft);
    expect(entries.flatMap(({ sections }) => sections)).toMatchObject([
      { od: 150, coils: 3 },
      { od: 150, coils: 2 },
    ]);
    expect(stock).toMatchObject([{ width: 210 }]);
  });

  test.for([
    [{ coils: '5' }, 'length'],
    [{ weldGap: '2' }, 'overlap'],
  ] as const)('%j comes back when the %s that displaced it is deleted', ([value, key]) => {
    const start = { ...SCREW, ...value };
    let typed = { draft: start as Fields, displaced: {} };
    for (const text of ['1', '12', '1']) typed = withValue(typed.draft, 'top', key, text, typed.displaced);
    expect(typed.draft).toEqual({ ...SCREW, [key]: '1' });
    expect(withValue(typed.draft, 'top', key, '', typed.displaced).draft).toEqual(start);
  });

  test('a displaced value does not come back over a newer one', () => {
    const newer = { ...SCREW, coils: '3' };
    expect(withValue(newer, 'top', 'length', '', { coils: '5' }).draft).toEqual(newer);
  });

  test('an entry alone keeps its name and what it inherits', () => {
    const order = { ...SCREW, name: 'x', thickness: '2', screws: [{ pitch: '0' }, { od: '160' }], sectors: [RING] };
    expect(made(alone(order, { list: 'screws', index: 1 }))).toMatchObject({
      entries: [{ kind: 'screw', name: 'x-2', sections: [{ od: 160, pitch: 52, thickness: 2 }] }],
    });
    expect(made(alone(order, { list: 'sectors', index: 0 }))).toMatchObject({
      entries: [{ kind: 'sector', name: 'x-3' }],
    });
  });

  test('the last screw does not come back from the shared values', () => {
    const draft = withoutItem(
      { ...SCREW, thickness: '2', screws: [{}], sectors: [RING] },
      { list: 'screws', index: 0 },
    );
    expect(made(draft)).toMatchObject({ entries: [{ kind: 'sector', thickness: 2 }] });
  });

  test('the sheet becomes the first item of a stock list', () => {
    const { stock } = made(withStockItem({ ...SCREW, sheet: '600x400', price: '9' }));
    expect(stock).toHaveLength(2);
    expect(stock[0]).toMatchObject({ width: 600, height: 400, price: 9 });
  });

  test('a saved job reads back letter for letter', async () => {
    const names = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('007', '1.50', 'null', '~', '1e+21', 'a: b'),
    );
    const readsBack = async (name: string) => {
      expect(await readJob(await saveJob({ name }))).toEqual({ version: '1', units: 'mm', name });
    };
    await fc.assert(fc.asyncProperty(names, readsBack), SEEDED);
  });
});

describe('the unit switch', () => {
  test.for(['mm', 'in'] as const)('changes no length of a job in %s, there or back', (units) => {
    const job = {
      units,
      thickness: '1/16',
      gap: 0.3,
      weldGap: 0.1,
      stock: [{ size: '48 x 96' }, { size: 'a4' }, { size: '4x8ft' }],
      screws: [{ od: '9', root: '2 7/8', pitch: '60,3', length: '1m', coils: null, overlap: 0 }],
      sectors: [RING],
    };
    const there = inUnits(job, units === 'mm' ? 'in' : 'mm');
    expect(there.units).not.toBe(units);
    expect(made(there)).toEqual(made(job));
    expect(made(inUnits(there, units))).toEqual(made(job));
  });

  test.for([
    ['od', '228.6 mm', 'in', '9'],
    ['od', '2 7/8 in', 'mm', '73.025'],
    ['od', '2 7/8 in', 'in', '2 7/8'],
    ['od', '1 ft 2 in', 'mm', '1 ft 2 in'],
    ['od', '1,250 mm', 'in', '1,250 mm'],
    ['sheet', '48x96 in', 'mm', '1219.2 x 2438.4'],
    ['material', '3 mm', 'in', '3 mm'],
  ] as const)('%s %s shows in %s as %s', ([key, text, units, shown]) => {
    expect(shownText(text, ALL_OPTIONS[key].kind, units)).toBe(shown);
  });
});

describe('opening a file', () => {
  const opened = (name: string, text: string, units: 'mm' | 'in' = 'mm') =>
    openJob({ file: new File([text], name), units });

  test.for([
    ['a.csv', 'OD,Shaft,Pitch\n9,2.875,9', 'in', 228.6, /taken as inches/],
    ['a.csv', 'OD,Shaft,Pitch\n90,28.75,90', 'mm', 90, /taken as mm/],
    ['a.yaml', 'od: 9\nroot: 3\npitch: 9', 'in', 228.6, /taken as inches/],
    ['a.csv', 'OD (mm),Shaft (mm),Pitch (mm)\n9,2.875,9', 'in', 9, /^$/],
    ['a.yaml', 'units: mm\nod: 9\nroot: 3\npitch: 9', 'in', 9, /^$/],
  ] as const)('%s, %j, with the switch on %s is %d mm across', async ([name, text, units, od, note]) => {
    const { draft, notes } = await opened(name, text, units);
    expect(made(draft).entries[0].sections[0].od).toBeCloseTo(od, 9);
    expect(notes.join()).toMatch(note);
  });

  test('a saved job and a report keep their size wherever the switch stands', async () => {
    const reopened = async (text: string) => made((await opened('a.yaml', text, 'in')).draft);
    expect(await reopened(await saveJob(SCREW))).toEqual(made(SCREW));
    expect(await reopened(JSON.stringify(await calc(SCREW)))).toEqual(made({ ...SCREW, gap: 2, margin: 5 }));
  });

  test('every wrong row is told or counted', async () => {
    const rows = ['OD,Shaft,Pitch', '#REF!,58,52', ...Array(29).fill('50,58,52')];
    const problems = problemsOf(await refusalOf(() => opened('a.csv', rows.join('\n'))));
    expect(problems[0].place).toMatch(/row 2\b/);
    expect(problems[18].place).toMatch(/row 20\b/);
    expect(problems.slice(19)).toEqual([{ message: 'And 11 more problems.' }]);
    expect(problemsOf(new InputError(problems))).toEqual(problems);
  });

  test.for(['screws: [{od: 300, root: 114,3, pitch: 250}]', '{od: 300, root: 114,3, pitch: 250}'])(
    'a number that a comma has split stays wrong through edits: %s',
    async (text) => {
      const { draft } = await opened('a.yaml', text);
      const place = draft.screws ? ({ list: 'screws', index: 0 } as const) : 'top';
      const edited = inUnits(withValue(draft, place, 'length', '900').draft, 'in');
      const reopened = (await opened('a.yaml', await saveJob(edited))).draft;
      for (const job of [draft, edited, withEntry(edited, 'screws', place), readLink(linkFor(edited)), reopened]) {
        expect(() => resolveJob(job)).toThrow(/"3" is not an option/);
      }
      expect(made(withValue(draft, place, '3', '').draft).entries).toHaveLength(1);
    },
  );
});

test.for(['involute', 'sectional'])('a flank angle that fails does not hide the lean, with %s chosen', (method) => {
  const costsAt = (flankAngle: string) =>
    costs({ draft: { od: 300, root: 114, pitch: 250, method, flankAngle }, entry: { list: 'screws', index: 0 } });
  const least = costsAt('min');
  expect(least?.involute?.isAtLeastAngle).toBe(false);
  expect(costsAt('30')).toEqual({ ...least, involute: { ...least?.involute, isAtLeastAngle: true } });
});

test('a quantity is kept on one line', () => {
  expect(unbroken('10 ft long, on 2 7/8 in pipe').replaceAll('\u00a0', '_')).toBe('10_ft long, on 2_7/8_in pipe');
});
