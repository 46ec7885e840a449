import { add, angleBetween, distance, type Point, rotate, scale, subtract } from './point.js';
import { pairs, spaced } from './sampling.js';
import { distanceToSegment, lineBetween, type Segment, segmentBetween } from './segment.js';
import { CURVE_FIT } from './tolerances.js';

export type Curve = (t: number) => Point;

const PROBES = 8;
const MOST_DEPTH = 12;
/** A biarc is a fair guess only while the curve turns less than this from its chord. */
const MOST_LEAN = 0.8;
/** Straightening an arc this slight breaks its tangency by about a thousandth of a degree. */
const SLIGHT_BULGE = 1e-5;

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

/** The same, for a curve that may cover most of its length in a short stretch of `t`, where no probe would fall. */
export function fitUnevenArcs(curve: Curve, from: number, to: number, depth = 0): Segment[] {
  const lengths = pairs(spaced(from, to, 4).map(curve)).map(([a, b]) => distance(a, b));
  const isEven = Math.max(...lengths) < Math.max(10 * CURVE_FIT, 3 * Math.min(...lengths));
  if (isEven || depth === MOST_DEPTH) return fitArcs(curve, from, to);
  return pairs(spaced(from, to, 2)).flatMap(([a, b]) => fitUnevenArcs(curve, a, b, depth + 1));
}

/** Two arcs on equal chords. The end directions are angles from the whole chord. */
function biarc(first: Point, last: Point, leaving: number, arriving: number): Segment[] {
  const lift = (leaving - arriving) / 4;
  const joint = add(first, scale(rotate(subtract(last, first), lift), 0.5 / Math.cos(lift)));
  const arcs = [arcOrLine(first, joint, (lift - leaving) / 2), arcOrLine(joint, last, (arriving + lift) / 2)];
  return arcs.every(({ kind }) => kind === 'line') ? [lineBetween(first, last)] : arcs;
}

/** An arc that is all but straight has its centre kilometres away, where neither we nor a cutter can work exactly. */
function arcOrLine(from: Point, to: Point, quarterSweep: number): Segment {
  const bulge = Math.tan(quarterSweep);
  const isStraight = Math.abs(bulge) < Math.min(SLIGHT_BULGE, CURVE_FIT / 2 / distance(from, to));
  return segmentBetween(from, to, isStraight ? 0 : bulge);
}
