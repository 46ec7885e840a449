import type { Mesh } from '../../geometry/mesh.js';
import { toRadians } from '../../geometry/point.js';

/** Triangles that share no corners, nine numbers each, so that a sharp edge can have a normal on either side. */
export interface Skin {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
}

type Vector = [number, number, number];

/** Faces that meet at a smaller angle are shaded as one curved surface. */
const SMOOTH = Math.cos(toRadians(32));

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z) || 1;
  return [x / length, y / length, z / length];
}

/** Square to the triangle, and as long as twice its area. */
function areaOf([ax, ay, az]: Vector, [bx, by, bz]: Vector, [cx, cy, cz]: Vector): Vector {
  const [ux, uy, uz, vx, vy, vz] = [bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az];
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}

function smoothed(face: Vector, neighbours: readonly Vector[]): Vector {
  const sum: Vector = [0, 0, 0];
  for (const [x, y, z] of neighbours) {
    if (x * face[0] + y * face[1] + z * face[2] < SMOOTH) continue;
    sum[0] += x;
    sum[1] += y;
    sum[2] += z;
  }
  return unit(sum);
}

export function skinOf(meshes: readonly Mesh[]): Skin {
  const size = 3 * meshes.reduce((sum, { indices }) => sum + indices.length, 0);
  const skin = { positions: new Float32Array(size), normals: new Float32Array(size) };
  let written = 0;
  for (const { positions, indices } of meshes) {
    const corner = (at: number): Vector => {
      const first = 3 * (indices[at] ?? 0);
      return [positions[first] ?? 0, positions[first + 1] ?? 0, positions[first + 2] ?? 0];
    };
    // A loft's triangles come in pairs. Near the limit angle one of each is a sliver, whose own normal means nothing.
    const faces = Array.from({ length: indices.length / 6 }, (_, pair) => {
      const half = (at: number): Vector => areaOf(corner(at), corner(at + 1), corner(at + 2));
      const [a, b] = [half(6 * pair), half(6 * pair + 3)];
      return unit([a[0] + b[0], a[1] + b[1], a[2] + b[2]]);
    });
    const faceAt = (at: number): Vector => faces[Math.floor(at / 6)] ?? [0, 0, 0];
    const facesRound = Array.from({ length: positions.length / 3 }, (): Vector[] => []);
    for (const [at, vertex] of indices.entries()) facesRound[vertex]?.push(faceAt(at));
    for (const [at, vertex] of indices.entries()) {
      skin.positions.set(corner(at), written);
      skin.normals.set(smoothed(faceAt(at), facesRound[vertex] ?? []), written);
      written += 3;
    }
  }
  return skin;
}
