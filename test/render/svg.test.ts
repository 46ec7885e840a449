import { expect, test } from 'vitest';
import { rectangle } from '../../src/geometry/contour.js';
import { renderSvg } from '../../src/render/svg.js';
import { readSvg } from '../support/read-svg.js';
import { HOSTILE, HOSTILE_AS_TEXT, ringSheet, sheetOf, textOf } from './sheets.js';

const elements = (bytes: Uint8Array, name: string) => [...readSvg(bytes).document.getElementsByTagName(name)];

test('the size is in mm, with a viewBox of the same numbers', () => {
  const [root] = elements(renderSvg(sheetOf([], 215.9, 279.4)), 'svg');
  expect(['width', 'height', 'viewBox'].map((name) => root.getAttribute(name))).toEqual([
    '215.9mm',
    '279.4mm',
    '0 0 215.9 279.4',
  ]);
});

test("a cutter's sheet is plain paths in a group for each layer, each in its own colour", () => {
  const bytes = renderSvg(ringSheet);
  expect(new Set(elements(bytes, '*').map(({ tagName }) => tagName))).toEqual(new Set(['svg', 'title', 'g', 'path']));
  expect(textOf(bytes)).not.toMatch(/transform|clip|display|visibility|opacity|svgjs/);
  const groups = elements(bytes, 'g');
  expect(groups.map((group) => group.getAttribute('id'))).toEqual(['LABEL', 'MARK', 'BEND', 'CUT']);
  expect(new Set(groups.map((group) => group.getAttribute('stroke'))).size).toBe(4);
});

test('every path carries its own paint, as attributes and as a style', () => {
  for (const path of elements(renderSvg({ ...ringSheet, lineWidth: 0.01 }), 'path')) {
    const stroke = path.parentNode.getAttribute('stroke');
    expect(['fill', 'stroke', 'stroke-width', 'style'].map((name) => path.getAttribute(name))).toEqual([
      'none',
      stroke,
      '0.01',
      `fill:none;stroke:${stroke};stroke-width:0.01`,
    ]);
  }
});

test('each cut is one closed path of true arcs, and the two dashes differ', () => {
  const paths = elements(renderSvg(ringSheet), 'path');
  expect(paths.slice(4).map((path) => path.getAttribute('d')?.replace(/[^A-Z]/g, ''))).toEqual([
    'MAAAAAAAAAZ',
    'MLLLZ',
    'MAAAAAAAAAZ',
  ]);
  expect(new Set(paths.map((path) => path.getAttribute('stroke-dasharray'))).size).toBe(3);
});

test('a page keeps the order of its items, its ink and the place of its text', () => {
  const contours = [rectangle(0, 0, 9, 9), rectangle(3, 3, 3, 3)];
  const bytes = renderSvg(
    sheetOf([
      { kind: 'path', layer: 'CUT', contours, ink: { fill: '#ffcc00', stroke: 'none' } },
      { kind: 'text', text: 'θ', at: { x: 10, y: 200 }, size: 3, anchor: 'end', angle: Math.PI / 2, colour: '#123456' },
      { kind: 'path', layer: 'CUT', contours: contours.slice(1), ink: { width: 0.5 } },
    ]),
  );
  const drawn = elements(bytes, '*').slice(2);
  expect(
    drawn.map(({ attributes }) => Object.fromEntries([...attributes].map(({ name, value }) => [name, value]))),
  ).toMatchObject([
    { id: 'CUT' },
    { fill: '#ffcc00', stroke: 'none', 'fill-rule': 'evenodd' },
    { id: 'LABEL' },
    { x: '10', y: '1000', 'font-size': '3', 'text-anchor': 'end', fill: '#123456', transform: 'rotate(-90 10 1000)' },
    { id: 'CUT-2' },
    { 'stroke-width': '0.5' },
  ]);
});

test.each([
  [HOSTILE, HOSTILE_AS_TEXT],
  ['', ''],
])('markup and control characters stay text: %#', (text, expected) => {
  const page = { ...sheetOf([{ kind: 'text', text, at: { x: 1, y: 1 }, size: 3 }]), title: text };
  expect(readSvg(renderSvg(page))).toMatchObject({ title: expected, texts: [expected] });
});
