import { spaced } from '../geometry/sampling.js';
import type { Section } from '../job/model.js';
import { envelopeOf } from './envelope.js';
import { settledBlanks } from './forming/settle.js';
import { integral } from './integrate.js';
import type { Development } from './model.js';
import { mismatchAt, sectionalSurface } from './sectional.js';
import { cellFor, type StripState, taperedStrip } from './tapered-strip.js';

/**
 * Keeps the length of both edges and the width along every radius. That leaves one freedom, which is spent on
 * keeping the angle at which each radius meets the edges; the strip then turns as the local plain ring does.
 * With `settle`, the lengths and the width are those of the local settled ring.
 */
export function developTaperedSectional(section: Section): Development {
  const envelope = envelopeOf(section);
  const { blankAt, acrossInFlat } = settledBlanks(section);
  const turning = integral((u) => blankAt(u).sweep, cellFor(section.coils));
  const stateAt = (u: number): StripState => {
    const { innerRadius, outerRadius, sweep } = blankAt(u);
    const travel = { x: envelope.inner.slope * envelope.pitchAt(u), y: innerRadius * sweep };
    return { turning: turning(u), travel, toRoot: 0, toTip: outerRadius - innerRadius };
  };
  const mismatch = Math.min(...spaced(0, section.coils, 64).map((u) => mismatchAt(envelope, u)));
  return {
    figures: { method: 'sectional', mismatch },
    strip: taperedStrip(stateAt, section.coils),
    surface: sectionalSurface(envelope),
    acrossInFlat,
  };
}
