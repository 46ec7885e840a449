import type { Dash, Drawing, Ink, Layer, TextItem, Typeface } from '../../drawing/model.js';
import type { Size } from '../../geometry/bounds.js';
import type { Contour } from '../../geometry/contour.js';
import { type Point, toRadians } from '../../geometry/point.js';
import { decimal } from '../../render/decimal.js';
import { type Pen, trace } from '../../render/trace.js';

export interface Stroke {
  readonly kind: 'stroke';
  /** SVG path data, with y up. */
  readonly path: string;
  readonly layer: Layer;
  readonly dash?: Dash;
  readonly ink?: Ink;
}

/** A drawing for the screen: all that is left for the page to do is to make its elements. */
export interface Picture extends Size {
  readonly items: readonly (Stroke | TextItem)[];
}

const at = ({ x, y }: Point): string => `${decimal(x, 3)} ${decimal(y, 3)}`;

const PEN: Pen = {
  move: (to) => `M${at(to)}`,
  line: (to) => `L${at(to)}`,
  arc: ({ radius, sweep, to }) => `A${at({ x: radius, y: radius })} 0 0 ${sweep > 0 ? 1 : 0} ${at(to)}`,
  close: 'Z',
  largestSweep: () => toRadians(90),
};

export const pathOf = (contours: readonly Contour[]): string => contours.map((contour) => trace(contour, PEN)).join('');

export function pictureOf({ width, height, items }: Drawing): Picture {
  return {
    width,
    height,
    items: items.map((item) => {
      if (item.kind === 'text') return item;
      return { kind: 'stroke', path: pathOf(item.contours), layer: item.layer, dash: item.dash, ink: item.ink };
    }),
  };
}

/** Measures in the page's own font, so that no keystroke waits for the font of the PDFs. */
export function screenTypeface(family: string): Typeface {
  const probeSize = 100;
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) throw new Error('This browser cannot measure text.');
  context.font = `${probeSize}px ${family}`;
  return { width: (text, size) => (context.measureText(text).width * size) / probeSize, missing: () => [] };
}
