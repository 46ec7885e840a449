import { type Contour, type Shape, segmentsOf } from '../../geometry/contour.js';
import { add, angleBetween, distance, dot, leftOf, type Point, scale, subtract, TURN } from '../../geometry/point.js';
import { type Arc, type Segment, tangentAt } from '../../geometry/segment.js';
import type { Pose } from '../../geometry/transform.js';
import { arcEdge, type Edge, lineEdge } from './edge.js';
import { cosine, sine, snapAngle, snapLength } from './trig.js';

/** Radii and centres (mm) this close are the same. With the rounding of the input it stays within NEST_SLACK. */
const SAME_CIRCLE = 1.5e-6;

/** A piece of a ring with straight ends at any slant. Its outer arc runs from −halfSweep to halfSweep. */
export interface Sector {
  readonly inner: number;
  readonly outer: number;
  /** π for a whole ring. */
  readonly halfSweep: number;
  readonly innerStart: number;
  readonly innerEnd: number;
  /** The part is the sector grown by this much all round, as a kerf grows it. */
  readonly pad: number;
}

export interface FoundSector {
  readonly sector: Sector;
  /** Where the sector lies in the shape's own coordinates. */
  readonly pose: Pose;
}

export const isRing = (sector: Sector): boolean => sector.halfSweep === Math.PI;

const concentric = (a: Arc, b: Arc): boolean => distance(a.centre, b.centre) < SAME_CIRCLE;

const sameCircle = (a: Segment | undefined, b: Segment | undefined): boolean =>
  a?.kind === 'arc' && b?.kind === 'arc' && concentric(a, b) && Math.abs(a.radius - b.radius) < SAME_CIRCLE;

/** The contour's segments, with each run of arcs on one circle joined. */
function wholeSegments(contour: Contour): Segment[] {
  const pieces = segmentsOf(contour);
  const first = pieces.findIndex((piece, index) => !sameCircle(pieces.at(index - 1), piece));
  const whole: Segment[] = [];
  for (const piece of [...pieces.slice(first), ...pieces.slice(0, first)]) {
    const last = whole.at(-1);
    if (last?.kind === 'arc' && piece.kind === 'arc' && sameCircle(last, piece)) {
      whole[whole.length - 1] = { ...last, to: piece.to, sweep: last.sweep + piece.sweep };
    } else whole.push(piece);
  }
  return whole;
}

function ring({ centre, radius }: Arc, bore: Arc): FoundSector {
  const radii = { inner: snapLength(bore.radius), outer: snapLength(radius) };
  const sector = { ...radii, halfSweep: Math.PI, innerStart: -Math.PI, innerEnd: Math.PI, pad: 0 };
  return { sector, pose: { ...centre, angle: 0 } };
}

function openSector(outline: readonly Segment[], rim: Arc, bore: Arc): FoundSector | undefined {
  const fromRim = [...outline.slice(outline.indexOf(rim)), ...outline.slice(0, outline.indexOf(rim))];
  const ends = fromRim.filter((segment) => segment.kind === 'line');
  const [end, start] = ends;
  if (!end || !start || ends.length > 2) return undefined;
  if (fromRim.indexOf(end) > fromRim.indexOf(bore) || fromRim.indexOf(start) < fromRim.indexOf(bore)) return undefined;
  const rounds = fromRim.filter(
    (segment): segment is Arc => segment.kind === 'arc' && segment !== rim && segment !== bore,
  );
  const pad = rounds[0]?.radius ?? 0;

  // Taking the pad off every edge must leave four corners that the ends and the arcs agree on.
  const inset = (segment: Segment, t: 0 | 1): Point =>
    subtract(add(t ? segment.to : segment.from, scale(leftOf(tangentAt(segment, t)), pad)), rim.centre);
  const corners = [inset(rim, 1), inset(bore, 0), inset(bore, 1), inset(rim, 0)] as const;
  const ofEnds = [inset(end, 0), inset(end, 1), inset(start, 0), inset(start, 1)];
  if (corners.some((corner, index) => distance(corner, ofEnds[index]!) > SAME_CIRCLE)) return undefined;
  const roundsCorner = (round: Arc): boolean =>
    round.sweep > 0 &&
    Math.abs(round.radius - pad) < SAME_CIRCLE &&
    corners.some((corner) => distance(add(corner, rim.centre), round.centre) < SAME_CIRCLE);
  if (!rounds.every(roundsCorner) || rim.radius - bore.radius < 2 * pad + 1000 * SAME_CIRCLE) return undefined;

  const [outerEnd, innerEnd, innerStart, outerStart] = corners;
  const leadsOut = (from: Point, to: Point): boolean => dot(subtract(to, from), from) > -1e-7 * dot(to, to);
  if (!leadsOut(innerStart, outerStart) || !leadsOut(innerEnd, outerEnd)) return undefined;
  const half = rim.sweep / 2;
  const pose = { ...rim.centre, angle: rim.startAngle + half };
  // With the ends together, no point could tell which of the two it lies behind.
  if (Math.max(rim.sweep, -bore.sweep) > TURN - 1e-6) return ring(rim, bore);
  const sector = {
    inner: snapLength(bore.radius + pad),
    outer: snapLength(rim.radius - pad),
    halfSweep: snapAngle(half),
    innerStart: snapAngle(angleBetween(outerStart, innerStart) - half),
    innerEnd: snapAngle(angleBetween(outerEnd, innerEnd) + half),
    pad: snapLength(pad),
  };
  return { sector, pose };
}

/** Recognises whole rings and sectors, with sharp corners or with corners rounded by a kerf. */
export function findSector({ outline, holes }: Shape): FoundSector | undefined {
  if (outline.vertices.length > 24 || holes.length > 1) return undefined;
  const segments = wholeSegments(outline);
  const hole = holes.flatMap(wholeSegments);
  const arcs = [...segments, ...hole].filter((segment) => segment.kind === 'arc');
  const bore = arcs.find((arc) => arc.sweep < 0);
  const rim = bore && arcs.find((arc) => arc.sweep > 0 && arc.radius > bore.radius && concentric(arc, bore));
  if (!bore || !rim) return undefined;
  if (hole.length === 0) return openSector(segments, rim, bore);
  return segments.length === 1 && hole.length === 1 ? ring(rim, bore) : undefined;
}

/** The closed chains of edges about `centre`. The outer arc comes first, then the end, the inner arc and the start. */
export function sectorLoops(sector: Sector, centre: Point): Edge[][] {
  const { inner, outer, halfSweep, innerStart, innerEnd } = sector;
  const at = (radius: number, angle: number): Point => ({
    x: centre.x + radius * cosine(angle),
    y: centre.y + radius * sine(angle),
  });
  if (isRing(sector)) {
    const circle = (radius: number, bend: number): Edge[] => [
      arcEdge(at(radius, 0), at(radius, 0), centre, bend, true),
    ];
    return [circle(outer, 1), circle(inner, -1)];
  }
  const [a, b, c, d] = [at(outer, -halfSweep), at(outer, halfSweep), at(inner, innerEnd), at(inner, innerStart)];
  const rim = arcEdge(a, b, centre, 1, halfSweep > Math.PI / 2);
  return [[rim, lineEdge(b, c), arcEdge(c, d, centre, -1, innerEnd - innerStart > Math.PI), lineEdge(d, a)]];
}

/** Whether `guest` lies within `host` when they share a centre and an axis. */
export function sectorWithin(guest: Sector, host: Sector): boolean {
  if (isRing(host))
    return guest.inner - guest.pad > host.inner - SAME_CIRCLE && guest.outer + guest.pad < host.outer + SAME_CIRCLE;
  const nearly = SAME_CIRCLE / host.outer;
  return (
    guest.inner === host.inner &&
    guest.outer === host.outer &&
    guest.pad === host.pad &&
    guest.halfSweep < host.halfSweep + nearly &&
    guest.innerStart > host.innerStart - nearly &&
    guest.innerEnd < host.innerEnd + nearly
  );
}
