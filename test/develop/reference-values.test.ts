import { describe, expect, test } from 'vitest';
import { calc } from '../../src/index.js';
import { refusalOf } from '../support/refusal.js';
import { PAPER } from '../support/written.js';

const screwOf = async (job) => (await calc(job)).screws[0];
const minutes = (degrees: number) => `${Math.floor(degrees)}°${Math.round((degrees % 1) * 60)}′`;

describe('Ichikawa, "A Screw Surface of a Board" (1967)', () => {
  test('the worked example, to the digits that he prints', async () => {
    const { blank, involute } = await screwOf(PAPER);
    expect(minutes(involute.baseLeadAngle)).toBe('30°55′');
    const printed = [
      involute.baseRadius,
      blank.tangentRadius,
      blank.rootTangent,
      blank.tipTangent,
      blank.coilsPerBoard,
    ];
    expect(printed.map((value) => value.toFixed(2))).toEqual(['13.82', '18.78', '29.72', '85.92', '1.17']);
    expect(blank.sweepPerCoil.toFixed(1)).toBe('308.8');
  });

  test('the worked example, recomputed', async () => {
    const { blank, involute } = await screwOf(PAPER);
    const expected = {
      baseLeadAngle: 30.91677,
      baseRadius: 13.8191,
      tangentRadius: 18.77551,
      rootTangent: 29.71827,
      tipTangent: 85.92451,
      innerRadius: 35.15246,
      outerRadius: 87.95193,
      sweepPerCoil: 308.84923,
      coilsPerBoard: 1.165617,
      limitFlankAngle: 13.32659,
    };
    for (const [key, value] of Object.entries(expected))
      expect({ ...blank, ...involute }[key], key).toBeCloseTo(value, 4);
    expect(involute.lean).toBeCloseTo(26.301, 3);
  });

  test.each(['min', "13°16'"])('the limit model at %s has its root on the base cylinder', async (flankAngle) => {
    const { blank, involute } = await screwOf({ ...PAPER, od: 148, flankAngle });
    expect(minutes(involute.flankAngle)).toBe('13°16′');
    expect(involute.flankAngle).toBeCloseTo(13.26986, 5);
    expect(blank.rootTangent).toBe(0);
    expect(involute.baseRadius).toBeCloseTo(29, 6);
  });

  test('three boards of the model give about 3.5 coils', async () => {
    expect((3 * (await screwOf({ ...PAPER, od: 148 })).blank.coilsPerBoard).toFixed(1)).toBe('3.5');
  });

  test('five coils take four boards and one of 104.246°', async () => {
    const { parts } = await screwOf({ ...PAPER, coils: 5 });
    expect(parts).toMatchObject([{ quantity: 4, sweep: 360 }, { quantity: 1 }]);
    expect(parts[1].sweep).toBeCloseTo(104.246, 3);
  });

  test('3.5 coils leave a sliver, and the coils that the report offers do not', async () => {
    const { warnings } = await calc({ ...PAPER, coils: 3.5 });
    const [, coils] = /sliver of 0\.97°.*3 boards would give (3\.4968\d+) coils/.exec(warnings[0]);
    const mended = await calc({ ...PAPER, coils });
    expect(mended.warnings).toEqual([]);
    expect(mended.screws[0].parts).toMatchObject([{ quantity: 3 }]);
  });
});

describe('the involute flight in plate', () => {
  const plate = { od: 300, root: 114, pitch: 250, thickness: 6 };

  test('thickness moves S1 and S2 and sets the tightest bend', async () => {
    const { blank, involute } = await screwOf({ ...plate, flankAngle: 40 });
    expect(blank.rootTangent).toBeCloseTo(53.51518, 5);
    expect(blank.tipTangent).toBeCloseTo(192.74491, 5);
    expect(involute.bendRadius).toBeCloseTo(54.981, 3);
  });

  test('min is the angle at which the root reaches the least bend radius', async () => {
    expect((await screwOf(plate)).involute.bendRadius).toBeCloseTo(6, 5);
    expect((await screwOf({ ...plate, minBendRadius: 40 })).involute.bendRadius).toBeCloseTo(40, 5);
  });

  test('a bend radius that no angle gives is refused', async () => {
    expect((await refusalOf(() => calc({ ...plate, minBendRadius: 70 }))).message).toMatch(
      /minBendRadius: No flank angle/,
    );
  });

  test('24 press lines a coil bend 7.6907° each', async () => {
    const { pressLines } = await screwOf({ ...PAPER, bendLines: 24, coils: 2 });
    expect(pressLines.leastAngle).toBeCloseTo(7.6907, 4);
    expect(pressLines.greatestAngle).toBeCloseTo(7.6907, 4);
  });

  test('a 9 in conveyor leans 41.08°', async () => {
    expect((await screwOf({ od: '9in', root: '2⅞"', pitch: '9in' })).involute.flankAngle).toBeCloseTo(41.08, 2);
  });

  test('clearance adds to the root diameter', async () => {
    expect((await screwOf({ ...PAPER, root: 56, clearance: 2 })).blank).toEqual((await screwOf(PAPER)).blank);
  });

  test('two flanks cross at 150 and clear at 148', async () => {
    expect((await screwOf({ ...PAPER, od: 148, flanks: 2 })).thread.rootWidth).toBeCloseTo(51.46, 2);
    const { message, problems } = await refusalOf(() => calc({ ...PAPER, flanks: 2 }));
    expect(message).toMatch(/52\.6 mm wide at the root.*would cross/);
    const largest = Number(problems[0].fix.value);
    expect((await screwOf({ ...PAPER, od: largest, flanks: 2 })).thread.rootWidth).toBeCloseTo(52, 1);
    await refusalOf(() => calc({ ...PAPER, od: largest + 0.01, flanks: 2 }));
  });
});

describe('the sectional flight', () => {
  test.each([
    [320, 60.3, 260, 58.284219, 188.134219, 316.238008, 5.86],
    [300, 114, 250, 75.457898, 168.457898, 331.640614, 1.53],
  ])('%d / %d / %d', async (od, root, pitch, innerRadius, outerRadius, sweepPerCoil, stretch) => {
    const { blank, sectional, split } = await screwOf({ od, root, pitch, method: 'sectional', thickness: 5 });
    expect(blank).toMatchObject({ innerRadius, outerRadius, sweepPerCoil });
    expect(sectional.stretch).toBeCloseTo(stretch, 2);
    expect(split).toBe(1);
  });
});
