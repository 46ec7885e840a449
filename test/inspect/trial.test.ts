import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { calc, fitHelix, trial } from '../../src/index.js';
import { useCommand } from '../support/command.js';
import { refusalOf } from '../support/refusal.js';

const NINE_INCH = { method: 'sectional', od: 228.6, root: 73.025, pitch: 228.6, thickness: 4.76 };
/** What CalculiX made of its textbook blank. */
const LOOSE = { measuredBore: 84.3, measuredOd: 239.9, measuredPitch: 228.6 };
const FLAGS = '--method sectional --od 228.6 --root 73.025 --pitch 228.6 --thickness 4.76';

const helix = (diameter: number, lead: number) =>
  Array.from({ length: 24 }, (_, step) => 0.25 * step + 0.05 * Math.sin(step * step)).map((angle) => [
    (diameter / 2) * Math.cos(angle),
    (diameter / 2) * Math.sin(angle),
    (lead * angle) / 2 / Math.PI,
  ]);
const fitOf = async (points, more = {}) => (await fitHelix(points, { format: 'svg', ...more })).report;

// From a separate solver of the same model.
test.each([
  [LOOSE, 1.104],
  [{ measuredBore: 78.5, measuredOd: 234, measuredPitch: 230 }, 0.519],
])('%o is a settle of %d', async (measured, settle) => {
  expect(Math.abs((await trial(NINE_INCH, measured)).settle - settle)).toBeLessThan(0.002);
});

test.each([0, 0.4, 1, 1.3])('a part cut at %d and formed in ideal dies shows settle 1', async (settle) => {
  const job = { ...NINE_INCH, clearance: 1.5, kerf: 0.3, settle };
  const { bore, od } = (await calc(job)).screws[0].sectional.idealDies;
  for (const measured of [{ measuredBore: bore }, { measuredOd: od }, { measuredBore: bore, measuredOd: od }])
    expect((await trial(job, { ...measured, measuredPitch: 228.6 })).settle).toBeCloseTo(1, 2);
});

test('a part that fits keeps its settle, anywhere on a taper', async () => {
  const taper = { ...NINE_INCH, root: 60, rootEnd: 100, coils: 4, settle: 0.7 };
  expect((await trial(taper, { measuredBore: 65, measuredPitch: 228.6 })).settle).toBeCloseTo(0.7, 2);
  expect((await trial(taper, { measuredBore: 90, measuredPitch: 228.6, atCoil: 3 })).settle).toBeCloseTo(0.7, 2);
});

test('the slip is what half a millimetre does to the answer', async () => {
  const [taken, ...slipped] = await Promise.all(
    [84.3, 83.8, 84.8].map((measuredBore) => trial(NINE_INCH, { measuredBore, measuredPitch: 228.6 })),
  );
  expect(taken.slip).toBeCloseTo(Math.max(...slipped.map(({ settle }) => Math.abs(settle - taken.settle))), 2);
  expect(taken.slip).toBeGreaterThan(0.03);
});

test.each([
  ['the two blanks nearly agree', { od: 150, root: 58, pitch: 52, thickness: 2 }, /less than a tape can show/],
  ['the model finds no blank', { od: 300, root: 294, pitch: 600, thickness: 12 }, /no blank that comes to rest/],
])('a trial tells nothing where %s', async (_, job, why) => {
  const report = await trial(
    { method: 'sectional', ...job },
    { measuredBore: job.root + 0.4, measuredPitch: job.pitch },
  );
  expect(report.warnings).toEqual([expect.stringMatching(why)]);
  for (const key of ['settle', 'command', 'job']) expect(report).not.toHaveProperty(key);
});

test('a rough answer says so', async () => {
  const job = { method: 'sectional', od: 250, root: 88.9, pitch: 125, thickness: 5 };
  const { settle, warnings } = await trial(job, { measuredBore: 90.5, measuredPitch: 125 });
  expect(settle).toBeGreaterThan(0.5);
  expect(warnings).toEqual([expect.stringMatching(/rough/)]);
});

test.each([
  [{ ...LOOSE, measuredOd: 230 }, 'measuredOd', /contradict each other.*about 239.88 mm/],
  [{ measuredBore: 110, measuredPitch: 228.6 }, 'measuredBore', /contradict each other.*settle of \d/],
  [{ ...LOOSE, measuredPitch: 9 }, 'measuredPitch', /Check the unit/],
  [{ measuredBore: 84 }, 'measuredPitch', /Missing/],
  [{ measuredPitch: 228 }, 'measuredBore', /Missing/],
  [{ ...LOOSE, atCoil: 2 }, 'atCoil', /at most 1\./],
  [{ ...LOOSE, screw: 'other' }, 'screw', /1 \("flight"\)/],
  [{ measuredPitch: 228, boreFit: { kind: 'job' } }, 'boreFit', /not the report of a helix fit/],
  [{ ...LOOSE, measuredBor: 84 }, undefined, /Did you mean measuredBore/],
])('%o is refused', async (measured, option, message) => {
  const [problem] = (await refusalOf(() => trial(NINE_INCH, measured))).problems;
  expect([problem.option, problem.message]).toEqual([option, expect.stringMatching(message)]);
});

test('a job of several screws needs the one that was tried, and gets the settle for all', async () => {
  const job = {
    name: 'order',
    screws: [
      { ...NINE_INCH, od: 300, name: 'big' },
      { ...NINE_INCH, name: 'small', settle: 0 },
    ],
  };
  await expect(trial(job, LOOSE)).rejects.toThrow(/several sectional screws.*2 \("small"\)/);
  await expect(trial({ ...NINE_INCH, method: 'involute' }, LOOSE)).rejects.toThrow(/for a sectional flight/);
  for (const screw of ['small', 2]) {
    const report = await trial(job, { ...LOOSE, screw });
    expect(report.command).toBe('flightcut cut order.json --settle 1.104');
    expect((await calc(report.job)).screws.map(({ sectional }) => sectional.settle)).toEqual([1.104, 1.104]);
  }
});

test('fits of the edges stand for the measurements, in any unit', async () => {
  const boreFit = await fitOf(helix(84.3, 228.6));
  const odFit = await fitOf(helix(239.9 / 25.4, 9), { units: 'in' });
  const report = await trial(NINE_INCH, { boreFit, odFit });
  expect(report.measured).toEqual({
    bore: expect.closeTo(84.3),
    od: expect.closeTo(239.9),
    pitch: expect.closeTo(228.6),
  });
  expect(report.settle).toBe(1.104);
  await expect(trial(NINE_INCH, { boreFit, measuredBore: 84 })).rejects.toThrow(/Give one of the two/);
  const unsure = { ...boreFit, alternatives: [{ lead: 50, hand: 'left' }] };
  await expect(trial(NINE_INCH, { boreFit: unsure })).rejects.toThrow(/More than one lead/);
});

describe('the command', () => {
  const { run, script, newFolder } = useCommand();

  test('gives a command that cuts the corrected job', () => {
    const job = ['conveyor-9in', '--root', '2 3/8', '--hand', 'right', '--name', "Joe's", '--no-wrap'];
    const { stdout, cwd } = run(['trial', ...job, '--measured-bore', '2 3/4', '--measured-pitch', '9']);
    const [, settle] = /Your settle +([\d.]+)/.exec(stdout);
    const command = `${stdout.trim().split('\n').at(-1)} --json --effort quick --format dxf`;
    const shell = `flightcut() { "$NODE" "$SCRIPT" "$@"; }\n${command}`;
    const report = JSON.parse(
      execFileSync('sh', ['-c', shell], { cwd, env: { NODE: process.execPath, SCRIPT: script } }).toString(),
    );
    expect(report.name).toBe("Joe's");
    expect(report.screws[0]).toMatchObject({ root: 2.375, sectional: { settle: Number(settle) } });
  });

  test('tries a screw of an order, and repeats what its columns mean', () => {
    const cwd = newFolder();
    writeFileSync(
      join(cwd, 'order.csv'),
      'name,od,root,Step A,thickness\nbig,300,100,300,5\nsmall,228.6,73.025,228.6,4.76',
    );
    const words =
      'trial order.csv --method sectional --screw small --measured-bore 84.3 --measured-od 239.9 --measured-pitch 228.6 --json';
    const { stdout } = run([...words.split(' '), '--column', 'Step A=pitch'], cwd);
    expect(JSON.parse(stdout).command).toBe(
      "flightcut cut order.csv --method sectional --column='Step A=pitch' --settle 1.104",
    );
  });

  test('reads the report of fit', () => {
    const cwd = newFolder();
    writeFileSync(join(cwd, 'bore.csv'), helix(84.3, 228.6).join('\n'));
    expect(run('fit bore.csv --name bore --format svg', cwd).status).toBe(0);
    expect(JSON.parse(run(`trial ${FLAGS} --bore-fit output/bore.json --json`, cwd).stdout).settle).toBeCloseTo(1.1, 1);
    const wrong = run(`trial ${FLAGS} --bore-fit bore.csv`, cwd);
    expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringMatching(/--bore-fit: bore.csv is not a report/)]);
  });
});
