import { acrossAtRadius, flatPoint, radiusOn, rulingLine } from '../../develop/chart.js';
import { freeSide } from '../../develop/envelope.js';
import type { Flight, Side } from '../../develop/model.js';
import { refuse } from '../../errors.js';
import { circle, segmentsOf } from '../../geometry/contour.js';
import { distance, type Point } from '../../geometry/point.js';
import { lastGood, spaced } from '../../geometry/sampling.js';
import { distanceToSegment, pointAt, type Segment, shareAlong } from '../../geometry/segment.js';
import { formatLength, lengthFigure } from '../../job/format.js';
import type { Holes } from '../../job/model.js';
import type { Span } from '../model.js';
import type { Feature, Opening } from './feature.js';
import { checkFits, extentsOf, insideEnds, jointRoom, leastWeb, rowStations, stationsWithin } from './row.js';

/** Coils to either side of a hole in which the nearest edge must lie. A ruling can sweep a quarter turn. */
const NEARBY = 0.3;

/** Round holes on one circle of the formed screw, or along the middle of the flight. They keep clear of `others`. */
export function holes(flight: Flight, spec: Holes, ends: Span, others: readonly Feature[]): Feature {
  const { section, strip } = flight;
  const [radius, web] = [spec.diameter / 2, leastWeb(section)];
  if (spec.circle !== undefined) checkCircle(flight, spec.circle, radius + web);
  if (spec.diameter < 2 * section.kerf) {
    refuse({
      option: 'holeDiameter',
      message: `${formatLength(spec.diameter, section.units)} is less than two kerfs. Give a larger hole, or drill these holes.`,
    });
  }
  const acrossAt = (u: number): number =>
    acrossAtRadius(flight, u, (spec.circle ?? radiusOn(flight, u, 0) + radiusOn(flight, u, 1)) / 2);
  const centreAt = (u: number): Point => flatPoint(flight, u, acrossAt(u));
  const all = rowStations(flight, spec.perCoil, acrossAt);

  // A plain ring repeats itself every coil, whatever else is cut in it.
  const probes = strip.uniform ? all.slice(0, 2 * spec.perCoil) : all;
  let most = Infinity;
  for (const [index, u] of probes.entries()) {
    const next = probes[index + 1];
    const isNear = next !== undefined && spec.perCoil > 1;
    most = Math.min(
      most,
      2 * (roomAt(flight, u, centreAt(u), others) - web),
      isNear ? distance(centreAt(u), centreAt(next)) - jointRoom(section) : Infinity,
    );
  }
  const fault = 'a hole would run into an edge, a notch or the next hole';
  checkFits(section, 'holeDiameter', spec.diameter, most, fault, 'Give fewer holes, or another hole circle.');

  const rulingAt = (u: number): Segment => rulingLine(strip, u);
  /** The rulings that pass within `reach` of a hole's centre. A spiral is not followed far past its ends. */
  const within =
    (reach: number) =>
    (u: number): Span => {
      const centre = centreAt(u);
      const isNear = (at: number): boolean => distanceToSegment(rulingAt(at), centre) < reach;
      const [first, last] = strip.uniform ? [-Infinity, Infinity] : [-1e-6, section.coils + 1e-6];
      return {
        from: lastGood(u, Math.max(first, u - 0.5), isNear, 36),
        to: lastGood(u, Math.min(last, u + 0.5), isNear, 36),
      };
    };
  const { stations, zones, warnings } = insideEnds(ends, all, extentsOf(flight, all, within(radius + web)), 'hole');
  const openings = extentsOf(flight, stations, within(radius)).map((extent, index): Opening => {
    const gapAt = (u: number): [number, number] => {
      const [ruling, centre] = [rulingAt(u), centreAt(stations[index] ?? 0)];
      const middle = shareAlong(ruling, centre);
      const half = Math.sqrt(Math.max(0, radius ** 2 - distance(centre, pointAt(ruling, middle)) ** 2));
      return [middle - half / distance(ruling.from, ruling.to), middle + half / distance(ruling.from, ruling.to)];
    };
    return { kind: 'hole', ...extent, gapAt };
  });
  return {
    stationsIn: (span) => stationsWithin(stations, span),
    cuts: (places) => ({ holes: places.map((u) => circle(centreAt(u), radius)) }),
    marks: () => [],
    zones,
    openings,
    warnings,
  };
}

/** `reach` is what a hole and its web need on either side of the circle. */
function checkCircle(flight: Flight, diameter: number, reach: number): void {
  const { section } = flight;
  const radii = (across: number): number[] => spaced(0, section.coils, 1).map((u) => radiusOn(flight, u, across));
  const [inner, outer] = [2 * Math.max(...radii(0)), 2 * Math.min(...radii(1))];
  if (diameter > inner && diameter < outer) return;
  const show = (mm: number): string => formatLength(mm, section.units);
  const cause = `A circle of ${show(diameter)} does not lie on the flight all along.`;
  if (outer - inner < 4 * reach)
    refuse({ option: 'holeCircle', message: `${cause} Leave it out, and the holes follow the middle of the flight.` });
  refuse({
    option: 'holeCircle',
    message: `${cause} It is a diameter of the formed screw: give from ${show(inner + 2 * reach)} to ${show(outer - 2 * reach)}.`,
    fix: { option: 'holeCircle', value: String(lengthFigure((inner + outer) / 2, section.units)) },
  });
}

/** From a hole's centre to the nearest cut or bend, or to the foot of a band. */
function roomAt({ section, strip }: Flight, u: number, centre: Point, others: readonly Feature[]): number {
  const near = strip.uniform
    ? { from: u - NEARBY, to: u + NEARBY }
    : { from: Math.max(0, u - NEARBY), to: Math.min(section.coils, u + NEARBY) };
  const away = (lines: readonly Segment[]): number => Math.min(...lines.map((line) => distanceToSegment(line, centre)));
  const fromEdge = (side: Side): number =>
    away(strip.edge(side, near.from, near.to)) -
    (section.band > 0 && side === freeSide(section) ? section.thickness : 0);
  const lines = others.flatMap((other) => {
    const stations = other.stationsIn(near);
    const { detours = [], slits = [] } = other.cuts(stations, near, near);
    const open = [...slits, ...other.marks(stations, near).map(({ contour }) => contour)];
    return [...detours.flatMap(({ path }) => path), ...open.flatMap(segmentsOf)];
  });
  const gaps = others.flatMap(({ openings = [] }) => openings.filter(({ from, to }) => from <= u && u <= to));
  const share = shareAlong(rulingLine(strip, u), centre);
  const isInOpening = gaps.some(({ gapAt }) => gapAt(u)[0] < share && share < gapAt(u)[1]);
  return isInOpening ? 0 : Math.min(fromEdge('root'), fromEdge('tip'), away(lines));
}
