import { isNestCurrent, problemsIn, type State } from '../../session/state.js';

/** `behind` is the moment after a keystroke. `out of date` lasts until the user acts. Undefined with nothing to show. */
export type Standing = 'current' | 'behind' | 'out of date' | undefined;

export function previewStanding({ isPreviewStale, checked, draft, preview }: State): Standing {
  if (isPreviewStale) return preview && 'out of date';
  return checked === draft ? 'current' : 'behind';
}

export function nestStanding(state: State): Standing {
  if (problemsIn(state).length > 0 || state.phase === 'stopped') return state.nest && 'out of date';
  return isNestCurrent(state) ? 'current' : 'behind';
}
