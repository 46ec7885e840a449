import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { type WiresInput, wires } from '../../src/index.js';
import { readSvg } from '../support/read-svg.js';
import { refusalOf } from '../support/refusal.js';

const reportOf = async (input: WiresInput) => (await wires(input)).report;
const expectNear = (found: number | undefined, wanted: number, within: number) =>
  expect(Math.abs((found ?? Number.NaN) - wanted), `${found} for ${wanted}`).toBeLessThanOrEqual(within);

describe('Morozumi and Yaejima', () => {
  const rows = readFileSync('test/inspect/best-wires.csv', 'utf8')
    .split('\n')
    .filter((line) => /^(archimedean|involute),/.test(line))
    .map((line) => line.split(','));

  test('Tables 3 and 4, with a warning just where the best wire is under the smallest', async () => {
    expect(rows).toHaveLength(120);
    for (const [form, module, pitchDiameter, starts, best, approximate, smallest] of rows) {
      const report = await reportOf({ form: form as 'involute', module, pitchDiameter, starts });
      expectNear(report.bestWire, Number(best), 0.0001);
      expectNear(report.approximations?.[0].wire, Number(approximate), 0.0001);
      expectNear(report.smallestWire, Number(smallest), 0.0001);
      expectNear(report.contactDiameters[0], Number(pitchDiameter), 1e-6);
      expect(/sinks below the crest/.test(report.warnings.join())).toBe(Number(best) < Number(smallest));
    }
  });

  test.each([
    [1, [16.6147, 16.6008, 16.7161], [0.7, -13.2, 102.1]],
    [2, [16.3199, 16.2551, 16.7161], [2.6, -62.2, 398.8]],
    [3, [15.8573, 15.6788, 16.7161], [4.7, -173.8, 863.5]],
    [4, [15.2643, 14.872, 16.7161], [6.2, -386.1, 1458.0]],
  ])('Table 2, %i starts', async (starts, sizes, micrometres) => {
    const { approximations = [] } = await reportOf({ module: 10, pitchDiameter: 90, starts });
    expect(approximations).toHaveLength(3);
    approximations.forEach(({ wire, error }, index) => {
      expectNear(wire, sizes[index], 0.0001);
      expectNear(error, micrometres[index] / 1000, 0.0001);
    });
  });

  test.each(['archimedean', 'involute'] as const)(
    'the smallest and largest %s wires end at the crest',
    async (form) => {
      const worm = { form, module: 5, pitchDiameter: 56, starts: 3 };
      const { smallestWire = 0, largestWire = 0 } = await reportOf(worm);
      expectNear((await reportOf({ ...worm, wire: smallestWire })).overWires, 66, 1e-5);
      expectNear((await reportOf({ ...worm, wire: largestWire - 1e-6 })).contactDiameters[0], 66, 1e-5);
      expect((await reportOf({ ...worm, wire: smallestWire - 0.01 })).warnings.join()).toMatch(/Your wire.*sinks/);
      expect((await refusalOf(() => wires({ ...worm, wire: largestWire + 0.01 }))).message).toMatch(
        /edges of the crests/,
      );
    },
  );
});

describe('Machinery’s Handbook, 31st edition, page 2132', () => {
  test('Example 1: an Acme thread by its normal angle', async () => {
    const report = await reportOf({ units: 'in', pitch: '1/2', lead: 1, pitchDiameter: 2.75, normalAngle: 14.5 });
    expect(report.thread.starts).toBe(2);
    expectNear(report.thread.leadAngle, 6.6025, 0.00005);
    expectNear(report.handbook?.wire, 0.25651, 0.000005);
    expectNear(report.handbook?.simple, 3.0707, 0.00005);
    expectNear(report.handbook?.buckingham, 3.0706, 0.00005);
    expectNear(report.handbook?.difference, 0.0001, 0.00007);
  });

  test('Example 2: a worm by its axial angle', async () => {
    const report = await reportOf({
      units: 'in',
      pitch: 1.5,
      lead: 4.5,
      thickness: 0.75,
      pitchDiameter: 2.481,
      axialAngle: 30,
    });
    expectNear(report.thread.normalAngle, 26.565, 0.0005);
    expectNear(report.handbook?.wire, 0.72618, 0.00001);
    expectNear(report.handbook?.simple, 3.532, 0.0005);
    expectNear(report.handbook?.buckingham, 3.5155, 0.00005);
    expectNear(report.handbook?.difference, 0.017, 0.001);
  });

  test('a fine 60° thread comes to the workshop rule, M = E + 3 W − 0.86603 P', async () => {
    const report = await reportOf({ pitch: 1, pitchDiameter: 199.35, axialAngle: 30, wire: 0.62 });
    for (const found of [report.overWires, report.handbook?.simple, report.handbook?.buckingham]) {
      expectNear(found, 199.35 + 3 * 0.62 - 0.866025, 0.00001);
    }
  });
});

describe('from a measurement to the pitch diameter', () => {
  const base = { pitch: 6, starts: 3, thickness: 2.9, wire: 3.4 };
  test.each<WiresInput>([
    { axialAngle: 20 },
    { normalAngle: 20 },
    { form: 'involute', axialAngle: 25 },
    { form: 'archimedean', normalAngle: 25 },
    { axialAngle: 30, secondAngle: 5 },
    { axialAngle: 20, flankRadius: -15 },
    { axialAngle: 30, taper: 5, position: 12 },
  ])('undoes the measurement of %j', async (shape) => {
    const made = await reportOf({ ...base, ...shape, pitchDiameter: 39.7 });
    const read = (measured = 0) => reportOf({ ...base, ...shape, pitchDiameter: 40, measured });
    const { measured } = await read(made.overWires);
    expectNear(measured?.pitchDiameter, 39.7, 2e-6);
    expectNear(measured?.error, -0.3, 2e-6);
    if (!made.handbook) return;
    expectNear((await read(made.handbook.simple)).handbook?.simplePitchDiameter, 39.7, 2e-6);
    expectNear((await read(made.handbook.buckingham)).handbook?.buckinghamPitchDiameter, 39.7, 2e-6);
  });

  test('a tabled flank moves with the pitch diameter', async () => {
    const { overWires } = await reportOf({ ...base, axialAngle: 45, pitchDiameter: 39.7 });
    const profile = 'z (mm);radius (mm)\n-1,5;17\n-7,5;23';
    const { measured } = await reportOf({ ...base, profile, pitchDiameter: 40, measured: overWires });
    expectNear(measured?.pitchDiameter, 39.7, 2e-6);
  });

  test('says when it had to assume the best wire', async () => {
    expect((await reportOf({ module: 2, pitchDiameter: 25, measured: 29.4 })).warnings.join()).toMatch(
      /over the best wire/,
    );
  });
});

// An M10 thread has its crests at 10 mm. Over wires of w it measures about 7.727 + 3 w.
test.each([
  [0.3, /sinks below the pitch diameter/],
  [0.5, /may lie below the crest/],
  [0.75, /may lie below the crest/],
  // Its top is 0.39 of the pitch over the pitch line, which is under the crest of an NPT thread.
  [0.825, /may lie below the crest/],
  [0.84, /^$/],
  [undefined, /^$/],
  // It touches at 0.75 (w − 0.866) over the pitch line, and the crest is at 0.487.
  [1.5, /^$/],
  [1.52, /touches 0.49\d* mm over the pitch line, so it may rest on the edges/],
  [1.7, /touches 0.62\d* mm .* above the crest of a standard thread/],
])('with no outside diameter, a wire of %s is judged by the usual crest', async (wire, warning) => {
  expect((await reportOf({ pitch: 1.5, pitchDiameter: 9.026, axialAngle: 30, wire })).warnings.join()).toMatch(warning);
});

test.each([
  ['stub Acme', { axialAngle: 14.5 }, 0.15],
  ['British buttress', { axialAngle: 45, secondAngle: 7 }, 0.2],
  ['Whitworth', { axialAngle: 27.5 }, 0.3201635],
])('a wire that is too thick for a %s thread gets a note when no outside diameter is given', async (_, form, crest) => {
  const thread = { ...form, pitch: 4, pitchDiameter: 40 };
  const { largestWire } = await reportOf({ ...thread, od: 40 + 2 * crest * 4 });
  const notesOn = async (wire) => (await reportOf({ ...thread, wire })).warnings.join();
  expect(await notesOn(largestWire + 0.005)).toMatch(/may rest on the edges of the crests/);
  expect(await notesOn(largestWire - 0.005)).not.toMatch(/edges of the crests/);
});

test('a bare module is in mm, whatever the units', async () => {
  const { thread } = await reportOf({ units: 'in', module: 4, pitchDiameter: 2 });
  expectNear(thread.pitch, (4 * Math.PI) / 25.4, 1e-6);
});

test('a root diameter vouches for a groove that is shallower than usual', async () => {
  const report = await reportOf({ module: 18, pitchDiameter: 40, root: 2, wire: 16 });
  expect(report.overWires - 2 * 16).toBeGreaterThan(2);
});

test('draws the wire in its groove only when asked', async () => {
  const worm = { module: 4, pitchDiameter: 45 };
  expect((await wires(worm)).files).toEqual([]);
  const { files } = await wires({ ...worm, plot: true, format: 'svg' });
  expect(files.map(({ name }) => name)).toEqual(['wires-section.svg', 'wires.json']);
  expect(readSvg(files[0].bytes).texts).toContain('6.6596 mm');
});

test.each<[WiresInput, string | undefined, RegExp]>([
  [{}, 'module', /module, the pitch or the lead/],
  [{ module: 2, pitch: 6 }, 'pitch', /only one/],
  [{ pitch: 6 }, 'axialAngle', /Missing/],
  [{ module: 2, axialAngle: 20, normalAngle: 20 }, 'normalAngle', /only one/],
  [{ pitch: 6, lead: 15, axialAngle: 20 }, 'lead', /2.5 pitches/],
  [{ module: 2, thickness: 7 }, 'thickness', /no groove/],
  [{ pitch: 6, axialAngle: 0 }, 'axialAngle', /parallel/],
  [{ pitch: 6, axialAngle: 60 }, 'axialAngle', /out of range/],
  [{ module: 17 }, 'pitchDiameter', /reach the axis/],
  [{ pitch: 60, axialAngle: 15 }, 'pitchDiameter', /reach the axis/],
  [{ module: 2, od: 39 }, 'od', /not larger than/],
  [{ module: 2, root: 39 }, 'wire', /on the root/],
  [{ module: 2, wire: 30 }, 'wire', /best wire, 3.3/],
  [{ pitch: 2, axialAngle: 30, wire: 3 }, 'wire', /edges of the crests/],
  [{ pitch: 6, axialAngle: 30, flankRadius: -1.5, wire: 3.4 }, 'wire', /cannot rest on both flanks|too thick/],
  [{ module: 2, wire: 3.4, measured: 90 }, 'measured', /too far/],
  [{ module: 2, form: 'involute', taper: 2 }, 'form', /no taper/],
  [
    {
      pitch: 6,
      profile: [
        [36, 0],
        [44, 2],
      ],
    },
    'profile',
    /not diameters/,
  ],
  [
    {
      pitch: 6,
      profile: [
        [18, 0],
        [18, 1],
        [22, 2],
      ],
    },
    'profile',
    /each radius once/,
  ],
  [
    {
      pitch: 6,
      axialAngle: 20,
      profile: [
        [18, 0],
        [22, 2],
      ],
    },
    'axialAngle',
    /whole shape/,
  ],
  [{ modul: 2 } as WiresInput, undefined, /Did you mean module/],
])('refuses %j', async (input, option, cause) => {
  const [problem] = (await refusalOf(() => wires({ pitchDiameter: 40, ...input }))).problems;
  expect(problem.option).toBe(option);
  expect(problem.message).toMatch(cause);
});
