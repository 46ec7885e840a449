import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readJob } from '../../src/index.js';
import { refusalOf } from '../support/refusal.js';
import { workbookOf } from '../support/workbook.js';

const HEAD = [
  ['OD', 'Shaft', 'Pitch'],
  [150, 58, 52],
];
const levels = Array.from({ length: 9 }, (_, level) => `l${level + 1}: &l${level + 1} [${`*l${level},`.repeat(9)}]`);

/** Its headers claim one byte. */
function lyingZip() {
  const zip = zipSync({ 'xl/sharedStrings.xml': strToU8(' '.repeat(70e6)) }, { level: 1 });
  new DataView(zip.buffer).setUint32(22, 1, true);
  return zip;
}

test.each([
  ['a huge file', 'a.csv', () => new Uint8Array(32_000_001), /over the limit of 32 MB/],
  ['a huge job', 'a.yaml', () => `# ${'x'.repeat(1e6)}`, /over the limit of 1 MB/],
  [
    'too many rows',
    'a.csv',
    () => `OD,Shaft,Pitch\n${'150,58,52\n'.repeat(5001)}`,
    /5,001 rows pass the limit of 5,000/,
  ],
  ['too many columns', 'a.csv', () => `OD,Shaft,Pitch${',x'.repeat(500)}\n150,58,52`, /limit of 500 columns/],
  ['too many remarks', 'a.csv', () => `OD,Shaft,Pitch\n150,58,52\n${'All LH\n'.repeat(201)}`, /More than 200 remarks/],
  ['endless empty rows', 'a.csv', () => '\n'.repeat(2e6), /limit of 1,048,576 rows/],
  ['an endless row', 'a.csv', () => 'a,'.repeat(60_000), /limit of 100,000 characters/],
  ['endless mistakes', 'a.yaml', () => ']'.repeat(900_000), /line 1: Unexpected/],
  ['a long list', 'a.yaml', () => `screws:\n${'- {}\n'.repeat(5002)}`, /limit of 5,000 items/],
  [
    'a wide group',
    'a.yaml',
    () => Array.from({ length: 50_000 }, (_, key) => `k${key}: 1`).join('\n'),
    /line 20\d: .*200 keys/,
  ],
  ['deep brackets', 'a.json', () => `{"od":${'['.repeat(500_000)}`, /more than 16 levels deep/],
  ['deep blocks', 'a.yaml', () => `od:\n${'- '.repeat(100_000)}1`, /more than 16 levels deep/],
  ['aliases that multiply', 'a.yaml', () => ['l0: &l0 x', ...levels].join('\n'), /limit of 500,000 values/],
  ['an alias of itself', 'a.yaml', () => 'screws: &all [*all]', /more than 16 levels deep/],
  ['two documents', 'a.yaml', () => 'od: 1\n---\nod: 2', /line 2: A second document/],
  ['a zip bomb', 'a.xlsx', lyingZip, /When unpacked, this file is over the limit of 64 MB/],
  [
    'a far corner',
    'a.xlsx',
    () => workbookOf({ rows: HEAD, moreRows: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    /limit of 12,000,000 cells/,
  ],
  ['a row beyond any sheet', 'a.xlsx', () => workbookOf({ rows: HEAD, moreRows: '<row r="1e9"></row>' }), /damaged/],
])('%s is refused', async (_, name, content, message) => {
  expect((await refusalOf(() => readJob(content(), name))).message).toMatch(message);
});

test('honest aliases, and a formatted cell in the far corner, are read', async () => {
  const yaml = `screws:\n- &base { od: 150, root: 58, pitch: 52 }\n${'- { <<: *base, pitch: 60 }\n'.repeat(500)}---\n`;
  expect((await readJob(yaml)).screws[500]).toEqual({ od: '150', root: '58', pitch: '60' });
  const workbook = workbookOf({ rows: HEAD, moreRows: '<row r="1048576"><c r="XFD1048576" s="1"/></row>' });
  expect((await readJob(workbook, 'a.xlsx')).screws).toEqual([{ od: '150', root: '58', pitch: '52' }]);
});
