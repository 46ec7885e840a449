import { expect, test } from 'vitest';
import { reportLines } from '../../src/cli/terminal/report-lines.js';
import { calc } from '../../src/index.js';
import { ALL_OPTIONS } from '../../src/job/options.js';
import { echoOf, inUnits, shownText } from '../../src/web/draft/units.js';

const JOB = {
  ...{ units: 'in', method: 'sectional', od: 9, root: '2-1/2 pipe', pitch: 'half', effort: 'quick' },
  ...{ thickness: '10ga', material: 'A36', stock: [{ size: '2x2ft', thickness: '10 ga' }] },
};

test('the report and the terminal say what each word became', async () => {
  const report = await calc(JOB);
  expect(report.screws[0].tradeWords).toMatchObject([
    { option: 'root', written: '2-1/2 pipe', value: 2.875 },
    { option: 'pitch', written: 'half', value: 4.5 },
    { option: 'thickness', written: '10ga', value: 0.1345 },
  ]);
  const text = reportLines(report).join(' ').replace(/\s+/g, ' ');
  for (const echo of ['2-1/2 pipe = 2.875 in', 'half = 4.5 in', '10ga = 0.1345 in', '10 ga = 0.1345 in'])
    expect(text).toContain(echo);
});

test('a report in the trade’s words makes the same parts again', async () => {
  const first = await calc(JOB);
  const again = await calc(first.job);
  expect(again.screws).toEqual(first.screws);
  expect(again.layout.sheets).toEqual(first.layout.sheets);
  expect(again.job).toEqual(first.job);
});

test('two names of one material still get a sheet each', async () => {
  const screws = [{ material: 'A36' }, { material: 'mild steel' }];
  expect((await calc({ ...JOB, screws })).layout.sheets).toHaveLength(2);
});

test('the form echoes the words, and its unit switch keeps them', () => {
  const draft = inUnits({ ...JOB, root: '3x0.25' }, 'mm');
  const shown = ['root', 'pitch', 'thickness'].map((key) => {
    const { kind } = ALL_OPTIONS[key];
    const text = shownText(draft[key], kind, 'mm');
    return `${text} = ${echoOf(text, kind, 'mm', draft)}`;
  });
  expect(shown).toEqual(['3x0.25 in = 76.2', 'half = 114.3', '10ga = 3.4163']);
});
