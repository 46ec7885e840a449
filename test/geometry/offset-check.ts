// Judges an offset by its definition: the boundary is every point at exactly that distance, and no other.
import Flatten from '@flatten-js/core';
import { expect } from 'vitest';
import type { Shape } from '../../src/geometry/contour.js';
import { growShape } from '../../src/geometry/offset.js';
import { crossesItself, shapesOf } from '../support/outside-geometry.js';
import type { XY } from '../support/read-paths.js';
import { distance, type Edges, edgeOf } from './edges.js';
import { backwards, cos, PI, region, sin, type Vertex } from './shapes.js';

/** mm: a fifth of the promised 0.01. */
const TOLERANCE = 0.002;

const contours = ({ outline, holes }: Shape) => [outline, ...holes];
const edgesOf = (shape: Shape) => contours(shape).flatMap(shapesOf).map(edgeOf);
const worst = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);
const samples = (edges: Edges, right = 0) => edges.flatMap((edge) => [0, 0.3, 0.8].map((t) => edge.beside(t, right)));

const isInMaterial = (shape: Shape, { x, y }: XY) => {
  const ray = Flatten.segment(x, y, x + 7001, y + 3001);
  return (
    contours(shape)
      .flatMap(shapesOf)
      .flatMap((edge) => ray.intersect(edge)).length %
      2 ===
    1
  );
};

/** Positive if counter-clockwise. */
const areasOf = (shape: Shape) =>
  contours(shape).map((contour) => -shapesOf(contour).reduce((sum, edge) => sum + integralOf(edge), 0));
export const areaOf = (shape: Shape) => areasOf(shape).reduce((a, b) => a + b);

/** ∫ y dx. */
function integralOf(edge: Flatten.Segment | Flatten.Arc) {
  const underChord = ((edge.end.x - edge.start.x) * (edge.end.y + edge.start.y)) / 2;
  if (edge instanceof Flatten.Segment) return underChord;
  return underChord - ((edge.counterClockwise ? 1 : -1) * Number(edge.r) ** 2 * (edge.sweep - sin(edge.sweep))) / 2;
}

type Change = (vertices: readonly Vertex[]) => readonly Vertex[];
const changed = ({ outline, holes }: Shape, change: Change) =>
  region(change(outline.vertices), ...holes.map((hole) => change(hole.vertices)));
const unchanged: Change = (vertices) => vertices;
const mirrored: Change = (vertices) => backwards(vertices.map(({ x, y, bulge }) => ({ x: -x, y, bulge: -bulge })));
const turned =
  (angle: number): Change =>
  (vertices) =>
    vertices.map((v) => ({ ...v, x: v.x * cos(angle) - v.y * sin(angle), y: v.x * sin(angle) + v.y * cos(angle) }));
const moved =
  (by: number): Change =>
  (vertices) =>
    vertices.map((v) => ({ ...v, x: v.x + by, y: v.y - by }));
const restarted =
  (share: number): Change =>
  (vertices) => {
    const first = Math.ceil(share * (vertices.length - 1));
    return [...vertices.slice(first), ...vertices.slice(0, first)];
  };

/** Each way to state the same region, with the way back. */
const restatements = (share: number): [string, Change, Change][] => [
  ['reversed', backwards, unchanged],
  ['mirrored', mirrored, mirrored],
  ['turned', turned(2 * PI * share), turned(-2 * PI * share)],
  ['moved', moved(6000 * share), moved(-6000 * share)],
  ['started elsewhere', restarted(share), unchanged],
];

/** Grows the shape in every restatement, checks each result, and returns the plain one. */
export function checkedGrowth(shape: Shape, by: number, share = 0.37): Shape {
  const grown = growShape(shape, by);
  const [before, after] = [edgesOf(shape), edgesOf(grown)];
  const onBoundary = samples(after);
  expect(worst(onBoundary.map((p) => Math.abs(distance(before, p) - by))), 'distance').toBeLessThan(TOLERANCE);

  // A point with open space beyond it is on the boundary; one midway between two walls need not be.
  const beyond = samples(before, by + TOLERANCE / 2).filter((p) => distance(before, p) > by + TOLERANCE * 0.499);
  expect(beyond.length).toBeGreaterThan(0);
  const missed = beyond.filter((p) => distance(after, p) > TOLERANCE && !isInMaterial(shape, p));
  expect(missed, 'missing boundary').toEqual([]);

  const [outline, ...holes] = areasOf(grown);
  expect(outline).toBeGreaterThan(areasOf(shape)[0]);
  expect(holes.filter((area) => !(area < 0))).toEqual([]);
  expect(crossesItself(contours(grown)), 'crossing').toBe(false);
  const bulges = contours(grown).flatMap(({ vertices }) => vertices.map(({ bulge }) => Math.abs(bulge)));
  expect(worst(bulges), 'bulge').toBeLessThanOrEqual(1);

  for (const [name, there, back] of restatements(share)) {
    const again = changed(growShape(changed(shape, there), by), back);
    const edges = edgesOf(again);
    const strays = [...samples(edges).map((p) => distance(after, p)), ...onBoundary.map((p) => distance(edges, p))];
    expect(worst(strays), name).toBeLessThan(TOLERANCE);
    expect(again.holes.length, name).toBe(holes.length);
    expect(areaOf(again), name).toBeCloseTo(areaOf(grown), 1);
  }
  return grown;
}
