import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crossesItself } from '../support/outside-geometry.js';
import { isInside, PAPER, written } from '../support/written.js';
import { boxOf, distanceToPolygon, endsOnVertices, isCut, isHoleAmong } from './lines.js';

const closedCuts = (paths) => paths.filter((path) => isCut(path) && path.closed);
const toCuts = (point, cuts) => Math.min(...cuts.map(({ points }) => distanceToPolygon(point, points)));
const isOnPart = (point, cuts) => cuts.filter(({ points }) => isInside(point, points)).length % 2 === 1;
const withMiddles = (points) =>
  points.flatMap((to, index) => {
    const from = points[index - 1];
    return from ? [{ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, to] : [to];
  });

test('flattened parts keep a gap that is smaller than the tolerance, and the margin', async () => {
  const job = { units: 'in', method: 'sectional', od: 24, root: 19, pitch: 18, coils: 5, split: 3, sheet: '96x48' };
  const { sheets, report } = await written({ ...job, gap: 0.02, margin: 0.25, flatten: 0.05 });
  const [cuts] = sheets.map(closedCuts);
  const gaps = cuts.map((part) => {
    const others = cuts.filter((other) => other !== part);
    expect(part.points.filter((point) => isOnPart(point, others))).toEqual([]);
    return Math.min(...part.points.map((point) => toCuts(point, others)));
  });
  expect(cuts).toHaveLength(15);
  expect(Math.min(...gaps)).toBeGreaterThan(0.02 * 25.4 - 1e-4);
  const { left, bottom, width, height } = boxOf(cuts);
  expect(Math.min(left, bottom, 96 * 25.4 - left - width, 48 * 25.4 - bottom - height)).toBeGreaterThan(6.35 - 1e-4);
  expect(report.layout.sheets).toHaveLength(1);
});

test('a job that only just fits its stock still fits when flattened', async () => {
  const ring = { innerRadius: 30, outerRadius: 50, sweep: 360 };
  const disc = { innerRadius: 5, outerRadius: 27.9, sweep: 360 };
  const job = { sectors: [ring, disc], gap: 2, margin: 5, stock: [{ size: '110.1x110.1', count: 1 }], flatten: 1 };
  expect(closedCuts((await written(job)).on('CUT'))).toHaveLength(4);
});

test('flattened cuts lie within the exact part and near its edge, and every mark lies within them', async () => {
  const jobs = fc.record({
    coils: fc.constantFrom(0.3, 0.9, 1.3),
    hand: fc.constantFrom('right', 'left'),
    flatten: fc.constantFrom(0.02, 0.5, 3, 100),
    extra: fc.constantFrom(
      { flankAngle: 'min', bendLines: 12 },
      { paste: 5, overlap: 6, split: 'coil' },
      { paste: 5, kerf: 0.4 },
      { method: 'sectional', root: 140, bendLines: 8 },
      { flankAngle: 'min', odEnd: 120, rootEnd: 70, bendLines: 6 },
    ),
  });
  const property = fc.asyncProperty(jobs, async ({ extra, flatten, ...rest }) => {
    const job = { ...PAPER, ...rest, ...extra };
    const exact = closedCuts((await written(job, 0.001)).on('CUT'));
    const [paths] = (await written({ ...job, flatten })).sheets;
    const cuts = closedCuts(paths);
    expect(paths.flatMap(({ vertices }) => vertices).filter(({ bulge }) => bulge !== 0)).toEqual([]);
    expect(cuts.map(isHoleAmong(cuts))).toEqual(exact.map(isHoleAmong(exact)));
    expect(crossesItself(cuts)).toBe(false);
    const points = cuts.flatMap((cut) => withMiddles(cut.points));
    const isOutside = (edges) => (point) => !isOnPart(point, edges) && toCuts(point, edges) > 0.002;
    expect(points.filter(isOutside(exact))).toEqual([]);
    expect(Math.max(...points.map((point) => toCuts(point, exact)))).toBeLessThan(flatten + 0.002);
    expect(Math.max(...exact.flatMap((cut) => cut.vertices).map((point) => toCuts(point, cuts)))).toBeLessThan(flatten);
    const marks = paths.filter((path) => !isCut(path)).flatMap((path) => withMiddles(path.points));
    expect(marks.filter(isOutside(cuts))).toEqual([]);
    const cornered = paths.map((path) => ({ ...path, corners: path.vertices }));
    expect(endsOnVertices(cornered, 0.02)).toEqual([]);
  });
  await fc.assert(property, { seed: 12, numRuns: 20 });
});
