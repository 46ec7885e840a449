// Ten times the rows should cost about ten times the time, from the file's bytes to the report or the files.
import { calc, cut, readJob } from '../src/index.js';
import { workbookOf } from '../test/support/workbook.js';
import { cpuOfWork } from './support/process.js';

const HEADER = ['name', 'od', 'root', 'pitch', 'coils', 'thickness'];
const rowsOf = (count: number): (string | number)[][] =>
  Array.from({ length: count }, (_, row) => [
    `screw ${row}`,
    150 + (row % 97),
    48 + (row % 13),
    90 + (row % 71),
    2,
    2 + (row % 3),
  ]);
const FORMS: Record<string, (rows: (string | number)[][]) => string | Uint8Array> = {
  csv: (rows) => [HEADER, ...rows].join('\n'),
  xlsx: (rows) => workbookOf({ rows: [HEADER, ...rows] }),
  yaml: (rows) =>
    `screws:\n${rows.map((row) => `- { ${row.map((value, index) => `${HEADER[index]}: ${value}`)} }`).join('\n')}`,
};

async function compare(
  name: string,
  form: string,
  few: number,
  work: typeof calc | typeof cut,
  more = {},
): Promise<void> {
  const timed = (count: number): Promise<number> => {
    const file = FORMS[form]?.(rowsOf(count)) ?? '';
    return cpuOfWork(async () => work({ ...(await readJob(file, `order.${form}`)), ...more }));
  };
  await timed(few);
  const [small, large] = [await timed(few), await timed(10 * few)];
  console.log(
    `${name.padEnd(12)}${few} rows ${small.toFixed(2)} s, ${10 * few} rows ${large.toFixed(2)} s: ${(large / small).toFixed(1)} ×`,
  );
}

for (const form of Object.keys(FORMS)) await compare(`calc, ${form}`, form, 500, calc);
await compare('cut, csv', 'csv', 200, cut, { sheet: '2500x1250', effort: 'quick' });
