import type { Side, Strip } from '../../develop/model.js';
import { contourOf } from '../../geometry/contour.js';
import { add, cross, distance, leftOf, lerp, type Point, scale, subtract, unit } from '../../geometry/point.js';
import { pairs, spaced } from '../../geometry/sampling.js';
import { lineBetween, offsetSegment, type Segment, segmentLength } from '../../geometry/segment.js';
import { type Fold, lapStart } from '../model.js';
import type { Feature } from './feature.js';

export interface TabRow {
  readonly side: Side;
  readonly height: number;
  /** The tightest radius of the edge that the tabs stand on or are glued to; they converge towards its centre. */
  readonly radius: number;
  readonly fold: Fold;
}

/** mm. Paper folds straight, so a tab is kept so short that its edge bows no more than this. */
const MOST_BOW = 0.25;
const MOST_TABS = 400;
/** A tab's top takes this share of the room that it has, flat or folded; the rest is the notch. */
const TOP_SHARE = 0.7;

/** 1 where the outside of the part lies to the left of this edge as u grows, and −1 where it lies to the right. */
function outwardSign(strip: Strip, side: Side, from: number, to: number): number {
  const here = strip.ruling((from + to) / 2);
  const ahead = strip.ruling((from + to) / 2 + Math.min(to - from, 0.1) / 4);
  const tipIsLeft = Math.sign(cross(subtract(ahead.tip, here.tip), subtract(here.tip, here.root)));
  return side === 'tip' ? tipIsLeft : -tipIsLeft;
}

interface TabbedEdge {
  readonly path: readonly Segment[];
  /** Clears every tab. */
  readonly cover: readonly Segment[];
}

function tabbedEdge(strip: Strip, row: TabRow, from: number, to: number): TabbedEdge {
  const edge = strip.edge(row.side, from, to);
  const length = edge.reduce((sum, segment) => sum + segmentLength(segment), 0);
  const widest = Math.min(Math.sqrt(8 * row.radius * MOST_BOW), row.radius / 2, 4 * row.height + 8);
  const outward = outwardSign(strip, row.side, from, to);
  const on = (u: number): Point => strip.ruling(u)[row.side];
  let overhang = 0;
  const corners = pairs(spaced(from, to, Math.min(MOST_TABS, Math.ceil(length / widest)))).flatMap(([a, b]) => {
    const [start, end] = [on(a), on(b)];
    const top = add(on((a + b) / 2), scale(leftOf(unit(subtract(end, start))), outward * row.height));
    const halfTop = scale(subtract(lerp(start, end, 0.5), start), TOP_SHARE * (1 - row.height / row.radius));
    overhang = Math.max(overhang, distance(start, end) ** 2 / (8 * row.radius));
    return [start, subtract(top, halfTop), add(top, halfTop)];
  });
  return {
    path: pairs([...corners, on(to)]).map(([a, b]) => lineBetween(a, b)),
    cover: edge.map((segment) => offsetSegment(segment, -outward * (row.height + overhang))),
  };
}

/** A row of glue tabs. Its one station is where it stops: at the lap, so that tabs never lie double. */
export function tabs(strip: Strip, row: TabRow): Feature {
  const { side, fold } = row;
  return {
    stationsIn: (span) => [lapStart(span)],
    cuts([stop = 0], span, { from, to }) {
      const whole = tabbedEdge(strip, row, from, to);
      const last = stop < span.to ? stop : to;
      const { path } = last < to ? tabbedEdge(strip, row, from, last) : whole;
      return { detours: [{ side, from, to: last, path }], covers: { [side]: whole.cover } };
    },
    marks: ([stop = 0], span) => [
      { layer: 'BEND', contour: contourOf(strip.edge(side, span.from, stop), false), fold },
    ],
  };
}
