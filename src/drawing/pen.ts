import { type Bounds, type Size, sizeOf } from '../geometry/bounds.js';
import { type Contour, polyline } from '../geometry/contour.js';
import { add, type Point, scale } from '../geometry/point.js';
import { placeContour, scaleContour } from '../geometry/transform.js';
import type { Dash, Ink, Item, PathItem, TextItem } from './model.js';

// For pages that people read. They use greys only, so that they print and copy in black and white.

export const INKS = {
  outline: { stroke: '#000000', width: 0.3 },
  part: { stroke: '#000000', width: 0.3, fill: '#e8e8e8' },
  thin: { stroke: '#000000', width: 0.13 },
  faint: { stroke: '#909090', width: 0.13 },
  solid: { stroke: 'none', fill: '#000000' },
} as const satisfies Record<string, Ink>;

export const QUIET_TEXT = '#555555';

/** In ems: the height of a capital, and the distance from one baseline to the next. */
export const CAP_HEIGHT = 0.73;
export const LEADING = 1.42;

/** None of it is on a layer that a cutter would work. */
export const inked = (contours: readonly Contour[], ink: Ink, dash?: Dash): PathItem => ({
  kind: 'path',
  layer: 'LABEL',
  contours,
  ink,
  dash,
});

export const rule = (x1: number, y1: number, x2: number, y2: number): Contour =>
  polyline([
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ]);

export type TextStyle = Pick<TextItem, 'anchor' | 'angle' | 'colour'>;

export const textAt = (text: string, x: number, y: number, size: number, style?: TextStyle): TextItem => ({
  kind: 'text',
  text,
  at: { x, y },
  size,
  ...style,
});

export function moved(items: readonly Item[], by: Point): Item[] {
  const pose = { ...by, angle: 0 };
  return items.map((item) =>
    item.kind === 'text'
      ? { ...item, at: add(item.at, by) }
      : { ...item, contours: item.contours.map((contour) => placeContour(contour, pose)) },
  );
}

/** From true size to a picture. */
export interface Viewport {
  readonly scale: number;
  readonly point: (point: Point) => Point;
  readonly contour: (contour: Contour) => Contour;
}

/** Centres `subject` in `room`, as large as it fits or at the scale given. */
export function viewport(subject: Bounds, room: Point & Size, most = Infinity): Viewport {
  const { width, height } = sizeOf(subject);
  const factor = Math.min(most, room.width / width, room.height / height);
  const pose = {
    x: room.x + room.width / 2 - (subject.minX + width / 2) * factor,
    y: room.y + room.height / 2 - (subject.minY + height / 2) * factor,
    angle: 0,
  };
  return {
    scale: factor,
    point: (point) => add(scale(point, factor), pose),
    contour: (contour) => placeContour(scaleContour(contour, factor), pose),
  };
}
