import { mmPer } from '../../job/quantity.js';
import type { Table, TableRow } from './model.js';

export interface Heading {
  readonly column: number;
  /** As written. */
  readonly text: string;
  /** In lower case, without the unit, and with single spaces for any punctuation. */
  readonly word: string;
  /** In lower case. Whatever stands in brackets, so it may be no unit at all. */
  readonly unit?: string;
}

export interface Header {
  readonly row: TableRow;
  /** Of the cells that are not empty. */
  readonly headings: readonly Heading[];
  /** The rows under it. */
  readonly body: readonly TableRow[];
}

/** Rows of title and notes that may stand above a header. */
const MOST_TITLE_ROWS = 100;
/** A longer cell is a sentence, not a heading. */
const LONGEST_HEADING = 100;

/** `Pitch (in)`, `X [mm]`, `X/mm` and `pitch_mm` each give a word and a unit. */
export function splitHeading(text: string): Pick<Heading, 'word' | 'unit'> {
  const plain = text.slice(0, LONGEST_HEADING).normalize('NFKC').toLowerCase();
  const words = (part: string): string => part.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
  const [, before, bracketed, after] = /^(.+?)[([] *(?:in +(?=\w))?([^)\]]+?) *[)\]](.*)$/.exec(plain) ?? [];
  if (before && bracketed) return { word: words(`${before} ${after}`), unit: bracketed };
  const [, stem, last] = /^(.+?)(?: in)?[ _/,-]+([^ _/,-]+)$/.exec(plain) ?? [];
  return stem && last && mmPer(last) !== undefined ? { word: words(stem), unit: last } : { word: words(plain) };
}

/** The early row with most known headings, if it has at least `least` of them. */
export function findHeader({ rows }: Table, isKnown: (word: string) => boolean, least = 2): Header | undefined {
  let best: { index: number; row: TableRow; headings: Heading[]; known: number } | undefined;
  for (const [index, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const headings = row.cells.flatMap((text, column) => (text ? [{ column, text, ...splitHeading(text) }] : []));
    const known = headings.filter(({ word }) => isKnown(word)).length;
    if (known >= least && known > (best?.known ?? 0)) best = { index, row, headings, known };
  }
  return best && { row: best.row, headings: best.headings, body: rows.slice(best.index + 1) };
}
