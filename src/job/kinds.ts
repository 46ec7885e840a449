import { quote, refuse } from '../errors.js';
import type { Size } from '../geometry/bounds.js';
import { toRadians } from '../geometry/point.js';
import { formatLength } from './format.js';
import { grouped, LIMITS } from './limits.js';
import type { Units } from './model.js';
import { tidy } from './number.js';
import { paperNamed, parseAngle, parseLength, parseNumber, parseSize } from './quantity.js';
import type { Beside, TradeWords } from './trade/reading.js';

/** What sort of value an option takes: how to read it from text, and how to describe it. */
export interface Kind<Value, Written = number | string> {
  readonly read: (text: string, units: Units, beside?: Beside) => Value;
  /** Stands for the value in help text. */
  readonly placeholder: string;
  readonly schema: Readonly<Record<string, unknown>>;
  /** Words that a form can offer. Unless `open`, nothing else is allowed. */
  readonly choices?: readonly string[];
  readonly open?: boolean;
  readonly measures?: 'length' | 'size' | 'angle' | 'number' | 'switch' | 'text';
  /** What a length may be called instead of its number. */
  readonly words?: TradeWords;
  /** Never set: it carries the type that a job may write. */
  readonly written?: Written;
}

const NUMBER_OR_TEXT = { type: ['number', 'string'] };

function checkLength(mm: number, least: number, text: string, units: Units): number {
  if (mm < least) refuse(`${quote(text)} is too small. The least is ${formatLength(least, units, 'up')}.`);
  if (mm > LIMITS.length) refuse(`${quote(text)} is too large. The most is ${LIMITS.length / 1000} m.`);
  return mm;
}

export const length = (least: number = LIMITS.feature): Kind<number> => ({
  read: (text, units) => checkLength(parseLength(text, units), least, text, units),
  placeholder: 'LENGTH',
  schema: { ...NUMBER_OR_TEXT, minimum: 0 },
  measures: 'length',
});

/** A length, or the trade's words for one. */
export const lengthOr = (words: TradeWords, least: number = LIMITS.feature): Kind<number> => ({
  ...length(least),
  read(text, units, beside = {}) {
    const mm = words.read(text, units, beside)?.mm ?? parseLength(text, units, words.examples);
    return checkLength(mm, least, text, units);
  },
  words,
});

/** Bounds are in degrees, and allowed themselves. */
export const angle = (least: number, most: number): Kind<number> => ({
  read(text) {
    const radians = parseAngle(text);
    if (radians < toRadians(least) || radians > toRadians(most)) {
      refuse(`${quote(text)} is out of range. Give an angle from ${least}° to ${most}°.`);
    }
    return radians;
  },
  placeholder: 'DEG',
  schema: { ...NUMBER_OR_TEXT, minimum: least, maximum: most },
  measures: 'angle',
});

export const number = (least: number, most: number, whole = false): Kind<number> => ({
  read(text) {
    const value = parseNumber(text);
    const range = `${whole ? 'a whole number' : 'a number'} from ${least} to ${grouped(most)}`;
    if (value < least || value > most || (whole && !Number.isInteger(value))) {
      refuse(`${quote(text)} is not allowed here. Give ${range}.`);
    }
    // `1.000` pieces is a thousand in half the world, and nobody writes one piece that way.
    if (whole && most >= 1000 && /^[1-9]\d{0,2}\.000$/.test(text.trim())) {
      refuse(`${quote(text)} could mean ${value * 1000} or ${value}. Write it as one of those.`);
    }
    return value;
  },
  placeholder: 'N',
  schema: { type: [whole ? 'integer' : 'number', 'string'], minimum: least, maximum: most },
  measures: 'number',
});

export const count = (least: number, most: number): Kind<number> => number(least, most, true);

export const either = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');

/** `synonyms` maps other spellings, in lower case, to the choices. */
export function choice<const Word extends string>(
  choices: readonly Word[],
  synonyms: Readonly<Record<string, Word>> = {},
): Kind<Word, Word> {
  const meanings = new Map([...choices.map((word): [string, Word] => [word, word]), ...Object.entries(synonyms)]);
  const numeric = choices.map(Number).filter(Number.isFinite);
  return {
    read: (text) => meanings.get(tidy(text)) ?? refuse(`${quote(text)} is not a choice. Give ${either(choices)}.`),
    placeholder: choices.join('|'),
    schema: { enum: [...meanings.keys(), ...numeric] },
    choices,
  };
}

/** Some words, or else a value of another kind. */
export function wordOr<Word, Value>(words: Readonly<Record<string, Word>>, other: Kind<Value>): Kind<Word | Value> {
  const choices = Object.keys(words);
  return {
    ...other,
    read(text, units) {
      const word = tidy(text);
      if (choices.includes(word)) return words[word] as Word;
      if (!/\d/.test(word)) refuse(`${quote(text)} is not a choice. Give ${either([...choices, 'a number'])}.`);
      return other.read(text, units);
    },
    placeholder: [...choices, other.placeholder].join('|'),
    choices,
    open: true,
  };
}

export function listOf<Word extends string>(item: Kind<Word, Word>): Kind<readonly Word[], string | readonly Word[]> {
  return {
    read: (text, units) => [...new Set((text.match(/[^\s,;]+/g) ?? [text]).map((word) => item.read(word, units)))],
    placeholder: (item.choices ?? []).join(','),
    schema: { type: ['string', 'array'], items: item.schema },
    choices: item.choices ?? [],
    open: true,
  };
}

const yesOrNo = choice(['true', 'false'], {
  yes: 'true',
  y: 'true',
  on: 'true',
  1: 'true',
  no: 'false',
  n: 'false',
  off: 'false',
  0: 'false',
});

export const onOff: Kind<boolean, boolean> = {
  read: (text, units) => yesOrNo.read(text, units) === 'true',
  placeholder: '',
  schema: { type: ['boolean', 'string'] },
  measures: 'switch',
};

export const freeText: Kind<string, string> = {
  read: (text) =>
    text.length > LIMITS.name ? refuse(`${quote(text)} is too long. The most is ${LIMITS.name} characters.`) : text,
  placeholder: 'TEXT',
  schema: { type: ['string', 'number'], maxLength: LIMITS.name },
  measures: 'text',
};

export const sheetSize: Kind<Size & { readonly paper?: string }, string> = {
  read(text, units) {
    const paper = paperNamed(text);
    if (paper) return { width: paper.width, height: paper.height, paper: paper.name };
    const { width, height } = parseSize(text, units);
    return { width: checkLength(width, 1, text, units), height: checkLength(height, 1, text, units) };
  },
  placeholder: 'WxH|a4|letter…',
  schema: { type: 'string' },
  measures: 'size',
};
