import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/errors.js';
import { readPoints } from '../../src/read/points/points.js';
import { refusalOf } from '../support/refusal.js';

const read = (source: Parameters<typeof readPoints>[0], units: 'mm' | 'in' = 'mm') =>
  readPoints(source, [['x'], ['y'], ['z']], { fileName: 'p.csv', units });
const WANTED = [1.5, -20, 300, 4, 50.25, -6];

test.each([
  ['no header', '1.5,-20,300\n4,50.25,-6'],
  ['columns in any order', 'Z,x,Y\n300,1.5,-20\n-6,4,50.25'],
  ['a title, empty rows and a label', 'Auger 12;;\n\n;Name;X;Y;Z\n;P1;1,5;-20;300\n\n;P2;4;50,25;−6'],
  ['a title and no header', 'Scan 3 of 4\n1.5 -20 300\n4 50.25 -6'],
  ['a comment that names the columns', '# y x z\n-20 1.5 300\n# 7 7 7\n50.25 4 -6'],
  ['a sentence that names them', 'points of the tip as x y z\n1.5 -20 300\n4 50.25 -6'],
  ['a running number', '1 1.5 -20 300\n2 4 50.25 -6'],
  ['a label with no header', '#1,1.5,-20,300\n#2,4,50.25,-6'],
  ['the probe’s direction', '1.5,-20,300,0,0.6,0.8\n4,50.25,-6,1,0,0'],
  ['units in the header', 'X (cm),y_mm,Z [m]\n0.15,-20,0.3\n0.4,50.25,-0.006'],
  ['units under the header', 'X,Y,Z\n[cm],[mm],[mm]\n0.15,-20,300\n0.4,50.25,-6'],
  ['units in the cells', 'x,y,z\n1.5mm,-2 cm,3e2\n+4,50 1/4,-6.'],
  ['nominal beside actual', 'X nom,X act,Y nom,Y act,Z nom,Z act\n0,1.5,0,-20,0,300\n0,4,0,50.25,0,-6'],
  ['a total and a footer', 'No,x,y,z\n1,1.5,-20,300\n2,4,50.25,-6\nTotal,5.5,30.25,294\nEnd of report'],
])('reads %s', async (_, text) => {
  expect([...(await read(text)).coordinates]).toEqual(WANTED.map((mm) => expect.closeTo(mm, 9)));
});

test('reads UTF-16, and keeps each point’s row', async () => {
  const { coordinates, rows, warnings } = await read(
    Buffer.from('\ufeffx\ty\tz\r\n\r\n1,5\t-20\t300\r\nSecond pass\r\n4\t50,25\t-6\r\n', 'utf16le'),
  );
  expect([[...coordinates], rows]).toEqual([WANTED, [3, 5]]);
  expect(warnings).toEqual(['Left out of p.csv: 1 row with no point, from row 4.']);
});

test('bare numbers are in the job’s units, unless the header has its own', async () => {
  expect([...(await read('1,2,10', 'in')).coordinates]).toEqual([25.4, 50.8, 254]);
  expect([...(await read([{ x: 1, y: 2, z: 10 }], 'in')).coordinates]).toEqual([25.4, 50.8, 254]);
  expect([...(await read('x,y,z (mm)\n1,2,10', 'in')).coordinates]).toEqual([1, 2, 10]);
});

test.each([
  ['x,y,z\n1,,3\n4,5,6 ly', /row 2, column B: The cell is empty.*\n.*row 3, column C/],
  ['x,y,height\n1,2,3', /row 1: .*no column for the measured z/],
  ['x,y,z,x\n1,2,3,4', /row 1, column D: Both/],
  ['x (px),y,z\n1,2,3', /column A: "px" is not a unit/],
  ['r,theta,z\n1,2,3', /row 1: These headings/],
  ['x,y,z\n1,5,2,5,3,5', /row 2: .*decimal commas/],
  ['1.5,2.5,3.5,4.5', /4 columns of numbers/],
  ['x;y;z\n1,250;2;3', /row 2, column A: .*could mean/],
  ['x,y,z\n1e9,2,3', /over 100 m/],
  ['', /has no points/],
  ['No,x,y,z\n1,2,3,', /column D: The cell is empty/],
  ['# x y z\n1 2.5 3.5 4.5', /4 cells, but the header has 3/],
  ['x,y,z\n#DIV/0!,2,3', /row 2, column A/],
])('refuses %j', async (text, cause) => {
  expect((await refusalOf(() => read(text))).message).toMatch(cause);
});

test('any text gives finite points or a refusal', async () => {
  const pieces = fc.constantFrom(
    ...'x y z 1 25 250 0 . , ; - e " ( ) mm / #'.split(' '),
    ' ',
    '\t',
    '\n',
    '\n1,2,3\n',
    'x,y,z\n',
  );
  const holds = fc.asyncProperty(fc.array(pieces, { maxLength: 40, size: 'max' }), async (parts) => {
    const result = await read(parts.join('')).catch((error) => error);
    expect(result instanceof InputError || result.coordinates.every(Number.isFinite)).toBe(true);
  });
  await fc.assert(holds, { seed: 7, numRuns: 400 });
});
