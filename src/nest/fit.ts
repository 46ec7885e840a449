import type { Size } from '../geometry/bounds.js';
import type { Shape } from '../geometry/contour.js';
import { traceShape } from './figure/figure.js';
import { fittingAngle } from './figure/fitting-angle.js';
import { roomOf } from './layout.js';

/** Whether the part fits within the sheet's margins at some rotation. */
export const fitsSheet = (shape: Shape, sheet: Size, margin: number): boolean =>
  fittingAngle(traceShape(shape, 0).figure, roomOf(sheet, margin)) !== undefined;
