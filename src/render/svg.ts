import { type Container, Svg, withWindow } from '@svgdotjs/svg.js';
import { createSVGWindow } from 'svgdom';
import { type Drawing, isCut, type Layer, type PathItem, type TextItem } from '../drawing/model.js';
import { svgSweep } from '../geometry/arc-steps.js';
import { type Point, toDegrees } from '../geometry/point.js';
import { decimal } from './decimal.js';
import { plainText } from './plain-text.js';
import { DASH_PATTERNS, LAYER_COLOURS, LINE_WIDTH, layerRuns, TEXT_COLOUR } from './style.js';
import { type Pen, trace } from './trace.js';

export function renderSvg(drawing: Drawing): Uint8Array {
  const [width, height] = [decimal(drawing.width), decimal(drawing.height)];
  const pen = svgPen(drawing.height);
  const { lineWidth = LINE_WIDTH } = drawing;
  const markup = svgMarkup((root) => {
    root.attr({
      'xmlns:inkscape': 'http://www.inkscape.org/namespaces/inkscape',
      width: `${width}mm`,
      height: `${height}mm`,
      viewBox: `0 0 ${width} ${height}`,
    });
    root.element('title').words(plainText(drawing.title));
    const seen = new Map<Layer, number>();
    for (const { layer, items } of layerRuns(drawing)) {
      const count = (seen.get(layer) ?? 0) + 1;
      seen.set(layer, count);
      const group = root.group().attr({
        id: count === 1 ? layer : `${layer}-${count}`,
        'inkscape:groupmode': 'layer',
        'inkscape:label': layer,
        fill: 'none',
        stroke: LAYER_COLOURS[layer].hex,
        'stroke-width': decimal(lineWidth),
        'stroke-linejoin': 'round',
      });
      for (const item of items) {
        if (item.kind === 'path') drawPath(group, item, pen, lineWidth);
        else drawText(group, item, drawing.height);
      }
    }
  });
  const lines = markup.replaceAll('></path>', '/>').replace(/>(?=<(?!\/text|\/title))/g, '>\n');
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${lines}\n`);
}

/** Runs `draw` on an empty SVG in a DOM of its own, and returns the markup. */
function svgMarkup(draw: (root: Svg) => void): string {
  const window = createSVGWindow();
  let markup = '';
  withWindow(window, () => {
    const root = new Svg(window.document.documentElement);
    draw(root);
    markup = root.node.outerHTML;
  });
  return markup;
}

/** y is turned over in the numbers themselves, because some cutters ignore transforms. */
function svgPen(pageHeight: number): Pen {
  const at = ({ x, y }: Point): string => `${decimal(x)} ${decimal(pageHeight - y)}`;
  return {
    move: (to) => `M${at(to)}`,
    line: (to) => `L${at(to)}`,
    arc: ({ radius, sweep, to }) => `A${decimal(radius)} ${decimal(radius)} 0 0 ${sweep > 0 ? 0 : 1} ${at(to)}`,
    close: 'Z',
    largestSweep: svgSweep,
  };
}

function drawPath(group: Container, { layer, contours, dash, ink }: PathItem, pen: Pen, lineWidth: number): void {
  const traces = contours.map((contour) => trace(contour, pen)).filter(Boolean);
  // A cutter orders whole paths, so each cut is one. A label's strokes, or the contours of a fill, stay together.
  const paths = isCut(layer) && !ink?.fill ? traces : [traces.join(' ')];
  const paint = {
    fill: ink?.fill ?? 'none',
    stroke: ink?.stroke ?? LAYER_COLOURS[layer].hex,
    'stroke-width': decimal(ink?.width ?? lineWidth),
  };
  // Some importers inherit nothing from the group, and of those some read only attributes and some only the style.
  const style = Object.entries(paint)
    .map(([name, value]) => `${name}:${value}`)
    .join(';');
  for (const d of paths.filter(Boolean)) {
    const path = group.element('path').attr({ d, ...paint, style });
    if (dash) path.attr('stroke-dasharray', DASH_PATTERNS[dash].join(' '));
    if (ink?.fill) path.attr('fill-rule', 'evenodd');
  }
}

function drawText(group: Container, item: TextItem, pageHeight: number): void {
  const [x, y] = [decimal(item.at.x), decimal(pageHeight - item.at.y)];
  const text = group.element('text').words(plainText(item.text));
  text.attr({
    x,
    y,
    'font-family': "'DejaVu Sans', Verdana, sans-serif",
    'font-size': decimal(item.size),
    'text-anchor': item.anchor ?? 'start',
    fill: item.colour ?? TEXT_COLOUR,
    stroke: 'none',
    'xml:space': 'preserve',
  });
  if (item.angle) text.attr('transform', `rotate(${decimal(-toDegrees(item.angle))} ${x} ${y})`);
}
