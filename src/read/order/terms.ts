// Splits an order's text into the phrases that the languages know.

import type { OptionTable } from '../../job/option-table.js';
import { ALL_OPTIONS } from '../../job/options.js';
import { SECTION_COLUMNS } from './extra-columns.js';
import { CHINESE } from './languages/chinese.js';
import { DUTCH } from './languages/dutch.js';
import { ENGLISH } from './languages/english.js';
import { FRENCH } from './languages/french.js';
import { GERMAN } from './languages/german.js';
import { ITALIAN } from './languages/italian.js';
import { OTHERS } from './languages/others.js';
import { SPANISH } from './languages/spanish.js';

export const COLUMN_OPTIONS: OptionTable = { ...ALL_OPTIONS, ...SECTION_COLUMNS };
export const UNITS = ['mm', 'cm', 'm', 'in', 'ft'] as const;
export const HANDS = ['left', 'right'] as const;
export const METHODS = ['sectional', 'involute'] as const;

/** A known phrase, a number or an unknown word. */
export interface Term {
  readonly text: string;
  /** The spaces and punctuation before it. */
  readonly gap: string;
  readonly isNumber: boolean;
  /** As the languages list them, so `?left` where it only suggests the left hand. */
  readonly meanings: readonly string[];
}

const TOKEN = /\p{sc=Han}|(?:(?!\p{sc=Han})\p{L})+|\d+(?:[.,/]\d+)*|["'#$€£¥%〃✓✔√]/gu;
/** A longer text is read only so far. */
export const LONGEST_TEXT = 2000;
const MOST_TOKENS_IN_PHRASE = 6;

const folded = (text: string): string =>
  text
    .slice(0, LONGEST_TEXT)
    .replace(/\bn[°º]/gi, ' no ')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replaceAll('⁄', '/')
    .replace(/[ø⌀∅φ]/g, ' dia ')
    .replace(/(?<=\p{L})['’](?=\p{L})/gu, ' ')
    .replace(/[“”]|′′|''/g, '"')
    .replace(/[′’]/g, "'");

export const squashed = (text: string): string => folded(text).match(TOKEN)?.join('') ?? '';

const PHRASES = new Map<string, string[]>();

function learn(phrase: string, meaning: string): void {
  // Germans write ae for ä where the keyboard has none.
  for (const key of [phrase, phrase.replace(/[äöü]/g, (vowel) => `${vowel}e`)].map(squashed))
    PHRASES.set(key, [...new Set([...(PHRASES.get(key) ?? []), meaning])]);
}

for (const [key, { label }] of Object.entries(COLUMN_OPTIONS)) {
  // In an order, a bare Price is the screw's and not the sheet's.
  if (key !== 'price') for (const phrase of [key, label, label.replace(/diameter/i, 'dia')]) learn(phrase, key);
}
for (const language of [ENGLISH, GERMAN, FRENCH, SPANISH, ITALIAN, DUTCH, CHINESE, OTHERS]) {
  for (const [meaning, phrases] of Object.entries(language)) {
    for (const phrase of phrases.split(', ')) {
      learn(phrase, phrase.startsWith('?') ? `?${meaning}` : meaning);
      if (meaning === 'notes') learn(phrase, 'aside');
    }
  }
}

const ENGLISH_PHRASES = new Set(
  [
    ...Object.entries(COLUMN_OPTIONS).flatMap(([key, { label }]) => [key, label]),
    ...Object.values(ENGLISH).join(', ').split(', '),
  ].map(squashed),
);

export const isEnglish = (text: string): boolean =>
  termsIn(text).every((term) => term.isNumber || ENGLISH_PHRASES.has(term.text));

export const KNOWN_PHRASES: ReadonlyMap<string, readonly string[]> = PHRASES;

/** The known words that a compound such as Flügelaußendurchmesser or PipeOD is made of. */
function partsOf(word: string): string[] | undefined {
  if (PHRASES.has(word)) return word.length > 2 || /^(od|id|nr|no|mm)$/.test(word) ? [word] : undefined;
  for (let length = word.length - 2; length > 2; length--) {
    if (!PHRASES.has(word.slice(0, length))) continue;
    const rest = word.slice(length);
    const parts = partsOf(rest) ?? (/^[ns]/.test(rest) ? partsOf(rest.slice(1)) : undefined);
    if (parts) return [word.slice(0, length), ...parts];
  }
  return undefined;
}

/** The longest known phrase is taken at each place. */
function split(text: string): Term[] {
  const plain = folded(text);
  const tokens = [...plain.matchAll(TOKEN)];
  const endOf = (at: number): number => (tokens[at]?.index ?? 0) + (tokens[at]?.[0].length ?? 0);
  const terms: Term[] = [];
  for (let at = 0; at < tokens.length; ) {
    let [phrase, count, joined] = [tokens[at]?.[0] ?? '', 1, ''];
    for (const [index, [token]] of tokens.slice(at, at + MOST_TOKENS_IN_PHRASE).entries()) {
      joined += token;
      if (PHRASES.has(joined)) [phrase, count] = [joined, index + 1];
    }
    const gap = plain.slice(endOf(at - 1), tokens[at]?.index);
    const isCompound = !PHRASES.has(phrase) && phrase.length > 5 && phrase.length < 40;
    for (const [index, part] of ((isCompound && partsOf(phrase)) || [phrase]).entries()) {
      const meanings = PHRASES.get(part) ?? [];
      terms.push({ text: part, gap: index > 0 ? '' : gap, isNumber: /^\d[^a-z]*$/.test(part), meanings });
    }
    at += count;
  }
  return terms;
}

/** Each cell is looked at several times, and an order's cells repeat. */
const recent = new Map<string, readonly Term[]>();
const MOST_RECENT = 500;

export function termsIn(text: string): readonly Term[] {
  if (text.length > LONGEST_TEXT) return split(text);
  const terms = recent.get(text) ?? split(text);
  if (recent.size >= MOST_RECENT) recent.clear();
  recent.set(text, terms);
  return terms;
}

export const means = (term: Term | undefined, ...meanings: readonly string[]): boolean =>
  meanings.some((meaning) => term?.meanings.includes(meaning));

export const hasAny = (terms: readonly Term[], ...meanings: readonly string[]): boolean =>
  terms.some((term) => means(term, ...meanings));

/** The first of `meanings` that the term has or suggests. */
export const oneOf = <Meaning extends string>(
  term: Term | undefined,
  meanings: readonly Meaning[],
): Meaning | undefined => meanings.find((meaning) => means(term, meaning, `?${meaning}`));

/** The different ones among `meanings` that the terms have or suggest. */
export const allOf = <Meaning extends string>(terms: readonly Term[], meanings: readonly Meaning[]): Meaning[] => [
  ...new Set(terms.flatMap((term) => oneOf(term, meanings) ?? [])),
];

/** The one of `meanings` that a text says, if it says nothing else: `Left-hand screws`, `左旋 LH`. */
export function soleMeaning<Meaning extends string>(text: string, meanings: readonly Meaning[]): Meaning | undefined {
  const terms = termsIn(text);
  const [meaning, rival] = allOf(terms, meanings);
  const isPlain = terms.every((term) => oneOf(term, meanings) || means(term, 'filler', 'all', 'hand', '?in'));
  return isPlain && !rival ? meaning : undefined;
}
