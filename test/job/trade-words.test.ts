import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, unlessRefused } from '../../src/errors.js';
import { override } from '../../src/job/inherit.js';
import { knownMaterial } from '../../src/job/materials.js';
import { ALL_OPTIONS } from '../../src/job/options.js';
import { parseLength } from '../../src/job/quantity.js';
import { resolveJob } from '../../src/job/resolve.js';
import { refusalOf } from '../support/refusal.js';

const screwOf = (job) => resolveJob({ od: '900mm', root: '50mm', pitch: '300mm', ...job }).entries[0].sections[0];

test.each([
  ['2-1/2 pipe', 73.025],
  ['2½" Pipe', 73.025],
  ['NPS 2.5', 73.025],
  ['2 1/2 in sch. 80 pipe', 73.025],
  ['3" SCH40', 88.9],
  ['3 pipe, sch 10S', 88.9],
  ['4" std pipe', 114.3],
  ['pipe 1-1/4', 42.164],
  ['14 pipe', 355.6],
  ['DN80', 88.9],
  ['dn-100', 114.3],
  ['Rohr DN 100', 114.3],
  ['DN65 sch 40', 73.025],
  ['2-7/8 pipe', 73.025],
  ['60.3 pipe', 60.3],
  ['3.5" OD pipe', 88.9],
  ['114.3x6.3', 114.3],
  ['Rohr Ø114,3 × 6,3', 114.3],
  ['pipe 114.3x6.3', 114.3],
  ['4" x 1/4" wall', 101.6],
  ['4 x .25 in', 101.6],
  ['3" tube', 76.2],
])('a shaft of %j is %d mm', (root, mm) => {
  expect(screwOf({ root }).root).toBeCloseTo(mm, 9);
  expect(screwOf({ rootEnd: root }).rootEnd).toBeCloseTo(mm, 9);
});

test.each([
  ['DN65', /73 mm .* 76.1 mm/],
  ['DN125', /141.3 mm .* 139.7 mm/],
  ['DN70', /not a DN size/],
  ['7 pipe', /not a size of pipe/],
  ['50mm pipe', /not a size of pipe/],
  ['NPS 4.5', /not a size of pipe/],
  ['4 x 0.237 pipe', /nominal size or a diameter/],
  ['tubo 2"', /nominal size or a diameter/],
  ['50x50', /not a round tube/],
  ['60x3000', /not a round tube/],
  ['2 3 pipe', /not a length.*DN80/],
  ['-3 pipe', /not a size of pipe/],
])('a shaft of %j is asked about', async (root, message) => {
  expect((await refusalOf(() => screwOf({ root }))).problems).toMatchObject([
    { option: 'root', message: expect.stringMatching(message) },
  ]);
});

test.each([
  ['10ga', 'A36', 0.1345],
  ['10 Ga.', 'Aluminum 5052-H32', 0.1019],
  ['10 gauge', 'galvanized steel', 0.1382],
  ['#10 gage', 304, 0.1406],
  ['calibre 16', 'acero inoxidable', 0.0625],
])('%j of %j is %d in', (thickness, material, inches) => {
  expect(screwOf({ thickness, material }).thickness).toBeCloseTo(inches * 25.4, 9);
});

test('each table of gauges follows its own law', () => {
  const inches = (gauge, material) => screwOf({ thickness: `${gauge}ga`, material }).thickness / 25.4;
  for (let gauge = 8; gauge <= 26; gauge++) {
    // Brown & Sharpe is a geometric series. The steels are weights: 40 and 41.82 lb a square foot for each inch.
    expect(Math.abs(inches(gauge, 'aluminium') - 0.005 * 92 ** ((36 - gauge) / 39))).toBeLessThan(1e-4);
    expect(Math.abs(inches(gauge, 'steel') - (inches(gauge, 'stainless') * 40) / 41.82)).toBeLessThan(1.2e-4);
    expect(Math.abs(inches(gauge, 'galvanised') - inches(gauge, 'steel') - 0.0037)).toBeLessThan(1.2e-4);
  }
});

test.each([
  [{ thickness: '10ga' }, /Which metal.*no material is given/],
  [{ thickness: '10ga', material: 'HDPE' }, /Which metal.*"HDPE"/],
  [{ thickness: '7ga', material: 'galv' }, /from 8 to 26/],
  [{ thickness: '10 swg', material: 'steel' }, /not a length/],
  [{ pitch: '9 pitch' }, /not a length/],
  [{ pitch: '9 OD' }, /not a length/],
  [{ pitch: '0D' }, /too small/],
])('%j is asked about', async (job, message) => {
  expect((await refusalOf(() => screwOf(job))).message).toMatch(message);
});

test.each([
  ['full', 900],
  ['Std. pitch', 900],
  ['short', 600],
  ['HALF PITCH', 450],
  ['1/2 pitch', 450],
  ['long', 1350],
  ['0.8D', 720],
  ['0,8 x OD', 720],
  ['⅔ D', 600],
  ['80%', 720],
  ['80 % of OD', 720],
  ['1/2', 0.5],
])('a pitch of %j on 900 mm is %d mm', (pitch, mm) => {
  expect(screwOf({ pitch }).pitch).toBeCloseTo(mm, 9);
});

test('words at the top level are read with the values of each entry', () => {
  const { entries } = resolveJob({
    ...{ root: 'DN50', pitch: 'half', pitchEnd: 'full', thickness: '16ga' },
    screws: [
      { od: 200, material: 'steel' },
      { od: 300, odEnd: 240, material: 'stainless' },
    ],
  });
  expect(entries.map(({ sections }) => sections[0])).toMatchObject([
    { pitch: 100, pitchEnd: 200, thickness: expect.closeTo(1.51892, 9) },
    { pitch: 150, pitchEnd: 240, thickness: expect.closeTo(1.5875, 9) },
  ]);
});

test.each([
  ['mild steel', 'Acier doux', 'S235JR+N', 'ASTM A-36 plate', 'St37-2', 'M.S.', 'low carbon steel'],
  ['carbon steel', 'acero al carbono', 'Baustahl', 'SS400', 'Q235B', '碳钢'],
  ['S355', 'S355J2+N', 'Stahl S 355 JR', 'St52-3'],
  ['wear plate', 'AR400', 'Hardox® 450', 'Verschleißblech'],
  ['galvanised steel', 'galvanized mild steel', 'Stahl verzinkt', 'acier galvanisé', '镀锌钢板'],
  ['stainless steel', 'Edelstahl', 'acciaio inox', 'RVS', 'S/S', '不锈钢'],
  ['304 stainless steel', 'SS304', '304L', '304SS', '1.4301', 'Inox AISI 304', '304不锈钢'],
  ['316 stainless steel', '316 L', 'RVS 316L', '1.4404', 'Edelstahl V4A'],
  ['aluminium', 'aluminum', 'Alluminio', '6061-T6 Al'],
  ['5052-H32 aluminium', 'AL5052', 'EN AW-5052'],
  ['HDPE', 'PE-HD', 'PEHD'],
])('%s is known by its usual names', (name, ...others) => {
  for (const other of [name, ...others]) expect(knownMaterial(other)?.name, other).toBe(name);
});

test.each([
  '',
  'plate',
  'steel blue card',
  'carbon',
  'aluminium bronze',
  'aluminium steel',
  '304/316',
  '3040',
  '5052-O',
])('%j is no known material', (name) => expect(knownMaterial(name)).toBeUndefined());

test('a material gives its density unless one is given, and its elongation by thickness', () => {
  expect(screwOf({ material: ' 1.4404' })).toMatchObject({ material: '1.4404', density: 8000 });
  expect(screwOf({ material: '1.4404', density: 7900 }).density).toBe(7900);
  expect([0, 2, 3, 12].map((mm) => knownMaterial('S355', mm).elongation)).toEqual([0.14, 0.16, 0.22, 0.22]);
});

const figures = fc.constantFrom(...'2 3 4 10 16 80 0.8 ,5 .25 114.3 6,3 1/2 2-1/2 ½ 1e2 0'.split(' '));
const words = fc.constantFrom(
  ...'pipe NPS DN sch40 std tube Rohr wall OD o.d. 管 ga gauge cal. # D % of x × half pitch mm in " \' Ø dia - . , ( constructor'.split(
    ' ',
  ),
);
const spellings = fc
  .array(fc.tuple(fc.oneof(figures, words), fc.constantFrom('', ' ')), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.flat().join(''));
const keys = fc.constantFrom('root', 'pitch', 'thickness');
const BESIDE = { od: '300mm', material: 'steel' };

test('any text gives a finite length or one of our errors, and a plain length keeps its meaning', () => {
  const texts = fc.oneof({ arbitrary: spellings, weight: 5 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 });
  const property = fc.property(keys, texts, (key, text) => {
    knownMaterial(text);
    const plain = unlessRefused(() => parseLength(text, 'in'));
    try {
      const mm = ALL_OPTIONS[key].kind.read(text, 'in', BESIDE);
      return mm >= 0 && mm <= 100_000 && mm === (plain ?? mm);
    } catch (error) {
      return error instanceof InputError && !(plain >= 0.1 && plain <= 100_000);
    }
  });
  fc.assert(property, { seed: 13, numRuns: 15_000 });
});

test('a change of the job’s unit changes the meaning of no spelling', () => {
  let inWords = 0;
  const property = fc.property(keys, spellings, fc.boolean(), (key, text, isMetric) => {
    const [from, to] = isMetric ? ['mm', 'in'] : ['in', 'mm'];
    const { kind } = ALL_OPTIONS[key];
    const before = unlessRefused(() => kind.words.read(text, from, BESIDE));
    if (!before) return;
    inWords++;
    const switched = override({ units: from, [key]: text }, { units: to })[key];
    expect(kind.words.read(switched, to, BESIDE)?.mm).toBe(before.mm);
  });
  fc.assert(property, { seed: 13, numRuns: 40_000 });
  expect(inWords).toBeGreaterThan(300);
});
