import Flatten from '@flatten-js/core';
import { describe, expect, it } from 'vitest';
import { boundsMeet, boundsOf, boundsOfSegment, sizeOf } from '../../src/geometry/bounds.js';
import { carrierIntersections, intersections } from '../../src/geometry/intersect.js';
import { angleBetween, ORIGIN, withinTurn } from '../../src/geometry/point.js';
import {
  arcAbout,
  arcThrough,
  distanceToSegment,
  lineBetween,
  offsetSegment,
  pointAt,
  reversePath,
  segmentBetween,
  segmentLength,
  shareAlong,
  slice,
  tangentAt,
} from '../../src/geometry/segment.js';
import { distanceTo, shapesOf } from '../support/outside-geometry.js';
import { type Draw, forSeeded } from './seeded.js';
import { disc, loop, PI, vertex } from './shapes.js';

const xy = (x: number, y: number) => ({ x, y });
const near = ({ x, y }: { x: number; y: number }) => ({ x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
const anyPoint = (draw: Draw) => xy(draw(-50, 50), draw(-50, 50));

/** One line or arc, as we see it and as the other library does. */
function anySegment(draw: Draw) {
  const [from, to, bulge] = [anyPoint(draw), anyPoint(draw), draw(0, 1) < 0.3 ? 0 : draw(-1, 1)];
  const [theirs] = shapesOf({ vertices: [{ ...from, bulge }, vertex(to.x, to.y)], closed: false });
  return {
    ours: segmentBetween(from, to, bulge),
    theirs,
    at: (t: number) => theirs.pointAtLength(t * theirs.length) as Flatten.Point,
  };
}

describe('angles', () => {
  it('are positive counter-clockwise', () => {
    expect(angleBetween(xy(2, 0), xy(0, 5))).toBeCloseTo(PI / 2, 12);
    expect(angleBetween(xy(2, 0), xy(-1, -1))).toBeCloseTo((-3 * PI) / 4, 12);
    expect([-1, 0, 2 * PI, 7].map(withinTurn)).toEqual([2 * PI - 1, 0, 0, 7 - 2 * PI]);
  });
});

describe('a segment agrees with @flatten-js/core on', () => {
  it('its length, points and tangents', () =>
    forSeeded(100, (draw) => {
      const [{ ours, theirs, at }, t] = [anySegment(draw), draw(0.01, 0.99)];
      expect(segmentLength(ours)).toBeCloseTo(theirs.length, 6);
      expect(pointAt(ours, t)).toMatchObject(near(at(t)));
      expect(shareAlong(ours, at(t))).toBeCloseTo(t, 6);
      expect(tangentAt(ours, t)).toMatchObject(near(Flatten.vector(at(t - 0.005), at(t + 0.005)).normalize()));
    }));

  it('its slices, its reverse and the arc through three of its points', () =>
    forSeeded(100, (draw) => {
      const { ours, at } = anySegment(draw);
      expect(slice(ours, 0.2, 0.6)).toMatchObject({ from: near(at(0.2)), to: near(at(0.6)) });
      const [first] = reversePath([slice(ours, 0, 0.5), slice(ours, 0.5, 1)]);
      expect(pointAt(first, 0.2)).toMatchObject(near(at(0.9)));
      expect(pointAt(arcThrough(ours.from, at(draw(0.1, 0.9)), ours.to), 0.25)).toMatchObject(near(at(0.25)));
    }));

  it('its distance from a point', () =>
    forSeeded(300, (draw) => {
      const [{ ours, theirs }, point] = [anySegment(draw), anyPoint(draw)];
      expect(distanceToSegment(ours, point)).toBeCloseTo(distanceTo(point, [theirs]), 6);
    }));

  it('its parallel, even beyond the centre', () =>
    forSeeded(100, (draw) => {
      const [{ ours, at }, by] = [anySegment(draw), draw(-100, 100)];
      const right = Flatten.vector(at(0.2), at(0.4)).normalize().rotate90CW();
      expect(pointAt(offsetSegment(ours, by), 0.3)).toMatchObject(near(at(0.3).translate(right.multiply(by))));
    }));

  it('its bounds', () =>
    forSeeded(200, (draw) => {
      const { ours, theirs } = anySegment(draw);
      const { minX, minY, maxX, maxY } = boundsOfSegment(ours);
      const { xmin, ymin, xmax, ymax } = theirs.box;
      expect([xy(minX, minY), xy(maxX, maxY)]).toEqual([near(xy(xmin, ymin)), near(xy(xmax, ymax))]);
    }));

  it('where it meets another', () => {
    const counts = new Set<number>();
    const sorted = (points: { x: number; y: number }[]) => points.sort((a, b) => a.x - b.x);
    forSeeded(600, (draw) => {
      const [a, b] = [anySegment(draw), anySegment(draw)];
      const expected = sorted(a.theirs.intersect(b.theirs));
      counts.add(expected.length);
      expect(sorted(intersections(a.ours, b.ours))).toEqual(expected.map(near));
    });
    expect(counts).toEqual(new Set([0, 1, 2]));
  });
});

describe('intersections', () => {
  const dome = arcAbout(ORIGIN, 5, 0, PI);
  const level = (y: number) => lineBetween(xy(-9, y), xy(9, y));

  it('count a touch once', () => {
    expect(intersections(dome, level(5))).toEqual([near(xy(0, 5))]);
    expect(intersections(dome, arcAbout(xy(0, 8), 3, PI, PI))).toEqual([near(xy(0, 5))]);
    expect(intersections(dome, arcAbout(xy(0, 2), 3, 0, PI))).toEqual([near(xy(0, 5))]);
    expect(intersections(dome, level(5.00001))).toEqual([]);
  });

  it('include the ends', () => {
    expect(intersections(dome, level(0))).toEqual([near(xy(5, 0)), near(xy(-5, 0))]);
    expect(intersections(level(0), lineBetween(xy(9, 0), xy(12, 7)))).toEqual([near(xy(9, 0))]);
  });

  it('leave out segments that run along each other', () => {
    expect([...intersections(dome, arcAbout(ORIGIN, 5, 1, 1)), ...intersections(level(1), level(1))]).toEqual([]);
  });

  it('of carriers lie beyond the segments too', () => {
    expect(carrierIntersections(dome, level(-3))).toEqual([near(xy(4, -3)), near(xy(-4, -3))]);
  });
});

describe('bounds', () => {
  it('hold whole arcs, over several contours', () => {
    const size = sizeOf(boundsOf([loop(disc(5)), loop(disc(2, 20, 10))]));
    expect(size).toEqual({ width: expect.closeTo(27, 9), height: expect.closeTo(17, 9) });
  });

  it.each([
    [3, 0],
    [-3, 0],
    [0, 3],
    [0, -3],
  ])('meet a box at %d, %d only within reach', (x, y) => {
    const [a, b] = [
      { minX: 0, minY: 0, maxX: 1, maxY: 1 },
      { minX: x, minY: y, maxX: x + 1, maxY: y + 1 },
    ];
    expect([boundsMeet(a, b), boundsMeet(a, b, 1.99), boundsMeet(a, b, 2)]).toEqual([false, false, true]);
  });
});
