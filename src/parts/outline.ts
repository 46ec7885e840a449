import type { Side, Strip } from '../develop/model.js';
import {
  type Contour,
  contourOf,
  polyline,
  reverseContour,
  type Shape,
  shapeArea,
  signedArea,
} from '../geometry/contour.js';
import { growShape } from '../geometry/offset.js';
import type { Point } from '../geometry/point.js';
import { distanceToSegment, lineBetween, reversePath, type Segment } from '../geometry/segment.js';
import { JOINT_SLACK } from '../geometry/tolerances.js';
import type { Pattern, Span } from './model.js';
import { coilsPerRing } from './reach.js';
import { type TabbedEdge, type TabRow, tabbedEdge } from './tabs.js';

export type Outline = Pick<Pattern, 'shape' | 'standIn' | 'slits' | 'area'>;

/** Tabs stop where the next part laps over, so that they never lie double. */
export const tabsEnd = ({ to, next }: Span): number => Math.min(to, next ?? to);

/** What is left of a whole ring beside the span, along the middle; infinite where the strip is no ring. */
const notchOf = (strip: Strip, { from, to }: Span): number =>
  strip.uniform ? (coilsPerRing(strip) - (to - from)) * strip.midLength(0) : Infinity;

export const isWholeRing = (strip: Strip, span: Span, kerf: number): boolean =>
  notchOf(strip, span) <= kerf * strip.slant + JOINT_SLACK;

const turned = (contour: Contour, sign: number): Contour =>
  Math.sign(signedArea(contour)) === sign ? contour : reverseContour(contour);

export function outlineOf(strip: Strip, span: Span, kerf: number, tabs: readonly TabRow[]): Outline {
  const whole = isWholeRing(strip, span, kerf);
  // One cut parts a whole ring, down the middle of what the kerf removes.
  const spare = whole ? notchOf(strip, span) / strip.midLength(0) / 2 : 0;
  const [from, to] = [span.from - spare, span.to + spare];

  const edgeOf = (side: Side): TabbedEdge => {
    const row = tabs.find((candidate) => candidate.side === side);
    if (!row) {
      const path = strip.edge(side, from, to);
      return { path, cover: path };
    }
    const lastTab = tabsEnd(span) < span.to ? tabsEnd(span) : to;
    const { path, cover } = tabbedEdge(strip, row, from, lastTab);
    const lap = lastTab < to ? strip.edge(side, lastTab, to) : [];
    return { path: [...path, ...lap], cover: lastTab < to ? tabbedEdge(strip, row, from, to).cover : cover };
  };
  const [root, tip] = [edgeOf('root'), edgeOf('tip')];
  const end = (u: number): Segment => lineBetween(strip.ruling(u).root, strip.ruling(u).tip);
  const shapeOf = (inner: readonly Segment[], outer: readonly Segment[]): Shape =>
    whole
      ? { outline: turned(contourOf(outer, true), 1), holes: [turned(contourOf(inner, true), -1)] }
      : { outline: turned(contourOf([end(from), ...outer, ...reversePath([...inner, end(to)])], true), 1), holes: [] };

  const finished = shapeOf(root.path, tip.path);
  const shape = growShape(finished, kerf / 2);
  const slits = whole ? [polyline([end(from).from, end(from).to])] : reopen(shape, [end(from), end(to)]);
  const standIn =
    tabs.length > 0 && slits.length === Number(whole) ? growShape(shapeOf(root.cover, tip.cover), kerf / 2) : undefined;
  return { shape, standIn, slits, area: shapeArea(finished) - (whole ? wasteOf(finished, strip, spare) : 0) };
}

const wasteOf = (ring: Shape, strip: Strip, spare: number): number =>
  (shapeArea(ring) * 2 * spare) / coilsPerRing(strip);

/** Where a notch is narrower than the kerf, the offset closes it; one line down that stretch parts the ends again. */
function reopen(shape: Shape, ends: readonly Segment[]): Contour[] {
  const fromEnds = (point: Point): number => Math.max(...ends.map((end) => distanceToSegment(end, point)));
  const apex = (contour: Contour): Point =>
    contour.vertices.reduce((best, vertex) => (fromEnds(vertex) < fromEnds(best) ? vertex : best));
  return shape.holes.map((hole) => polyline([apex(hole), apex(shape.outline)]));
}
