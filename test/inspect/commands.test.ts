import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSPECT_COMMANDS } from '../../src/cli/commands/inspection-table.js';
import { useCommand } from '../support/command.js';

const { run, newFolder } = useCommand();

test('every example of the help runs, and no command replaces the files of another', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'points.csv'), readFileSync('templates/measured-points.csv'));
  for (const [words] of INSPECT_COMMANDS.flatMap(({ examples }) => examples)) {
    const { status, stdout, stderr } = run(words, folder);
    expect([words, status, stderr]).toEqual([words, 0, '']);
    expect(stdout).not.toMatch(/NaN|undefined|FAIL/);
  }
  const reports = readdirSync(join(folder, 'output')).filter((name) => name.endsWith('.json'));
  expect(reports.sort()).toEqual(['fit.json', 'starwheel.json', 'wires.json']);
});

test('wires reads a profile from a file, prints JSON alone and writes nothing', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'flank.txt'), `40 0\n50 ${10 * Math.tan(Math.PI / 9)}\n`);
  const { stdout } = run('wires --module 10 --pitch-diameter 90 --starts 4 --profile flank.txt --json', folder);
  expect(JSON.parse(stdout).bestWire).toBeCloseTo(15.2581, 4);
  expect(readdirSync(folder)).toEqual(['flank.txt']);
});

test('a bad cell is named, and nothing is written', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'bad.csv'), 'x,y,z\n1,2,3\n4,five,6\n');
  const { status, stderr } = run('fit bad.csv', folder);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^flightcut: bad.csv, row 3, column B: "five"/);
  expect(readdirSync(folder)).toEqual(['bad.csv']);
});
