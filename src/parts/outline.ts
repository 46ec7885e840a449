import { rulingLine } from '../develop/chart.js';
import type { Side, Strip } from '../develop/model.js';
import { boundsOf } from '../geometry/bounds.js';
import { type Contour, contourOf, directed, polyline, rectangle, type Shape, shapeArea } from '../geometry/contour.js';
import { growShape } from '../geometry/offset.js';
import type { Point } from '../geometry/point.js';
import { distanceToSegment, lineBetween, reversePath, type Segment } from '../geometry/segment.js';
import { CURVE_FIT, JOINT_SLACK } from '../geometry/tolerances.js';
import type { Detour, PlacedFeature } from './features/feature.js';
import type { Pattern, Span } from './model.js';
import { coilsPerRing } from './reach.js';

export type Outline = Pick<Pattern, 'shape' | 'standIn' | 'slits' | 'area'>;

/** What is left of a whole ring beside the span, along the middle; infinite where the strip is no ring. */
const notchOf = (strip: Strip, { from, to }: Span): number =>
  strip.uniform ? (coilsPerRing(strip) - (to - from)) * strip.midLength(0) : Infinity;

export const isWholeRing = (strip: Strip, span: Span, kerf: number): boolean =>
  notchOf(strip, span) <= kerf * strip.slant + JOINT_SLACK;

export function outlineOf(strip: Strip, span: Span, kerf: number, features: readonly PlacedFeature[]): Outline {
  const whole = isWholeRing(strip, span, kerf);
  // One cut parts a whole ring, down the middle of what the kerf removes.
  const spare = whole ? notchOf(strip, span) / strip.midLength(0) / 2 : 0;
  const [from, to] = [span.from - spare, span.to + spare];

  const cuts = features.map(({ feature, stations }) => feature.cuts(stations, span, { from, to }));
  const edgeOf = (side: Side): Segment[] =>
    edgeWith(
      strip,
      side,
      { from, to },
      cuts.flatMap(({ detours }) => detours ?? []),
    );
  const coverOf = (side: Side): readonly Segment[] =>
    cuts.find(({ covers }) => covers?.[side])?.covers?.[side] ?? strip.edge(side, from, to);
  const end = (u: number): Segment => rulingLine(strip, u);
  const shapeOf = (inner: readonly Segment[], outer: readonly Segment[], first: Segment, last: Segment): Shape => {
    if (whole) return { outline: directed(contourOf(outer, true), 1), holes: [directed(contourOf(inner, true), -1)] };
    return { outline: directed(contourOf([first, ...outer, ...reversePath([...inner, last])], true), 1), holes: [] };
  };

  // An end starts where the inner edge does, which a square bore cuts back.
  const root = edgeOf('root');
  const endFrom = (corner: Point | undefined, u: number): Segment => lineBetween(corner ?? end(u).from, end(u).to);
  const body = shapeOf(root, edgeOf('tip'), endFrom(root[0]?.from, from), endFrom(root.at(-1)?.to, to));
  const holes = cuts.flatMap((cut) => cut.holes ?? []).map((hole) => directed(hole, -1));
  const grown = growShape(body, kerf / 2);
  const shape = { ...grown, holes: [...grown.holes, ...holes.flatMap((hole) => shrunk(hole, kerf / 2))] };
  const slits = whole ? [polyline([end(from).from, end(from).to])] : reopen(grown, [end(from), end(to)]);
  const stray = cuts.some(({ isFitted }) => isFitted) ? 3 * CURVE_FIT : 0;
  const standIn =
    features.length > 0 && slits.length === Number(whole)
      ? growShape(shapeOf(coverOf('root'), coverOf('tip'), end(from), end(to)), kerf / 2 + stray)
      : undefined;
  const area = shapeArea({ ...body, holes: [...body.holes, ...holes] }) - (whole ? wasteOf(body, strip, spare) : 0);
  return { shape, standIn, slits: [...slits, ...cuts.flatMap((cut) => cut.slits ?? [])], area };
}

/** The plain edge, but for the detours on that side. */
function edgeWith(strip: Strip, side: Side, { from, to }: Span, detours: readonly Detour[]): Segment[] {
  const plain = (start: number, end: number): Segment[] => (start < end ? strip.edge(side, start, end) : []);
  const path: Segment[] = [];
  let reached = from;
  for (const detour of detours.filter((each) => each.side === side).sort((a, b) => a.from - b.from)) {
    path.push(...plain(reached, detour.from), ...detour.path);
    reached = detour.to;
  }
  return [...path, ...plain(reached, to)];
}

/** A hole less the kerf. Each is offset by itself, which is quick however many a part has. */
function shrunk(hole: Contour, by: number): readonly Contour[] {
  const { minX, minY, maxX, maxY } = boundsOf([hole]);
  const outline = rectangle(minX - 1, minY - 1, maxX - minX + 2, maxY - minY + 2);
  return growShape({ outline, holes: [hole] }, by).holes;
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
