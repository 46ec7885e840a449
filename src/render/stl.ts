import { cornerAt, type Mesh } from '../geometry/mesh.js';
import { areaVector, unit3 } from '../geometry/point3.js';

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
  for (const mesh of meshes) {
    for (let first = 0; first < mesh.indices.length; first += 3) {
      const corners = [cornerAt(mesh, first), cornerAt(mesh, first + 1), cornerAt(mesh, first + 2)] as const;
      const numbers = [unit3(areaVector(...corners)), ...corners].flatMap(({ x, y, z }) => [x, y, z]);
      for (const [place, value] of numbers.entries()) view.setFloat32(offset + 4 * place, value, true);
      offset += FACET;
    }
  }
  return bytes;
}
