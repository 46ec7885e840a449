import { expect, test } from 'vitest';
import { polyline } from '../../src/geometry/contour.js';
import { withEndsClear } from '../../src/geometry/open-ends.js';
import { forSeeded } from './seeded.js';

const CLEARANCE = 0.05;

const ray = (x: number, y: number, angle: number) =>
  polyline([
    { x, y },
    { x: x + 5 * Math.cos(angle), y: y + 5 * Math.sin(angle) },
  ]);

test.for([
  { where: 'nearer than the clearance, moves away', apart: [0, 0.99], isKept: false },
  { where: 'further than the clearance, stays', apart: [1.01, 3], isKept: true },
])('an end on any side of a vertex, and $where', ({ apart: [least, most], isKept }) => {
  forSeeded(200, (draw) => {
    const [side, apart] = [draw(0, 2 * Math.PI), CLEARANCE * draw(least, most)];
    const path = ray(apart * Math.cos(side), apart * Math.sin(side), side);
    const [cleared] = withEndsClear([path], [ray(0, 0, side + draw(2, 4))], CLEARANCE, 'short');
    const [start, end] = cleared.vertices;
    expect(cleared === path).toBe(isKept);
    expect(Math.hypot(start.x, start.y)).toBeGreaterThanOrEqual(CLEARANCE);
    expect(Math.hypot(end.x, end.y)).toBeCloseTo(5 + apart, 9);
  });
});
