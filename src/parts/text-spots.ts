import type { Strip } from '../develop/model.js';
import { distance, lerp, type Point } from '../geometry/point.js';
import { pairs } from '../geometry/sampling.js';
import { arcThrough, lineBetween, reverseSegment, type Segment, slice } from '../geometry/segment.js';
import type { Span, TextSpot } from './model.js';
import { advance } from './reach.js';

/** Heights of capitals in mm: no larger than is easy to read, since engraving takes machine time. */
const LABEL_HEIGHT = 10;
const NOTE_HEIGHT = 5;

const rulingAt = (strip: Strip, u: number): Segment => lineBetween(strip.ruling(u).root, strip.ruling(u).tip);

function heightFor(strip: Strip, u: number, most: number): number {
  const { root, tip } = strip.ruling(u);
  return Math.min(most, Math.max(most / 4, distance(root, tip) * (most / 90)));
}

/** Along the middle of the strip, with the letters' heads away from the centre. */
function midArc(strip: Strip, from: number, to: number): Segment {
  const middle = (u: number): Point => lerp(strip.ruling(u).root, strip.ruling(u).tip, 0.5);
  const centre = (from + to) / 2;
  const half = Math.min((to - from) / 2, 0.25);
  const arc = arcThrough(middle(centre - half), middle(centre), middle(centre + half));
  return arc.kind === 'arc' && arc.sweep > 0 ? reverseSegment(arc) : arc;
}

/** `lines` are the places of the press lines, between which a label may have to stand. */
export function labelSpot(strip: Strip, { from, to }: Span, lines: readonly number[]): TextSpot {
  const centre = (from + to) / 2;
  const bays = pairs([from, ...lines, to])
    .map(([a, b]) => (a + b) / 2)
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre))
    .slice(0, 3);
  const rulings = bays.map((u) => rulingAt(strip, u));
  return {
    tracks: [midArc(strip, from, to), ...rulings, ...rulings.map((ruling) => slice(ruling, 0.3, 1))],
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
    .map((place) => slice(rulingAt(strip, place), across - half, across + half));
  return { tracks, height };
}
