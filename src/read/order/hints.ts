// What free text suggests of a screw: a hand, a quantity, a thickness. It is not obeyed, since it may say "not LH".
import { unlessRefused } from '../../errors.js';
import { knownMaterial } from '../../job/materials.js';
import { parseLength } from '../../job/quantity.js';
import { allOf, COLUMN_OPTIONS, HANDS, hasAny, METHODS, means, oneOf, type Term, termsIn, UNITS } from './terms.js';

export interface Hint {
  /** An option, or `cancelled`, `changed`, `multiplied`, `opposite`, `special` or `pipe`. */
  readonly key: string;
  /** As a job would write it. Absent where the text gives none, as in "tapered". */
  readonly value?: string;
  /** The words have other common uses, so they count only where the order leaves the option open. */
  readonly isWeak?: boolean;
}

/** A number in a text, with the words on each side of it. */
interface Figure {
  /** With its fraction and its unit. */
  readonly value: string;
  readonly unit: string | undefined;
  /** The punctuation before it. */
  readonly gap: string;
  /** Each list starts with the nearest, and ends at a comma. */
  readonly before: readonly Term[];
  readonly after: readonly Term[];
  readonly isFirst: boolean;
}

const isBreak = (gap: string): boolean => /[,;]/.test(gap);

function figureAt(terms: readonly Term[], at: number): Figure | undefined {
  const [previous, term, next] = [terms[at - 1], terms[at], terms[at + 1]];
  if (!term?.isNumber || (term.text.includes('/') && previous?.isNumber)) return undefined;
  // The number of a code such as SC-101 or AR400.
  if (previous && /^-?$/.test(term.gap) && !previous.meanings.length) return undefined;
  // Or of an order, such as 2025-0662.
  if (next?.isNumber && next.gap === '-' && /^\d{4,}$/.test(term.text) && /^\d{3,}$/.test(next.text)) return undefined;
  // Only a code, such as SP-0180, starts so.
  if (/^0\d{2}/.test(term.text)) return undefined;
  const fraction = next?.text.includes('/') ? [next.text] : [];
  const unit = oneOf(terms[at + 1 + fraction.length], UNITS);
  const start = at + 1 + fraction.length + (unit ? 1 : 0);
  const after = terms.slice(start, start + 2);
  const before = terms.slice(Math.max(0, at - 3), at).reverse();
  return {
    value: [term.text, ...fraction, ...(unit ? [unit] : [])].join(' '),
    unit,
    gap: term.gap,
    before: isBreak(term.gap)
      ? []
      : before.slice(
          means(before[0], 'filler') && !means(before[0], 'name', '?thickness') && labelOf(before[1]) ? 1 : 0,
        ),
    after: isBreak(after[0]?.gap ?? '') ? [] : after,
    isFirst: at === 0,
  };
}

/** Options that a number beside their name may give. */
const LABELLED = ['quantity', 'thickness', 'pitch', 'od', 'root', 'length', 'coils', 'starts', 'clearance', 'flights'];
const labelOf = (term: Term | undefined): string | undefined => LABELLED.find((key) => means(term, key));

/** `pitch 250`, `t=6`, `3 m long`. In "300 dia 250 pitch", each label belongs to the number before it. */
function labelledHint({ value, unit, gap, before: [label, earlier], after: [next, later] }: Figure): Hint | undefined {
  const isTaken = earlier?.isNumber && labelOf(next) && !/[:=,;]/.test(`${label?.gap}${gap}`);
  const isSymbol = gap.includes('=') || label?.text === 'δ';
  const leading = isSymbol ? LABELLED.find((key) => oneOf(label, [key])) : labelOf(label);
  if (leading && !isTaken) return { key: leading, value, isWeak: label?.text === 'lead' };
  // "12 Long Lane" is an address.
  const trailing = !later?.isNumber && (unit || later?.meanings.length !== 0) && labelOf(next);
  return trailing ? { key: trailing, value } : undefined;
}

/** mm. */
export const THICKEST_PLATE = 20;

/** `10 ga`, `6 mm plate`, `1/4 AR400`. */
function thicknessHint({ value, unit, gap, before, after }: Figure, option: string | undefined): Hint | undefined {
  if (means(after[0], 'gauge')) return { key: 'thickness', value: `${value} ga` };
  const isPlate = (term: Term | undefined): boolean =>
    means(term, '?thickness') && means(term, 'filler') && term?.text !== 'flight';
  const isOfMetal =
    option === 'material' ||
    means(before[0], 'material') ||
    knownMaterial(after.map(({ text }) => text).join(' ')) !== undefined;
  if (unit && (isOfMetal || isPlate(after[0]) || isPlate(before[0]))) return { key: 'thickness', value };
  // A short length that nothing else claims is most often the plate.
  // A number that runs into letters is a grade, such as 3CR12, and no other size.
  const isGrade = after[0]?.isNumber && after[1]?.gap === '' && !after[1].meanings.length;
  const isUnclaimed = [...before, ...(isGrade ? [] : after)].every(
    (term) => !term.isNumber && (!term.meanings.length || means(term, 'filler', 'all', '?in', 'material')),
  );
  const mm = unit && isUnclaimed && !/[±+-]/.test(gap) ? unlessRefused(() => parseLength(value, 'mm')) : undefined;
  if (unit) return mm && mm <= THICKEST_PLATE ? { key: 'thickness', value, isWeak: true } : undefined;
  return isOfMetal && /\/(2|4|8|16|32)$/.test(value) ? { key: 'thickness', value: `${value} in` } : undefined;
}

/** `4 off`, `x4`, `4 screws`, `2 LH`. In a name, such as "Mill 2 screws", a number is more often its own. */
function countHint({ value, gap, before, after, isFirst }: Figure, option: string | undefined): Hint | undefined {
  const [[times, earlier], [next, later]] = [before, after];
  const isSize = earlier?.isNumber || oneOf(earlier, UNITS);
  const isTimes = times?.text === 'x' && !isSize && !next && gap !== '-' && (option !== 'name' || earlier);
  const opens = isFirst && ((next?.text === 'x' && !later?.isNumber) || means(next, ...HANDS));
  const isNamed =
    means(next, 'pieces') ||
    (means(next, '?quantity') && (next?.text.length ?? 0) > 2 && (isFirst || option !== 'name'));
  return /^\d+$/.test(value) && (isTimes || opens || isNamed) ? { key: 'quantity', value, isWeak: true } : undefined;
}

function numberHint(figure: Figure, option: string | undefined): Hint | undefined {
  const beside = [...figure.before.slice(0, 1), ...figure.after.slice(0, 1)];
  if (means(figure.after[0], 'aside') || /^[$€£¥]$/.test(figure.before[0]?.text ?? '')) return undefined;
  if (hasAny(beside, 'pipe', 'nps')) return { key: 'pipe', value: figure.value };
  if (means(figure.after[0], 'spares')) return { key: figure.gap.includes('+') ? 'multiplied' : 'special' };
  const change = means(figure.before[0], 'changed') ? { key: 'changed', value: figure.value } : undefined;
  const labelled = labelledHint(figure);
  // QT400 is a steel, though Qt is a French quantity.
  if (
    labelled?.key === 'quantity' &&
    figure.before[0]?.text === 'qt' &&
    /^\d{3}$/.test(figure.value) &&
    !/[:=]/.test(figure.gap)
  )
    return undefined;
  return labelled ?? change ?? thicknessHint(figure, option) ?? countHint(figure, option);
}

/** Words in a text, up to which "left" or "hold" is likely to be about the screw. */
const SHORT_TEXT = 4;

function handHint(term: Term, terms: readonly Term[], isShort: boolean): Hint | undefined {
  const hand = oneOf(term, HANDS);
  if (!hand || means(term, hand)) return hand && { key: 'hand', value: hand };
  // Li and Re are also a name and the start of a letter.
  if (/^[a-z]{2}$/.test(term.text) && terms.some(({ meanings, isNumber }) => !meanings.length && !isNumber))
    return undefined;
  const isLikely =
    isShort || allOf(terms, HANDS).length > 1 || hasAny(terms, 'hand', '?hand', 'all', 'pitch', 'flights', 'name');
  return isLikely ? { key: 'hand', value: hand, isWeak: terms.length > 1 } : undefined;
}

/** By idea: hints that carry no value. */
const PLAIN_HINTS: Readonly<Record<string, Hint>> = {
  rotation: { key: 'hand', isWeak: true },
  opposite: { key: 'opposite' },
  cancelled: { key: 'cancelled' },
  tapered: { key: 'odEnd' },
  multiStart: { key: 'starts' },
  special: { key: 'special' },
};

function wordHint(terms: readonly Term[], at: number, isShort: boolean): Hint | undefined {
  const term = terms[at] as Term;
  const [method, unit] = [oneOf(term, METHODS), oneOf(term, UNITS)];
  if (method) return { key: 'method', value: method };
  const isUnit = unit && (means(term, unit) || (terms.length === 1 && term.text === 'in'));
  if (isUnit && !terms[at - 1]?.isNumber) return { key: 'units', value: unit };
  if (means(term, 'multiplied') && !hasAny(terms, 'aside')) return { key: 'multiplied' };
  if (isShort && means(term, '?cancelled')) return PLAIN_HINTS.cancelled;
  return handHint(term, terms, isShort) ?? term.meanings.map((meaning) => PLAIN_HINTS[meaning]).find(Boolean);
}

/** `option` is that of the text's column, if it is read: a name or a material. */
export function hintsIn(text: string, option?: string): Hint[] {
  const letter = (option === 'name' ? /[-_]([LR])$/ : option ? undefined : /^([lr])$/i)?.exec(text)?.[1];
  const terms = termsIn(text.replaceAll('×', ' x '));
  const isSetOff = (at: number): boolean =>
    [terms[at]?.gap, terms[at + 1]?.gap ?? ','].every((gap) => /[,;()]/.test(gap ?? ''));
  const hints = terms.flatMap((term, at) => {
    if (!term.isNumber)
      return wordHint(terms, at, option === 'name' || terms.length <= SHORT_TEXT || isSetOff(at)) ?? [];
    const figure = figureAt(terms, at);
    return (figure && numberHint(figure, option)) ?? [];
  });
  return letter ? [...hints, { key: 'hand', value: /l/i.test(letter) ? 'left' : 'right', isWeak: true }] : hints;
}

export const isOption = ({ key }: Hint): boolean => Object.hasOwn(COLUMN_OPTIONS, key);
