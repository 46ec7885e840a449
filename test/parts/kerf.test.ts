import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOf } from '../../src/geometry/bounds.js';
import { contoursOf, shapeArea } from '../../src/geometry/contour.js';
import { flatten } from '../../src/geometry/flatten.js';
import { resolveJob } from '../../src/job/resolve.js';
import { gaugeFor } from '../../src/parts/gauge.js';
import { partsOf } from '../../src/parts/model.js';
import { planJob } from '../../src/parts/plan.js';
import { crossesItself, distanceTo, shapesOf } from '../support/outside-geometry.js';
import { apart, edgesOf, isInside, PAPER, written } from '../support/written.js';

const patternOf = (job) => partsOf(planJob(resolveJob(job)))[0].pattern;

function expectExactOffset(job, kerf: number) {
  const [finished, cut] = [patternOf(job).shape, patternOf({ ...job, kerf }).shape];
  const edges = contoursOf(finished).flatMap(shapesOf);
  const polygon = flatten(finished.outline, 0.001).vertices;
  const points = contoursOf(cut).flatMap((contour) => flatten(contour, 0.2).vertices);
  expect(Math.max(...points.map((point) => Math.abs(distanceTo(point, edges) - kerf / 2)))).toBeLessThan(0.002);
  expect(points.filter((point) => isInside(point, polygon))).toEqual([]);
  expect(crossesItself(contoursOf(cut))).toBe(false);
  expect(shapeArea(cut)).toBeGreaterThan(shapeArea(finished));
}

test('the cut runs half a kerf outside the finished edge, and never crosses itself', () => {
  const jobs = fc.record({
    flankAngle: fc.constantFrom('min', 13.5, 20, 45),
    coils: fc.integer({ min: 1, max: 100 }).map((hundredths) => hundredths / 100),
    hand: fc.constantFrom('right', 'left'),
    extra: fc.constantFrom({}, { paste: 5 }, { method: 'sectional' }, { flankAngle: 30, odEnd: 140, pitchEnd: 55 }),
  });
  const property = fc.property(jobs, fc.constantFrom(0.1, 0.3, 1.5), ({ extra, ...job }, kerf) => {
    expectExactOffset({ ...PAPER, ...job, ...extra }, kerf);
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

test.each([
  { innerRadius: 20, outerRadius: 100, sweep: 358.5 },
  { ...PAPER, coils: 1.16 },
  { ...PAPER, flankAngle: 'min', coils: 1.03 },
])('a notch that the kerf closes near the bore is still cut through: %j', (job) => {
  expectExactOffset(job, 1.4);
  const { shape, slits } = patternOf({ ...job, kerf: 1.4 });
  expect(slits).toHaveLength(1);
  const [inner, outer] = slits[0].vertices;
  expect(distanceTo(inner, shapesOf(shape.holes[0]))).toBeLessThan(1e-6);
  expect(distanceTo(outer, shapesOf(shape.outline))).toBeLessThan(1e-6);
  expect(
    isInside(
      { x: (inner.x + outer.x) / 2, y: (inner.y + outer.y) / 2 },
      flatten(patternOf(job).shape.outline, 0.001).vertices,
    ),
  ).toBe(false);
});

test('a sector of 360° is a closed ring with no slit', () => {
  const { shape, slits, area } = patternOf({ innerRadius: 20, outerRadius: 100, sweep: 360, kerf: 1 });
  expect(slits).toEqual([]);
  expect(area).toBeCloseTo(Math.PI * (100 ** 2 - 20 ** 2), 6);
  expect(shapeArea(shape)).toBeCloseTo(Math.PI * (100.5 ** 2 - 19.5 ** 2), 6);
});

test('a gauge grows by half the kerf on every side', () => {
  const boxWith = (kerf: number) =>
    boundsOf([gaugeFor(planJob(resolveJob({ ...PAPER, kerf }))[0]).pattern.shape.outline]);
  const [finished, cut] = [boxWith(0), boxWith(0.6)];
  const growth = [
    finished.minX - cut.minX,
    finished.minY - cut.minY,
    cut.maxX - finished.maxX,
    cut.maxY - finished.maxY,
  ];
  expect(growth).toEqual(Array(4).fill(expect.closeTo(0.3, 6)));
});

test('a wide kerf widens the default gap and margin to three kerfs', async () => {
  const { on } = await written({ innerRadius: 20, outerRadius: 50, sweep: 360, quantity: 2, kerf: 2 });
  const [first, second] = on('CUT')
    .slice(2)
    .map((outline) => edgesOf(outline)[0].centre);
  expect(apart(first, second) - 2 * 51).toBeGreaterThan(6 - 1e-4);
  expect(apart(first, second) - 2 * 51).toBeLessThan(7);
  expect(Math.min(first.x, first.y, second.x, second.y) - 51).toBeGreaterThan(6 - 1e-4);
});
