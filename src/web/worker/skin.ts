import { cornerAt, type Mesh } from '../../geometry/mesh.js';
import { toRadians } from '../../geometry/point.js';
import { along3, areaVector, dot3, type Point3, unit3, ZERO } from '../../geometry/point3.js';

/** Triangles that share no corners, nine numbers each, so that a sharp edge can have a normal on either side. */
export interface Skin {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
}

/** Faces that meet at a smaller angle are shaded as one curved surface. */
const SMOOTH = Math.cos(toRadians(32));

const smoothed = (face: Point3, neighbours: readonly Point3[]): Point3 =>
  unit3(
    neighbours.reduce(
      (sum, other) =>
        dot3(face, other) < SMOOTH * Math.sqrt(dot3(face, face) * dot3(other, other)) ? sum : along3(sum, other, 1),
      ZERO,
    ),
  );

function put(target: Float32Array, at: number, { x, y, z }: Point3): void {
  target[at] = x;
  target[at + 1] = y;
  target[at + 2] = z;
}

/** Whether to keep a face, by a vector square to it and one of its corners. */
export type FaceTest = (normal: Point3, corner: Point3) => boolean;

export function skinOf(meshes: readonly Mesh[], isKept?: FaceTest): Skin {
  const size = 3 * meshes.reduce((sum, { indices }) => sum + indices.length, 0);
  const skin = { positions: new Float32Array(size), normals: new Float32Array(size) };
  let written = 0;
  for (const mesh of meshes) {
    const { positions, indices } = mesh;
    // As long as twice their areas, so that a sliver, whose own normal means little, counts for little.
    const faces = Array.from({ length: indices.length / 3 }, (_, face) =>
      areaVector(cornerAt(mesh, 3 * face), cornerAt(mesh, 3 * face + 1), cornerAt(mesh, 3 * face + 2)),
    );
    const faceAt = (at: number): Point3 => faces[Math.floor(at / 3)] ?? ZERO;
    const facesRound = Array.from({ length: positions.length / 3 }, (): Point3[] => []);
    for (const [at, vertex] of indices.entries()) facesRound[vertex]?.push(faceAt(at));
    for (const [at, vertex] of indices.entries()) {
      if (isKept && !isKept(faceAt(at), cornerAt(mesh, at - (at % 3)))) continue;
      put(skin.positions, written, cornerAt(mesh, at));
      put(skin.normals, written, smoothed(faceAt(at), facesRound[vertex] ?? []));
      written += 3;
    }
  }
  return { positions: skin.positions.subarray(0, written), normals: skin.normals.subarray(0, written) };
}
