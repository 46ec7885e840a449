import { boundsOf, type Size, sizeOf } from '../geometry/bounds.js';
import type { Shape } from '../geometry/contour.js';
import { placeContour } from '../geometry/transform.js';

const STEPS = 180;

export function fittingAngle(shape: Shape, sheet: Size, margin: number): number | undefined {
  for (let step = 0; step < STEPS; step++) {
    const angle = (Math.PI * step) / STEPS;
    const { width, height } = sizeOf(boundsOf([placeContour(shape.outline, { x: 0, y: 0, angle })]));
    if (Math.max(width - sheet.width, height - sheet.height) + 2 * margin <= 1e-6) return angle;
  }
  return undefined;
}

/** Whether the part fits within the sheet's margins at some rotation. */
export const fitsSheet = (shape: Shape, sheet: Size, margin: number): boolean =>
  fittingAngle(shape, sheet, margin) !== undefined;
