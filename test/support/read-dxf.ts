import DxfParser, { type IDxf, type ILwpolylineEntity } from 'dxf-parser';
import { arcCentre, CHORD_ERROR, closePath, type ReadPath, sampleArc, type XY } from './read-paths.js';

export interface DxfPath extends ReadPath {
  type: string;
  lineType: string | undefined;
  /** As written, in the file's unit. */
  vertices: (XY & { bulge: number })[];
}

export interface ReadDxf {
  header: IDxf['header'];
  tables: IDxf['tables'];
  paths: DxfPath[];
}

/** Any entity but a polyline is an error. */
export function readDxf(bytes: Uint8Array, { chordError = CHORD_ERROR } = {}): ReadDxf {
  const dxf = new DxfParser().parseSync(new TextDecoder().decode(bytes));
  if (!dxf) throw new Error('dxf-parser read nothing.');
  const declared = dxf.header.$INSUNITS;
  if (declared !== 1 && declared !== 4) throw new Error(`$INSUNITS is ${declared}.`);
  const mm = declared === 1 ? 25.4 : 1;
  const paths = dxf.entities.map((entity) => {
    const { type, layer, lineType, shape, vertices: written } = entity as ILwpolylineEntity;
    if (type !== 'LWPOLYLINE' && type !== 'POLYLINE') throw new Error(`The DXF holds a ${type}.`);
    const vertices = written.map(({ x, y, bulge }) => ({ x, y, bulge: bulge ?? 0 }));
    const corners = vertices.map(({ x, y }) => ({ x: x * mm, y: y * mm }));
    const edges = vertices.slice(0, shape ? undefined : -1).flatMap(({ bulge }, index) => {
      const [from, to, sweep] = [corners[index], corners[(index + 1) % corners.length], 4 * Math.atan(bulge)];
      return bulge === 0 ? [to] : [...sampleArc(arcCentre(from, to, sweep), from, sweep, chordError).slice(0, -1), to];
    });
    const path = { type, layer, lineType, vertices, closed: false, points: [corners[0], ...edges] };
    if (shape) closePath(path);
    return path;
  });
  return { header: dxf.header, tables: dxf.tables, paths };
}
