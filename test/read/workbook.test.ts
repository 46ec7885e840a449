import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { type Cell, workbookOf } from '../support/workbook.js';
import { outcomeOf } from './orders.js';

const HEAD = ['Name', 'OD', 'Shaft', 'Pitch', 'Length', 'Qty', 'Remarks'];
const A: Cell[] = ['A', 300, 114, 250, 1000, 4];
const B: Cell[] = ['B', 200, 60, 200, 1000, 2];
const withCell = (column: number, cell: Cell) => workbookOf({ rows: [HEAD, A.with(column, cell)] });
const rewritten = (workbook: Uint8Array, change: (xml: string) => string) =>
  zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(workbook)).map(([path, xml]) => [path, strToU8(change(strFromU8(xml)))]),
    ),
  );

test.each([
  [1, 9, '0.000" in dia"', { od: 228.6 }],
  [4, 10, '0" ft long"', { coils: 12.192 }],
  [1, 9, '0.00 [$in]', { od: 228.6 }],
  [1, 9, '[<50]0.0" in";0" mm"', { od: 228.6 }],
  [1, 400, '[<50]0.0" in";0" mm"', { od: 400 }],
  [4, 1500, '0.0," m"', { coils: 6 }],
  [1, 400, '"Ø"#,##0_);[Red](#,##0)', { od: 400 }],
  [2, 80, '"DN"0', { root: 88.9 }],
  [5, 3, '0" pcs"', { quantity: 3 }],
  [5, 3, '0" LH"', { quantity: 3, hand: 'left' }],
])('column %d with %d in the format %s', async (column, value, format, screw) => {
  expect(await outcomeOf(withCell(column, { value, format }))).toMatchObject({ asked: undefined, screws: [screw] });
});

test('a format that is not understood, or that may not apply, is asked about', async () => {
  const yards = withCell(4, { value: 900, format: '0" yd"' });
  expect((await outcomeOf(yards)).asked).toMatch(/row 2, column E: Its number format shows "900 yd".*"Length=length"/);
  expect((await outcomeOf(yards, { columns: { Length: 'length' } })).screws).toMatchObject([{ coils: 3.6 }]);
  const after =
    '<conditionalFormatting sqref="E1:E1048576"><cfRule type="expression" dxfId="0"/></conditionalFormatting>';
  expect((await outcomeOf(workbookOf({ rows: [HEAD, A], after }))).asked).toMatch(
    /row 2, column E: A conditional format may show "in"/,
  );
});

describe('what is struck out', () => {
  const struck = (value: Cell): Cell => ({ value: value as number, struck: true });

  test('in a cell is left out of it', async () => {
    const runs = {
      xml: 't="inlineStr"><is><r><rPr><strike/></rPr><t>4</t></r><r><rPr><strike val="0"/></rPr><t>6</t></r></is>',
    };
    expect(await outcomeOf(withCell(5, runs))).toMatchObject({
      screws: [{ quantity: 6 }],
      notes: expect.stringMatching(/column F: "4" is struck out/),
    });
  });

  test('along a row is not cut', async () => {
    const outcome = await outcomeOf(workbookOf({ rows: [HEAD, A.map(struck), B] }));
    expect(outcome).toMatchObject({
      screws: [{ name: 'B' }],
      notes: expect.stringMatching(/row 2: This row is struck out/),
    });
  });

  test('as one whole cell is asked about', async () => {
    expect((await outcomeOf(withCell(5, struck(4)))).asked).toMatch(/row 2, column F: "4" is struck out/);
  });
});

test('a row merged over three is one screw, and its other cells still count', async () => {
  const after = `<mergeCells>${[...'ABCDEF'].map((column) => `<mergeCell ref="${column}2:${column}4"/>`).join('')}</mergeCells>`;
  const merged = (last: string) =>
    workbookOf({ rows: [HEAD, A, ...['call first', last].map((text) => [...A.map(() => null), text])], after });
  expect((await outcomeOf(merged('paint it'))).screws).toMatchObject([{ quantity: 4 }]);
  expect((await outcomeOf(merged('left hand'))).asked).toMatch(/row 4, column G/);
});

test('a formula stored as 0 is asked about only if its writer did not work it out', async () => {
  const workbook = workbookOf({
    rows: [
      [...HEAD, 'Overlap'],
      [...A, null, { xml: '><f>2*5</f><v>0</v>' }],
    ],
  });
  const stale = rewritten(workbook, (xml) => xml.replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>'));
  expect((await outcomeOf(stale)).asked).toMatch(/row 2, column H.*no saved result/);
  expect((await outcomeOf(workbook)).screws).toMatchObject([{ overlap: 0 }]);
});

test('a hidden row is asked about, unless a filter hides it', async () => {
  const hidden = (after = '') =>
    rewritten(workbookOf({ rows: [HEAD, A, B], after }), (xml) => xml.replace('<row r="3"', '$& hidden="1"'));
  expect((await outcomeOf(hidden())).asked).toMatch(/row 3: This row is hidden/);
  expect((await outcomeOf(hidden(), { columns: { 'row 3': 'read' } })).screws).toHaveLength(2);
  const filtered = await outcomeOf(hidden('<autoFilter ref="A1:G3"><filterColumn colId="0"/></autoFilter>'));
  expect(filtered).toMatchObject({
    screws: [{}, {}],
    notes: expect.stringMatching(/a filter hides are in the order too: row 3/),
  });
});

test.each([
  [[{ rows: [HEAD, A], comments: { F2: 'make these LH' } }], /row 2, column F: "make these LH"/],
  [[{ rows: [HEAD, A], textBox: 'All left hand' }], /a text box: "All left hand".*--hand left/],
  [[{ rows: [HEAD, A], name: 'LH screws' }], /the name of the sheet: "LH screws"/],
  [[{ rows: [HEAD, A] }, { rows: [['Thickness:', 6]] }], /row 1 of sheet "Sheet2": "Thickness: 6"/],
])('text outside the cells is weighed: %#', async (sheets, message) => {
  expect((await outcomeOf(workbookOf(...sheets))).asked).toMatch(message);
});

test('a sheet of choices for a drop-down list raises no question', async () => {
  expect(
    (await outcomeOf(workbookOf({ rows: [HEAD, A] }, { rows: [['LH'], ['RH'], ['mm'], ['inches']] }))).asked,
  ).toBeUndefined();
});

test('cells need no addresses', async () => {
  const workbook = workbookOf({ rows: [HEAD, A, B] });
  const { screws } = await outcomeOf(rewritten(workbook, (xml) => xml.replace(/ r="\w+"/g, '')));
  expect(screws).toMatchObject([
    { od: 300, quantity: 4 },
    { od: 200, quantity: 2 },
  ]);
});

describe('an OpenDocument sheet', () => {
  const text = (words: string, more = '') =>
    `<table:table-cell office:value-type="string"${more}><text:p>${words}</text:p></table:table-cell>`;
  const number = (value: number, shown = `${value}`, more = '') =>
    `<table:table-cell office:value-type="float" office:value="${value}"${more}><text:p>${shown}</text:p></table:table-cell>`;
  const row = (cells: string[], more = '') =>
    `<table:table-row${more}>${cells.join('')}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`;
  const ods = (...rows: string[]) =>
    zipSync({
      'content.xml': strToU8(
        `<office:document-content><style:style style:name="out"><style:text-properties style:text-line-through-style="solid"/></style:style><office:spreadsheet><table:table table:name="Order">${row(['Name', 'OD', 'Pitch', 'Shaft', 'Qty'].map((word) => text(word)))}${rows.join('')}${row([], ' table:number-rows-repeated="1048000"')}</table:table></office:spreadsheet></office:document-content>`,
      ),
    });

  test('is read with its units, repeats and struck text', async () => {
    const cells = [
      text('A &amp; B'),
      number(9, '9,0 in', ' table:number-columns-repeated="2"'),
      number(73.025, '73'),
      text('<text:span text:style-name="out">4</text:span>6'),
    ];
    expect((await outcomeOf(ods(row(cells)))).screws).toMatchObject([
      { name: 'A & B', od: 228.6, pitch: 228.6, root: 73.025, quantity: 6 },
    ]);
  });

  test('cannot flood the memory', async () => {
    const flood = row(
      [number(1, '1', ' table:number-columns-repeated="16000"')],
      ' table:number-rows-repeated="100000"',
    );
    expect((await outcomeOf(ods(flood))).asked).toMatch(/over the limit/);
  });
});
