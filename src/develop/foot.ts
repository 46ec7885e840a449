import { angleBetween, TURN } from '../geometry/point.js';
import { along3 } from '../geometry/point3.js';
import { handSign } from '../job/model.js';
import { turnsAt } from './chart.js';
import { envelopeOf } from './envelope.js';
import { riseAt } from './involute.js';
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
  if (section.mount === 'drum') {
    return (u) => {
      const { point, normal } = surface(u, 1);
      const face = along3(point, normal, (section.bevel ? 0.5 : -0.5) * section.thickness);
      return { turns: turnsAt(flight, u, 1) + (handSign(section.hand) * angleBetween(point, face)) / TURN, z: face.z };
    };
  }
  if (section.rootShape === 'round') return (u) => ({ turns: u, z: heightAt(u) });
  // Towards a corner of the bar the flight is met further out, where it has risen.
  const rise = (radius: number): number => riseAt(section.pitch, figures.baseRadius, radius);
  return (u) => {
    const fromFlat = section.start.turns + handSign(section.hand) * u;
    const radius = inner.radius / Math.cos(TURN * (fromFlat - Math.round(4 * fromFlat) / 4));
    return { turns: u, z: heightAt(u) + rise(radius) - rise(inner.radius) };
  };
}
