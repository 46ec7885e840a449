import { cross3, dot3, type Point3 } from './point3.js';
import { pairs } from './sampling.js';

/** A closed solid. Each three indices are a triangle, counter-clockwise from outside; each three positions a vertex. */
export interface Mesh {
  readonly positions: Float32Array;
  readonly indices: Uint32Array;
}

/** The corner that `indices[at]` stands for. */
export function cornerAt({ positions, indices }: Mesh, at: number): Point3 {
  const first = 3 * (indices[at] ?? 0);
  return { x: positions[first] ?? 0, y: positions[first + 1] ?? 0, z: positions[first + 2] ?? 0 };
}

/**
 * The solid that a row of loops sweeps out. Every loop has the same even number of points, and each end is closed
 * by a ladder between the loop's two halves.
 */
export function loft(loops: readonly (readonly Point3[])[]): Mesh {
  const size = loops[0]?.length ?? 0;
  const points = loops.flat();
  const indices: number[] = [];
  const quad = (a: number, b: number, c: number, d: number): void => {
    indices.push(a, b, c, a, c, d);
  };
  for (const [here, there] of pairs(loops.map((_, loop) => loop * size))) {
    for (let corner = 0; corner < size; corner++) {
      const next = (corner + 1) % size;
      quad(here + corner, here + next, there + next, there + corner);
    }
  }
  const last = points.length - size;
  for (let rung = 0; rung < size / 2 - 1; rung++) {
    const opposite = size - 1 - rung;
    quad(opposite, opposite - 1, rung + 1, rung);
    quad(last + rung, last + rung + 1, last + opposite - 1, last + opposite);
  }
  return meshOf(points, indices);
}

/** The triangles all run one way round. They are turned over if that is the wrong way. */
export function meshOf(points: readonly Point3[], indices: number[]): Mesh {
  if (signedVolume(points, indices) < 0) indices.reverse();
  return { positions: new Float32Array(points.flatMap(({ x, y, z }) => [x, y, z])), indices: new Uint32Array(indices) };
}

function signedVolume(points: readonly Point3[], indices: readonly number[]): number {
  let volume = 0;
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = indices.slice(first, first + 3).map((index) => points[index]);
    if (a && b && c) volume += dot3(a, cross3(b, c));
  }
  return volume / 6;
}
