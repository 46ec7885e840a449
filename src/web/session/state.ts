import type { Problem } from '../../errors.js';
import type { Size } from '../../geometry/bounds.js';
import type { Fields } from '../../job/option-table.js';
import type { Source } from '../../job/source.js';
import type { Output } from '../../pipeline/output.js';
import type { Selection } from '../draft/selection.js';
import type { Costs } from '../worker/costs.js';
import type { OpenRequest, OrderTable } from '../worker/job-file.js';
import type { Nest, SheetPicture } from '../worker/nests.js';
import type { Preview } from '../worker/preview.js';
import type { Solid } from '../worker/solid.js';

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly lines: readonly string[];
}

/** An order list, with what the user has said of it. */
export interface OrderView {
  readonly request: OpenRequest;
  readonly table: OrderTable;
}

/** `nesting` has no nest of the draft yet, and `improving` has a quick one. */
export type NestPhase = 'nesting' | 'improving' | 'done' | 'stopped early' | 'stopped' | 'failed';

export interface State extends Selection {
  /** The fields that show their text as it was typed, unconverted, each with the values that it displaced. */
  readonly typed: ReadonlyMap<string, Fields>;
  /** The room for the blank, in CSS pixels. */
  readonly blankRoom: Size;
  readonly notice?: Notice;
  /** What was understood of the file that the draft came from, and its table if it is an order list. */
  readonly source?: Source;
  readonly order?: OrderView;
  /** The order list whose table is on show. It changes the draft only once it is accepted. */
  readonly review?: OrderView;

  /** The draft that was checked last, and what was wrong with it. */
  readonly checked?: Fields;
  readonly problems: readonly Problem[];
  /** Of the last entry that could be made. */
  readonly preview?: Preview;
  readonly solid?: Solid;
  /** The formed view is filled by the selected section. */
  readonly isCloseUp?: boolean;
  /** The entry on show cannot be made as it stands, so `preview` is an earlier one. */
  readonly isPreviewStale?: boolean;
  readonly costs?: Costs;

  readonly phase: NestPhase;
  readonly progress: number;
  readonly nestProblems: readonly Problem[];
  /** The last nest that was found, and the draft that it is of. */
  readonly nest?: Nest;
  readonly nested?: Fields;
  readonly sheet?: { readonly index: number; readonly picture: SheetPicture };
  readonly output?: Output | 'making';
}

export const problemsIn = ({ problems, nestProblems }: State): readonly Problem[] =>
  problems.length > 0 ? problems : nestProblems;

export const isNestCurrent = ({ draft, nested }: State): boolean => nested === draft;

/** Files are offered only from a nest that will not change, so that two downloads are never of different nests. */
export const isSettled = (state: State): boolean =>
  isNestCurrent(state) && (state.phase === 'done' || state.phase === 'stopped early');

export class Store {
  state: State;
  private readonly onChange: () => void;
  private isDue = false;

  constructor(state: State, onChange: () => void) {
    this.state = state;
    this.onChange = onChange;
  }

  /** Changes that come together are reported once. */
  set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      this.onChange();
    });
  }
}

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
