import { acrossAtRadius, flatLine, flatPoint, formedRate, radiusOn, rulingSpacing } from '../../develop/chart.js';
import { freeSide } from '../../develop/envelope.js';
import type { Flight } from '../../develop/model.js';
import { refuse } from '../../errors.js';
import { contourOf, polyline } from '../../geometry/contour.js';
import { toDegrees } from '../../geometry/point.js';
import { lineBetween, type Segment } from '../../geometry/segment.js';
import { formatLength, round } from '../../job/format.js';
import type { Notches } from '../../job/model.js';
import { turnSpacing } from '../../job/model.js';
import type { Span } from '../model.js';
import type { Detour, Feature, Opening } from './feature.js';
import { checkFits, extentsOf, insideEnds, jointRoom, leastWeb, rowStations, stationsWithin } from './row.js';

/** mm. */
const NOTE_HEIGHT = 4;

/**
 * Notches in the free edge, or tongues. Their sides are rulings, which are straight both flat and formed, so a tongue
 * can be bent along one. `ends` are those of the flight as it is cut.
 */
export function notches(flight: Flight, { perCoil, depth, width, fold }: Notches, ends: Span): Feature {
  const { section } = flight;
  const side = freeSide(section);
  const edge = side === 'tip' ? 1 : 0;
  const web = leastWeb(section);
  const all = rowStations(flight, perCoil, () => edge);
  const probes = flight.strip.uniform ? all.slice(0, 1) : all;
  const least = (sizeAt: (u: number) => number): number =>
    probes.reduce((low, u) => Math.min(low, sizeAt(u)), Infinity);

  const bottomAt = (u: number): number =>
    acrossAtRadius(flight, u, radiusOn(flight, u, edge) + (edge ? -depth : depth));
  const sidesAt = (u: number): Span => {
    const half = width / 2 / formedRate(flight, u, edge);
    return { from: u - half, to: u + half };
  };
  /** A tooth is narrowest at its foot or, in a drum, at its tip. */
  const webInCoils = (u: number): number =>
    web / Math.min(rulingSpacing(flight, u, bottomAt(u)), formedRate(flight, u, edge));

  const corners = section.rootShape === 'square' ? Math.SQRT2 : 1;
  const heightAt = (u: number): number => {
    const { from, to } = sidesAt(u);
    const places = [Math.max(0, from), Math.min(section.coils, to)];
    return Math.min(...places.map((at) => radiusOn(flight, at, 1) - corners * radiusOn(flight, at, 0)));
  };
  checkFits(
    section,
    'notchDepth',
    depth,
    least(heightAt) - web,
    'a notch would cut through the flight',
    'The flight is too low for notches.',
  );
  const widest = least((u) => (1 / perCoil - (webInCoils(u) * jointRoom(section)) / web) * formedRate(flight, u, edge));
  checkFits(section, 'notchWidth', width, widest, 'one notch would run into the next', 'Give fewer notches.');
  if (fold > 0) {
    const between = turnSpacing(section) - 2 * section.thickness;
    const longest = between / Math.sin(Math.min(fold, Math.PI / 2));
    checkFits(
      section,
      'notchWidth',
      width,
      longest,
      'a folded tongue would strike the next turn',
      'Leave out the fold.',
    );
  }
  const narrowest = least(
    (u) =>
      (sidesAt(u).to - sidesAt(u).from) * Math.min(...[edge, bottomAt(u)].map((at) => rulingSpacing(flight, u, at))),
  );
  if (section.kerf > 0 && narrowest < 2 * section.kerf) {
    refuse({
      option: 'notchWidth',
      message: `A notch is only ${formatLength(narrowest, section.units)} wide at its narrowest, which is less than two kerfs. Give a wider notch, or leave the kerf to your CAM.`,
    });
  }

  const zoneAt = (u: number): Span => ({ from: sidesAt(u).from - webInCoils(u), to: sidesAt(u).to + webInCoils(u) });
  const { stations, zones, warnings } = insideEnds(ends, all, extentsOf(flight, all, zoneAt), 'notch');
  /** Down the side nearer the start, along the bottom, and up the other side. */
  const pathAt = (u: number): { hinge: Segment; rest: Segment[] } => {
    const { from, to } = sidesAt(u);
    const [top, bottom] = [
      (at: number) => flatPoint(flight, at, edge),
      (at: number) => flatPoint(flight, at, bottomAt(at)),
    ];
    const rest = [...flatLine(flight, bottomAt, from, to), lineBetween(bottom(to), top(to))];
    return { hinge: lineBetween(top(from), bottom(from)), rest };
  };
  const gapAt = (u: number): [number, number] => {
    const bottom = flight.acrossInFlat(u, bottomAt(u));
    return edge ? [bottom, Infinity] : [-Infinity, bottom];
  };
  const openings = extentsOf(flight, stations, sidesAt).map(
    ({ from, to }): Opening => ({ kind: fold > 0 ? 'tongue' : 'notch', from, to, gapAt }),
  );
  const common = { stationsIn: (span: Span) => stationsWithin(stations, span), zones, openings, warnings };
  if (fold === 0) {
    const detourAt = (u: number): Detour => {
      const { hinge, rest } = pathAt(u);
      return { side, ...sidesAt(u), path: [hinge, ...rest] };
    };
    return {
      ...common,
      cuts: (places) => ({ detours: places.map(detourAt), isFitted: !flight.strip.uniform }),
      marks: () => [],
    };
  }
  return {
    ...common,
    cuts: (places) => ({ slits: places.map((u) => contourOf(pathAt(u).rest, false)) }),
    marks: (places) =>
      places.map((u) => {
        const { from, to } = pathAt(u).hinge;
        return { layer: 'BEND', contour: polyline([from, to]), fold: 'valley' };
      }),
    notes: (places) =>
      places.map((u) => {
        const track = lineBetween(
          flatPoint(flight, u, Math.min(edge, bottomAt(u))),
          flatPoint(flight, u, Math.max(edge, bottomAt(u))),
        );
        return { text: `${round(toDegrees(fold), 1)}° up`, spot: { tracks: [track], height: NOTE_HEIGHT } };
      }),
  };
}
