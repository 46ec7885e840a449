import DxfWriter from 'dxf-writer';
import DatabaseObject, { type TagSink } from 'dxf-writer/src/DatabaseObject.js';
import Handle from 'dxf-writer/src/Handle.js';
import { bulgeText, type DxfPolyline, type DxfSheet, type Tag } from './dxf-sheet.js';
import { LAYER_COLOURS } from './style.js';

/** dxf-writer as it is: its typings lack the tables, and allow only numbers in the header. */
interface Writer {
  readonly layers: Record<string, { addShape(shape: DatabaseObject): void }>;
  addTable(name: string): { add(record: DatabaseObject): void };
  addLayer(name: string, colour: number, lineType: string): void;
  addLineType(name: string, description: string, pattern: readonly number[]): void;
  header(variable: string, tags: readonly Tag[]): void;
  setUnits(unit: 'Millimeters' | 'Inches'): void;
  toDxfString(): string;
}

export function writeDxf2007(sheet: DxfSheet): string {
  // Handles come from a global counter, so the same bytes need a reset, and no await before the file is whole.
  Handle.seed = 0;
  const writer = new DxfWriter() as unknown as Writer;
  writer.setUnits(sheet.units === 'mm' ? 'Millimeters' : 'Inches');
  writer.header('MEASUREMENT', [[70, sheet.units === 'mm' ? 1 : 0]]);
  for (const [variable, tags] of Object.entries(sheet.header)) writer.header(variable, tags);
  writer.addTable('VPORT').add(new Viewport(sheet.view));
  for (const { name, pattern } of sheet.lineTypes) writer.addLineType(name, name, pattern);
  // Entities come out in the order in which their layers are added.
  for (const layer of sheet.layers) writer.addLayer(layer, LAYER_COLOURS[layer].index, 'CONTINUOUS');
  for (const polyline of sheet.polylines) writer.layers[polyline.layer]?.addShape(new Polyline(polyline, sheet));
  return `${writer.toDxfString()}\n`;
}

/** dxf-writer's own viewport looks at the origin, whatever the sheet. */
class Viewport extends DatabaseObject {
  constructor(private readonly view: readonly Tag[]) {
    super(['AcDbSymbolTableRecord', 'AcDbViewportTableRecord']);
  }

  override tags(sink: TagSink): void {
    sink.push(0, 'VPORT');
    super.tags(sink);
    for (const [code, value] of this.view) sink.push(code, value);
  }
}

/** dxf-writer's own polyline cannot carry a linetype. */
class Polyline extends DatabaseObject {
  constructor(
    private readonly polyline: DxfPolyline,
    private readonly sheet: DxfSheet,
  ) {
    super(['AcDbEntity']);
  }

  override tags(sink: TagSink): void {
    const { layer, lineType, contour } = this.polyline;
    sink.push(0, 'LWPOLYLINE');
    super.tags(sink);
    sink.push(8, layer);
    if (lineType) sink.push(6, lineType);
    sink.push(100, 'AcDbPolyline');
    sink.push(90, contour.vertices.length);
    sink.push(70, contour.closed ? 1 : 0);
    for (const { x, y, bulge } of contour.vertices) {
      sink.push(10, this.sheet.length(x));
      sink.push(20, this.sheet.length(y));
      if (bulge !== 0) sink.push(42, bulgeText(bulge));
    }
  }
}
