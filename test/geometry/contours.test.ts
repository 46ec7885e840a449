import Flatten from '@flatten-js/core';
import { describe, expect, it } from 'vitest';
import {
  circle,
  contourLength,
  contourOf,
  rectangle,
  reverseContour,
  segmentsOf,
  shapeArea,
  signedArea,
} from '../../src/geometry/contour.js';
import { type Curve, fitArcs } from '../../src/geometry/fit-arcs.js';
import { flatten } from '../../src/geometry/flatten.js';
import { ORIGIN } from '../../src/geometry/point.js';
import { lastGood, pairs, spaced } from '../../src/geometry/sampling.js';
import { arcAbout, lineBetween } from '../../src/geometry/segment.js';
import { placeContour, placePoint, scaleContour } from '../../src/geometry/transform.js';
import { distanceTo, shapesOf } from '../support/outside-geometry.js';
import { distance, edgeOf } from './edges.js';
import { forSeeded } from './seeded.js';
import { cos, disc, hypot, loop, PI, polygon, region, roundHole, sector, sin, times, vertex } from './shapes.js';

describe('a contour', () => {
  it('has the length and area of its sector, with the sign of its direction', () =>
    forSeeded(50, (draw) => {
      const [inner, outer, angle] = [draw(1, 50), draw(51, 500), draw(0.1, 6.2)];
      const contour = loop(sector(inner, outer, angle));
      const area = (angle * (outer ** 2 - inner ** 2)) / 2;
      expect(contourLength(contour)).toBeCloseTo(angle * (inner + outer) + 2 * (outer - inner), 6);
      expect(signedArea(contour)).toBeCloseTo(area, 6);
      expect(signedArea(reverseContour(contour))).toBeCloseTo(-area, 6);
    }));

  it('runs counter-clockwise as a rectangle or a circle, and takes area away as a hole', () => {
    expect(rectangle(1, 2, 30, 40)).toEqual(loop(polygon(1, 2, 31, 2, 31, 42, 1, 42)));
    expect(signedArea(circle({ x: 7, y: 3 }, 5, 1))).toBeCloseTo(25 * PI, 9);
    expect(shapeArea(region(disc(10), roundHole(2, 5), roundHole(1, -5)))).toBeCloseTo(95 * PI, 9);
  });

  it('keeps each arc on its own edge when open and reversed', () => {
    const open = { vertices: [vertex(0, 0, 1), vertex(5, 0), vertex(5, 5)], closed: false };
    expect(segmentsOf(open).map(({ kind }) => kind)).toEqual(['arc', 'line']);
    expect(reverseContour(open).vertices).toEqual([vertex(5, 5), vertex(5, 0, -1), vertex(0, 0)]);
  });

  it.each([3, PI, -PI, 5, 2 * PI])('splits an arc of %d radians into less than half turns', (sweep) => {
    const contour = contourOf([arcAbout(ORIGIN, 10, 0.3, sweep)], false);
    expect(Math.max(...contour.vertices.map(({ bulge }) => Math.abs(bulge)))).toBeLessThan(0.99);
    expect(shapesOf(contour).reduce((sum, arc) => sum + arc.length, 0)).toBeCloseTo(10 * Math.abs(sweep), 9);
  });

  it('bridges gaps and drops segments of no length', () => {
    const [a, b, c, d] = polygon(0, 0, 4, 0, 4, 3, 0, 3);
    expect(contourOf([lineBetween(a, b), lineBetween(b, b), lineBetween(c, d)], true)).toEqual(loop([a, b, c, d]));
  });
});

describe('transforms', () => {
  it('turn first and shift second', () =>
    forSeeded(30, (draw) => {
      const pose = { x: draw(-99, 99), y: draw(-99, 99), angle: draw(-7, 7) };
      const vertices = sector(10, 30, 2);
      const placed = placeContour(loop(vertices), pose).vertices;
      vertices.forEach((before, i) => {
        const { x, y } = Flatten.point(before.x, before.y).rotate(pose.angle).translate(pose.x, pose.y);
        const expected = { x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) };
        expect(placed[i]).toEqual({ ...expected, bulge: before.bulge });
        expect(placePoint(before, pose)).toEqual(expected);
      });
    }));

  it('scale arcs with their ends', () =>
    expect(signedArea(scaleContour(loop(disc(2, 5, 1)), 3))).toBeCloseTo(36 * PI, 9));
});

describe('flattening', () => {
  it('stays within the tolerance, with few chords to spare', () =>
    forSeeded(30, (draw) => {
      const [radius, tolerance] = [draw(20, 500), draw(0.01, 0.1)];
      const { vertices } = flatten(loop(draw(0, 1) < 0.5 ? disc(radius) : roundHole(radius)), tolerance);
      const sags = shapesOf(loop(vertices)).map((chord) => radius - distanceTo(ORIGIN, [chord]));
      expect(Math.max(...sags)).toBeLessThanOrEqual(tolerance);
      expect(Math.min(...sags)).toBeGreaterThan(0.7 * tolerance);
      expect(vertices.filter(({ x, y, bulge }) => bulge !== 0 || Math.abs(hypot(x, y) - radius) > 1e-9)).toEqual([]);
    }));

  it('leaves a tiny circle most of its area', () =>
    expect(signedArea(flatten(loop(disc(0.01)), 1))).toBeGreaterThan(2e-4));

  it('keeps the corners and both ends of an open path', () => {
    const open = { vertices: polygon(0, 0, 4, 0, 4, 3), closed: false };
    expect(flatten(open, 0.1)).toEqual(open);
  });
});

describe('fitted arcs', () => {
  const curves: [string, Curve, number, number][] = [
    ['an ellipse', (t) => ({ x: 80 * cos(t), y: 25 * sin(t) }), 0, 2 * PI],
    ['a spiral', (t) => ({ x: (20 + 9 * t) * cos(t), y: (20 + 9 * t) * sin(t) }), 0, 14],
    ['a wave', (t) => ({ x: 30 * t, y: 20 * sin(t) }), -1, 8],
    ['a nearly straight parabola', (t) => ({ x: 3000 * t, y: 0.05 * t * t }), -1, 1],
  ];

  it.each(curves)('follow %s within 0.0025 mm, with no gap or kink', (_, curve, from, to) => {
    const guarded = (t: number) => (t < from || t > to ? expect.unreachable('read outside its range') : curve(t));
    const arcs = shapesOf(contourOf(fitArcs(guarded, from, to), false));
    // The fit aims at 0.002 mm at its probes, and may stray a little more between them.
    const edges = arcs.map(edgeOf);
    const strays = times(301, (i) => distance(edges, curve(from + ((to - from) * i) / 300)));
    expect(Math.max(...strays)).toBeLessThan(0.0025);
    expect(arcs.length).toBeLessThan(150);
    const kinks = arcs.slice(1).map((arc, i) => arc.tangentInStart().add(arcs[i].tangentInEnd()).length);
    expect(Math.max(0, ...kinks)).toBeLessThan(1e-4);
  });

  it('give one line for a line, and the true radius for a circle', () => {
    expect(fitArcs((t) => ({ x: t * t, y: 2 * t * t }), 1, 3)).toEqual([lineBetween({ x: 1, y: 2 }, { x: 9, y: 18 })]);
    const arc = { kind: 'arc', radius: expect.closeTo(40, 3) };
    expect(fitArcs((t) => ({ x: 40 * cos(t), y: 40 * sin(t) }), 0, 1)).toMatchObject([arc, arc]);
  });
});

describe('sampling', () => {
  it('ends exactly on the last value', () => {
    expect(pairs(spaced(1, 2, 2))).toEqual([
      [1, 1.5],
      [1.5, 2],
    ]);
    expect(spaced(0.2, 0.9, 3).at(-1)).toBe(0.9);
  });

  it('finds a limit from its good side', () => {
    expect(lastGood(0, 2, (x) => x * x < 2)).toBeCloseTo(Math.SQRT2, 12);
    expect(lastGood(2, 0, (x) => x * x > 2, 3)).toBe(1.5);
  });
});
