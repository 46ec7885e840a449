import { add, angleBetween, type Point, rotate, scale, subtract } from './point.js';
import { pairs, spaced } from './sampling.js';
import { distanceToSegment, type Segment, segmentBetween } from './segment.js';
import { CURVE_FIT } from './tolerances.js';

export type Curve = (t: number) => Point;

const PROBES = 8;
const MOST_DEPTH = 12;
/** A biarc is a fair guess only while the curve turns less than this from its chord. */
const MOST_LEAN = 0.8;

/** Arcs that meet tangentially and stay within CURVE_FIT of a smooth curve. The curve is read only inside from…to. */
export function fitArcs(curve: Curve, from: number, to: number): Segment[] {
  const step = (to - from) * 1e-6;
  const tangent = (t: number): Point => subtract(curve(Math.min(to, t + step)), curve(Math.max(from, t - step)));

  const fitBetween = (start: number, end: number, depth: number): Segment[] => {
    const [first, last] = [curve(start), curve(end)];
    const chord = subtract(last, first);
    const leaving = angleBetween(chord, tangent(start));
    const arriving = angleBetween(chord, tangent(end));
    let pieces = 3;
    if (Math.max(Math.abs(leaving), Math.abs(arriving)) < MOST_LEAN || depth === MOST_DEPTH) {
      const arcs = biarc(first, last, leaving, arriving);
      const probes = spaced(start, end, PROBES).slice(1, -1).map(curve);
      const error = Math.max(...probes.map((point) => Math.min(...arcs.map((arc) => distanceToSegment(arc, point)))));
      if (error <= CURVE_FIT || depth === MOST_DEPTH) return arcs;
      // A biarc's error falls with the cube of its length.
      pieces = Math.min(4, Math.ceil(Math.cbrt(error / CURVE_FIT)));
    }
    return pairs(spaced(start, end, pieces)).flatMap(([a, b]) => fitBetween(a, b, depth + 1));
  };
  return fitBetween(from, to, 0);
}

/** Two arcs on equal chords. The end directions are angles from the whole chord. */
function biarc(first: Point, last: Point, leaving: number, arriving: number): Segment[] {
  const lift = (leaving - arriving) / 4;
  const joint = add(first, scale(rotate(subtract(last, first), lift), 0.5 / Math.cos(lift)));
  return [
    segmentBetween(first, joint, Math.tan((lift - leaving) / 2)),
    segmentBetween(joint, last, Math.tan((arriving + lift) / 2)),
  ];
}
