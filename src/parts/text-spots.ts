import { rulingLine } from '../develop/chart.js';
import type { Strip } from '../develop/model.js';
import { contoursOf, type Shape, segmentsOf } from '../geometry/contour.js';
import { encloses } from '../geometry/inside.js';
import { distance, lerp, type Point } from '../geometry/point.js';
import { pairs, spaced } from '../geometry/sampling.js';
import { arcThrough, pointAt, reverseSegment, type Segment, slice } from '../geometry/segment.js';
import type { Span, TextSpot } from './model.js';
import { advance } from './reach.js';

/** Heights of capitals in mm: no larger than is easy to read, since engraving takes machine time. */
const LABEL_HEIGHT = 10;
const NOTE_HEIGHT = 5;

function heightFor(strip: Strip, u: number, most: number): number {
  const { root, tip } = strip.ruling(u);
  return Math.min(most, Math.max(most / 4, distance(root, tip) * (most / 90)));
}

/** Along the middle of the strip, with the letters' heads away from the centre. */
function midArc(strip: Strip, from: number, to: number, across = 0.5): Segment {
  const middle = (u: number): Point => lerp(strip.ruling(u).root, strip.ruling(u).tip, across);
  const centre = (from + to) / 2;
  const half = Math.min((to - from) / 2, 0.25);
  const arc = arcThrough(middle(centre - half), middle(centre), middle(centre + half));
  return arc.kind === 'arc' && arc.sweep > 0 ? reverseSegment(arc) : arc;
}

/** More places for a label where notches or holes take the middle: nearer each edge, and across the flight. */
function tracksRound(strip: Strip, from: number, to: number): Segment[] {
  const arcs = [0.3, 0.7, 0.15, 0.85].map((across) => midArc(strip, from, to, across));
  return [
    ...arcs,
    ...spaced(from, to, 12)
      .slice(1, -1)
      .map((u) => rulingLine(strip, u)),
  ];
}

/** Drops the tracks whose middle lies in a notch or a hole, where text would be engraved on nothing. */
export function spotsOn(shape: Shape): (spot: TextSpot) => TextSpot {
  const edges = contoursOf(shape).flatMap(segmentsOf);
  return (spot) => ({ ...spot, tracks: spot.tracks.filter((track) => encloses(edges, pointAt(track, 0.5))) });
}

/** `lines` are the places of the press lines, between which a label may have to stand. */
export function labelSpot(strip: Strip, { from, to }: Span, lines: readonly number[], hasOpenings = false): TextSpot {
  const centre = (from + to) / 2;
  const bays = pairs([from, ...lines, to])
    .map(([a, b]) => (a + b) / 2)
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre))
    .slice(0, 3);
  const rulings = bays.map((u) => rulingLine(strip, u));
  return {
    tracks: [
      midArc(strip, from, to),
      ...rulings,
      ...rulings.map((ruling) => slice(ruling, 0.3, 1)),
      ...(hasOpenings ? tracksRound(strip, from, to) : []),
    ],
    height: heightFor(strip, centre, LABEL_HEIGHT),
  };
}

/** Beside the ruling at `u`, on the side that `direction` (±1) gives, and inside the span. */
export function spotBeside(strip: Strip, span: Span, u: number, direction: number, across: number): TextSpot {
  const height = heightFor(strip, u, NOTE_HEIGHT);
  const half = Math.min(across, 1 - across);
  const tracks = [1.3, 0.7, 2.4, 3.6, -1.3]
    .map((heights) => advance(strip, u, direction * heights * height * strip.slant))
    .filter((place) => place > span.from && place < span.to)
    .map((place) => slice(rulingLine(strip, place), across - half, across + half));
  return { tracks, height };
}
