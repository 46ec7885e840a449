import { TURN } from '../geometry/point.js';
import { envelopeOf } from './envelope.js';
import { axialThickness } from './flight.js';
import { riseAt } from './involute.js';
import type { Flight } from './model.js';

/** The heights of the two outer faces of a flight or a closed thread, where they cross azimuth 0. */
export interface Faces {
  readonly below: number;
  readonly above: number;
}

/** The axial section of a screw that does not change along its length, as a function of the radius. */
export function axialSection(flight: Flight): (radius: number) => Faces {
  const { screw, figures } = flight;
  const { inner, outer } = envelopeOf(screw);
  const plate = (radius: number): Faces => {
    if (figures.method === 'sectional') {
      const half = (screw.thickness / 2) * Math.hypot(1, screw.pitch / (TURN * radius));
      return { below: -half, above: half };
    }
    const rise = (at: number): number => riseAt(screw.pitch, figures.baseRadius, at);
    const above = rise(radius) - rise(inner.radius);
    return { below: above - axialThickness(flight), above };
  };
  if (screw.flanks === 1) return plate;
  // The second flank is the first turned over about the middle of the crest.
  const crestMiddle = plate(outer.radius).below + screw.crestWidth / 2;
  return (radius) => {
    const { below } = plate(radius);
    return { below, above: 2 * crestMiddle - below };
  };
}
