import { unlessRefused } from '../../../errors.js';
import { inherit } from '../../../job/inherit.js';
import type { Units } from '../../../job/model.js';
import { type Fields, isGiven, type Option } from '../../../job/option-table.js';
import { besideStock } from '../../../job/trade/gauge.js';
import { type FieldPlace, fieldId, fieldsAt } from '../../draft/draft.js';
import { inheritedAt } from '../../draft/sections.js';
import { shownText, unitsIn } from '../../draft/units.js';
import type { Session } from '../../session/session.js';
import { wordsFor } from './wording.js';

/** One option at one place of the draft: all that a control needs to show it and to change it. */
export interface Slot {
  readonly session: Session;
  readonly id: string;
  readonly option: Option;
  readonly units: Units;
  /** What is written here; empty if nothing is. */
  readonly text: string;
  /** What holds while nothing is: the shared value, or the default. */
  readonly fallback: string | undefined;
  /** The values that hold at this place, since a gauge depends on the material and a half pitch on the diameter. */
  readonly beside: Fields;
  readonly set: (text: string) => void;
}

export function slotAt(session: Session, place: FieldPlace, key: string, option: Option): Slot {
  const { draft, typed } = session.state;
  const id = fieldId(place, key);
  const units = unitsIn(draft);
  const own = fieldsAt(draft, place);
  const shared = inheritedAt(draft, place);
  const held = inherit(shared, own);
  const fallback = (isGiven(own[key]) ? shared : held)[key] ?? option.default;
  const text = String(own[key] ?? '');
  return {
    session,
    id,
    option: { ...option, ...wordsFor(key, held) },
    units,
    text: typed.has(id) ? text : shownText(text, option.kind, units),
    fallback: fallback === undefined ? undefined : shownText(String(fallback), option.kind, units),
    beside: place !== 'top' && place.list === 'stock' ? besideStock(own, draft) : held,
    set: (value) => session.type(place, key, value),
  };
}

/** The value as the job reads it, whichever way it is spelt; undefined if it cannot be read. */
export function valueIn({ option, text, fallback, units, beside }: Slot): unknown {
  const written = text || fallback;
  return written && unlessRefused(() => option.kind.read(written, units, beside));
}

/** Whether anything but the default holds. */
export const isChanged = (slot: Slot): boolean =>
  String(valueIn(slot) ?? '') !==
  String(valueIn({ ...slot, text: String(slot.option.default ?? ''), fallback: '' }) ?? '');
