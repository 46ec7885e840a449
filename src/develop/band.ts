import { refuse } from '../errors.js';
import { fitArcs } from '../geometry/fit-arcs.js';
import { distance, lerp, type Point, TURN } from '../geometry/point.js';
import { lineBetween } from '../geometry/segment.js';
import { formatLength, lengthFigure } from '../job/format.js';
import { turnSpacing } from '../job/model.js';
import { unrollCone } from './barrel.js';
import { acrossAtRadius, turnsAt } from './chart.js';
import { envelopeOf, freeSide, radiusAt } from './envelope.js';
import { axialThickness } from './flight.js';
import { stripForHand } from './hand.js';
import type { Flight, Ruling, Strip } from './model.js';

/** A rolled wall that stands on the marked face of a flight, flush with its free edge. */
export interface Band {
  /** Its middle surface, seen from the axis. Its `root` edge stands on the flight, and its rulings run along the shaft. */
  readonly strip: Strip;
  /** Where that edge lies above the flight's ruling at `u`. Turns count in the way that the flight winds. */
  readonly footAt: (u: number) => { readonly turns: number; readonly radius: number; readonly z: number };
  /** That of the cone on which it lies. */
  readonly slope: number;
}

export function developBand(flight: Flight): Band {
  const { section, ring, surface } = flight;
  checkHeight(flight);
  const { inner, outer } = envelopeOf(section);
  const [edge, inset] = freeSide(section) === 'tip' ? [outer, -section.thickness / 2] : [inner, section.thickness / 2];
  const slant = Math.hypot(1, edge.slope);
  const cone = { ...edge, radius: edge.radius + inset * slant };
  const footAt: Band['footAt'] = (u) => {
    let [across, z] = [0, surface(u, freeSide(section) === 'tip' ? 1 : 0).point.z];
    // On a cone, the radius and the height depend on each other.
    for (let pass = 0; pass < (cone.slope === 0 ? 1 : 24); pass++) {
      across = acrossAtRadius(flight, u, radiusAt(cone, z)) || 0;
      const { point, normal } = surface(u, across);
      z = point.z + section.thickness / 2 / normal.z;
    }
    return { turns: turnsAt(flight, u, across), radius: radiusAt(cone, z), z };
  };
  const unroll = unrollCone(cone);
  const fromInside = ({ x, y }: Point): Point => ({ x: -x, y });
  const ruling = (u: number): Ruling => {
    const { turns, z } = footAt(u);
    return { root: fromInside(unroll(turns, z)), tip: fromInside(unroll(turns, z + section.band / slant)) };
  };
  const middle = (u: number): Point => lerp(ruling(u).root, ruling(u).tip, 0.5);
  const step = Math.min(1, section.coils) / 1000;
  const strip: Strip = {
    uniform: ring !== undefined,
    ruling,
    edge: (side, from, to) =>
      ring ? [lineBetween(ruling(from)[side], ruling(to)[side])] : fitArcs((u) => ruling(u)[side], from, to),
    midLength(u) {
      const from = Math.max(0, Math.min(u, section.coils - step));
      return distance(middle(from), middle(from + step)) / step;
    },
    slant: Math.hypot(1, section.pitch / (TURN * cone.radius)),
    turning: (u) => (TURN * u * Math.abs(cone.slope)) / slant,
  };
  return { strip: stripForHand(strip, section.hand), footAt, slope: cone.slope };
}

function checkHeight(flight: Flight): void {
  const { band, units } = flight.section;
  const most = turnSpacing(flight.section) - axialThickness(flight);
  if (band <= most) return;
  refuse({
    option: 'band',
    message: `A band ${formatLength(band, units)} high would run into the next turn. The most that fits is ${formatLength(most, units, 'down')}.`,
    fix: { option: 'band', value: String(lengthFigure(most, units, 'down')) },
  });
}

/** How to roll a band at one place, measured on the face towards the axis. */
export interface Rolling {
  /** Of the cylinder that it lies on. */
  readonly radius: number;
  /** Between the strip and the line square to the rolls. */
  readonly skew: number;
}

export function rollingAt({ section }: Flight, { footAt }: Band, u: number): Rolling {
  const { radius } = footAt(u);
  return { radius: radius - section.thickness / 2, skew: Math.atan2(envelopeOf(section).pitchAt(u), TURN * radius) };
}
