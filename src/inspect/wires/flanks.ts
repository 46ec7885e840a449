import { pairs } from '../../geometry/sampling.js';

/** One side of a groove, in a plane through the axis. Heights are radial, from the pitch line. */
export interface Flank {
  readonly lowest: number;
  readonly highest: number;
  /** Of an arc; positive if it is convex. */
  readonly radius?: number;
  /** How much farther along the axis the flank has drawn back than at the pitch line, and the rate of that. */
  readonly at: (height: number) => { readonly setback: number; readonly slope: number };
}

export const involute = (angle: number): number => Math.tan(angle) - angle;

export function straightFlank(angle: number): Flank {
  const slope = Math.tan(angle);
  return { lowest: -Infinity, highest: Infinity, at: (height) => ({ setback: height * slope, slope }) };
}

/** The sine of the angle at which an arc is taken to end, just short of lying along the axis. */
const FLATTEST = 0.9999;

/** `radius` is positive for a convex flank. It runs from where it is radial to where it lies along the axis. */
export function arcFlank(angle: number, radius: number): Flank {
  const ends = [0, FLATTEST].map((sine) => (sine - Math.sin(angle)) * radius);
  return {
    lowest: Math.min(...ends),
    highest: Math.max(...ends),
    radius,
    at(height) {
      const local = Math.asin(Math.sin(angle) + height / radius);
      return { setback: radius * (Math.cos(angle) - Math.cos(local)), slope: Math.tan(local) };
    },
  };
}

/** Of an involute helicoid that advances `rise` in a radian. */
export function involuteFlank(axialAngle: number, pitchRadius: number, rise: number): Flank {
  const transverse = Math.atan((Math.tan(axialAngle) * pitchRadius) / rise);
  const baseRadius = pitchRadius * Math.cos(transverse);
  return {
    lowest: baseRadius - pitchRadius,
    highest: Infinity,
    at(height) {
      const local = Math.acos(Math.min(1, baseRadius / (pitchRadius + height)));
      return {
        setback: rise * (involute(local) - involute(transverse)),
        slope: (rise * Math.tan(local)) / (pitchRadius + height),
      };
    },
  };
}

export interface Knot {
  readonly height: number;
  readonly along: number;
}

/** A smooth curve through knots of rising height: cubic pieces, whose slopes come from parabolas through neighbours. */
export function tabledFlank(knots: readonly Knot[]): Flank {
  const spans = pairs(knots).map(([from, to]) => {
    const size = to.height - from.height;
    return { from, size, chord: (to.along - from.along) / size };
  });
  type Span = (typeof spans)[number];
  const bend = (a: Span | undefined, b: Span | undefined): number | undefined =>
    a && b && (b.chord - a.chord) / (a.size + b.size);
  const pieces = spans.map((span, index) => {
    const [before, after] = [bend(spans[index - 1], span), bend(span, spans[index + 1])];
    return { ...span, leaving: (before ?? after ?? 0) * span.size, arriving: (after ?? before ?? 0) * span.size };
  });
  const curve = (height: number): { setback: number; slope: number } => {
    let [low, high] = [0, pieces.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((knots[middle] as Knot).height <= height) low = middle;
      else high = middle - 1;
    }
    const { from, size, chord, leaving, arriving } = pieces[low] as (typeof pieces)[number];
    const t = (height - from.height) / size;
    return {
      setback: from.along + size * t * (chord - (1 - t) * (leaving * (1 - t) + arriving * t)),
      slope: chord - leaving * (1 - t) * (1 - 3 * t) - arriving * t * (2 - 3 * t),
    };
  };
  const zero = curve(0).setback;
  return {
    lowest: knots[0]?.height ?? 0,
    highest: knots.at(-1)?.height ?? 0,
    at(height) {
      const { setback, slope } = curve(height);
      return { setback: setback - zero, slope };
    },
  };
}
