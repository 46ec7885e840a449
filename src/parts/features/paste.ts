import type { Flight, Side } from '../../develop/model.js';
import type { Thread } from '../../develop/thread.js';
import { refuse } from '../../errors.js';
import { SAME_POINT } from '../../geometry/tolerances.js';
import { formatLength, lengthFigure } from '../../job/format.js';
import { tightestRadius } from '../curvature.js';
import type { Fold } from '../model.js';
import type { Feature } from './feature.js';
import { type TabRow, tabs } from './tabs.js';

/** mm. A lower tab cannot be folded by hand. */
const LEAST_TAB = 1;
/** Of an edge's radius: taller tabs would come to a point. */
const MOST_OF_RADIUS = 0.7;

export interface Paste {
  readonly root: readonly Feature[];
  /** On flank A, under the crest band or under flank B. */
  readonly crest: readonly Feature[];
  /** On the crest band, under flank B. */
  readonly band: readonly Feature[];
}

/**
 * A lone flight's root tabs fold to the convex side, where the bend is less than a right angle. In a closed
 * thread every tab folds inward, out of sight.
 */
export function pasteFor({ screw, strip }: Flight, thread: Thread | undefined): Paste {
  if (screw.paste === 0) return { root: [], crest: [], band: [] };
  const row = (side: Side, height: number, fold: Fold): TabRow => ({
    side,
    height,
    radius: tightestRadius(strip, side, screw.coils),
    fold,
  });
  const root = row('root', screw.paste, thread ? 'valley' : 'mountain');
  const pitch = Math.min(screw.pitch, screw.pitchEnd);
  const axialRoom = thread ? thread.rootSpacing / 2 : pitch / screw.starts;
  const onShaft = axialRoom * Math.cos(Math.atan2(pitch, Math.PI * Math.min(screw.root, screw.rootEnd)));
  const onFlank = thread ? (screw.od - screw.root - screw.clearance) / 2 : Infinity;
  const most = Math.min(root.radius * MOST_OF_RADIUS, onShaft, onFlank);
  if (screw.paste > most + SAME_POINT || screw.paste < LEAST_TAB) {
    const show = (mm: number, rounding: 'up' | 'down'): string => formatLength(mm, screw.units, rounding);
    const fault = screw.paste > most ? 'would overlap one another' : 'are too low to fold';
    const range =
      most < LEAST_TAB
        ? 'This screw is too small for tabs.'
        : `Give from ${show(LEAST_TAB, 'up')} to ${show(most, 'down')}.`;
    const value =
      screw.paste > most ? lengthFigure(most, screw.units, 'down') : lengthFigure(LEAST_TAB, screw.units, 'up');
    refuse({
      option: 'paste',
      message: `Tabs of ${formatLength(screw.paste, screw.units)} ${fault}. ${range}`,
      fix: { option: 'paste', value: most < LEAST_TAB ? '0' : String(value) },
    });
  }
  if (!thread) return { root: [tabs(strip, root)], crest: [], band: [] };
  const crest = row('tip', Math.min(screw.paste, thread.band?.width ?? Infinity), 'valley');
  const band = thread.band ? [tabs(thread.band.strip, { ...crest, height: screw.paste })] : [];
  return { root: [tabs(strip, root)], crest: [tabs(strip, crest)], band };
}
