import { TURN } from '../geometry/point.js';
import { cylindrical } from '../geometry/point3.js';
import type { Section } from '../job/model.js';
import { type Envelope, envelopeOf, radiusAt } from './envelope.js';
import { coilAt, textbookBlank } from './forming/blank.js';
import { settledBlanks } from './forming/settle.js';
import type { Development, Surface } from './model.js';
import { ringOf, ringStrip } from './ring-strip.js';

/** A flat arc is a + b·r long and the helix √((2πr)² + P²), so their least ratio has a closed form. */
export function mismatchAt(envelope: Envelope, u: number): number {
  const { innerRadius, sweep } = textbookBlank(coilAt(envelope, u));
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

export function developSectional(section: Section): Development {
  const envelope = envelopeOf(section);
  const { blankAt, acrossInFlat } = settledBlanks(section);
  const { innerRadius, outerRadius, sweep } = blankAt(0);
  const ring = ringOf(0, innerRadius, outerRadius, sweep);
  return {
    figures: { method: 'sectional', mismatch: mismatchAt(envelope, 0) },
    ring,
    strip: ringStrip(ring),
    surface: sectionalSurface(envelope),
    acrossInFlat,
  };
}
