import { describe, expect, test } from 'vitest';
import { reportLines } from '../../src/cli/terminal/report-lines.js';
import { interchangeable } from '../../src/drawing/part-files.js';
import { calc, cut, readJob } from '../../src/index.js';
import { nestJob } from '../../src/pipeline/cut.js';
import { shopDrawings, wordsOf } from '../drawing/shop/sheet.js';
import { cutListIn } from '../report/cut-list.js';
import { readDxf } from '../support/read-dxf.js';
import { refusalOf } from '../support/refusal.js';
import { lengthOf, PAPER, sum, written } from '../support/written.js';

const SQUARE = { method: 'sectional', od: 150, root: 58, pitch: 120, thickness: 3 };
const HALVES = { ...PAPER, coils: 3, split: 2 };
const both = (base, change) => ({ ...base, screws: [{ name: 'a' }, { name: 'b', ...change }] });
const filesOf = async (job) => (await nestJob({ ...job, eachPart: true }, {})).partFiles;
const quantities = async (job) => (await filesOf(job)).map(({ parts }) => sum(parts.map(({ quantity }) => quantity)));

describe('different parts', () => {
  test.each([
    ['numbers and joint numbers do not count', { ...HALVES, bendLines: 8, quantity: 2 }, [12]],
    ['a short last part does', { ...HALVES, coils: 2.2 }, [4, 1]],
    ['press lines that fall differently do', { ...HALVES, bendLines: 5 }, [3, 3]],
    ['unless only the cuts are written', { ...HALVES, bendLines: 5, cutOnly: true }, [6]],
    ['or neither they nor their angles are', { ...HALVES, bendLines: 5, layers: 'cut,mark' }, [6]],
    ['lines without their angles still count', { ...HALVES, bendLines: 5, layers: 'cut,bend' }, [3, 3]],
    [
      'the two flanks of a thread are one blank',
      { od: 100, root: 70, pitch: 50, flankAngle: 30, flanks: 2, coils: 2, split: 1 },
      [4],
    ],
    ['entries share a file', both(HALVES, { coils: 2, quantity: 3 }), [18]],
    ['in any unit and any case', both({ ...SQUARE, od: 152.4, material: 'X' }, { od: '6in', material: 'x' }), [2]],
    ['but not across thicknesses', both(SQUARE, { thickness: 4 }), [1, 1]],
    ['or materials', both(SQUARE, { material: 'brass' }), [1, 1]],
    ['or kerfs', both(SQUARE, { kerf: 0.02 }), [1, 1]],
    ['or a hundredth of a millimetre', both(SQUARE, { od: 150.01 }), [1, 1]],
    [
      'a sectional blank serves either hand',
      both({ ...SQUARE, kerf: 0.3, bendLines: 8, coils: 2 }, { hand: 'left' }),
      [4],
    ],
    ['as a whole ring too', both({ ...SQUARE, split: 'board', coils: 2 }, { hand: 'left' }), [2, 2]],
    ['but not with its lap marked', both({ ...SQUARE, coils: 2, overlap: 5 }, { hand: 'left' }), [1, 2, 1]],
    ['an involute blank serves one hand', both({ ...HALVES, cutOnly: true }, { hand: 'left' }), [6, 6]],
    ['the parts of a taper differ, but not those of its twin', both({ ...SQUARE, odEnd: 120, coils: 2 }, {}), [2, 2]],
  ])('%s', async (_, job, expected) => {
    expect(await quantities(job)).toEqual(expected);
  });

  test('a ring with a slit is not a closed ring', async () => {
    const [{ blank }] = (await calc({ ...SQUARE })).screws;
    const ring = { innerRadius: blank.innerRadius, outerRadius: blank.outerRadius, sweep: 360 };
    const screws = [{ ...SQUARE, split: 'board', coils: 2 }];
    expect(await quantities({ thickness: 3, screws, sectors: [ring, ring] })).toEqual([1, 1, 2]);
  });

  test('other bend angles count only if they are engraved', async () => {
    const { job, layout } = await nestJob({ ...HALVES, bendLines: 8, eachPart: true }, {});
    const [first, second] = layout.plan[0].parts;
    const steeper = {
      ...second,
      notes: second.notes.map((note) => ({ ...note, text: note.text.replace('° up', '1° up') })),
    };
    expect(interchangeable([first, steeper], job)).toHaveLength(2);
    expect(interchangeable([first, steeper], { ...job, layers: ['cut', 'bend'] })).toHaveLength(1);
  });
});

test.each([
  [{ ...HALVES, name: 'a', paste: 3, coils: 2 }, 'a #1-4 RH', ['START', 'END']],
  [
    { od: 100, root: 70, pitch: 50, flankAngle: 30, flanks: 2, coils: 2, split: 1, hand: 'left' },
    'flight #A1-A2, B1-B2 LH',
    [],
  ],
  [{ ...both(HALVES, {}), name: 'order' }, 'order part 01 RH', []],
  [both(SQUARE, { hand: 'left' }), 'flight part 01', []],
  [both({ ...SQUARE, odEnd: 120, coils: 2 }, {}), 'flight part 01 RH', ['START', 'J1']],
])('what is engraved is true of every piece (%#)', async (job, label, notes) => {
  const [{ piece }] = await filesOf(job);
  expect([piece.label, piece.notes.map(({ text }) => text)]).toEqual([label, notes]);
});

describe('the files', () => {
  const order = {
    screws: [
      { ...SQUARE, name: 'a', coils: 2.5 },
      { ...HALVES, name: 'b', bendLines: 5, coils: 2 },
      { ...SQUARE, name: 'c', coils: 3, hand: 'left', quantity: 2 },
    ],
    sectors: [{ name: 'd', innerRadius: 20, outerRadius: 50, sweep: 360, quantity: 3 }],
  };
  const cutsOf = (paths) => paths.filter(({ layer }) => layer === 'CUT').map(lengthOf);
  const sorted = (lengths) => lengths.toSorted((a, b) => a - b);

  test('cut as often as the list says, give the parts of the nest and the figures of the report', async () => {
    const { files, report } = await written({ ...order, eachPart: true });
    const rows = cutListIn(files);
    const pathsOf = (row) => readDxf(files.find(({ name }) => name === row.File).bytes).paths;
    expect(files.map(({ name }) => name)).toEqual([
      ...[1, 2, 3, 4, 5].map((number) => `flight-part-0${number}.dxf`),
      'flight-cutlist.csv',
      'flight.json',
    ]);
    expect(rows.map((row) => `${row.Name} ${row.File.slice(13, 14)} ${row.Quantity} ${row['Total of file']}`)).toEqual([
      ...['a 1 2 8', 'a 2 1 1', 'b 3 1 2', 'b 4 1 2', 'b 3 1 null', 'b 4 1 null', 'c 1 6 null', 'd 5 3 3'],
    ]);
    const bought = rows.flatMap((row) => Array(row['Total of file'] ?? 0).fill(pathsOf(row))).flat();
    const nested = (await written(order)).sheets.flat();
    expect(sorted(cutsOf(bought))).toEqual(sorted(cutsOf(nested)).map((length) => expect.closeTo(length, 2)));
    expect(report.layout).toEqual({
      sheets: [],
      parts: 16,
      yield: 0,
      usedYield: 0,
      cutLength: expect.closeTo(sum(cutsOf(bought)), 1),
      markLength: expect.closeTo(sum(bought.map(lengthOf)) - sum(cutsOf(bought)), 0),
      pierces: cutsOf(bought).length,
    });
    expect(await calc({ ...order, eachPart: true, format: 'dxf' })).toMatchObject({
      screws: report.screws,
      layout: report.layout,
    });
    expect(reportLines(report).join('\n')).toMatch(/16 parts, not nested.*flight-part-01.dxf +cut 8, 3 mm, for a, c/s);
    expect(wordsOf(await shopDrawings({ ...order, eachPart: true }))).toContain('flight-part-01.dxf a, c 3 mm 8');
  });

  test('come beside the sheets if the job names its stock', async () => {
    const { files, report, on } = await written({ ...HALVES, eachPart: true, sheet: '600x400', format: 'svg,dxf' });
    expect(files.map(({ name }) => name.slice(6)).join(' ')).toBe(
      '-sheet-01.svg -sheet-01.dxf -part-01.svg -part-01.dxf -cutlist.csv .json',
    );
    expect(report.layout.markLength).toBeCloseTo(sum(on('LABEL').map(lengthOf)), 1);
    expect(new TextDecoder().decode(files[2].bytes)).toContain('flight #1-6 RH, cut 6');
  });

  test('need no nest, however many and large the parts are', async () => {
    const onProgress = () => expect.unreachable();
    const job = { ...SQUARE, od: 9000, root: 3000, pitch: 5000, coils: 20, quantity: 4000, split: 'auto' };
    const { files, report } = await cut({ ...job, eachPart: true, format: 'svg' }, { onProgress });
    expect(cutListIn(files).map((row) => row.File)).toEqual(['flight-part-01.svg', 'flight-part-02.svg']);
    expect(report.warnings).toContainEqual(expect.stringMatching(/split auto takes the fewest joints/));
    const again = await cut(await readJob(files.at(-1).bytes));
    expect(again.report.files).toEqual(report.files);
  });

  test('need a flat format', async () => {
    const { problems } = await refusalOf(() => cut({ ...PAPER, eachPart: true, format: 'stl' }));
    expect(problems).toMatchObject([{ option: 'format', message: expect.stringContaining('dxf, svg or pdf') }]);
  });
});
