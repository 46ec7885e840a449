import { describe, expect, test } from 'vitest';
import { polyline } from '../../src/geometry/contour.js';
import { renderDxf } from '../../src/render/dxf.js';
import { readDxf } from '../support/read-dxf.js';
import { auditDxf } from '../support/read-ezdxf.js';
import { HOSTILE, ringSheet, sheetOf, textOf } from './sheets.js';

const valuesOf = (bytes: Uint8Array, code: number) =>
  textOf(bytes)
    .split('\n')
    .filter((_, index, lines) => index % 2 === 1 && Number(lines[index - 1]) === code);

test.each([
  ['2007', 'mm', 4, 1, 1100],
  ['2007', 'in', 1, 0, 1100 / 25.4],
  ['r12', 'mm', 4, 1, 1100],
  ['r12', 'in', 1, 0, 1100 / 25.4],
] as const)('%s declares %s', (version, units, code, metric, width) => {
  expect(readDxf(renderDxf(ringSheet, { version, units })).header).toMatchObject({
    $INSUNITS: code,
    $MEASUREMENT: metric,
    $EXTMAX: { x: expect.closeTo(width, 6) },
  });
});

test('2007 has unique handles, all under its seed', () => {
  const [seed, ...handles] = valuesOf(renderDxf(ringSheet, { version: '2007', units: 'mm' }), 5).map((hex) =>
    Number.parseInt(hex, 16),
  );
  expect(handles.length).toBeGreaterThan(20);
  expect(new Set(handles).size).toBe(handles.length);
  expect(Math.max(...handles)).toBeLessThan(seed);
});

test('R12 has nothing from later versions', () => {
  const bytes = renderDxf(ringSheet, { version: 'r12', units: 'mm' });
  expect([90, 100, 330, 370].flatMap((code) => valuesOf(bytes, code))).toEqual([]);
  expect(valuesOf(bytes, 2)).not.toContain('OBJECTS');
});

describe.each([
  ['2007', 'AC1021', 'LWPOLYLINE'],
  ['r12', 'AC1009', 'POLYLINE'],
] as const)('%s', (version, name, entity) => {
  const options = { version, units: 'mm' } as const;

  test('uses the polyline of its version, with true arcs', () => {
    const { header, paths } = readDxf(renderDxf(ringSheet, options));
    expect(header.$ACADVER).toBe(name);
    expect(new Set(paths.map(({ type }) => type))).toEqual(new Set([entity]));
    expect(paths[6].vertices.map(({ bulge }) => bulge)).toEqual(Array(3).fill(expect.closeTo(1 / Math.sqrt(3), 11)));
  });

  test('gives each layer its colour, and each dash a linetype in the unit of the file', () => {
    const { tables, paths } = readDxf(renderDxf(ringSheet, { version, units: 'in' }));
    expect(new Set(['LABEL', 'MARK', 'BEND', 'CUT'].map((layer) => tables.layer.layers[layer].colorIndex)).size).toBe(
      4,
    );
    expect(paths.map(({ lineType }) => lineType).filter(Boolean)).toEqual(['DASHED', 'DASHDOT']);
    expect(tables.lineType.lineTypes.DASHED.patternLength).toBeCloseTo(3 / 25.4, 6);
    expect(tables.lineType.lineTypes.DASHDOT.pattern).toHaveLength(4);
  });

  test('lists no empty layer', () => {
    const cutOnly = sheetOf(ringSheet.items.slice(0, 1));
    expect(Object.keys(readDxf(renderDxf(cutOnly, options)).tables.layer.layers)).toEqual(['0', 'CUT']);
  });

  test('holds no words of the user', () => {
    const worded = sheetOf([...ringSheet.items, { kind: 'text', text: HOSTILE, at: { x: 1, y: 1 }, size: 3 }]);
    expect(renderDxf({ ...worded, title: HOSTILE }, options)).toEqual(renderDxf(ringSheet, options));
  });

  test('writes no exponent and no minus zero', () => {
    const contours = [
      polyline([
        { x: 6e-17, y: -6e-17 },
        { x: 5e-6, y: 1 },
      ]),
    ];
    expect(
      textOf(renderDxf(sheetOf([{ kind: 'path', layer: 'CUT', contours }]), { version, units: 'in' })),
    ).not.toMatch(/\de-|^-0$/m);
  });
});

test('ezdxf finds nothing to fix in our files, and does in spoilt ones', (context) => {
  const files = (['2007', 'r12'] as const).flatMap((version) => [
    renderDxf(ringSheet, { version, units: 'mm' }),
    renderDxf(ringSheet, { version, units: 'in' }),
    renderDxf(sheetOf([]), { version, units: 'mm' }),
  ]);
  const spoilt = [textOf(files[0]).replace('6\nDASHED', '6\nUNKNOWN'), textOf(files[3]).slice(0, -200)];
  const findings = auditDxf(context, [...spoilt.map((text) => new TextEncoder().encode(text)), ...files]);
  expect(findings).toEqual([
    [expect.stringContaining('undefined linetype')],
    [expect.stringContaining('unreadable')],
    ...files.map(() => []),
  ]);
});
