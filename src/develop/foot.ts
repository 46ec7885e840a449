import { angleBetween, dot, polar, TURN } from '../geometry/point.js';
import { along3, type Point3 } from '../geometry/point3.js';
import { handSign } from '../job/model.js';
import { turnsAt } from './chart.js';
import { envelopeOf, radiusAt } from './envelope.js';
import type { Flight } from './model.js';

/** A place on the shaft or the drum: in turns the way that the flight winds, and in height, from the section's start. */
export interface Foot {
  readonly turns: number;
  readonly z: number;
}

/** Where a flight touches what carries it: an involute one with a face, and a sectional one along its middle. */
export function footLine(flight: Flight): (u: number) => Foot {
  const { section, figures, surface } = flight;
  const { heightAt, inner } = envelopeOf(section);
  if (figures.method === 'sectional') return (u) => ({ turns: u, z: heightAt(u) });
  if (section.mount === 'shaft' && section.rootShape === 'round') return (u) => ({ turns: u, z: heightAt(u) });
  const face = section.mount === 'drum' && !section.bevel ? -0.5 : 0.5;
  const onFace = (u: number, across: number): Point3 => {
    const { point, normal } = surface(u, across);
    return along3(point, normal, face * section.thickness);
  };
  // Towards a corner of a square bar, a ruling runs on and rises before it comes out.
  const outOfSquare = (u: number): number => {
    const [root, tip] = [onFace(u, 0), onFace(u, 1)];
    const exits = [0, 1, 2, 3].map((side) => {
      const normal = polar(1, TURN * (side / 4 - section.start.turns));
      const past = (point: Point3): number => dot(point, normal) - radiusAt(inner, point.z);
      return past(tip) > past(root) ? past(root) / (past(root) - past(tip)) : Infinity;
    });
    return Math.min(...exits);
  };
  return (u) => {
    const across = section.mount === 'drum' ? 1 : outOfSquare(u);
    const foot = onFace(u, across);
    const aside = (handSign(section.hand) * angleBetween(surface(u, across).point, foot)) / TURN;
    return { turns: turnsAt(flight, u, across) + aside, z: foot.z };
  };
}

/** From the start of the screw to where the flight ends on what carries it. */
export const footEnd = (flight: Flight): number =>
  flight.section.start.distance + footLine(flight)(flight.section.coils).z;
