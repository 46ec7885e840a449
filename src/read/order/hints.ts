// What free text suggests of a screw: a hand, a quantity, a thickness. It is never obeyed, since it may say "not LH".
import { COLUMN_OPTIONS, HANDS, hasAny, METHODS, means, oneOf, type Term, termsIn, UNITS } from './terms.js';

export interface Hint {
  /** An option, or `cancelled`, `multiplied`, `opposite`, `special` or `pipe`. */
  readonly key: string;
  /** As a job would write it. Absent where the text gives none, as in "tapered". */
  readonly value?: string;
  /** The words have other common uses, so they count only where the order leaves the option open. */
  readonly isWeak?: boolean;
}

/** Options that a number beside their name may give. */
const LABELLED = ['quantity', 'thickness', 'pitch', 'od', 'length', 'coils', 'starts', 'clearance', 'flights'];
/** "Left" in a longer sentence is seldom a hand. */
const SHORT_TEXT = 4;

const isPlate = (term: Term | undefined): boolean => means(term, '?thickness') && means(term, 'filler');

/** What the number at `at` is, by the words on each side of it. */
function numberHint(terms: readonly Term[], at: number, option: string | undefined): Hint | undefined {
  const isMaterial = option === 'material';
  const [term, isMixed] = [terms[at], terms[at + 1]?.text.includes('/')];
  if (!term || (term.text.includes('/') && terms[at - 1]?.isNumber)) return undefined;
  let next = at + (isMixed ? 2 : 1);
  const unit = oneOf(terms[next], UNITS);
  if (unit) next++;
  const value = [term.text, isMixed && terms[at + 1]?.text, unit].filter(Boolean).join(' ');
  const [before, after] = [
    terms[at - 1]?.text === 'to' || terms[at - 1]?.text === 'now' ? terms[at - 2] : terms[at - 1],
    terms[next],
  ];
  const isAttached =
    (term.gap === '' || term.gap === '-') && at > 0 && !before?.meanings.length && before?.text !== 'x';
  if (isAttached) return undefined;
  if (means(after, 'pipe') || means(before, 'dn', 'pipe')) return { key: 'pipe', value };
  if (means(after, 'gauge')) return { key: 'thickness', value: `${value} ga` };
  const labelOf = (label: Term | undefined): string | undefined => LABELLED.find((key) => means(label, key));
  const isLabelFree = !terms[at - 2]?.isNumber || /[:=,;]/.test(`${before?.gap}${term.gap}`) || !labelOf(after);
  const label =
    !/[,;]/.test(term.gap) &&
    isLabelFree &&
    (term.gap.includes('=') || before?.text === 'δ' ? LABELLED.find((key) => oneOf(before, [key])) : labelOf(before));
  if (label && !means(after, 'aside')) return { key: label, value, isWeak: before?.text === 'lead' };
  const isJoined = after && !/[,;]/.test(after.gap);
  const trailing = isJoined && !terms[next + 1]?.isNumber ? labelOf(after) : undefined;
  // "12 Long Lane" is an address.
  if (trailing && (unit || terms[next + 1]?.meanings.length !== 0)) return { key: trailing, value };
  if (unit && (isMaterial || isPlate(after) || isPlate(before) || means(after, 'material', '?material')))
    return { key: 'thickness', value };
  if (isMaterial && term.text.includes('/') && Number(term.text.split('/')[1]) <= 32)
    return { key: 'thickness', value: `${value} in` };
  if (unit || !/^\d+$/.test(value)) return undefined;
  const isTimes =
    (before?.text === 'x' &&
      (at > 1 || option !== 'name') &&
      !terms[at - 2]?.isNumber &&
      !oneOf(terms[at - 2], UNITS) &&
      !after &&
      term.gap !== '-') ||
    (after?.text === 'x' && at === 0 && !terms[next + 1]?.isNumber);
  const isCounted =
    isJoined &&
    (means(after, 'pieces') ||
      (oneOf(after, ['quantity']) && (at === 0 || option !== 'name') && after.text !== 'n' && after.text !== 'q'));
  return isTimes || isCounted || (isJoined && means(after, ...HANDS) && at === 0)
    ? { key: 'quantity', value, isWeak: true }
    : undefined;
}

function wordHint(terms: readonly Term[], at: number, isShort: boolean): Hint | undefined {
  const term = terms[at];
  const [hand, method, unit] = [oneOf(term, HANDS), oneOf(term, METHODS), oneOf(term, UNITS)];
  const isAlone = terms.length === 1;
  if (hand)
    return means(term, hand) || isShort || terms.some((other) => means(other, 'hand', 'all', '?hand', 'pitch'))
      ? { key: 'hand', value: hand, isWeak: !means(term, hand) && !isAlone }
      : undefined;
  if (means(term, 'rotation')) return { key: 'hand', isWeak: true };
  if (means(term, 'opposite')) return { key: 'opposite' };
  if (means(term, 'multiplied') && !hasAny(terms, 'aside')) return { key: 'multiplied' };
  if (method) return { key: 'method', value: method };
  if (unit && !terms[at - 1]?.isNumber && (means(term, unit) || (isAlone && term?.text === 'in')))
    return { key: 'units', value: unit };
  if (means(term, 'cancelled') || (isShort && means(term, '?cancelled'))) return { key: 'cancelled' };
  if (means(term, 'tapered')) return { key: 'odEnd' };
  if (means(term, 'multiStart')) return { key: 'starts' };
  return means(term, 'special') ? { key: 'special' } : undefined;
}

/** `option` is that of the text's column, if it is read: a name or a material. */
export function hintsIn(text: string, option?: string): Hint[] {
  const terms = termsIn(text.replaceAll('×', ' x '));
  if (/^[lr]$/i.test(text) && !option)
    return [{ key: 'hand', value: /l/i.test(text) ? 'left' : 'right', isWeak: true }];
  const isShort =
    option === 'name' ||
    terms.length <= SHORT_TEXT ||
    text.split(/[,;()]/).some((part) => termsIn(part).length === 1 && oneOf(termsIn(part)[0], HANDS));
  return terms.flatMap(
    (term, at) => (term.isNumber ? numberHint(terms, at, option) : wordHint(terms, at, isShort)) ?? [],
  );
}

export const isOption = ({ key }: Hint): boolean => Object.hasOwn(COLUMN_OPTIONS, key);
