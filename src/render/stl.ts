import type { Mesh } from '../geometry/mesh.js';

const HEADER = 80;
const FACET = 50;

/** Binary STL, in millimetres, as slicers assume. */
export function renderStl(meshes: readonly Mesh[]): Uint8Array {
  const facets = meshes.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  const bytes = new Uint8Array(HEADER + 4 + FACET * facets);
  bytes.set(new TextEncoder().encode('flightcut screw, in millimetres'));
  const view = new DataView(bytes.buffer);
  view.setUint32(HEADER, facets, true);
  let offset = HEADER + 4;
  for (const { positions, indices } of meshes) {
    for (let first = 0; first < indices.length; first += 3) {
      const corners = [...indices.subarray(first, first + 3)].flatMap((index) => [
        ...positions.subarray(3 * index, 3 * index + 3),
      ]);
      for (const [place, value] of [...normalOf(corners), ...corners].entries())
        view.setFloat32(offset + 4 * place, value, true);
      offset += FACET;
    }
  }
  return bytes;
}

function normalOf([
  ax = 0,
  ay = 0,
  az = 0,
  bx = 0,
  by = 0,
  bz = 0,
  cx = 0,
  cy = 0,
  cz = 0,
]: readonly number[]): number[] {
  const [ux, uy, uz, vx, vy, vz] = [bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az];
  const normal = [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
  const size = Math.hypot(...normal) || 1;
  return normal.map((component) => component / size);
}
