// The words that a spreadsheet's number format shows beside a number.
import { mmPer } from '../../job/quantity.js';

/** Quoted text, an escaped sign, padding, a bracket, or any one character. */
const PIECE = /"([^"]*)"?|\\(.)|[_*].|\[([^\]]*)\]?|general|e[+-]|./gis;
const CONDITION = /^(<=|>=|<>|<|>|=) *(-?[\d.]+)$/;
const LONGEST_FORMAT = 255;

interface Section {
  before: string;
  after: string;
  /** The signs that stand for the number. */
  figures: string;
  condition?: string;
}

function sectionsOf(code: string): Section[] {
  const sections: Section[] = [{ before: '', after: '', figures: '' }];
  for (const [piece, quoted, escaped, bracketed] of code.slice(0, LONGEST_FORMAT).matchAll(PIECE)) {
    const section = sections.at(-1) as Section;
    if (piece === ';') sections.push({ before: '', after: '', figures: '' });
    else if (/^([0#?.,/@\d]|general|e[+-])$/i.test(piece)) section.figures += piece;
    else if (CONDITION.test(bracketed ?? '')) section.condition = bracketed;
    else if (!/^[_*]/.test(piece)) {
      const currency = bracketed === undefined ? undefined : (/^\$([^-]*)/.exec(bracketed)?.[1] ?? '');
      section[section.figures ? 'after' : 'before'] += quoted ?? escaped ?? currency ?? piece;
    }
  }
  return sections;
}

function holds(condition: string, value: number): boolean {
  const [, sign = '', limit] = CONDITION.exec(condition) ?? [];
  return sign.includes(value < Number(limit) ? '<' : value > Number(limit) ? '>' : '=');
}

function sectionFor(sections: readonly Section[], value: number): Section | undefined {
  if (sections.some(({ condition }) => condition))
    return sections.find(({ condition }) => !condition || holds(condition, value));
  // Signs and dashes for negative numbers and zero say nothing new.
  return sections[0];
}

const wordsOf = ({ before, after }: Pick<Section, 'before' | 'after'>): string =>
  `${before} ${after}`.replace(/[\s()+-]+/g, ' ').trim();

/** Every word that the format can show. */
export const wordsInFormat = (code: string): string => [...new Set(sectionsOf(code).map(wordsOf))].join(' ').trim();

export interface ShownNumber {
  readonly text: string;
  /** Its words are a unit of length and no more. */
  readonly isLength: boolean;
}

export function shownWith(value: number, before: string, after: string): ShownNumber | undefined {
  const [figure, words] = [Number(value.toPrecision(15)), wordsOf({ before, after })];
  if (!words) return undefined;
  const unit = words.replace(/^[øØ⌀] ?/, '').replace(/[″”]|''/, '"');
  if (mmPer(unit) !== undefined) return { text: `${figure} ${unit}`, isLength: true };
  return { text: `${before}${figure} ${after.trim()}`.trim(), isLength: false };
}

/** A function that gives a number with the words beside it, to every digit. Undefined for a format with no words. */
export function numberFormat(code: string): ((value: number) => ShownNumber | undefined) | undefined {
  const sections = sectionsOf(code);
  if (!wordsInFormat(code) || !sections[0]?.figures) return undefined;
  return (value) => {
    const section = sectionFor(sections, value);
    if (!section) return undefined;
    // Each comma at the end of the figures shows thousands, as for 1200 shown as 1.2 m.
    const scale = (section.after.includes('%') ? 100 : 1) / 1000 ** (/,*$/.exec(section.figures)?.[0].length ?? 0);
    return shownWith(value * scale, section.before, section.after);
  };
}
