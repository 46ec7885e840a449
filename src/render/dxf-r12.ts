import { decimal } from './decimal.js';
import { bulgeText, type DxfPolyline, type DxfSheet, type LineType, type Tag } from './dxf-sheet.js';
import { LAYER_COLOURS } from './style.js';

const STANDARD_STYLE: readonly Tag[] = [
  [2, 'STANDARD'],
  [70, 0],
  [40, 0],
  [41, 1],
  [50, 0],
  [71, 0],
  [42, 1],
  [3, 'txt'],
  [4, ''],
];

/** R12 needs no handles. The variables for the unit came later, but importers read them in R12 too. */
export function writeDxfR12(sheet: DxfSheet): string {
  const header = Object.entries({ ACADVER: [[1, 'AC1009']] satisfies Tag[], ...sheet.header });
  const tables = [
    table('VPORT', [tags(sheet.view)]),
    table('LTYPE', [{ name: 'CONTINUOUS', pattern: [] }, ...sheet.lineTypes].map(lineTypeRecord)),
    table('LAYER', [
      layerRecord('0', 7),
      ...sheet.layers.map((layer) => layerRecord(layer, LAYER_COLOURS[layer].index)),
    ]),
    table('STYLE', [tags(STANDARD_STYLE)]),
    table('VIEW', []),
    table('UCS', []),
    table('APPID', [tag(2, 'ACAD') + tag(70, 0)]),
    table('DIMSTYLE', []),
  ];
  return [
    section(
      'HEADER',
      header.map(([variable, value]) => tag(9, `$${variable}`) + tags(value)),
    ),
    section('TABLES', tables),
    section('BLOCKS', []),
    section(
      'ENTITIES',
      sheet.polylines.map((polyline) => polylineEntity(polyline, sheet)),
    ),
    tag(0, 'EOF'),
  ].join('');
}

const tag = (code: number, value: string | number): string => `${code}\n${value}\n`;

const tags = (list: readonly Tag[]): string => list.map(([code, value]) => tag(code, value)).join('');

const section = (name: string, body: readonly string[]): string =>
  tag(0, 'SECTION') + tag(2, name) + body.join('') + tag(0, 'ENDSEC');

function table(name: string, records: readonly string[]): string {
  const body = records.map((record) => tag(0, name) + record).join('');
  return tag(0, 'TABLE') + tag(2, name) + tag(70, records.length) + body + tag(0, 'ENDTAB');
}

const layerRecord = (name: string, colour: number): string =>
  tag(2, name) + tag(70, 0) + tag(62, colour) + tag(6, 'CONTINUOUS');

function lineTypeRecord({ name, pattern }: LineType): string {
  const period = pattern.reduce((sum, step) => sum + Math.abs(step), 0);
  const steps = tag(73, pattern.length) + tag(40, decimal(period, 8)) + pattern.map((step) => tag(49, step)).join('');
  return tag(2, name) + tag(70, 0) + tag(3, name) + tag(72, 65) + steps;
}

function polylineEntity({ layer, lineType, contour }: DxfPolyline, sheet: DxfSheet): string {
  const style = tag(8, layer) + (lineType ? tag(6, lineType) : '');
  const point = (x: number, y: number): string => tag(10, sheet.length(x)) + tag(20, sheet.length(y)) + tag(30, 0);
  return [
    tag(0, 'POLYLINE') + style + tag(66, 1) + point(0, 0) + tag(70, contour.closed ? 1 : 0),
    ...contour.vertices.map(
      ({ x, y, bulge }) => tag(0, 'VERTEX') + style + point(x, y) + (bulge === 0 ? '' : tag(42, bulgeText(bulge))),
    ),
    tag(0, 'SEQEND') + style,
  ].join('');
}
