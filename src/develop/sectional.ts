import { TURN } from '../geometry/point.js';
import { cylindrical } from '../geometry/point3.js';
import type { Screw } from '../job/model.js';
import { type Envelope, envelopeOf, radiusAt } from './envelope.js';
import type { Development, Ring, Surface } from './model.js';
import { ringOf, ringStrip } from './ring-strip.js';

const coilLength = (radius: number, pitch: number): number => Math.hypot(TURN * radius, pitch);

/** The ring that keeps the width and the length of both edges, for the screw as it is at `u`. */
export function sectionalRing(envelope: Envelope, u: number): Ring {
  const pitch = envelope.pitchAt(u);
  const rootRadius = radiusAt(envelope.inner, envelope.heightAt(u));
  const tipRadius = radiusAt(envelope.outer, envelope.heightAt(u));
  const rootLength = coilLength(rootRadius, pitch);
  // (L − l) / w, in a form that loses no digits when the edges are nearly equal.
  const sweep = (TURN ** 2 * (tipRadius + rootRadius)) / (coilLength(tipRadius, pitch) + rootLength);
  return ringOf(0, rootLength / sweep, rootLength / sweep + tipRadius - rootRadius, sweep);
}

/** A flat arc is a + b·r long and the helix √((2πr)² + P²), so their least ratio has a closed form. */
export function mismatchAt(envelope: Envelope, u: number): number {
  const { innerRadius, sweep } = sectionalRing(envelope, u);
  const atAxis = (innerRadius - radiusAt(envelope.inner, envelope.heightAt(u))) * sweep;
  return 1 / Math.hypot(atAxis / envelope.pitchAt(u), sweep / TURN) - 1;
}

export function sectionalSurface(envelope: Envelope): Surface {
  return (u, across) => {
    const z = envelope.heightAt(u);
    const radius = radiusAt(envelope.inner, z) * (1 - across) + radiusAt(envelope.outer, z) * across;
    const leadAngle = Math.atan2(envelope.pitchAt(u), TURN * radius);
    return {
      point: cylindrical(radius, TURN * u, z),
      normal: cylindrical(Math.sin(leadAngle), TURN * u - Math.PI / 2, Math.cos(leadAngle)),
    };
  };
}

export function developSectional(screw: Screw): Development {
  const envelope = envelopeOf(screw);
  const ring = sectionalRing(envelope, 0);
  return {
    figures: { method: 'sectional', mismatch: mismatchAt(envelope, 0) },
    ring,
    strip: ringStrip(ring),
    surface: sectionalSurface(envelope),
  };
}
