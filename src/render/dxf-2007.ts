import AppId from 'dxf-writer/src/AppId.js';
import BlockRecord from 'dxf-writer/src/BlockRecord.js';
import DatabaseObject from 'dxf-writer/src/DatabaseObject.js';
import Dictionary from 'dxf-writer/src/Dictionary.js';
import DimStyleTable from 'dxf-writer/src/DimStyleTable.js';
import Handle from 'dxf-writer/src/Handle.js';
import LineType from 'dxf-writer/src/LineType.js';
import Table from 'dxf-writer/src/Table.js';
import TagsManager from 'dxf-writer/src/TagsManager.js';
import TextStyle from 'dxf-writer/src/TextStyle.js';
import { bulgeText, type DxfPolyline, type DxfSheet, type Tag } from './dxf-sheet.js';
import { LAYER_COLOURS } from './style.js';

// dxf-writer's own document gives entities and blocks the wrong owner and lacks some records, which strict readers
// refuse. So the file is put together here, from its tables and records.

/** A record that dxf-writer lacks, or writes wrongly. */
class DxfRecord extends DatabaseObject {
  constructor(
    private readonly type: string,
    private readonly body: () => readonly Tag[],
    owner?: DatabaseObject,
  ) {
    super();
    if (owner) this.ownerObjectHandle = owner.handle;
  }

  override tags(sink: TagsManager): void {
    sink.push(0, this.type);
    // In a dimension style, code 5 means something else.
    sink.push(this.type === 'DIMSTYLE' ? 105 : 5, this.handle);
    sink.push(330, this.ownerObjectHandle);
    for (const [code, value] of this.body()) sink.push(code, value);
  }
}

const tableRecord = (type: string, subclass: string, tags: readonly Tag[]): DxfRecord =>
  new DxfRecord(type, () => [[100, 'AcDbSymbolTableRecord'], [100, subclass], ...tags]);

const named = (name: string): Tag[] => [
  [2, name],
  [70, 0],
];

const entityOn = (layer: string): Tag[] => [
  [100, 'AcDbEntity'],
  [8, layer],
];

function filled(table: Table, records: readonly DatabaseObject[]): Table {
  for (const record of records) table.add(record);
  return table;
}

function tablesOf(sheet: DxfSheet, spaces: readonly BlockRecord[], plotStyle: DatabaseObject): Table[] {
  const layer = (name: string, colour: number): DxfRecord =>
    tableRecord('LAYER', 'AcDbLayerTableRecord', [
      ...named(name),
      [62, colour],
      [6, 'Continuous'],
      [390, plotStyle.handle],
    ]);
  const solid = ['ByBlock', 'ByLayer', 'Continuous'].map((name) => ({ name, pattern: [] }));
  const records: Record<string, readonly DatabaseObject[]> = {
    VPORT: [tableRecord('VPORT', 'AcDbViewportTableRecord', sheet.view)],
    LTYPE: [...solid, ...sheet.lineTypes].map(({ name, pattern }) => new LineType(name, name, pattern)),
    LAYER: [layer('0', 7), ...sheet.layers.map((name) => layer(name, LAYER_COLOURS[name].index))],
    STYLE: [new TextStyle('Standard')],
    VIEW: [],
    UCS: [],
    APPID: [new AppId('ACAD')],
    DIMSTYLE: [tableRecord('DIMSTYLE', 'AcDbDimStyleTableRecord', named('Standard'))],
    BLOCK_RECORD: spaces,
  };
  return Object.entries(records).map(([name, list]) =>
    filled(name === 'DIMSTYLE' ? new DimStyleTable(name) : new Table(name), list),
  );
}

function blockOf(space: BlockRecord): DxfRecord[] {
  const base = [10, 20, 30].map((code): Tag => [code, 0]);
  const begin: Tag[] = [[100, 'AcDbBlockBegin'], ...named(space.name), ...base, [3, space.name], [1, '']];
  return [
    new DxfRecord('BLOCK', () => [...entityOn('0'), ...begin], space),
    new DxfRecord('ENDBLK', () => [...entityOn('0'), [100, 'AcDbBlockEnd']], space),
  ];
}

function polylineTags({ layer, lineType, contour }: DxfPolyline, sheet: DxfSheet): Tag[] {
  const tags = entityOn(layer);
  if (lineType) tags.push([6, lineType]);
  tags.push([100, 'AcDbPolyline'], [90, contour.vertices.length], [70, contour.closed ? 1 : 0]);
  for (const { x, y, bulge } of contour.vertices) {
    tags.push([10, sheet.length(x)], [20, sheet.length(y)]);
    if (bulge !== 0) tags.push([42, bulgeText(bulge)]);
  }
  return tags;
}

/** Every layer must name a plot style, which lives in a dictionary of its own. */
function objectsOf(): { root: Dictionary; plotStyle: DxfRecord } {
  const root = new Dictionary();
  const plotStyles: DxfRecord = new DxfRecord('ACDBDICTIONARYWDFLT', () => [
    [100, 'AcDbDictionary'],
    [281, 1],
    [3, 'Normal'],
    [350, plotStyle.handle],
    [100, 'AcDbDictionaryWithDefault'],
    [340, plotStyle.handle],
  ]);
  const plotStyle = new DxfRecord('ACDBPLACEHOLDER', () => [], plotStyles);
  root.addChildDictionary('ACAD_GROUP', new Dictionary());
  root.addChildDictionary('ACAD_PLOTSTYLENAME', plotStyles);
  return { root, plotStyle };
}

const CLASSES = { ACDBDICTIONARYWDFLT: 'AcDbDictionaryWithDefault', ACDBPLACEHOLDER: 'AcDbPlaceHolder' };

function writeClasses(sink: TagsManager): void {
  for (const [type, name] of Object.entries(CLASSES)) {
    const flags = [90, 91, 280, 281].map((code): Tag => [code, 0]);
    const tags: Tag[] = [[0, 'CLASS'], [1, type], [2, name], [3, 'ObjectDBX Classes'], ...flags];
    for (const [code, value] of tags) sink.push(code, value);
  }
}

export function writeDxf2007(sheet: DxfSheet): string {
  // Handles come from a global counter, so the same bytes need a reset, and no await before the file is whole.
  Handle.seed = 0;
  const { root, plotStyle } = objectsOf();
  const model = new BlockRecord('*Model_Space');
  const spaces = [model, new BlockRecord('*Paper_Space')];
  const sections = {
    TABLES: tablesOf(sheet, spaces, plotStyle),
    BLOCKS: spaces.flatMap(blockOf),
    ENTITIES: sheet.polylines.map(
      (polyline) => new DxfRecord('LWPOLYLINE', () => polylineTags(polyline, sheet), model),
    ),
    OBJECTS: [root, plotStyle],
  };

  const sink = new TagsManager();
  sink.start('HEADER');
  sink.addHeaderVariable('ACADVER', [[1, 'AC1021']]);
  for (const [variable, tags] of Object.entries(sheet.header)) sink.addHeaderVariable(variable, tags);
  sink.addHeaderVariable('HANDSEED', [[5, Handle.peek()]]);
  sink.end();
  sink.start('CLASSES');
  writeClasses(sink);
  sink.end();
  for (const [name, records] of Object.entries(sections)) {
    sink.start(name);
    for (const record of records) record.tags(sink);
    sink.end();
  }
  sink.push(0, 'EOF');
  return `${sink.toDxfString()}\n`;
}
