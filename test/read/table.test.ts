import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainDecimals } from '../../src/read/table/decimals.js';
import { findHeader, splitHeading } from '../../src/read/table/header.js';
import { columnLetter } from '../../src/read/table/model.js';
import { readTable } from '../../src/read/table/table.js';
import { refusalOf } from '../support/refusal.js';

const tableOf = (text: string) => readTable(new TextEncoder().encode(text), 'order.csv');
const cellsOf = async (text: string) => (await tableOf(text)).rows.map(({ cells }) => cells.join('¦'));

test.each([
  ['a,b\r\n1.5,2', ['a¦b', '1.5¦2']],
  ['1,5;2,5\n3,5;4,5', ['1,5¦2,5', '3,5¦4,5']],
  ['Order 5, for Smith, Jones\na;b\n1,5;2', ['Order 5, for Smith, Jones', 'a¦b', '1,5¦2']],
  ['a\tb\n1,5\t2', ['a¦b', '1,5¦2']],
  ['1,\t2,\t3', ['1¦2¦3']],
  ['sep=;\na,b,c;d', ['a,b,c¦d']],
  ['  1.5   -2  3\n4 5\t6', ['1.5¦-2¦3', '4¦5¦6']],
  ['1,5 2,5 3,5\n1,500 234,500 345,500', ['1,5¦2,5¦3,5', '1,500¦234,500¦345,500']],
  ['x (mm) y [in]\n1 2\n3 4', ['x (mm)¦y [in]', '1¦2', '3¦4']],
  ['1 234,5;2 234,5', ['1 234,5¦2 234,5']],
  ['feed screw,2 7/8",300,thin; hard', ['feed screw¦2 7/8"¦300¦thin; hard']],
  ['"a,b", "c" ,\u00a0d\u00a0e\u200b,"f""g"', ['a,b¦c¦d e¦f"g']],
  ['one column\n1,5', ['one column', '1¦5']],
])('splits %j', async (text, cells) => {
  expect(await cellsOf(text)).toEqual(cells);
});

test('rows and columns keep the numbers and letters that a spreadsheet shows', async () => {
  expect((await tableOf('sep=,\n\n,"two\nlines",,b,,\n,,,\n,1')).rows).toEqual([
    { number: 2, cells: ['', 'two lines', '', 'b'], commas: 5 },
    { number: 4, cells: ['', '1'], commas: 1 },
  ]);
  expect([0, 25, 26, 701, 702].map(columnLetter)).toEqual(['A', 'Z', 'AA', 'ZZ', 'AAA']);
});

test('an open quotation is refused at its row, and does not swallow the rest', async () => {
  expect((await refusalOf(() => tableOf('a,b\n1,2\n"big,3\n4,5'))).message).toMatch(/^order.csv, row 3: .*quotation/);
});

describe('the decimal mark', () => {
  async function plain(text: string) {
    const table = await tableOf(text);
    const read = plainDecimals(table, table.rows, [0, 1]);
    return table.rows.flatMap((row) => [read(row, 0), read(row, 1)]).join(' ');
  }

  test.each([
    ['1,250;2,5', '1.250 2.5'],
    ['1,250;2.5', '1250 2.5'],
    ['1.250;0,125', '1250 0.125'],
    ['1.250 mm;2.5 in', '1.250 mm 2.5 in'],
    ['1,250;1.234,5', '1.250 1234.5'],
    ['1,250;1,234,567', '1250 1234567'],
    ['1.250,3', '1.250 3'],
    ['1.5;2,5', '1.5 2.5'],
    ['1,250;2,125\n'.repeat(6), '1.250 2.125 '.repeat(6).trim()],
  ])('is settled in %j', async (text, numbers) => {
    expect(await plain(text)).toBe(numbers);
  });

  test.each(['3;1,250', '3;1.250', '3,"1,250"', '3;1,250;2,5', '1.5;1,250\n2,5;3'])(
    'is not guessed in %j',
    async (text) => {
      expect((await refusalOf(() => plain(text))).message).toMatch(
        /^order.csv, row 1, column B: .* could mean 1250 or 1.25,/,
      );
    },
  );
});

test.each([
  ['Pitch (in)', 'pitch', 'in'],
  ['X [mm]', 'x', 'mm'],
  ['X/mm', 'x', 'mm'],
  ['pipe_OD_mm', 'pipe od', 'mm'],
  ['Length in feet', 'length', 'feet'],
  ['Pitch (in mm):', 'pitch', 'mm'],
  ['Outside-Diameter', 'outside diameter', undefined],
])('the heading %s', (text, word, unit) => {
  expect(splitHeading(text)).toEqual({ word, unit });
});

test('the header is found under a title', async () => {
  const table = await tableOf('Order,,\nPitch,see below\n\n,OD (in),Pitch,Notes\n,9,9');
  const header = findHeader(table, (word) => ['od', 'pitch'].includes(word));
  expect(header?.row.number).toBe(4);
  expect(header?.headings[0]).toEqual({ column: 1, text: 'OD (in)', word: 'od', unit: 'in' });
  expect(header?.body.map(({ number }) => number)).toEqual([5]);
  expect(findHeader(table, (word) => word === 'x')).toBeUndefined();
});

test('any table of numbers comes back as it was written', async () => {
  const numbers = fc.array(fc.array(fc.integer({ min: -9e6, max: 9e6 }), { minLength: 3, maxLength: 3 }), {
    minLength: 1,
  });
  const style = fc.constantFrom(',.', ';.', ';,', '\t.', '\t,', ' .', ' ,');
  const comesBack = fc.asyncProperty(numbers, style, async (rows, [separator, mark]) => {
    const written = rows.map((row) => row.map((value) => (value / 100).toFixed(2).replace('.', mark)));
    expect(await cellsOf(written.map((row) => row.join(separator)).join('\n'))).toEqual(
      written.map((row) => row.join('¦')),
    );
  });
  await fc.assert(comesBack, { seed: 7, numRuns: 200 });
});
