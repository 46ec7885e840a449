import { describe, expect, test } from 'vitest';
import { type FitInput, fitHelix } from '../../src/index.js';
import { readSvg } from '../support/read-svg.js';
import { refusalOf } from '../support/refusal.js';
import { noisyHelix, type Recipe, seeded, type XYZ } from './helices.js';

const PLAIN: Recipe = { diameter: 100, lead: 50, turns: 3, count: 40, noise: 0.02 };
const reportOf = async (points: XYZ[], input: FitInput = {}) =>
  (await fitHelix(points, { format: 'svg', ...input })).report;
const dot = (a: readonly number[], b: readonly number[]) => a.reduce((sum, part, axis) => sum + part * b[axis], 0);

describe('finds a shuffled, noisy helix in a random pose', () => {
  test.each<[string, Partial<Recipe>]>([
    ['three turns', {}],
    ['six points', { count: 6, turns: 1.5, noise: 0.005 }],
    ['an arc of 30°', { turns: 1 / 12, noise: 0.0001 }],
    ['a quarter turn', { turns: 0.25, noise: 0.001 }],
    ['under one turn', { turns: 0.8 }],
    ['as high as it is wide', { lead: 40, turns: 3.06 }],
    ['a hundred turns', { lead: 5, turns: 100, count: 300 }],
    ['a point a turn', { lead: 20, turns: 40 }],
    ['long and thin', { diameter: 4, lead: 100, turns: 10 }],
    ['thin, half a turn', { diameter: 20, lead: 400, turns: 0.5, noise: 0.002 }],
    ['short and fat', { diameter: 300, lead: 1, turns: 6, noise: 0.03 }],
    ['fat, one turn', { diameter: 400, lead: 3, turns: 1, noise: 0.005 }],
    ['bunched at one end', { place: (_, share) => 3 * share ** 4 }],
    ['seen from one side', { place: (index, share) => (index % 5) + share / 4 }],
    ['only its two ends', { place: (index, share) => (index % 2) * 10 + 0.7 * share }],
    ['evenly, 20 points a turn', { place: (index) => index / 20 }],
    ['with no noise', { place: (index) => index / 20, noise: 0 }],
  ])('%s', async (name, change) => {
    const recipe = { ...PLAIN, ...change };
    for (const wanted of ['right', 'left'] as const) {
      const { points, direction, origin } = noisyHelix(name.length * 101 + wanted.length, { ...recipe, hand: wanted });
      const report = await reportOf(points);
      expect(report).toMatchObject({ hand: wanted, alternatives: [], outliers: [], warnings: [] });
      for (const key of ['diameter', 'lead'] as const) {
        expect(Math.abs(report[key] - recipe[key])).toBeLessThan(
          Math.min(0.01 * recipe[key], 5 * report.uncertainty[key] + 2e-6),
        );
      }
      expect(Math.abs(dot(report.axis.direction, direction))).toBeGreaterThan(0.9999);
      const off = report.axis.point.map((part, axis) => part - origin[axis]);
      expect(Math.sqrt(Math.abs(dot(off, off) - dot(off, direction) ** 2))).toBeLessThan(0.01 * recipe.diameter);
      expect(report.deviation.rms).toBeLessThan(2 * recipe.noise + 1e-6);
    }
  });
});

test('a short, rough arc owns up to its uncertainty', async () => {
  const { lead, uncertainty, warnings } = await reportOf(noisyHelix(1, { ...PLAIN, turns: 0.25 }).points);
  expect(Math.abs(lead - 50)).toBeLessThan(4 * uncertainty.lead);
  expect(warnings.join()).toMatch(/uncertain by about \d %/);
});

test('the deviations are true distances, and their sum of squares is least', async () => {
  // Laczik's example: R = 10 and p = 5, with noise as large as a tenth of the radius.
  const { points } = noisyHelix(3, {
    diameter: 20,
    lead: 10 * Math.PI,
    turns: 1,
    count: 20,
    noise: 0.5,
    hand: 'right',
    place: (index) => index / 20,
  });
  const { axis, start, diameter, lead, deviation, turns } = await reportOf(points);
  const u = start.map((part, index) => ((part - axis.point[index]) * 2) / diameter);
  const w = axis.direction;
  const v = [0, 1, 2].map((i) => w[(i + 1) % 3] * u[(i + 2) % 3] - w[(i + 2) % 3] * u[(i + 1) % 3]);
  const distances = (radius: number, advance: number, shift = [0, 0, 0]) =>
    points.map((point) => {
      const [x, y, z] = [u, v, w].map((unit, i) => dot(unit, point) - dot(unit, axis.point) - shift[i]);
      let nearest = Infinity;
      for (let turn = -0.1; turn < turns + 0.1; turn += 1e-4) {
        const angle = 2 * Math.PI * turn;
        nearest = Math.min(
          nearest,
          (x - radius * Math.cos(angle)) ** 2 + (y - radius * Math.sin(angle)) ** 2 + (z - advance * turn) ** 2,
        );
      }
      return nearest;
    });
  const rms = (squares: number[]) => Math.sqrt(squares.reduce((sum, square) => sum + square) / squares.length);
  const best = distances(diameter / 2, lead);
  expect(rms(best)).toBeCloseTo(deviation.rms, 4);
  expect(Math.sqrt(best[deviation.worstRow - 1])).toBeCloseTo(deviation.worst, 4);
  expect(Math.max(...best)).toBe(best[deviation.worstRow - 1]);
  for (const step of [-0.02, 0.02]) {
    const shifts = [0, 1, 2].map((axis) => distances(diameter / 2, lead, [0, 0, 0].with(axis, step)));
    for (const moved of [distances(diameter / 2 + step, lead), distances(diameter / 2, lead + step), ...shifts]) {
      expect(rms(moved)).toBeGreaterThan(rms(best));
    }
  }
});

describe('regular spacing', () => {
  const every = (turns: number, count = 16) =>
    noisyHelix(5, { ...PLAIN, hand: 'right', count, place: (index) => (index < 16 ? index * turns : 1.4) }).points;

  test('four points a turn also fit a third of the lead, of the other hand', async () => {
    const report = await reportOf(every(0.25));
    expect(report.lead).toBeCloseTo(50, 1);
    expect(report.alternatives[0]).toEqual({ lead: expect.closeTo(50 / 3, 1), hand: 'left' });
    expect(report.warnings.join()).toMatch(/ambiguous.*nominal lead/);
  });

  test('three quarters of a turn apart, the nominal lead chooses', async () => {
    expect(await reportOf(every(0.75))).toMatchObject({ lead: expect.closeTo(150, 1), hand: 'left' });
    const report = await reportOf(every(0.75), { lead: 50 });
    expect(report).toMatchObject({ lead: expect.closeTo(50, 1), hand: 'right' });
    expect(report.alternatives).not.toEqual([]);
  });

  test('one more point between the others settles it', async () => {
    expect(await reportOf(every(0.75, 17))).toMatchObject({
      lead: expect.closeTo(50, 1),
      hand: 'right',
      alternatives: [],
      outliers: [],
    });
  });

  test('a wrong nominal lead does not bend the answer', async () => {
    const report = await reportOf(noisyHelix(5, PLAIN).points, { lead: 25, tolerance: 0.2 });
    expect(report).toMatchObject({ lead: expect.closeTo(50, 1), passed: false });
  });
});

test.each([2, 40, 3000])('a point %i mm astray is named, and left out only when asked', async (astray) => {
  const { points } = noisyHelix(astray, PLAIN);
  points[6] = points[6].map((part, axis) => part + astray * [0.6, -0.64, 0.48][axis]) as XYZ;
  const kept = await reportOf(points, { tolerance: 0.2 });
  expect(kept).toMatchObject({ points: 40, outliers: [7], passed: false });
  expect(kept.warnings.join()).toMatch(/row 7\..*diameter of (99\.9|100)/);
  const dropped = await reportOf(points, { tolerance: 0.2, dropOutliers: true });
  expect(dropped).toMatchObject({
    points: 39,
    outliers: [7],
    passed: true,
    diameter: expect.closeTo(100, 1),
    lead: expect.closeTo(50, 1),
  });
});

test('each check passes or fails by itself, in the report’s unit', async () => {
  const { points } = noisyHelix(9, { diameter: 4, lead: 2, turns: 3, count: 30, noise: 0.001, hand: 'left' });
  const verdicts = async (input: FitInput) => {
    const { checks, passed } = await reportOf(points, {
      units: 'in',
      diameter: 4,
      lead: '50.8mm',
      hand: 'left',
      tolerance: 0.01,
      ...input,
    });
    return [passed, ...checks.filter((check) => !check.passed).map((check) => check.of)];
  };
  expect(await verdicts({})).toEqual([true]);
  expect(await verdicts({ diameter: 4.02 })).toEqual([false, 'diameter']);
  expect(await verdicts({ diameter: 4.02, diameterTolerance: 0.03 })).toEqual([true]);
  expect(await verdicts({ lead: 1.995, leadTolerance: 0.002 })).toEqual([false, 'lead']);
  expect(await verdicts({ hand: 'right' })).toEqual([false, 'hand']);
  expect(await verdicts({ tolerance: 0.0015 })).toEqual([false, 'form']);
});

test.each<[FitInput, boolean | undefined, RegExp]>([
  [{ diameter: 160, hand: 'right' }, undefined, /^There is no verdict.*Give a diameter tolerance/],
  [{ diameter: 100, diameterTolerance: 1, lead: 60 }, undefined, /^There is no verdict.*Give a lead tolerance/],
  [{ diameter: 160, hand: 'left' }, false, /^$/],
  [{ lead: 50 }, undefined, /^$/],
  [{ hand: 'right' }, true, /^$/],
])('nothing passes while a nominal value goes unjudged: %j', async (input, passed, warning) => {
  const report = await reportOf(noisyHelix(9, { ...PLAIN, hand: 'right' }).points, input);
  expect(report.passed).toBe(passed);
  expect(report.warnings.join()).toMatch(warning);
});

test.each([0, 0.002, 0.05])('two points a turn, with a scatter of %d, are refused for their spacing', async (noise) => {
  const { points } = noisyHelix(3, { ...PLAIN, count: 16, noise, place: (index) => index / 2 });
  expect((await refusalOf(() => reportOf(points))).message).toMatch(/half.* turn apart/);
});

test('the plot shows every point in each of its three charts', async () => {
  const { files, report } = await fitHelix(noisyHelix(2, { ...PLAIN, place: (index) => index / 13 }).points, {
    name: 'a<b',
  });
  expect(files.map(({ name }) => name)).toEqual(['a_b-deviations.svg', 'a_b-deviations.pdf', 'a_b.json']);
  const { paths, texts } = readSvg(files[0].bytes);
  expect(paths.filter(({ closed, points }) => closed && points.length > 4)).toHaveLength(3 * report.points);
  expect(texts).toContain('a<b');
});

test('a long scan is fitted whole, and its plot stays small', async () => {
  const { report, files } = await fitHelix(noisyHelix(2, { ...PLAIN, count: 20_000 }).points, { format: 'svg' });
  expect(report).toMatchObject({ points: 20_000, outliers: [], lead: expect.closeTo(50, 3) });
  expect(report.deviation.rms).toBeCloseTo(0.02 * Math.SQRT2, 3);
  expect(files[0].bytes.length).toBeLessThan(1e6);
});

describe('refuses points that fix no helix', () => {
  const shapes: [string, RegExp, (t: number, other: () => number) => XYZ][] = [
    ['a line', /in a line/, (t) => [100 * t, 50 * t, 20 * t]],
    ['a ring', /in a plane/, (t) => [50 * Math.cos(7 * t), 40 * Math.sin(7 * t), 30 * Math.sin(7 * t)]],
    ['a plane', /in a plane/, (t, other) => [100 * t, 100 * other(), 0]],
    ['half turns', /in a plane/, (t) => [50 * (Math.floor(20 * t) % 2), 0, 5 * Math.floor(20 * t)]],
    ['a cloud', /do not lie on one helix/, (t, other) => [100 * t, 100 * other(), 100 * other()]],
    [
      'a cylinder',
      /do not lie on one helix/,
      (t, other) => [50 * Math.cos(7 * t), 50 * Math.sin(7 * t), 100 * other()],
    ],
    [
      'two starts',
      /one start/,
      (t, other) => {
        const angle = 14 * t + Math.PI * Math.round(other());
        return [50 * Math.cos(angle), 50 * Math.sin(angle), 100 * t];
      },
    ],
  ];
  test.each(shapes)('%s, with noise and without', async (_, cause, at) => {
    for (const noise of [0, 0.02]) {
      const { share, normal } = seeded(4);
      const points = Array.from({ length: 30 }, () => at(share(), share).map((part) => part + noise * normal()) as XYZ);
      expect((await refusalOf(() => fitHelix(points))).message).toMatch(cause);
    }
  });

  test('too few, however often they are repeated', async () => {
    const { points } = noisyHelix(1, { ...PLAIN, count: 5 });
    expect((await refusalOf(() => fitHelix([]))).message).toMatch(/0 points/);
    expect((await refusalOf(() => fitHelix([...points, ...points]))).message).toMatch(/5 different points.*at least 6/);
  });

  test('a coordinate that is no number', async () => {
    expect((await refusalOf(() => fitHelix([[1, 2, Number.NaN]]))).message).toMatch(/Point 1 has "NaN" for z/);
  });
});
