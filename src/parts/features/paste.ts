import { fixedSide, freeSide } from '../../develop/envelope.js';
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
  /** On the shaft or in the drum. */
  readonly fixed: readonly Feature[];
  /** On the other edge: under a band, or under flank B. */
  readonly free: readonly Feature[];
  /** On the crest band, under flank B. */
  readonly band: readonly Feature[];
}

/**
 * A lone flight's tabs fold to the side where the bend is less than a right angle. In a closed
 * thread every tab folds inward, out of sight.
 */
export function pasteFor({ section, strip }: Flight, thread: Thread | undefined): Paste {
  if (section.paste === 0) return { fixed: [], free: [], band: [] };
  const row = (side: Side, height: number, fold: Fold): TabRow => ({
    side,
    height,
    radius: tightestRadius(strip, side, section.coils),
    fold,
  });
  const fixed = row(fixedSide(section), section.paste, thread || section.mount === 'drum' ? 'valley' : 'mountain');
  const carrier =
    section.mount === 'drum' ? Math.min(section.od, section.odEnd) : Math.min(section.root, section.rootEnd);
  const free = row(
    freeSide(section),
    Math.min(section.paste, thread?.band?.width ?? (section.band || Infinity)),
    'valley',
  );
  const pitch = Math.min(section.pitch, section.pitchEnd);
  const axialRoom = thread ? thread.rootSpacing / 2 : pitch / section.starts;
  const onShaft = axialRoom * Math.cos(Math.atan2(pitch, Math.PI * carrier));
  const onFlank = thread ? (section.od - section.root - section.clearance) / 2 : Infinity;
  const most = Math.min(
    Math.min(fixed.radius, section.band > 0 ? free.radius : Infinity) * MOST_OF_RADIUS,
    onShaft,
    onFlank,
  );
  if (section.paste > most + SAME_POINT || section.paste < LEAST_TAB) {
    const show = (mm: number, rounding: 'up' | 'down'): string => formatLength(mm, section.units, rounding);
    const fault = section.paste > most ? 'would overlap one another' : 'are too low to fold';
    const range =
      most < LEAST_TAB
        ? 'This screw is too small for tabs.'
        : `Give from ${show(LEAST_TAB, 'up')} to ${show(most, 'down')}.`;
    const value =
      section.paste > most ? lengthFigure(most, section.units, 'down') : lengthFigure(LEAST_TAB, section.units, 'up');
    refuse({
      option: 'paste',
      message: `Tabs of ${formatLength(section.paste, section.units)} ${fault}. ${range}`,
      fix: { option: 'paste', value: most < LEAST_TAB ? '0' : String(value) },
    });
  }
  const band = thread?.band ? [tabs(thread.band.strip, { ...free, height: section.paste })] : [];
  return { fixed: [tabs(strip, fixed)], free: thread || section.band > 0 ? [tabs(strip, free)] : [], band };
}
