import { describe, expect, test } from 'vitest';
import { calc, readJob } from '../../src/index.js';
import { Answers } from '../../src/read/order/answers.js';
import { columnsOf } from '../../src/read/order/columns.js';
import { COLUMN_OPTIONS } from '../../src/read/order/terms.js';
import { answersIn, outcomeOf } from './orders.js';

const HEAD = 'Name,OD,Shaft,Pitch';
const A = 'A,300,114,250';
const B = 'B,200,60,200';
const INCHES = { od: 228.6, root: 73.025, pitch: 228.6 };

describe('one order, as shops in seven languages write it', () => {
  const screw = { od: 300, root: 114.3, pitch: 250, thickness: 4, quantity: 12, coils: 12, hand: 'left' };
  const commas = '300;114,3;250;4;12;3.000';
  const points = '300,114.3,250,4,12,3000';
  const chinese = `外径,轴径,螺距,板厚,数量（件）,长度,旋向\n${points},左旋`;
  // The same text in GB 18030, as Chinese Excel saves it.
  const gb = Buffer.concat([
    Buffer.from('cde2beb62cd6e1beb62cc2ddbee02cb0e5baf12ccafdc1bf2cb3a4b6c82cd0fdcff20a', 'hex'),
    Buffer.from(`${points},`),
    Buffer.from('d7f3d0fd', 'hex'),
  ]);

  test.each([
    `Flight O.D.,Tube OD,Pitch,Plate thk.,No. req'd,Overall length,Handing\n${points},Left-handed`,
    `Außendurchmesser;Wellendurchmesser;Steigung;Blechstärke;Stückzahl;Gesamtlänge;Gangrichtung\n${commas};linksgängig`,
    `Fluegelaussendurchmesser;Rohr-Ø;Ganghoehe;Materialdicke;Stk.;Schneckenlänge;Gängigkeit\n${commas};li`,
    `Ø ext. (mm);Ø arbre;Pas;Ép.;Qté;Longueur;Sens\n${commas};à gauche`,
    `Diámetro exterior;Diámetro del eje;Paso;Espesor;Cant.;Longitud total;Sentido\n${commas};Izquierda`,
    `Ø esterno;Ø interno;Passo;Sp.;Q.tà;Lunghezza;Senso\n${commas};SX`,
    `Buitendiameter;Asdiameter;Spoed;Plaatdikte;Aantal;Lengte;Spoedrichting\n${commas};linkse spoed`,
    chinese,
    gb,
    `外径 OD,轴径 Shaft dia,螺距 Pitch (mm),板厚 Thickness,数量 Qty,长度 Length,旋向 Hand\n${points},左旋 LH`,
    `Średnica / OD;Wał / Shaft;Skok / Pitch;Grubość / Thk;Ilość / Qty;Długość / Length;Kierunek / Hand\n${commas};lewy`,
    `OD;Shaft;Pitch;Thickness;Qty;Length;Hand\nAußen-Ø;Welle;Steigung;Dicke;Anzahl;Länge;Gangrichtung\nmm;mm;mm;mm;Stk;mm\n${commas};LH`,
  ])('case %#', async (content) => {
    expect(await outcomeOf(content)).toMatchObject({ asked: undefined, screws: [screw] });
  });
});

test('every option heads a column, by its key and by its label', () => {
  const meaningOf = (heading: string) =>
    columnsOf(
      { header: [], headings: [heading], body: [{ number: 2, cells: [heading.match(/^units/i) ? 'mm' : '1'] }] },
      new Answers(),
    )[0].meaning;
  for (const [key, { label }] of Object.entries(COLUMN_OPTIONS).filter(([key]) => key !== 'price'))
    expect([meaningOf(key), meaningOf(label)]).toEqual([key, key]);
});

test.each(
  Object.entries({
    'a second header': [
      `${HEAD},Qty\n${A},4\n${HEAD},Qty,Hand\n${B},2,LH`,
      { quantity: 4, hand: 'right' },
      { quantity: 2, hand: 'left' },
    ],
    'a second header in another order': [
      `${HEAD}\n${A}\nPitch,OD,Shaft\n150,200,60`,
      { od: 300 },
      { od: 200, pitch: 150 },
    ],
    'a title block': [
      `Hand:,Left\nThickness:,6\nMaterial:,AR400\n${HEAD}\n${A}`,
      { hand: 'left', thickness: 6, material: 'AR400' },
    ],
    'values under their labels': [
      `Material,Thickness,Hand\nS355,6,LH\n\n${HEAD}\n${A}`,
      { hand: 'left', thickness: 6 },
    ],
    'a footer': [
      `${HEAD}\n${A}\n${B}\nNote: all flights left hand; Thickness: 6`,
      { hand: 'left' },
      { hand: 'left', thickness: 6 },
    ],
    'a cell over a title': [`Thickness: 6\n${HEAD},Thk\n${A},4\n${B}`, { thickness: 4 }, { thickness: 6 }],
    subheadings: [`${HEAD}\nLEFT HAND\n${A}\nRIGHT HAND\n${B}`, { hand: 'left' }, { hand: 'right' }],
    'a hand in a heading': [`${HEAD},Qty (LH)\n${A},4`, { hand: 'left', quantity: 4 }],
    'a hand under Rotation': [`${HEAD},Rotation\n${A},LH\n${B},-`, { hand: 'left' }, { hand: 'right' }],
    'a hand under a word for turning': [
      `${HEAD},Draairichting\n${A},links\n${B},rechts`,
      { hand: 'left' },
      { hand: 'right' },
    ],
    'a note that is only a hand': [
      `All right hand\n${HEAD},Notes\n${A},LEFT HAND\n${B},urgent\n${B},Vijzel links`,
      { hand: 'left' },
      { hand: 'right' },
      { hand: 'left' },
    ],
    'a title with the order’s number': [
      `Order 2025-0662 - sectional flights\n${HEAD}\n${A}`,
      { method: 'sectional', quantity: 1 },
    ],
    'a column of plate': [`${HEAD},Blech\n${A},5\n${B},"4,5"`, { thickness: 5 }, { thickness: 4.5 }],
    'plate with its material': [
      `${HEAD},Plate\n${A},5mm MS\n${B},S355 8 mm`,
      { thickness: 5, material: 'MS' },
      { thickness: 8, material: 'S355' },
    ],
    'a thickness with its letter': [`${HEAD},Thk\n${A},3t\n${B},t=6`, { thickness: 3 }, { thickness: 6 }],
    'a steel that looks like a count': [`${HEAD},Qty,Material\n${A},2,QT400`, { quantity: 2 }],
    'stub shafts beside a pipe': [
      'OD,Pipe,Cplg shaft,End shaft dia,Pitch\n300,80NB Sch 80,50,60,300',
      { root: 88.9, rootEnd: expect.closeTo(88.9) },
    ],
    'pipes as shops spell them': [
      'OD,Pipe,Pitch\n300,65 NB Sch 40 (76.1 OD),250\n300,"2 1/2"" céd. 80",250\n300,2 NB std,250',
      { root: 76.1 },
      { root: 73.025 },
      { root: 60.325 },
    ],
    'loose flights of each hand': [
      `${HEAD},Flights RH,Flights LH\n${A},10,6`,
      { hand: 'right', quantity: 10, coils: 1 },
      { hand: 'left', quantity: 6, coils: 1 },
    ],
    'ticks under LH': [`${HEAD},LH\n${A},x\n${B},`, { hand: 'left' }, { hand: 'right' }],
    'a count for each hand': [
      `${HEAD},Qty RH,Qty LH,Total\n${A},4,2,6\n${B},0,3,3`,
      { name: 'A RH', hand: 'right', quantity: 4 },
      { name: 'A LH', hand: 'left', quantity: 2 },
      { name: 'B', hand: 'left', quantity: 3 },
    ],
    'grouped headings': [
      ',Flight,,,Pipe\nMark,OD,Pitch,Thickness,OD,Wall\nA,300,250,6,114.3,6.3',
      { od: 300, root: 114.3, thickness: 6 },
    ],
    'ID beside OD': ['No.,OD,ID,Pitch\n1,300,114,250', { root: 114 }],
    'loose flights': [`${HEAD},Length,No. of flights\n${A},,13`, { quantity: 13, coils: 1 }],
    'the flights of each screw': [`${HEAD},Qty,Flights\n${A},2,13`, { quantity: 2, coils: 13 }],
    'flights that agree with the length': [`${HEAD},Length,Qty (flights)\n${A},3000,12`, { quantity: 1, coils: 12 }],
    'the far end of a taper': [`${HEAD},End OD,End shaft\n${A},250,120`, { odEnd: 250, rootEnd: 120 }],
    'a type': [`${HEAD},Type\n${A},Sectional flight`, { method: 'sectional' }],
    'a description': [`${HEAD},Description\n${A},12in sectional flighting`, { method: 'sectional' }],
    'ALL DIMS IN.': [`ALL DIMS IN.\n${HEAD}\nA,9,2.875,9`, INCHES],
    'a nominal pipe': ['OD,Pipe,Pitch\n9in,2-1/2,9in\n9in,"2.5""",9in\n9in,2.875,9in', INCHES, INCHES, INCHES],
    'a pipe in mm': ['OD,Pipe NB,Pitch\n300,100,250\nOD,Pipe,Pitch\n300,114.3,250', { root: 114.3 }, { root: 114.3 }],
    'the trade’s words under a unit': [
      'OD (in);Shaft (in);Pitch (in);Thk (in);Material\n9;2-1/2 pipe;half;10ga;A36\n9;DN80;0,8D;1/4\n9;4,5x0,25;9',
      { root: 73.025, pitch: 114.3, thickness: 3.416 },
      { root: 88.9, pitch: 182.88, thickness: 6.35 },
      { root: 114.3 },
    ],
    'a gauge': ['OD,Shaft,Pitch,Gauge,Material\n9in,3in,9in,10,A36', { thickness: 3.416, gauge: false }],
    'a switch named Gauge': [`${HEAD},Gauge\n${A},yes`, { thickness: 0, gauge: true }],
    'ditto marks': [`${HEAD},Hand\n${A},LH\nB,do.,same,200,〃`, { hand: 'left' }, { od: 300, root: 114, hand: 'left' }],
    'a bare sum': [`${HEAD},Qty\n${A},5\n,,,,5`, { quantity: 5 }],
    'bare subtotals': [`${HEAD},Qty\n${A},5\n,,,,5\n${B},2\n,,,,2\n,,,,7`, { quantity: 5 }, { quantity: 2 }],
    'named sums': [`${HEAD},Qty\n${A},5\nTotal flights,,,,5\nGesamtmenge,,,,5`, { quantity: 5 }],
    'a quantity of 0': [`${HEAD},Qty\n${A},0\n${B},2`, { name: 'B' }],
    'columns beside the point': [
      'Part #,Job,Drawing No,Rev,OD,Shaft,Pitch,Lead time,Price,Ext.,Due,Weight (kg),Bay\nA,4711,1001,2,300,114,250,14,125,250,2026-03-01,14,3',
      { name: 'A', quantity: 1, thickness: 0, coils: 1 },
    ],
    'a letterhead and terms': [
      `Imperial Steel,,Tel 01234 567890\n12 Long Lane,,Sheet 1 of 1\nName,J Smith\n${HEAD}\n${A}\n1. Prices per unit\nOrders that are cancelled late incur a fee\nPhone,01234 567890`,
      { name: 'A', od: 300, quantity: 1, coils: 1 },
    ],
  }),
)('%s is read', async (_, [content, ...screws]) => {
  expect(await outcomeOf(content as string)).toMatchObject({ asked: undefined, screws });
});

test.each([
  'paint RAL 5010',
  'lead time 3 weeks',
  'spare for line 2',
  'tolerance +/- 2 mm',
  'for 6 inch line',
  'leave it at the gate on the left side',
  'weld 50 mm long',
  'RH, 300 dia x 250 pitch',
])('the remark %j raises no question', async (remark) => {
  expect((await outcomeOf(`${HEAD},Remarks\n${A},"${remark}"`)).asked).toBeUndefined();
});

describe('a question gives its place, and each of its answers settles it', () => {
  test.each([
    [`${HEAD},Wanted\n${A},4`, 'row 1, column E', { quantity: 4 }],
    ['Außendurchmesser,Welle,Steigung,Menge,Flachstahl\n300,114,250,2,6', 'row 1, column E', { thickness: 6 }],
    [`${HEAD},Richtung\n${A},links\n${B},rechts`, 'row 2, column E', { hand: 'left' }],
    [`${HEAD},Description\n${A},Auger LH for line 2\n${B},Plain`, 'row 2, column E', { hand: 'left' }],
    [`${HEAD},Drive side\n${A},LH\n${B},RH`, 'row 2, column E', { hand: 'left' }],
    [`${HEAD},Notes\n${A},left\n${B},urgent`, 'row 2, column E', { hand: 'left' }],
    [`Item 2 - left hand\n${HEAD}\n${A}\n${B}`, 'row 1, column A', { hand: 'left' }],
    [`${HEAD},Plate\n${A},1\n${B},2`, 'row 1, column E', { thickness: 1 }],
    [`${HEAD},t\n${A},0.4`, 'row 1, column E', { thickness: 0.4 }],
    [`${HEAD},Material\n${A},6mm S355\n${B},8mm S355`, 'row 2, column E', { thickness: 6, material: 'S355' }],
    [`${HEAD},Qty,Qty altered\n${A},4,\n${B},2,6`, 'row 1, column F', { quantity: 4 }],
    [`${HEAD},Material\n${A},6mm S355`, 'row 2, column E', { thickness: 6 }],
    [`${HEAD},Qty,Notes\n${A},4,qty now 6`, 'row 2, column F', { quantity: 4 }],
    [`${HEAD},Status\n${A},cancelled\n${B},open`, 'row 2, column E', { name: 'B' }],
    [`${HEAD},Qty\n${A},-\n${B},2`, 'row 2, column E', { name: 'B' }],
    [`${HEAD},Qty left\n${A},4`, 'row 1, column E', { hand: 'left' }],
    ['OD,Pitch,Shaft Dia,Sch 40 Pipe\n9in,9in,2in,2-1/2in', 'row 1, column D', INCHES],
    ['OD,Pipe,Pitch\n12in,3.5,12in', 'row 2, column B', { root: 101.6 }],
    ['Item,OD,Pipe OD,Pitch,Thk\nA,9,2.875,9,0.1875', 'row 2, column B', INCHES],
    ['OD,Shaft,Pitch,Gauge,Material\n300,114,250,10,A36', 'row 2, column D', { thickness: 3.416 }],
    [`All dimensions in inches\n${HEAD}\nB,9,2.875,1/2`, 'row 3, column D', { pitch: 12.7 }],
    [`${HEAD},Length\n${A},3.5`, 'row 2, column E', { coils: 14 }],
    [`${HEAD},Length,Qty,Unit\n${A},3000,5,flights`, 'row 2, column F', { quantity: 5 }],
    [`${HEAD}\n${A}\nleft hand\n${B}`, 'row 3, column A', { hand: 'left' }],
    [`${HEAD},Hand\n${A},LH\n${B},RH\nNote: item B is LH`, 'row 4, column A', { hand: 'left' }],
    [`Quantity: 5\n${HEAD}\n${A}\n${B}`, 'row 1, column A', { quantity: 5 }],
    [`Number of conveyors: 3\n${HEAD},Qty\n${A},4`, 'row 1, column A', { quantity: 4 }],
    [`${HEAD},Include\n${A},no\n${B},yes`, 'row 2, column E', { name: 'B' }],
    ['Ø ext,Ø int,Pas,Orientation\n300,114,250,G\n200,60,200,D', 'row 1, column D', { hand: 'left' }],
    [`${HEAD},Notes\nA,9in,2in,9in,on 3 in pipe`, 'row 2, column E', { root: 50.8 }],
    [`All in mm\n${HEAD},Notes\n${A}\nB,9,3,9,inches`, 'row 4, column E', { od: 300 }],
    [`All in inches\n${HEAD}\n${A}`, 'row 3, column B', { od: 7620 }],
    [`Material: 6 mm S355\n${HEAD}\n${A}`, 'row 1, column A', { thickness: 6 }],
    [`${HEAD},Qty (m)\n${A},1`, 'row 1, column E', { coils: 4 }],
    [`Spires en tôle de 4 mm\n${HEAD}\n${A}`, 'row 1, column A', { thickness: 4 }],
    [
      `${HEAD}\n${A}\nMaterial 4,5 mm 3CR12 unless otherwise stated`.replaceAll(/,(?!5 mm)/g, ';'),
      'row 3, column A',
      { thickness: 4.5 },
    ],
    [`${HEAD}\n${A}\n6 mm 3CR12`, 'row 3, column A', { thickness: 6 }],
    [`${HEAD},Qty,Notes\n${A},10,increase to 12`, 'row 2, column F', { quantity: 10 }],
    [`${HEAD},Qty,Notes\n${A},10,+2 spare`, 'row 2, column F', { quantity: 10 }],
    [`${HEAD}\n${A}\nThe rest is for reference only\n${B}`, 'row 3, column A', { name: 'A' }],
    [`${A}\n${HEAD}\n${B}`, 'row 1', { name: 'B' }],
    [`${HEAD},Qty\n${A},4\nFreight,,,,1`, 'row 3', { quantity: 4 }],
  ])('%j', async (content, place, first) => {
    const { asked } = await outcomeOf(content);
    expect(asked).toMatch(new RegExp(`^o.csv, ${place}[:,]`));
    const outcomes = await Promise.all(answersIn(asked).map((answer) => outcomeOf(content, answer)));
    expect(outcomes[0].screws[0]).toMatchObject(first);
    for (const outcome of outcomes) expect(outcome.asked).toBeUndefined();
  });
});

test.each([
  [
    `${HEAD},Notes\n${A},6 mm plate\n${B},urgent`,
    /give the thickness in a column of its own\. If not, give --column "Notes=ignore"\.$/,
  ],
  [`${HEAD}\n${A}\n${B}\nNote: item B is LH`, /say it in the rows\. If not, give --column "row 4=ignore"\.$/],
  ['Name,Qty,Description\nA,2,Flight 300 OD x 250 pitch', /gives the sizes in words.*Thickness and Hand\.$/],
  ['OD x pitch,Shaft,Qty\n300x250,114,2', /give each a column of its own\.$/],
  [`${HEAD},Plate,Material\n${A},5mm MS,304`, /both "MS" and "304"\. Make them agree\.$/],
  [`Length: 3000\n${HEAD},Flights RH,Flights LH\n${A},10,6`, /counts single flights.*one of the two\.$/],
])('where no answer would give what %j asks for, the question says what to change', async (content, message) => {
  expect((await outcomeOf(content)).asked).toMatch(message);
});

test.each(['S355', 'T304'])('%s is no thickness', async (steel) => {
  expect((await outcomeOf(`${HEAD},Thk\n${A},${steel}`)).asked).toMatch(/is not a length/);
});

test('hands in an unknown language are asked about', async () => {
  const columns = { Átmérő: 'od', Tengely: 'root', Emelkedés: 'pitch' };
  const { asked } = await outcomeOf('Átmérő,Tengely,Emelkedés,Irány\n300,114,250,jobb\n200,60,200,bal', { columns });
  expect(asked).toMatch(/"Irány" is not read, and nothing gives the hand/);
});

describe('columns can be named', () => {
  const polish = 'Nazwa;Średnica;Wał;Skok;Ilość;Cena\nA;12;4;10;3;200';
  const columns = {
    Nazwa: 'name',
    srednica: 'od in',
    C: 'Shaft (in)',
    'column D': 'pitch in',
    Ilość: 'qty',
    Cena: 'ignore',
  };

  test('in any language, by heading or by letter, with a unit', async () => {
    expect((await outcomeOf(polish)).asked).toMatch(/row 1: These headings are not known.*--column "Średnica=od"/);
    expect((await outcomeOf(polish, { columns })).screws).toMatchObject([
      { name: 'A', od: 304.8, root: 101.6, pitch: 254, quantity: 3 },
    ]);
  });

  test('D and d apart', async () => {
    const { screws } = await outcomeOf('D,d,P\n300,114,250', { columns: { D: 'od', d: 'root', P: 'pitch' } });
    expect(screws).toMatchObject([{ od: 300, root: 114 }]);
  });

  test.each([
    [{ Ilosk: 'quantity' }, /No column is headed "Ilosk"/],
    [{ Cena: 'quantty' }, /"quantty" is not an option\. Did you mean quantity/],
    [{ 'row 2': 'od' }, /cannot be said of a row/],
  ])('but not wrongly: %j', async (more, message) => {
    expect((await outcomeOf(polish, { columns: { ...columns, ...more } })).asked).toMatch(message);
  });

  test('and only in an order', async () => {
    await expect(readJob('od: 1', 'a.yaml', { columns })).rejects.toThrow(/Only an order list has columns/);
  });
});

test('the report says what was understood, and holds the notes', async () => {
  const order = `Material:,S355\nName,OD (cm),Shaft,Pitch,Qty,Thk,Price\nA,30,114,250,2,4,10\nB,20,60,200,,4,10`;
  const report = await calc(await readJob(order, 'o.csv', { thickness: 5 }));
  expect(report.order.columns.map(({ column, option, unit }) => [column, option, unit].join(' ').trim())).toEqual([
    'A name',
    'B od cm',
    'C root',
    'D pitch',
    'E quantity',
    'F thickness',
    'G',
  ]);
  expect(report.order).toMatchObject({
    statements: [{ place: 'row 1', option: 'material', value: 'S355' }],
    overridden: ['thickness'],
    defaults: [
      { option: 'quantity', value: '1', screws: 1 },
      { option: 'hand', screws: 2 },
      { option: 'coils' },
      { option: 'method' },
    ],
  });
  expect(report.warnings.slice(0, 2)).toEqual([
    'Ignored in o.csv: "Price".',
    'o.csv, row 4: "Qty" is empty, so the default quantity is used.',
  ]);
});

test('a source of any other form is passed over', async () => {
  const source = { notes: [1, 'kept'], order: { file: 'a', columns: [null], statements: 3 } };
  const report = await calc({ od: 150, root: 58, pitch: 52, source });
  expect([report.order, report.warnings[0]]).toEqual([undefined, 'kept']);
});

test('a Central European code page gets a note', async () => {
  const { notes } = await outcomeOf(Buffer.from('Name;OD;Shaft;Pitch\n\x8climak;300;114,3;250', 'latin1'));
  expect(notes).toMatch(/read as Windows-1252/);
});
