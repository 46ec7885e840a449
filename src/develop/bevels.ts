import { envelopeOf } from './envelope.js';
import type { Flight } from './model.js';

/** Angles from a square cut, measured across the edge. */
export interface Bevels {
  /** Taken off the concave face, it lays the root edge flat on the shaft. */
  readonly root: number;
  /** For a closed thread: off the concave face, it mitres a sharp crest. Beside a crest band, it is a groove to fill. */
  readonly crest: number | undefined;
}

/** For a thick involute flight of constant section; a sectional one stands square. */
export function bevelsOf({ screw, figures, ring }: Flight): Bevels | undefined {
  if (figures.method !== 'involute' || !ring || screw.thickness === 0) return undefined;
  const { inner, outer } = envelopeOf(screw);
  const tiltAt = (radius: number): number =>
    Math.asin(Math.sin(figures.baseLeadAngle) * Math.sqrt(Math.max(0, 1 - (figures.baseRadius / radius) ** 2)));
  const crest = screw.crestWidth > 0 ? tiltAt(outer.radius) : Math.PI / 2 - tiltAt(outer.radius);
  return { root: tiltAt(inner.radius), crest: screw.flanks === 2 ? crest : undefined };
}
