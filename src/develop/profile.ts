import { TURN } from '../geometry/point.js';
import { cylindrical, type Point3 } from '../geometry/point3.js';
import { handSign } from '../job/model.js';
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
export function axialProfile(flight: Flight): (radius: number) => Faces {
  const { section, figures } = flight;
  const { inner, outer } = envelopeOf(section);
  const plate = (radius: number): Faces => {
    if (figures.method === 'sectional') {
      const half = (section.thickness / 2) * Math.hypot(1, section.pitch / (TURN * radius));
      return { below: -half, above: half };
    }
    const rise = (at: number): number => riseAt(section.pitch, figures.baseRadius, at);
    const above = rise(radius) - rise(inner.radius);
    return { below: above - axialThickness(flight), above };
  };
  if (section.flanks === 1) return plate;
  // The second flank is the first turned over about the middle of the crest.
  const crestMiddle = plate(outer.radius).below + section.crestWidth / 2;
  return (radius) => {
    const { below } = plate(radius);
    return { below, above: 2 * crestMiddle - below };
  };
}

/** Angles from a square cut, measured across the edge. */
export interface Bevels {
  /** Taken off the concave face, it lays the root edge flat on the shaft. */
  readonly root: number | undefined;
  /** Taken off the convex face, it lays the outer edge flat in the drum. */
  readonly drum: number | undefined;
  /** For a closed thread: off the concave face, it mitres a sharp crest. Beside a crest band, it is a groove to fill. */
  readonly crest: number | undefined;
}

/** For a thick involute flight of constant section; a sectional one stands square. */
export function bevelsOf({ section, figures, ring }: Flight): Bevels | undefined {
  if (figures.method !== 'involute' || !ring || section.thickness === 0 || section.rootShape === 'square')
    return undefined;
  const { inner, outer } = envelopeOf(section);
  const tiltAt = (radius: number): number =>
    Math.asin(Math.sin(figures.baseLeadAngle) * Math.sqrt(Math.max(0, 1 - (figures.baseRadius / radius) ** 2)));
  const crest = section.crestWidth > 0 ? tiltAt(outer.radius) : Math.PI / 2 - tiltAt(outer.radius);
  const [root, drum] = section.mount === 'drum' ? [undefined, tiltAt(outer.radius)] : [tiltAt(inner.radius)];
  return { root, drum, crest: section.flanks === 2 ? crest : undefined };
}

/** The two outer faces of a closed thread, which are kept `thinnest` apart at a sharp crest. */
export function threadFaces(
  flight: Flight,
  thinnest: number,
): (u: number, across: number) => [above: Point3, below: Point3] {
  const { section } = flight;
  const { inner, outer } = envelopeOf(section);
  const profile = axialProfile(flight);
  return (u, across) => {
    const radius = inner.radius + across * (outer.radius - inner.radius);
    const { below, above } = profile(radius);
    const at = (z: number): Point3 => cylindrical(radius, handSign(section.hand) * TURN * u, section.pitch * u + z);
    return [at(Math.max(above, below + thinnest)), at(below)];
  };
}
