import { isCut, type PathItem } from '../drawing/model.js';
import { bezierSweep } from '../geometry/arc-steps.js';
import { add, type Point, scale } from '../geometry/point.js';
import { type Arc, tangentAt } from '../geometry/segment.js';
import { decimal } from './decimal.js';
import { DASH_PATTERNS, LAYER_COLOURS, LINE_WIDTH } from './style.js';
import { type Pen, trace } from './trace.js';

const at = ({ x, y }: Point): string => `${decimal(x)} ${decimal(y)}`;

const PEN: Pen = {
  move: (to) => `${at(to)} m`,
  line: (to) => `${at(to)} l`,
  arc: bezier,
  close: 'h',
  largestSweep: bezierSweep,
};

/** The operators that paint an item, in mm with y up. pdfkit's own arcs are millimetres off at large radii. */
export function pathOperators({ layer, contours, dash, ink }: PathItem, lineWidth = LINE_WIDTH): string {
  const stroke = ink?.stroke ?? LAYER_COLOURS[layer].hex;
  const stroked = stroke !== 'none';
  const traces = contours.map((contour) => trace(contour, PEN)).filter(Boolean);
  if (traces.length === 0 || (!stroked && !ink?.fill)) return '';
  const state = [`${decimal(ink?.width ?? lineWidth)} w [${dash ? DASH_PATTERNS[dash].join(' ') : ''}] 0 d`];
  if (stroked) state.push(`${rgb(stroke)} RG`);
  if (ink?.fill) state.push(`${rgb(ink.fill)} rg`);
  const paint = ink?.fill ? (stroked ? 'B*' : 'f*') : 'S';
  // Each cut is a path of its own, as in the other formats.
  const path = traces.join(isCut(layer) && !ink?.fill ? ' S\n' : '\n');
  return `${state.join(' ')}\n${path} ${paint}`;
}

function bezier(arc: Arc): string {
  const handle = (4 / 3) * Math.tan(Math.abs(arc.sweep) / 4) * arc.radius;
  const leaving = add(arc.from, scale(tangentAt(arc, 0), handle));
  const arriving = add(arc.to, scale(tangentAt(arc, 1), -handle));
  return `${at(leaving)} ${at(arriving)} ${at(arc.to)} c`;
}

const rgb = (hex: string): string =>
  [1, 3, 5].map((start) => decimal(Number.parseInt(hex.slice(start, start + 2), 16) / 255)).join(' ');
