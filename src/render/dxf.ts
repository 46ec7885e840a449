import type { Drawing } from '../drawing/model.js';
import type { DxfVersion, Units } from '../job/model.js';
import { writeDxf2007 } from './dxf-2007.js';
import { writeDxfR12 } from './dxf-r12.js';
import { dxfSheet } from './dxf-sheet.js';

/** One polyline for each contour. The title, text items and ink are left out. */
export function renderDxf(drawing: Drawing, options: { version: DxfVersion; units: Units }): Uint8Array {
  const write = options.version === 'r12' ? writeDxfR12 : writeDxf2007;
  return new TextEncoder().encode(write(dxfSheet(drawing, options.units)));
}
