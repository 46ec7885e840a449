import { flatPoint } from '../../develop/chart.js';
import { envelopeOf, radiusAt } from '../../develop/envelope.js';
import type { Flight } from '../../develop/model.js';
import { fitUnevenArcs } from '../../geometry/fit-arcs.js';
import { add, dot, leftOf, type Point, polar, scale, subtract, TURN, toRadians, unit } from '../../geometry/point.js';
import { lastGood, pairs, spaced } from '../../geometry/sampling.js';
import { SAME_ANGLE } from '../../geometry/tolerances.js';
import { handSign } from '../../job/model.js';
import type { Span } from '../model.js';
import type { Feature } from './feature.js';

/** Coils between the rulings on which corners are looked for. */
const SEARCH_STEP = 1 / 64;

/** A ruling that meets a flat at less than this would end a part in a needle. */
const SHARPEST = toRadians(20);

/** Where a ruling is clear of the shaft, and what holds it there: the bore has a corner wherever that changes. */
interface Exit {
  readonly across: number;
  readonly contact: string;
  /** Between the ruling and the shaft there, seen along the axis. */
  readonly angle: number;
}

/**
 * The plate is cut square, so seen along the shaft its edge is a short stroke, and the whole stroke must clear the
 * square. `flat` is a coil at which the flight's root faces the middle of a flat.
 */
function exitAt({ section, surface }: Flight, u: number, flat: number): Exit {
  const { inner } = envelopeOf(section);
  const [root, tip] = [surface(u, 0).point, surface(u, 1).point];
  const run = subtract(tip, root);
  const normals = [0, 1, 2, 3].map((side) => polar(1, handSign(section.hand) * TURN * (flat + side / 4)));
  const [halfAtRoot, halfAtTip] = [radiusAt(inner, root.z), radiusAt(inner, tip.z)];
  let exit: Exit = { across: 0, contact: '', angle: 0 };
  // The nearest corner, and the length of a sectional flight's stroke, depend on the result, so it is found by turns.
  for (let pass = 0; pass < 8; pass++) {
    const { point, normal: through } = surface(u, exit.across);
    // A tapered bar is wider at one end of the stroke than at the other.
    const [stroke, flare] = [scale(through, section.thickness / 2), (inner.slope * through.z * section.thickness) / 2];
    const past = (normal: Point, spread: number, side: string): Exit => {
      const closing = dot(normal, run) - spread * (halfAtTip - halfAtRoot);
      const lean = dot(normal, stroke) - spread * flare;
      const room = spread * halfAtRoot + Math.abs(lean) - dot(normal, root);
      return {
        across: closing > 0 ? room / closing : Infinity,
        contact: side === 'corner' ? side : `${side} ${lean > 0}`,
        angle: Math.asin(Math.min(1, dot(normal, unit(run)))),
      };
    };
    const exits = normals.map((normal, side) => past(normal, 1, String(side)));
    if (section.thickness > 0) {
      const corner = normals.filter((normal) => dot(normal, point) > 0).reduce(add);
      const outward = leftOf(unit(subtract(stroke, scale(corner, flare))));
      const spread = normals.reduce((sum, normal) => sum + Math.max(0, dot(normal, outward)), 0);
      exits.push(past(outward, spread, 'corner'), past(scale(outward, -1), spread, 'corner'));
    }
    const before = exit.across;
    exit = exits.reduce((nearest, other) => (other.across < nearest.across - 1e-12 ? other : nearest));
    if (exit.across === before || section.thickness === 0 || (section.method === 'involute' && pass > 0)) break;
  }
  return exit;
}

/** The rulings through the bore's corners, between two others. */
function cornersIn(contactAt: (u: number) => string, { from, to }: Span): number[] {
  return pairs(spaced(from, to, Math.ceil((to - from) / SEARCH_STEP))).flatMap(([start, end]) => {
    const corners: number[] = [];
    for (let u = start; contactAt(u) !== contactAt(end) && corners.length < 4; ) {
      const contact = contactAt(u);
      // To the last digit, or a short side's direction would be read from round the corner.
      const corner = lastGood(u, end, (at) => contactAt(at) === contact, 44);
      corners.push(corner);
      u = Math.min(end, corner + SAME_ANGLE);
    }
    return corners;
  });
}

/** Where no joint may fall. Only the rulings of an involute flight can run nearly along a flat. */
function needleZones(flight: Flight, flat: number): Span[] {
  const { method, coils } = flight.section;
  if (method !== 'involute') return [];
  return pairs(spaced(0, coils, Math.ceil(coils / SEARCH_STEP)))
    .filter((ends) => ends.some((u) => exitAt(flight, u, flat).angle < SHARPEST))
    .map(([from, to]) => ({ from, to }));
}

/**
 * The bore for a square shaft. The flight is developed for the circle inside the square, and its root edge is then
 * cut back to the flats. A part's one station is the last middle of a flat before it.
 */
export function squareBore(flight: Flight): Feature {
  const { start, hand, coils } = flight.section;
  const firstFlat = -handSign(hand) * start.turns;
  const acrossAt = (u: number, flat: number): number => exitAt(flight, u, flat).across;
  return {
    stationsIn: ({ from }) => [firstFlat + Math.floor(4 * (from - firstFlat) + 1e-7) / 4],
    cuts([flat = 0], _, { from, to }) {
      const inside = { from: from + 1e-6, to: to - 1e-6 };
      const corners = cornersIn((u) => exitAt(flight, u, flat).contact, inside);
      const bore = (u: number): Point => flatPoint(flight, u, acrossAt(u, flat));
      const places = [from, ...corners.filter((u, index) => u - (corners[index - 1] ?? from) > 1e-7), to];
      const path = pairs(places).flatMap(([a, b]) => fitUnevenArcs(bore, a, b));
      return { detours: [{ side: 'root', from, to, path }], isFitted: true };
    },
    marks: () => [],
    zones: needleZones(flight, firstFlat),
    warnings:
      exitAt(flight, 0, firstFlat).angle < SHARPEST
        ? ['The flight starts in a thin point along a flat of the shaft. Trim that off, or give a larger flank angle.']
        : [],
    openings: [
      {
        kind: 'bore',
        from: -1,
        to: coils + 1,
        gapAt: (u) => [-Infinity, flight.acrossInFlat(u, acrossAt(u, firstFlat))],
      },
    ],
  };
}
