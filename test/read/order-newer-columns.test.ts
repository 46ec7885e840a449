// Release 0.1.0 passed these columns over, so an order that has one must still give the same parts.
import { expect, test } from 'vitest';
import { readJob } from '../../src/index.js';
import { outcomeOf } from './orders.js';

const orderWith = (heading: string, first: string, second: string) =>
  `Name,Method,OD,Shaft,Pitch,${heading}\nA,sectional,300,114,250,${first}\nB,sectional,200,60,200,${second}`;
const jobIn = async (order: string, options = {}) => {
  const { source, ...job } = await readJob(order, 'o.csv', options);
  return { job, notes: source.notes };
};

test.each([
  ['Holes', '2', '3'],
  ['Holes', '2 off', '12 mm'],
  ['No. of holes', '2', '3'],
  ['Hole circle', '150', '120'],
  ['Mount', 'flange', 'shaft'],
  ['Mount type', 'B5', 'B14'],
  ['Mounted on', 'frame', 'skid'],
  ['Band', '2', '3'],
  ['Band', 'A', 'B'],
  ['Notches', '4', 'none'],
  ['Notch depth', '20', '20'],
  ['Layers', '2', '3'],
  ['Settle', '30', '60'],
  ['Settle', '1', '0'],
  ['Line width', '600', '800'],
  ['Each part', '12.50', '9.80'],
  ['Section', '1', '2'],
  ['Section', 'Intake', 'Mill'],
  ['Section name', 'Intake', 'Mill'],
  ['Bare', '200', 'yes'],
])('%s over %s and %s is passed over', async (heading, first, second) => {
  expect(await jobIn(orderWith(heading, first, second))).toEqual({
    job: (await jobIn(orderWith('', '', ''))).job,
    notes: [`Ignored in o.csv: "${heading}".`],
  });
});

test.each(['Layer', 'Settled'])('%s is not taken for a misspelt option', async (heading) => {
  expect((await jobIn(orderWith(`Qty,${heading}`, '1,2', '1,0'))).notes).toEqual([`Ignored in o.csv: "${heading}".`]);
});

test('such a word in a title, or a plant area beside one name, changes nothing', async () => {
  const plain = 'Name,OD,Shaft,Pitch,Section\nA,300,114,250,Mill\nA,200,60,200,Intake';
  const { job } = await jobIn(`Band:,3\nHoles: 4\n${plain}`);
  expect(job.screws).toEqual([
    { name: 'A', od: '300', root: '114', pitch: '250' },
    { name: 'A', od: '200', root: '60', pitch: '200' },
  ]);
});

test.each([
  ['Holes,Hole diameter', '4,12', {}, { holes: { perCoil: 4, diameter: 12 } }],
  ['Holes', '4', { holeDiameter: 12 }, { holes: { perCoil: 4, diameter: 12 } }],
  ['Notches,Notch depth,Notch width', '3,20,30', {}, { notches: { perCoil: 3, depth: 20, width: 30 } }],
  ['Mount', 'drum', {}, { mount: 'drum' }],
  ['Band height', '40', {}, { band: 40 }],
  ['Band (mm)', '40', {}, { band: 40 }],
  ['Band', '40 mm', {}, { band: 40 }],
  ['Band', '40', { columns: { Band: 'band' } }, { band: 40 }],
  ['Settle', '0.6', {}, { settle: 0.6 }],
])('%s over %s is read', async (heading, cells, options, screw) => {
  const order = orderWith(heading, cells, ','.repeat(heading.split(',').length - 1));
  expect((await outcomeOf(order, options)).screws[0]).toMatchObject(screw);
});

test('a feature that is half given is not lost', async () => {
  expect((await outcomeOf(orderWith('Notches,Notch depth', '3,20', ','))).asked).toMatch(/notchWidth/);
  expect((await outcomeOf(orderWith('No. of holes,Hole dia', '3,20', ','))).asked).toMatch(/No. of holes=holes/);
});
