import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { calc, cut, InputError, readJob } from '../../src/index.js';
import { refusalOf } from '../support/refusal.js';
import { workbookOf } from '../support/workbook.js';

const CLEAN =
  'name,od,root,pitch,length,hand,thickness,quantity\nMühle €,315,73.025,250.5,1250,right,4,2\nb,200,60.3,127,900,left,,1\n';
const ROWS = [
  ['Name', 'OD', 'Shaft', 'Pitch', 'Length', 'Hand', 'Thickness', 'Qty'],
  ['Mühle €', 315, 73.025, 250.5, 1250, 'RH', 4, 2],
  ['b', 200, 60.3, 127, 900, 'LH', null, 1],
];
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const screwsIn = async (content, name = 'order.csv') => (await calc(await readJob(content, name))).screws;
const problemsIn = async (content, name = 'order.csv') =>
  (await refusalOf(() => screwsIn(content, name))).message.split('\n');

describe('an order reads the same', () => {
  test('when clean', async () => {
    expect(await screwsIn(CLEAN)).toMatchObject([
      { name: 'Mühle €', od: 315, root: 73.025, pitch: 250.5, length: 1250, hand: 'right', thickness: 4, quantity: 2 },
      { name: 'b', od: 200, root: 60.3, pitch: 127, length: 900, hand: 'left', thickness: 0, quantity: 1 },
    ]);
  });

  test.each(
    Object.entries({
      'with a byte-order mark': `\ufeff${CLEAN}`,
      'in UTF-16': utf16(`\ufeff${CLEAN.replaceAll(',', '\t')}`),
      'in big-endian UTF-16 with no mark': utf16(CLEAN).swap16(),
      'in Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
      'with Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'with semicolons and decimal commas': `sep=;\n${CLEAN.replaceAll(',', ';').replaceAll('.', ',').replace('1250', '1.250')}`,
      'with thousands commas': CLEAN.replace('1250', '"1,250"'),
      'with stray spaces': CLEAN.replaceAll(',', ' ,\u00a0').replace('1250', '1\u00a0250'),
      'with trailing commas': CLEAN.replace(/(\d)\n/g, '$1,\n'),
      'under a title, with gaps, notes and a total':
        'Order 4711,,\n\n,Part No.,,Outside diameter,Pipe OD,Pitch,LENGTH,Hand,Thk,Qty,Notes\n,Mühle €,,Ø315,"2 7/8""",250.5,1.25 m,RH,4,2,"urgent, sorry"\n,,,\n,b,,200,60.3,5in,900,LH,-,1\n,Total,,,,,,,,3\n',
      'with units in the headings':
        'Name;Ø (cm);Shaft Ø [in];Pitch/mm;Length (m);hand;thickness_mm;Qty (pcs)\nMühle €;31,5;2⅞;250,5;1,25;R;4;2\nb;20;60,3mm;127;0,9;L;;1',
      'with units under the headings': CLEAN.replace('\n', '\n,mm,in,mm,mm,,mm,pcs\n')
        .replace('73.025', '2-7/8')
        .replace('60.3', '60.3 mm'),
      'with a unit for each row':
        'name,units,od,root,pitch,length,hand,thickness,quantity\nMühle €,mm,315,73.025,250.5,1250,right,4,2\nb,in,200mm,60.3mm,5,900mm,left,,1',
      'with a running number before the name': `Item,${CLEAN.replace('\nM', '\n1,M').replace('\nb', '\n2,b')}`,
      'with counted pieces and dotted hands': CLEAN.replace('quantity', 'Order qty,Unit')
        .replace('right,4,2', 'R.H.,4,2 pcs,pcs')
        .replace('left,,1', 'links,,1,ea'),
      'in centimetres, as a footer says':
        'name,od,root,pitch,length,hand,thickness,quantity\nMühle €,31.5,7.3025,25.05,125,right,0.4,2\nb,20,6.03,12.7,90,left,,1\nAll dimensions in cm',
      'as a workbook whose number formats show the units': workbookOf({
        rows: ROWS.with(
          1,
          ROWS[1].with(2, { xml: 's="2"><v>2.875</v>' }).with(4, { xml: 's="3" t="n"><f>5/4</f><v>1.25</v>' }),
        ),
      }),
      'as the tab that was showing': workbookOf({ rows: [ROWS[0], ROWS[2]] }, { active: true, rows: ROWS }),
      'as a workbook': workbookOf({ rows: ROWS }),
      'as a workbook with a hidden sheet and a cover': workbookOf(
        { hidden: true, rows: [ROWS[0], ROWS[2]] },
        { rows: [['Cover']] },
        { rows: [['Order'], [], ...ROWS] },
      ),
    }),
  )('%s', async (_, content) => {
    expect(await screwsIn(content)).toEqual(await screwsIn(CLEAN));
  });
});

test('a title can give the unit, and columns can give angles, sectors and the sheet', async () => {
  const job = await readJob(
    'All dimensions in inches\nOD,Shaft,Pitch,Flank angle (°),Inner radius,Outer radius,Sweep,Sheet\n6,2,2,30°15′,,,,4x8ft\n,,,,1,3,90,48 × 96\n',
    'a.csv',
  );
  const report = await calc({ ...job, effort: 'quick', units: 'in' });
  expect((await calc({ ...job, effort: 'quick', kerf: 0.2 })).screws[0]).toMatchObject({ od: 152.4, kerf: 0.2 });
  expect(report).toMatchObject({
    units: 'in',
    screws: [{ od: 6, involute: { flankAngle: 30.25 } }],
    sectors: [{ sweep: 90 }],
  });
  expect(report.layout.sheets).toMatchObject([{ width: 48, height: 96 }]);
});

test('what is passed over is named once', async () => {
  const notes = [];
  await readJob('OD,Shaft,Pitch,Notes,Price,Batch\n150,58,52,a,10,1\n150,58,52,b,20,2\n,,,signed,,', 'a.csv', (note) =>
    notes.push(note),
  );
  expect(notes).toEqual([
    'Ignored in a.csv: "Notes", "Price", "Batch".',
    'Left out of a.csv: 1 row with no screw (row 4).',
  ]);
});

test('a value merged down a workbook’s column holds for each row', async () => {
  const workbook = workbookOf({ rows: ROWS, after: '<mergeCells><mergeCell ref="G2:G3"/></mergeCells>' });
  expect((await screwsIn(workbook)).map(({ thickness }) => thickness)).toEqual([4, 4]);
});

describe('what is in doubt is refused, with its place', () => {
  const withCell = (cell) => workbookOf({ rows: [ROWS[0], ROWS[1].with(6, cell)] });

  test.each([
    ['OD;Shaft;Pitch\n1,250;500;400', /^order\.csv, row 2, column A, od: "1,250" could mean 1250 or 1\.25/],
    ['OD;Shaft;Pitch\n1.250;500;400', /row 2, column A.*could mean 1250 or 1\.25/],
    ['OD,Shaft,Pitch,Thickness\n9,3,9,16-Mar', /row 2, column D.*"16-Mar" is a date/],
    ['OD;Shaft;Pitch\n150;03. Mai;52', /row 2, column B.*is a date/],
    ['OD,Shaft,Pitch\n150,58,2/7/2008', /row 2, column C.*is a date/],
    ['OD,Shaft,Pitch\n150,58,46211', /row 2, column C.*looks like a date/],
    [
      'OD,Shaft,Pitch,Thikness\n150,58,52,3',
      /row 1, column D: "Thikness" may be the thickness\. .*--column "Thikness=thickness"/,
    ],
    ['OD,Shaft,Pitch,Pitch at discharge\n150,58,52,60', /row 1, column D.*may be the pitch/],
    ['OD,Pipe size,Pitch\n150,50,52', /row 2, column B.*DN or its outside diameter/],
    ['OD,Shaft,Pitch (yd)\n150,58,52', /row 1, column C.*"yd" is not understood/],
    ['OD,Shaft,Pitch,Lead\n150,58,52,104', /row 1, column D.*both give the pitch/],
    ['OD,Shaft,Pitch,Gauge\n150,58,52,10', /row 2, column D.*gauge number or a thickness in mm/],
    ['OD,Shaft,Pitch,Coils,Qty\n300,60,3,250,4,', /row 2: It has more cells than the header/],
    ['OD,Shaft,Pitch\n300,60,3,250\n300,60,3,250', /row 2: It has more cells than the header/],
    ['OD,Shaft,Pitch,Sheet\n150,58,52,a3\n150,58,52,a4', /row 3, column D.*differs from "a3" in row 2/],
    ['OD,Shaft,Pitch,Developed length\n150,58,52,3000', /row 1, column D.*may be the length/],
    ['OD,Shaft,Pitch,Amount\n150,58,52,3', /row 1, column D.*may be the quantity/],
    ['OD,Shaft,Pitch,Rotation\n150,58,52,left', /row 2, column D.*suggests the left hand/],
    ['OD,Shaft,Pitch,Type\n150,58,52,not sectional', /row 2, column D.*suggests the sectional method/],
    ['OD,,Shaft,,Pitch\n9,in,3,in,9', /row 1, column B.*look like units/],
    ['Lengths in feet\nOD,Shaft,Pitch\n9,3,9', /row 3, column A.*row 1 says "Lengths in feet"/],
    ['Inch Engineering Ltd\nOD,Shaft,Pitch\n9,3,9', /row 3, column A.*row 1 says/],
    ['OD,Shaft,Pitch,Thk\n9",2 7/8",9",1/4', /row 2, column D.*in a row of inches/],
    [withCell('1.250'), /row 2, column G.*could mean/],
    ['', /This is empty/],
    ['150,58,52', /No row heads the columns/],
    ['OD,Shaft,Pitch\n', /no screw under the header/],
    [withCell({ xml: 's="1"><v>46097</v>' }), /row 2, column G.*"2026-03-16" is a date/],
    [withCell({ xml: 't="e"><f>A1/0</f><v>#DIV/0!</v>' }), /row 2, column G.*shows the error #DIV\/0!/],
    [withCell({ xml: '><f>2*2</f><v></v>' }), /row 2, column G.*no saved result/],
    [withCell('1,250'), /row 2, column G.*could mean/],
    [workbookOf({ rows: ROWS }).slice(0, 500), /damaged/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 1), /old or a protected Excel file/],
  ])('case %#', async (content, message) => {
    expect((await problemsIn(content))[0]).toMatch(message);
  });

  test('every bad row is told at once, whether it cannot be read or cannot be made', async () => {
    const order = 'Name,OD,Shaft,Pitch,Flank angle\na,150,58,52,5\nb,150,58,52,30\n\nc,wide,58,,30\nd,50,58,52,30';
    expect(await problemsIn(order)).toEqual([
      expect.stringMatching(/^order\.csv, row 2, column E, "a", flankAngle: 5° is under/),
      expect.stringMatching(/^order\.csv, row 5, column B, "c", od: "wide" is not a length/),
      expect.stringMatching(/^order\.csv, row 5, "c", pitch: Missing/),
      expect.stringMatching(/^order\.csv, row 6, column C, "d", root: A shaft of 58 mm/),
    ]);
  });
});

test('an order gets a cut list, in which no name is a formula', async () => {
  const names = ['=1+1', '+A1', '-2', '@SUM(A1)', 'a, "b"; c'];
  const order = Papa.unparse([['name', 'od', 'root', 'pitch', 'qty'], ...names.map((name) => [name, 150, 58, 52, 3])]);
  const { files } = await cut({ ...(await readJob(order, 'a.csv')), format: 'dxf', flankAngle: 30, effort: 'quick' });
  const text = new TextDecoder().decode(files.find(({ name }) => name === 'flight-cutlist.csv').bytes);
  const rows = Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  expect(rows.map((row) => row.Name)).toEqual(["'=1+1", "'+A1", "'-2", "'@SUM(A1)", 'a, "b"; c']);
  expect(rows[0]).toMatchObject({ Quantity: '3', 'Blank outer diameter (mm)': expect.stringMatching(/^175\.9038/) });
});

test('any table gives finite numbers or one of our errors', async () => {
  const pieces = fc.constantFrom(
    ...',,;\t\n\n" .-/0°′⅞',
    '150',
    '58',
    '52,5',
    '1,250',
    'OD',
    'Shaft',
    'Pitch',
    '(in)',
    'Qty',
    'Total',
    'sep=',
    'RH',
    '__proto__',
  );
  const heads = fc.constantFrom(
    '',
    'OD,Shaft,Pitch\n',
    'OD;Shaft;Pitch;Coils\n150;58;',
    'Name\tOD\tShaft\tPitch\tUnits\n',
  );
  const sound = workbookOf({ rows: ROWS });
  const damaged = fc.tuple(fc.nat(sound.length - 1), fc.nat(255)).map(([at, byte]) => sound.with(at, byte));
  const texts = fc.tuple(heads, fc.string({ unit: pieces, maxLength: 20 })).map((parts) => parts.join(''));
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: texts, weight: 6 }, damaged, fc.uint8Array()),
    async (content) => {
      const outcome = await screwsIn(content).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
      expect(outcome instanceof Error ? outcome.message : JSON.stringify(outcome)).not.toMatch(/NaN|:null|undefined/);
    },
  );
  await fc.assert(property, { seed: 88, numRuns: 1500 });
});

test('lines in two encodings are each read rightly, and a foreign code page gets a note', async () => {
  const mixed = Buffer.concat([
    Buffer.from('Name,OD,Shaft,Pitch\nMühle,150,58,52\n'),
    Buffer.from('Öl,Ø150,58,52\nTotal,300,116,104', 'latin1'),
  ]);
  expect((await screwsIn(mixed)).map(({ name }) => name)).toEqual(['Mühle', 'Öl']);
  const notes = [];
  await readJob(Buffer.from('name: \xd8\xed\xe5\xea\nod:\xa0150', 'latin1'), 'a.yaml', (note) => notes.push(note));
  expect(notes).toEqual([expect.stringContaining('read as Windows-1252')]);
});

test.each(['Screw order (inches)', 'Inches', 'Units:;in', 'Alle Maße in Zoll'])(
  'the title %j gives bare lengths their unit',
  async (title) => {
    expect(await screwsIn(`${title}\nOD;Shaft;Pitch\n9;2.875;9`)).toMatchObject([{ od: 228.6, root: 73.025 }]);
  },
);

test('a size in a title is no statement of units', async () => {
  expect(await screwsIn('Spares for the 9 inch line\nOD,Shaft,Pitch\n230,73,230')).toMatchObject([{ od: 230 }]);
});
