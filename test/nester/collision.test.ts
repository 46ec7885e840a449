import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { figureOf } from '../../src/nester/figure/figure.js';
import { bearing, cosine, sine } from '../../src/nester/figure/trig.js';
import { OverlapEnergy } from '../../src/nester/overlap/overlap-energy.js';
import { partAt } from '../../src/nester/packing.js';
import { Search } from '../../src/nester/search/search.js';
import { distanceBetween, regionOf } from './oracle.js';
import { anyPose, anySector, anyShape, between } from './orders.js';
import { placeShape, spiral } from './shapes.js';

const CONTAINER = { width: 1000, height: 1000 };
const anyPair = fc.tuple(anyShape, anyShape, anyPose(90), between(0, 6.28)).map(([a, b, pose, angle]) => {
  const poses = [
    { x: 500, y: 500, angle },
    { x: 500 + pose.x, y: 500 + pose.y, angle: pose.angle },
  ];
  return [a, b].map((shape, index) => {
    const { figure, pose: own } = figureOf(shape, index);
    const atPivot = placeShape(placeShape(shape, { x: -own.x, y: -own.y, angle: 0 }), {
      x: 0,
      y: 0,
      angle: -own.angle,
    });
    const { x, y, angle } = poses[index];
    return { part: partAt(figure, x, y, angle), region: regionOf(atPivot, poses[index]) };
  });
});

const overlapOf = (pair, gap) =>
  new OverlapEnergy(
    pair.map(({ part }) => part),
    CONTAINER,
    new Search(gap, 1, 0),
  );

describe('the search', () => {
  it('has sines and bearings as good as the engine’s', () => {
    const property = fc.property(between(-20, 20), (angle) => {
      expect(sine(angle)).toBeCloseTo(Math.sin(angle), 14);
      expect(cosine(angle)).toBeCloseTo(Math.cos(angle), 13);
      expect(Math.sin((bearing(3 * Math.cos(angle), 3 * Math.sin(angle)) - angle) / 2)).toBeCloseTo(0, 13);
    });
    fc.assert(property, { seed: 1 });
  });

  it('takes the fast path for every sector, wherever it lies, and not for a spiral', () => {
    const property = fc.property(anySector, anyPose(1000), (shape, pose) => {
      expect(figureOf(placeShape(shape, pose), 0).figure.sector).toBeDefined();
    });
    fc.assert(property, { seed: 1 });
    expect(figureOf(spiral([40, 40.1], [80, 80], 200), 0).figure.sector).toBeUndefined();
  });

  it('tests the gap as Flatten.js does, and never errs on the near side', () => {
    const property = fc.property(anyPair, (pair) => {
      const apart = distanceBetween(pair[0].region, pair[1].region);
      const isFeasible = (gap) => {
        const overlap = overlapOf(pair, gap);
        return overlap.isFeasible(overlap.start);
      };
      expect(isFeasible(apart)).toBe(false);
      if (apart > 0.01) expect(isFeasible(apart - 0.01)).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  it('has a gradient that is the gradient of its energy', () => {
    let overlapping = 0;
    const property = fc.property(anyPair, fc.nat(5), (pair, which) => {
      const overlap = overlapOf(pair, 10);
      const [gradient, unused] = [new Float64Array(6), new Float64Array(6)];
      if (overlap.measure(overlap.start, gradient) > 0) overlapping++;
      const moved = (by) => overlap.measure(overlap.start.with(which, overlap.start[which] + by), unused);
      expect(gradient[which]).toBeCloseTo((moved(1e-6) - moved(-1e-6)) / 2e-6, 2);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
    expect(overlapping).toBeGreaterThan(100);
  });
});
