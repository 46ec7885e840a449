import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { growShape } from '../../src/geometry/offset.js';
import { Band } from '../../src/nester/bands/band.js';
import { BandOverlap } from '../../src/nester/bands/band-overlap.js';
import { figureOf } from '../../src/nester/figure/figure.js';
import { sectorLike } from '../../src/nester/figure/sector-fit.js';
import { OverlapEnergy } from '../../src/nester/overlap/overlap-energy.js';
import { partAt } from '../../src/nester/packing.js';
import { Search } from '../../src/nester/search/search.js';
import { anyPose, anySector, between } from './orders.js';
import { ring, sector, spiral, strip, tabbed } from './shapes.js';

const GAP = 3;
const anyBand = fc.oneof(
  { weight: 5, arbitrary: anySector },
  fc.tuple(between(10, 70), between(4, 30)).map(([inner, width]) => ring(inner, inner + width)),
);
const anyPair = fc
  .tuple(anyBand, anyPose(50), anyBand, anyPose(50))
  .map(([a, poseA, b, poseB]) => [
    partAt(figureOf(a, 0).figure, 500 + poseA.x, 500 + poseA.y, poseA.angle),
    partAt(figureOf(b, 1).figure, 500 + poseB.x, 500 + poseB.y, poseB.angle),
  ]);

function bandsOf(parts) {
  return parts.map((part) => {
    const band = new Band(part.figure, GAP);
    band.moveTo(part);
    return band;
  });
}

function energyOf([a, b]) {
  const overlap = new BandOverlap();
  overlap.energy = a.gradientX = a.gradientY = a.gradientTurn = 0;
  overlap.measurePair(a, b);
  return overlap.energy;
}

describe('the overlap of two bands', () => {
  it('is zero just when they pass the exact test', () => {
    const pairs = fc.sample(anyPair, { seed: 1, numRuns: 400 });
    const verdicts = pairs.map((parts) => {
      const exact = new OverlapEnergy(parts, { width: 1000, height: 1000 }, new Search(GAP, 1, 0));
      return exact.isFeasible(exact.start);
    });
    expect(pairs.map((parts) => energyOf(bandsOf(parts)) === 0)).toEqual(verdicts);
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(50);
    expect(verdicts.filter(Boolean).length).toBeLessThan(350);
  });

  it('has the gradient of its energy while they only touch', () => {
    const touching = fc
      .sample(anyPair, { seed: 2, numRuns: 1500 })
      .map(bandsOf)
      .filter((bands) => energyOf(bands) > 0 && energyOf(bands) < 9);
    expect(touching.length).toBeGreaterThan(30);
    for (const bands of touching) {
      const energy = energyOf(bands);
      const { centreX, centreY, angle, gradientX, gradientY, gradientTurn } = bands[0];
      const slope = (x, y, turn) => {
        bands[0].centreOn(centreX + 1e-8 * x, centreY + 1e-8 * y, angle + 1e-8 * turn);
        return (energyOf(bands) - energy) / 1e-8;
      };
      expect([slope(1, 0, 0), slope(0, 1, 0), slope(0, 0, 1)]).toEqual(
        [gradientX, gradientY, gradientTurn].map((value) => expect.closeTo(value, 1)),
      );
    }
  });

  it.each([
    ['lies on its own copy', sector(50, 120, 300), sector(50, 120, 300)],
    ['is a little too large for a bore', sector(20, 48, 320), sector(50, 120, 320)],
  ])('is dear where one %s', (_, ...shapes) => {
    const bands = shapes.map((shape, id) => new Band(figureOf(shape, id).figure, GAP));
    for (const band of bands) band.centreOn(0, 0, 0);
    expect(energyOf(bands)).toBeGreaterThan(1000);
  });
});

describe('the sector that stands for an outline', () => {
  const fitOf = (shape) => sectorLike(figureOf(shape, 0).figure)?.sector;

  it.each([0, 0.4])('has the mean radii of a piece of a taper, with a kerf of %d', (kerf) => {
    const { inner, outer, halfSweep } = fitOf(growShape(spiral([100, 102], [200, 198], 300), kerf));
    expect([inner, outer]).toEqual([expect.closeTo(101 - kerf, 0), expect.closeTo(199 + kerf, 0)]);
    expect((360 * halfSweep) / Math.PI).toBeCloseTo(300, -1);
  });

  it('has the width and length of a straight strip', () => {
    const { inner, outer, halfSweep } = fitOf(strip(400, 20));
    expect([outer - inner, 2 * halfSweep * outer]).toEqual([expect.closeTo(20, 1), expect.closeTo(400, 1)]);
  });

  it('is not made for a toothed edge', () => {
    expect(fitOf(tabbed(40, 70, 200, 6, 8))).toBeUndefined();
  });
});
