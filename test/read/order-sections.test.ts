import { expect, test } from 'vitest';
import { calc, readJob } from '../../src/index.js';
import { workbookOf } from '../support/workbook.js';
import { answersIn, outcomeOf } from './orders.js';

const HEAD = 'Name,Section,OD,End OD,Shaft,Pitch,Length,Bare,Hand,Thk,Method,Qty';
const FEEDER = [
  'feeder,1,300,,114.3,150,600,,RH,5,sectional,2',
  'feeder,2,,220,,300,600,,RH,,,',
  'feeder,3,,,,,,250,,5,,-',
  'feeder,4,,,,200,100,,LH,,,2',
];
const BY_HAND = {
  name: 'feeder',
  method: 'sectional',
  od: 300,
  root: 114.3,
  thickness: 5,
  quantity: 2,
  sections: [
    { pitch: 150, length: 600 },
    { pitch: 300, length: 600, odEnd: 220 },
    { bare: 250 },
    { pitch: 200, length: 100, hand: 'left' },
  ],
};
const SHORT = 'Name,Section,OD,Shaft,Pitch';
const screwsIn = async (content, options = {}) => (await readJob(content, 'o.csv', options)).screws;

test.each(
  Object.entries({
    'in order': [HEAD, ...FEEDER],
    'in any order': [HEAD, ...FEEDER.toReversed()],
    'named once': [HEAD, ...FEEDER.map((row, at) => (at > 0 ? row.replace('feeder', '') : row))],
    'numbered 1.0, 2.0': [HEAD, ...FEEDER.map((row) => row.replace(/,(\d),/, ',$1.0,'))],
    'with one name in capitals': [HEAD, ...FEEDER.with(1, FEEDER[1].toUpperCase())],
    'over a repeated header': [HEAD, ...FEEDER.slice(0, 3), HEAD, FEEDER[3]],
    'beside a running number': [
      `Item,${HEAD.replace('Name', 'Screw')}`,
      ...FEEDER.map((row, at) => `${at + 1},${row}`),
    ],
    'with a tick under Bare': [HEAD, ...FEEDER.with(2, 'feeder,3,,,,,250,yes,,,,')],
  }),
)('rows %s give the screw of a job file', async (_, rows) => {
  const report = await calc(await readJob(rows.join('\n'), 'o.csv'));
  expect(report.screws).toEqual((await calc({ screws: [BY_HAND] })).screws);
  expect(report.order.defaults).toEqual([]);
  expect(report.warnings.join()).not.toMatch(/default/);
});

test.each([
  ['Section no.', 'Bare length'],
  ['Abschnitt', 'ohne Flügel'],
  ['Tronçon', 'Arbre nu'],
  ['Tramo', 'Sin espiras'],
  ['Tratto', 'Albero nudo'],
  ['Sectie', 'Kale as'],
  ['段号', '光轴长度'],
])('%s and %s are headings', async (section, bare) => {
  const order = `Name,${section},OD,Shaft,Pitch,${bare} (cm)\nA,1,,,,20\nA,2,300,114,250,`;
  expect(await screwsIn(order)).toEqual([
    { name: 'A', od: '300', root: '114', sections: [{ bare: '20 cm' }, { pitch: '250' }] },
  ]);
});

test('flights count coils, features stay in their section, and the unit goes on', async () => {
  const order = `${SHORT},Units,Flights,Holes,Hole dia\nA,1,12,4,6,in,4,3,1\nA,2,,,12,,10,,\nB,,300,114,250,mm,7,,`;
  expect(await screwsIn(order)).toEqual([
    {
      name: 'A',
      od: '12 in',
      root: '4 in',
      sections: [
        { pitch: '6 in', coils: '4', holes: '3', holeDiameter: '1 in' },
        { pitch: '12 in', coils: '10' },
      ],
    },
    { name: 'B', od: '300 mm', root: '114 mm', pitch: '250 mm', quantity: '7' },
  ]);
});

test('a quantity of 0 leaves out the whole screw, and a merged one counts once', async () => {
  expect(await screwsIn(`${SHORT},Qty\nA,1,300,114,150,0\nA,2,,,300,\nB,1,200,60,200,1`)).toMatchObject([
    { name: 'B' },
  ]);
  const rows = [
    [...SHORT.split(','), 'Qty'],
    ['A', 1, 300, 114, 150, 3],
    [null, 2, null, null, 300],
  ];
  const after = '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="F2:F3"/></mergeCells>';
  expect(await outcomeOf(workbookOf({ rows, after }))).toMatchObject({ screws: [{ quantity: 3 }], notes: '' });
});

test.each([
  [`${SHORT},Hand\nA,1,300,114,150,LH\nA,2,,,300,`, /row 3, column F, hand: This section has no hand.*"LH" in row 2/],
  [`${SHORT},Hand\nA,1,300,114,150,\nA,2,,,300,LH`, /row 2, column F, hand: This section has no hand/],
  [`${SHORT},Thk\nA,1,300,114,150,8\nA,2,,,300,5\nA,3,,,200,`, /row 4, column F, thickness: .*"8" in row 2 and "5"/],
  [`${SHORT},Qty\nA,1,300,114,150,4\nA,2,300,114,300,9`, /row 3, column F, quantity: "9" differs.*"Qty=coils"/],
  [`${SHORT}\nA,1,300,114,150\nA,1,300,114,300`, /row 3, column B: "A" has section 1 twice/],
  [`${SHORT}\nA,1,300,114,150\nA,3,300,114,300`, /row 2, column B: "A" has sections 1, 3, so a row may be missing/],
  [`${SHORT}\nA,1,300,114,150\nA,2,,,300\nA,,300,114,200`, /row 4, column B: Other rows of this name/],
  [`${SHORT},Bare\nA,1,300,114,150\nA,2,,,300\nB,1,,,,200`, /row 4, column F: A bare stretch is part of a screw/],
])('%j is asked about', async (order, message) => {
  const { asked } = await outcomeOf(order);
  expect(asked).toMatch(message);
  for (const answer of answersIn(asked)) expect((await outcomeOf(order, answer)).asked).toBeUndefined();
});

test.each([
  [`${SHORT}\nA,2,,,wide\nA,1,300,114,150`, /^o\.csv, row 2, column E, "A", section 2, pitch:/],
  [`${SHORT}\nA,1,300,114,150\nA,2,,,`.concat('\nA,3,250,,'), /^o\.csv, row 3, "A", section 2, pitch: Missing/],
  [`${SHORT},Bare\nA,1,300,114,150\nA,2,,,300,200`, /^o\.csv, row 3, column E, "A", section 2, pitch: A bare stretch/],
])('a fault in %j has its place', async (order, message) => {
  await expect(readJob(order, 'o.csv').then(calc)).rejects.toThrow(message);
});

test('the report counts a default that one section takes, and not a flag that none gave', async () => {
  const order = `${SHORT},Length,Hand\nA,1,300,114,150,600,LH\nA,2,,,300,,`;
  const { order: account, warnings } = await calc(await readJob(order, 'o.csv', { hand: 'right' }));
  expect(account.defaults.map(({ option }) => option)).toEqual(['quantity', 'coils', 'thickness', 'method']);
  expect(account.overridden).toEqual(['hand']);
  expect(warnings).toContain('o.csv, row 3: "Length" is empty, so the default length is used.');
});
