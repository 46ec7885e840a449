import { type Point, TURN } from '../../geometry/point.js';
import { chordOf, type Edge } from './edge.js';
import type { Figure } from './figure.js';
import type { FoundSector } from './sector.js';
import { bearing, length } from './trig.js';

/** The outline of a part may stray from its sector by this share of the sector's width. */
const MOST_STRAY = 0.2;
/** A straight side is taken for an arc with a radius of so many times its length. */
const FLATTEST = 2000;
/** Edges meet at a corner if they turn by more than about 10°. */
const SMOOTH = 0.985;

const fromOf = (edge: Edge): Point => ({ x: edge.fromX, y: edge.fromY });
const toOf = (edge: Edge): Point => ({ x: edge.toX, y: edge.toY });
const between = (a: Point, b: Point): number => length(a.x - b.x, a.y - b.y);

function middleOf(edge: Edge): Point {
  const [x, y] = [(edge.fromX + edge.toX) / 2, (edge.fromY + edge.toY) / 2];
  if (edge.bend === 0) return { x, y };
  const out = (edge.bend * edge.radius) / chordOf(edge);
  return { x: edge.centreX + out * (edge.toY - edge.fromY), y: edge.centreY - out * (edge.toX - edge.fromX) };
}

/** The runs of edges from corner to corner. The small round that a kerf puts on a corner is left out. */
function sidesOf({ loops, radius }: Figure): Edge[][] {
  const edges = loops[0]!.filter(
    (edge) => chordOf(edge) > radius / 1e4 && !(edge.bend > 0 && edge.radius < radius / 30),
  );
  const starts = edges.flatMap((edge, at) => {
    const before = edges.at(at - 1)!;
    return before.arriveX * edge.leaveX + before.arriveY * edge.leaveY < SMOOTH ? [at] : [];
  });
  return starts.map((start, side) => [...edges, ...edges].slice(start, starts[side + 1] ?? starts[0]! + edges.length));
}

/** Points of a side, each weighted by the length that it stands for. */
const samplesOf = (side: readonly Edge[]): (Point & { weight: number })[] =>
  side.flatMap((edge) => {
    const middle = middleOf(edge);
    const weight = between(fromOf(edge), middle);
    return [
      { ...fromOf(edge), weight },
      { ...middle, weight: 4 * weight },
      { ...toOf(edge), weight },
    ];
  });

type Samples = ReturnType<typeof samplesOf>;

const meanOver = (samples: Samples, of: (point: Point) => number): number =>
  samples.reduce((sum, point) => sum + point.weight * of(point), 0) /
  samples.reduce((sum, { weight }) => sum + weight, 0);

/** The common centre of the circles that fit the two sides best, by Kåsa's least squares. */
function centreOf(rim: Samples, bore: Samples): Point {
  const covariance = (a: (point: Point) => number, b: (point: Point) => number): number =>
    [rim, bore].reduce(
      (sum, side) => sum + meanOver(side, (p) => a(p) * b(p)) - meanOver(side, a) * meanOver(side, b),
      0,
    );
  const [x, y, z] = [(p: Point) => p.x, (p: Point) => p.y, (p: Point) => (p.x * p.x + p.y * p.y) / 2];
  const [xx, xy, yy, xz, yz] = [
    covariance(x, x),
    covariance(x, y),
    covariance(y, y),
    covariance(x, z),
    covariance(y, z),
  ];
  const determinant = xx * yy - xy * xy;
  const [first, last] = [rim[0]!, rim.at(-1)!];
  if (determinant * FLATTEST * FLATTEST > (xx + yy) * (xx + yy))
    return { x: (xz * yy - yz * xy) / determinant, y: (yz * xx - xz * xy) / determinant };
  return {
    x: (first.x + last.x) / 2 - FLATTEST * (last.y - first.y),
    y: (first.y + last.y) / 2 + FLATTEST * (last.x - first.x),
  };
}

export interface FittedSector extends FoundSector {
  /** How far the outline strays from the sector. */
  readonly stray: number;
}

/** The sector with `sides[0]` for its rim. */
function fitted(sides: readonly Edge[][]): FittedSector {
  const [rim, end, bore, start] = sides.map(samplesOf) as [Samples, Samples, Samples, Samples];
  const centre = centreOf(rim, bore);
  const radiusAt = (point: Point): number => between(point, centre);
  const [outer, inner] = [meanOver(rim, radiusAt), meanOver(bore, radiusAt)];
  const turn = (from: Point, to: Point): number => {
    const [a, b] = [
      { x: from.x - centre.x, y: from.y - centre.y },
      { x: to.x - centre.x, y: to.y - centre.y },
    ];
    const angle = bearing(a.x * b.x + a.y * b.y, a.x * b.y - a.y * b.x);
    return angle > Math.PI ? angle - TURN : angle;
  };
  const halfSweep = rim.slice(1).reduce((sum, point, at) => sum + turn(rim[at]!, point), 0) / 2;
  const offLine = (side: Samples): number[] => {
    const [a, b] = [side[0]!, side.at(-1)!];
    return side.map(({ x, y }) => ((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) / between(a, b));
  };
  const strays = [
    ...rim.map((point) => radiusAt(point) - outer),
    ...bore.map((point) => radiusAt(point) - inner),
    ...offLine(start),
    ...offLine(end),
  ];
  const innerStart = turn(rim[0]!, bore.at(-1)!) - halfSweep;
  const innerEnd = turn(rim.at(-1)!, bore[0]!) + halfSweep;
  const isOpen = halfSweep > 0 && halfSweep < Math.PI && innerEnd > innerStart && innerEnd - innerStart < TURN;
  return {
    sector: { inner, outer, halfSweep, innerStart, innerEnd, pad: 0 },
    pose: { ...centre, angle: bearing(rim[0]!.x - centre.x, rim[0]!.y - centre.y) + halfSweep },
    stray: isOpen && outer > inner ? strays.reduce((most, by) => Math.max(most, Math.abs(by)), 0) : Infinity,
  };
}

const found = new WeakMap<Figure, FittedSector | undefined>();

/**
 * The figure's own sector, or one that is close to it, in the figure's frame. A piece of a tapered flight has one, and
 * so has a straight strip. It only steers the search, and need not contain the figure.
 */
export function sectorLike(figure: Figure): FittedSector | undefined {
  if (figure.sector) return { sector: figure.sector, pose: figure.arcCentre!, stray: 0 };
  if (!found.has(figure)) {
    const sides = sidesOf(figure);
    const fits =
      sides.length === 4 ? sides.map((_, first) => fitted([...sides.slice(first), ...sides.slice(0, first)])) : [];
    // Of a rectangle's sides, the long ones make the better arcs.
    const width = ({ sector }: FoundSector): number => sector.outer - sector.inner;
    found.set(figure, fits.filter((fit) => fit.stray < MOST_STRAY * width(fit)).sort((a, b) => width(a) - width(b))[0]);
  }
  return found.get(figure);
}
