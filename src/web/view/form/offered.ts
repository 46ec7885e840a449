import type { Option } from '../../../job/option-table.js';
import { SCREW_OPTIONS } from '../../../job/options.js';
import { isSharedAt, sectionsAt } from '../../draft/draft.js';
import { isEndKey } from '../../draft/sections.js';
import { problemsAt } from './problems.js';
import { type Slot, valueIn } from './slot.js';

type Need = readonly [key: keyof typeof SCREW_OPTIONS, isMet: (value: unknown) => boolean];

const isSome = (count: unknown): boolean => count !== 0;

/** Options that do nothing until another has a certain value. */
const NEEDS: Readonly<Record<string, Need>> = {
  settle: ['method', (method) => method === 'sectional'],
  rootShape: ['mount', (mount) => mount !== 'drum'],
  notchDepth: ['notches', isSome],
  notchWidth: ['notches', isSome],
  notchFold: ['notches', isSome],
  holeDiameter: ['holes', isSome],
  holeCircle: ['holes', isSome],
};

function isOfUse(key: string, slot: Slot): boolean {
  const { draft, selected, section } = slot.session.state;
  if (isEndKey(key)) return section !== undefined || sectionsAt(draft, selected).length === 0;
  const need = NEEDS[key];
  // Any entry of an order may use a shared value.
  if (!need || isSharedAt(draft, selected)) return true;
  const [other, isMet] = need;
  const option: Option = SCREW_OPTIONS[other];
  return isMet(valueIn({ ...slot, option, text: String(slot.beside[other] ?? option.default) }));
}

/** Whether a folded option has a field. One with a value of its own keeps it, so that the value can be changed. */
export function isOffered(key: string, slot: Slot): boolean {
  if (isOfUse(key, slot)) return true;
  const { state } = slot.session;
  // A report writes out every default.
  const isSet = slot.text !== '' && slot.text !== String(slot.option.default);
  return isSet || state.typed.has(slot.id) || problemsAt(state, slot.id).length > 0;
}
