// Runs a job and reads its DXF sheets back with the outside parser.
import { cut, type JobInput } from '../../src/index.js';
import { type DxfPath, readDxf } from './read-dxf.js';
import { arcCentre, type XY } from './read-paths.js';

export const PAPER = { od: 150, root: 58, pitch: 52, flankAngle: 30 };

export const apart = (a: XY, b: XY) => Math.hypot(a.x - b.x, a.y - b.y);
export const sum = (terms: number[]) => terms.reduce((a, b) => a + b, 0);

export async function written(job: JobInput, chordError = 0.01) {
  const { report, files } = await cut({ format: 'dxf', effort: 'quick', ...job });
  const read = (pattern: RegExp) =>
    files.filter(({ name }) => pattern.test(name)).map(({ bytes }) => readDxf(bytes, { chordError }).paths);
  const sheets = read(/-sheet-\d+\.dxf$/);
  const on = (layer: string) => sheets.flat().filter((path) => path.layer === layer);
  return { report, files, sheets, read, on };
}

export function edgesOf({ vertices, closed }: DxfPath) {
  return vertices.slice(0, closed ? undefined : -1).map((from, index) => {
    const to = vertices[(index + 1) % vertices.length];
    const sweep = 4 * Math.atan(from.bulge);
    const centre = arcCentre(from, to, sweep);
    const length = sweep === 0 ? apart(from, to) : apart(from, centre) * Math.abs(sweep);
    return { from, to, sweep, centre, radius: apart(from, centre), length };
  });
}

export const lengthOf = (path: DxfPath) => sum(edgesOf(path).map(({ length }) => length));

export function isInside(point: XY, polygon: XY[]): boolean {
  let inside = false;
  polygon.forEach((a, index) => {
    const b = polygon[(index + 1) % polygon.length];
    if (a.y > point.y !== b.y > point.y && point.x < a.x + ((point.y - a.y) / (b.y - a.y)) * (b.x - a.x))
      inside = !inside;
  });
  return inside;
}
