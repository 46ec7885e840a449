import { type Bounds, boundsOfPoints, sizeOf } from '../geometry/bounds.js';
import { type Contour, circle, polyline, rectangle } from '../geometry/contour.js';
import { type Point, scale } from '../geometry/point.js';
import { MM_PER_UNIT } from '../job/format.js';
import type { Units } from '../job/model.js';
import type { Item, PathItem, TextItem } from './model.js';
import { inked, type TextStyle, textAt } from './pen.js';

export interface Colour {
  readonly line: string;
  readonly fill: string;
}

export const COLOURS = {
  ink: { line: '#1c2430', fill: '#ffffff' },
  grey: { line: '#5b6573', fill: '#e4e7eb' },
  blue: { line: '#1a5fb4', fill: '#cfe0f6' },
  red: { line: '#c01c28', fill: '#f7d4d6' },
} as const satisfies Record<string, Colour>;

export interface Series {
  /** Shown in the legend. */
  readonly label?: string;
  readonly style: 'line' | 'dashed' | 'dots' | 'area';
  readonly colour: Colour;
  readonly points: readonly Point[];
}

export interface Chart {
  readonly title: string;
  /** The captions of the axes. */
  readonly x: string;
  readonly y: string;
  /** One scale for both axes. */
  readonly trueShape?: boolean;
  /** The least range of y to show. */
  readonly leastHeight?: number;
  /** Later ones are drawn over earlier ones. */
  readonly series: readonly Series[];
}

/** mm round the plotted area, for the title, the legend, the numbers and the captions. */
const RIM = { left: 18, right: 2, below: 11, above: 6 };
const SMALL = 2.7;
const LEGEND_HEIGHT = 5;
/** mm between grid lines, at least. */
const GRID = { x: 13, y: 8 };
const DOT = 0.5;
const MOST_DOTS = 1000;
/** The mean width of a letter, in ems; enough to space a legend. */
const LETTER = 0.56;

export const typeset = (text: string, x: number, y: number, size: number, style?: TextStyle): TextItem =>
  textAt(text, x, y, size, { colour: COLOURS.ink.line, ...style });

/** A chart whose two axes are lengths in mm, shown in the user's unit. */
export const inUnits = (chart: Chart, units: Units): Chart => ({
  ...chart,
  x: `${chart.x} (${units})`,
  y: `${chart.y} (${units})`,
  series: chart.series.map((each) => ({
    ...each,
    points: each.points.map((point) => scale(point, 1 / MM_PER_UNIT[units])),
  })),
});

/** Round values from `low` to `high`, at least `least` apart, with their labels. */
function ticks(low: number, high: number, least: number): [number, string][] {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return [value, value.toFixed(decimals).replace('-', '−')];
  });
}

/** The values that the area shows: those of the series, with a little room round them. */
function rangeOf({ series, trueShape, leastHeight = 0 }: Chart, area: Bounds): Bounds {
  const data = boundsOfPoints(series.flatMap(({ points }) => points));
  const [wanted, room] = [sizeOf(data), sizeOf(area)];
  const [alongX, alongY] = [
    (1.05 * wanted.width || 1) / room.width,
    (1.12 * Math.max(wanted.height, leastHeight) || 1) / room.height,
  ];
  const halfWidth = ((trueShape ? Math.max(alongX, alongY) : alongX) * room.width) / 2;
  const halfHeight = ((trueShape ? Math.max(alongX, alongY) : alongY) * room.height) / 2;
  const [x, y] = [(data.minX + data.maxX) / 2, (data.minY + data.maxY) / 2];
  return { minX: x - halfWidth, maxX: x + halfWidth, minY: y - halfHeight, maxY: y + halfHeight };
}

/** The cells of a fine grid that hold a point, joined into upright strokes: the file stays small for any count. */
function specks(points: readonly Point[]): Contour[] {
  const rows = 1e4;
  const cells = new Set(points.map(({ x, y }) => Math.floor(x / DOT) * rows + Math.floor(y / DOT)));
  return [...cells]
    .filter((cell) => !cells.has(cell - 1))
    .map((first) => {
      let end = first + 1;
      while (cells.has(end)) end++;
      const x = (Math.floor(first / rows) + 0.5) * DOT;
      return polyline([first, end].map((cell) => ({ x, y: (cell % rows) * DOT })));
    });
}

function seriesItems({ style, colour }: Series, points: readonly Point[]): PathItem[] {
  if (style === 'area')
    return [inked([polyline(points, true)], { stroke: colour.line, fill: colour.fill, width: 0.3 })];
  if (style === 'dots') {
    // Rings drawn with a broad pen, since overlapping fills would cancel.
    const marks = points.length > MOST_DOTS ? specks(points) : points.map((point) => circle(point, DOT / 2));
    return [inked(marks, { stroke: colour.line, width: DOT * 1.05 })];
  }
  const line = inked([polyline(points)], { stroke: colour.line, width: style === 'line' ? 0.5 : 0.3 });
  return [style === 'dashed' ? { ...line, dash: 'dashed' } : line];
}

function legend(series: readonly Series[], left: number, y: number): Item[] {
  let x = left;
  return series.flatMap((each) => {
    if (!each.label) return [];
    const [from, to] = [x, x + 5];
    x = to + 7.5 + each.label.length * SMALL * LETTER;
    const sample = {
      dots: [{ x: to - 1, y: y + 1 }],
      area: [
        { x: from, y },
        { x: to, y },
        { x: to, y: y + 2 },
        { x: from, y: y + 2 },
      ],
      line: [
        { x: from, y: y + 1 },
        { x: to, y: y + 1 },
      ],
    }[each.style === 'dashed' ? 'line' : each.style];
    return [...seriesItems(each, sample), typeset(each.label, to + 1.5, y, SMALL)];
  });
}

/** A chart with its title, legend and axes, inside `frame`. */
export function chartItems(chart: Chart, frame: Bounds): Item[] {
  const legendHeight = chart.series.some(({ label }) => label) ? LEGEND_HEIGHT : 0;
  const [minX, maxX] = [frame.minX + RIM.left, frame.maxX - RIM.right];
  const [minY, maxY] = [frame.minY + RIM.below, frame.maxY - RIM.above - legendHeight];
  const range = rangeOf(chart, { minX, maxX, minY, maxY });
  const [perX, perY] = [sizeOf(range).width / (maxX - minX), sizeOf(range).height / (maxY - minY)];
  const place = ({ x, y }: Point): Point => ({ x: minX + (x - range.minX) / perX, y: minY + (y - range.minY) / perY });
  const across = ticks(range.minX, range.maxX, GRID.x * perX).map(([x, label]) => ({ x: place({ x, y: 0 }).x, label }));
  const up = ticks(range.minY, range.maxY, (chart.trueShape ? GRID.x : GRID.y) * perY).map(([y, label]) => ({
    y: place({ x: 0, y }).y,
    label,
  }));
  const grid = [
    ...across.map(({ x }) =>
      polyline([
        { x, y: minY },
        { x, y: maxY },
      ]),
    ),
    ...up.map(({ y }) =>
      polyline([
        { x: minX, y },
        { x: maxX, y },
      ]),
    ),
  ];
  const quiet = { colour: COLOURS.grey.line };
  return [
    inked(grid, { stroke: COLOURS.grey.fill, width: 0.2 }),
    inked([rectangle(minX, minY, maxX - minX, maxY - minY)], { stroke: COLOURS.grey.line, width: 0.2 }),
    ...chart.series.flatMap((each) => seriesItems(each, each.points.map(place))),
    ...legend(chart.series, minX, maxY + 2),
    typeset(chart.title, minX, maxY + legendHeight + 2, 3.4),
    ...across.map(({ x, label }) => typeset(label, x, minY - 3.8, SMALL, { ...quiet, anchor: 'middle' })),
    ...up.map(({ y, label }) => typeset(label, minX - 1.2, y - 1, SMALL, { ...quiet, anchor: 'end' })),
    typeset(chart.x, (minX + maxX) / 2, minY - 8, SMALL, { anchor: 'middle' }),
    typeset(chart.y, frame.minX + SMALL, (minY + maxY) / 2, SMALL, { anchor: 'middle', angle: Math.PI / 2 }),
  ];
}
