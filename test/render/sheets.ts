import type { Drawing, Item } from '../../src/drawing/model.js';
import { circle, polyline, rectangle, reverseContour } from '../../src/geometry/contour.js';

export const CENTRE = { x: 530.123456, y: 560.654321 };

export const sheetOf = (items: Item[], width = 1100, height = 1200): Drawing => ({
  title: 'sheet',
  width,
  height,
  items,
});

/** Lopsided, so that a mirrored or upturned file shows. The items are out of working order on purpose. */
export const ringSheet = sheetOf([
  { kind: 'path', layer: 'CUT', contours: [reverseContour(circle(CENTRE, 200, 1))] },
  {
    kind: 'path',
    layer: 'BEND',
    dash: 'dashed',
    contours: [
      polyline([
        { x: 800, y: 560 },
        { x: 1000, y: 600 },
      ]),
    ],
  },
  { kind: 'path', layer: 'CUT', contours: [rectangle(500, 500, 30, 70), circle(CENTRE, 500, 0.3)] },
  {
    kind: 'path',
    layer: 'BEND',
    dash: 'dash-dot',
    contours: [
      polyline([
        { x: 100, y: 560 },
        { x: 300, y: 600 },
      ]),
    ],
  },
  {
    kind: 'path',
    layer: 'MARK',
    contours: [
      {
        closed: false,
        vertices: [
          { x: 400, y: 200, bulge: 1 },
          { x: 500, y: 200, bulge: 0.5 },
        ],
      },
    ],
  },
  {
    kind: 'path',
    layer: 'LABEL',
    contours: [
      polyline([
        { x: 500, y: 900 },
        { x: 500, y: 880 },
        { x: 512, y: 880 },
      ]),
    ],
  },
]);

export const HOSTILE = '"\'<script>&amp;]]></svg>\n0\nEOF\r) \\ (\u0000\u001b\ud800\uffff../Шнек';
export const HOSTILE_AS_TEXT = '"\'<script>&amp;]]></svg> 0 EOF ) \\ (  ../Шнек';

export const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
