import { Triangle, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { cornerAt, loft, type Mesh } from '../../src/geometry/mesh.js';
import { areaVector, cylindrical, distance3, unit3, ZERO } from '../../src/geometry/point3.js';
import { PI, sin, times } from './shapes.js';

const trianglesOf = (mesh: Mesh) =>
  times(
    mesh.indices.length / 3,
    (i) => new Triangle(...times(3, (k) => new Vector3().copy(cornerAt(mesh, 3 * i + k)))),
  );

/** The flux of (0, 0, z) through the faces. */
const volumeOf = (mesh: Mesh) =>
  trianglesOf(mesh).reduce(
    (sum, face) => sum + face.getArea() * face.getNormal(new Vector3()).z * face.getMidpoint(new Vector3()).z,
    0,
  );

const prism = times(3, (level) => times(8, (i) => cylindrical(10, (i * PI) / 4, 5 + 2 * level)));
const section = [...times(11, (i) => [20 + 3 * i, 0]), ...times(11, (i) => [50 - 3 * i, 3])];
const flight = times(101, (i) => section.map(([radius, z]) => cylindrical(radius, (i * PI) / 50, i / 2 + z)));

describe.each([
  ['a prism', prism, 4 * 400 * sin(PI / 4), 1e-6],
  // Flat triangles on twisted faces add or take away 0.24 %, and the chords take 0.07 %.
  ['one turn of a flight', flight, 3 * PI * (50 ** 2 - 20 ** 2), 0.0035],
])('the loft of %s', (_, loops, volume, tolerance) => {
  const orders = [loops, [...loops].reverse(), loops.map((loop) => [...loop].reverse())];

  it('has its volume and faces outward, whichever way the loops run', () => {
    for (const order of orders) expect(Math.abs(volumeOf(loft(order)) / volume - 1)).toBeLessThan(tolerance);
  });

  it('is closed: each edge is run once each way', () => {
    const indices = [...loft(loops).indices];
    const edges = indices.map((from, at) => [from, indices[at % 3 === 2 ? at - 2 : at + 1]]);
    const forward = edges.map(([a, b]) => `${a} ${b}`).sort();
    expect(new Set(forward).size).toBe(edges.length);
    expect(edges.map(([a, b]) => `${b} ${a}`).sort()).toEqual(forward);
  });
});

it('measures vectors in space', () => {
  const [a, b, c] = [new Vector3(1, 2, 3), new Vector3(3, 5, 9), new Vector3(-4, 0, 7)];
  expect(areaVector(a, b, c)).toEqual({ ...b.clone().sub(a).cross(c.clone().sub(a)) });
  expect(distance3(a, b)).toBeCloseTo(7, 12);
  expect(unit3({ x: 0, y: -4, z: 0 })).toEqual({ x: 0, y: -1, z: 0 });
  expect(unit3(ZERO)).toEqual(ZERO);
});
