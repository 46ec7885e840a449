// What a heading says, before its cells are looked at.

import { distance } from 'fastest-levenshtein';
import { JOB_OPTIONS } from '../../job/options.js';
import { TRADE_COLUMNS } from './extra-columns.js';
import {
  allOf,
  COLUMN_OPTIONS,
  HANDS,
  hasAny,
  KNOWN_PHRASES,
  METHODS,
  means,
  oneOf,
  type Term,
  termsIn,
  UNITS,
} from './terms.js';

/** The option that a column of this meaning fills. */
export const optionOf = (meaning: string): string => TRADE_COLUMNS[meaning]?.option ?? meaning;

export interface Sense {
  /** Options, or keys of `TRADE_COLUMNS`. With more than one, the cells must decide. */
  readonly meanings: readonly string[];
  /**
   * `sure`: every word is accounted for. `near`: it names the meaning among other words, or misspells it. `perhaps`: it
   * only suggests it. `aside` and `reference`: it is known to be beside the point. `unknown`: none of these.
   */
  readonly standing: 'sure' | 'near' | 'perhaps' | 'aside' | 'reference' | 'unknown';
  readonly unit?: string;
  /** What it says of every row that has a value under it, as `Qty (LH)` does. */
  readonly implied: Readonly<Record<string, string>>;
  /** It is a sum over several screws, or may be. */
  readonly isTotal?: boolean;
  /** Its words that no language knows. */
  readonly strange: readonly string[];
}

/** A longer cell is a sentence, not a heading. */
export const LONGEST_HEADING = 100;

const PARTS = ['diameter', 'inner', 'shaft', 'pipe', 'nps', 'dn', 'pieces'];
const isColumnMeaning = (meaning: string): boolean => Object.hasOwn(COLUMN_OPTIONS, meaning) || PARTS.includes(meaning);
/** These say nothing more beside another option's name. */
const ACCOUNTED = [
  'filler',
  'total',
  'end',
  'flights',
  'all',
  'dimensions',
  ...[...UNITS, ...HANDS, ...METHODS].flatMap((word) => [word, `?${word}`]),
];

/** Puts the parts of a heading together. More than one meaning is left where they do not fit. */
function combined(found: ReadonlySet<string>, terms: readonly Term[]): string[] {
  const left = new Set(found);
  const take = (...parts: string[]): boolean => parts.filter((part) => left.delete(part)).length > 0;
  const merge = (meaning: string, ...parts: string[]): void => {
    take(...parts);
    left.add(meaning);
  };
  if (left.has('nps') || left.has('dn')) take('pipe', 'shaft', 'root', 'diameter');
  else if (left.has('pipe') && !['od', 'diameter', 'root'].some((part) => left.has(part))) take('shaft');
  else if (take('pipe', 'shaft')) merge('root', 'od', 'diameter', 'inner');
  else if (take('inner', 'root')) merge('root', 'diameter');
  else if (take('diameter') && !left.has('odEnd') && !left.has('rootEnd')) left.add('od');
  if (left.has('thickness')) take('material', 'sheet');
  if (left.has('gauge') && (take('thickness', 'material') || terms.length > 1)) merge('ga', 'gauge');
  if (take('pieces') && left.size === 0) left.add('quantity');
  if (left.size > 1) take('units');
  if (left.has('length') && left.has('bare')) take('length');
  if (left.has('length') || left.has('bare')) take('section');
  if (left.has('coils') || left.has('starts')) take('quantity');
  if (hasAny(terms, 'flights') && [...left].every((meaning) => meaning === 'quantity')) return ['flights'];
  return [...left].map((meaning) =>
    hasAny(terms, 'end') && `${meaning}End` in COLUMN_OPTIONS ? `${meaning}End` : meaning,
  );
}

function isSlipFor(typed: string, word: string): boolean {
  const letters = (text: string): string => [...text].sort().join('');
  if (word.length < 3 || Math.abs(typed.length - word.length) > 2) return false;
  return (
    (typed[0] === word[0] && letters(typed) === letters(word)) ||
    distance(typed, word) <= (word.length < 5 ? 0 : word.length < 8 ? 1 : 2)
  );
}

/** The option that an unknown heading misspells. */
export function slipIn(heading: string): string | undefined {
  const terms = termsIn(heading.replace(/\b0d\b/i, 'od')).filter(
    (term) => !oneOf(term, UNITS) && !means(term, 'filler'),
  );
  const typed = terms.map(({ text }) => text).join('');
  const optionIn = (meanings: readonly string[]): string | undefined =>
    combined(new Set(meanings.filter(isColumnMeaning)), [])[0];
  for (const [word, meanings] of KNOWN_PHRASES) {
    if (optionIn(meanings) && (typed === word || isSlipFor(typed, word))) return optionIn(meanings);
  }
  return undefined;
}

/** `in` before another unit is the preposition. */
function unitsIn(terms: readonly Term[]): string[] {
  return allOf(
    terms.filter((term, at) => term.text !== 'in' || !oneOf(terms[at + 1], UNITS)),
    UNITS,
  );
}

type Verdict = Pick<Sense, 'standing'> & Partial<Pick<Sense, 'meanings' | 'strange'>>;

const textsOf = (terms: readonly Term[]): string[] => terms.map(({ text }) => text);

/** A heading that names an option of something else, such as Pipe wall or Material cost. */
function ofSomethingElse(
  terms: readonly Term[],
  stem: readonly Term[],
  found: ReadonlySet<string>,
): Verdict | undefined {
  const isOfShaft = found.has('shaft') || found.has('pipe');
  const isBore = found.has('pipe') && (found.has('inner') || textsOf(terms).includes('id'));
  // In brackets, a word such as "tolerance" does not undo the heading before it.
  const isAside = hasAny(stem, 'aside') || (hasAny(terms, 'aside') && found.size === 0);
  if (isAside || isBore || (isOfShaft && (found.has('thickness') || found.has('material'))))
    return { standing: 'aside' };
  if (!hasAny(terms, 'component') && !(isOfShaft && found.has('length'))) return undefined;
  // Where the flight has no length or thickness of its own, that of the shaft or of a wall may be meant for it.
  const meanings = ['length', 'thickness'].filter((key) => found.has(key));
  return { standing: meanings.length > 0 ? 'perhaps' : 'aside', meanings };
}

/** A heading with no option's name in it. `others` are its words that are not accounted for. */
function ofUnnamed(terms: readonly Term[], others: readonly Term[]): Verdict {
  const hands = allOf(terms, HANDS);
  const isAlone = terms.filter((term) => !oneOf(term, UNITS)).length === 1;
  if (
    hasAny(terms, 'flights') &&
    (hasAny(terms, '?quantity') || !hasAny(others, 'reference')) &&
    !hasAny(terms, '?method')
  ) {
    const strange = textsOf(others.filter((term) => !means(term, '?quantity')));
    return { standing: strange.length > 0 ? 'near' : 'sure', meanings: ['flights'], strange };
  }
  if (hands.length > 0 && others.every((term) => means(term, '?hand', '?quantity')))
    return { standing: 'sure', meanings: [hands.length > 1 ? 'hand' : 'quantity'] };
  if (hasAny(terms, 'spares') && !hasAny(terms, 'reference', 'name'))
    return { standing: 'near', meanings: ['quantity'] };
  const suggested = terms.flatMap(({ meanings }) => meanings.filter((meaning) => meaning.startsWith('?')));
  const meanings = [...new Set(suggested.map((meaning) => meaning.slice(1)).filter(isColumnMeaning))];
  // Drawing no. is a reference, while No. alone may count something.
  if (hasAny(terms, 'reference') && !(isAlone && meanings.length > 0) && !hasAny(terms, '?hand'))
    return { standing: 'reference' };
  if (isAlone && hasAny(terms, 'total')) return { standing: 'perhaps', meanings: ['quantity'] };
  return { standing: meanings.length > 0 ? 'perhaps' : 'unknown', meanings };
}

/** A word in the heading's brackets, such as "pairs" or "yd", could scale the values of this meaning. */
const isScaled = (meaning: string): boolean =>
  ['quantity', 'coils', 'flights', 'density'].includes(meaning) ||
  ['length', 'size', 'angle'].includes(COLUMN_OPTIONS[optionOf(meaning)]?.kind.measures ?? '');

function verdictOn(heading: string, terms: readonly Term[]): Verdict {
  const naming = terms.filter(({ meanings }) => meanings.some(isColumnMeaning));
  // Screw and Part head a column of names only when no other option stands beside them.
  const firm = naming.filter((term) => !means(term, 'filler'));
  const isName = firm.length === 0 && terms.every((term) => means(term, 'name', 'reference') || !term.meanings.length);
  const named = isName ? naming : firm;
  const others = terms.filter((term) => !named.includes(term) && !means(term, ...ACCOUNTED));
  const found = new Set(named.flatMap(({ meanings }) => meanings.filter(isColumnMeaning)));
  const stem = termsIn(heading.replace(/(?<=\S ?)[([（].*?[)\]）]/g, ' '));
  const other = ofSomethingElse(terms, stem, found);
  if (other || found.size === 0) return other ?? ofUnnamed(terms, others);

  // Nombre is a name in Spanish and a count in French. Alone, it leaves the choice to its cells.
  if (found.has('name') && found.has('quantity')) {
    if (terms.length === 1) return { standing: 'sure', meanings: [...found] };
    found.delete(textsOf(terms).includes('del') ? 'quantity' : 'name');
  }
  const meanings = combined(found, terms);
  const isEcho = (term: Term): boolean =>
    meanings.some((key) => means(term, `?${optionOf(key)}`) || (key === 'coils' && means(term, '?quantity')));
  const strange = textsOf(others.filter((term) => !isEcho(term)));
  if (unitsIn(terms).length > 1 && meanings.some(isScaled))
    return { standing: 'near', meanings, strange: unitsIn(terms) };
  if (meanings.length > 1) return { standing: 'near', meanings, strange };
  const [meaning = ''] = meanings;
  const isInBrackets = textsOf(stem).every((text) => !strange.includes(text));
  if (strange.length === 0 || (isInBrackets && !isScaled(meaning))) return { standing: 'sure', meanings, strange };
  if (meaning === 'name') return { standing: 'reference' };
  // Words such as Paper and Format are too common to make a longer heading suspect.
  return Object.hasOwn(JOB_OPTIONS, meaning) ? { standing: 'unknown' } : { standing: 'near', meanings, strange };
}

export function senseOf(heading: string): Sense {
  const terms = termsIn(heading.slice(0, LONGEST_HEADING));
  const sole = (words: readonly string[]): string | undefined => (words.length === 1 ? words[0] : undefined);
  const [hand, method] = [sole(allOf(terms, HANDS)), sole(allOf(terms, METHODS))];
  return {
    meanings: [],
    strange: [],
    ...verdictOn(heading.slice(0, LONGEST_HEADING), terms),
    isTotal: hasAny(terms, 'total'),
    unit: sole(unitsIn(terms)),
    implied: { ...(hand && { hand }), ...(method && { method }) },
  };
}
