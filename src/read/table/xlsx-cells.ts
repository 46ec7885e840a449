// What read-excel-file needs doing for it. It reads an error or an uncalculated formula as an empty cell, which would
// take the default; it needs an address on every cell; it fills memory up to the furthest cell; and it joins struck-out
// text to the rest, and knows nothing of number formats.
import { columnLetter, tidyCell, UNCALCULATED } from './model.js';
import { numberFormat } from './number-format.js';
import { type CellFacts, mark, type SheetMarks, shownAs } from './sheet.js';
import { attribute, elementsIn, openingOf, splitAt, tagsIn, textIn } from './xml.js';

/** Row and column, from 0. */
export function addressOf(reference: string): [number, number] {
  const [, letters = '', digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!digits) throw new Error(`A cell has the address ${reference}.`);
  return [Number(digits) - 1, [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

const ADDRESS = /\sr\s*=\s*["']([^"']*)/g;

/** A row or a cell with no address follows the one before it. */
export function withAddresses(xml: string): string {
  let [row, column] = [-1, -1];
  return xml.replace(/(<(?:\w+:)?(row|c))(?=[\s/>])([^<]*)/g, (tag, start: string, name: string, rest: string) => {
    const [written] = rest.matchAll(ADDRESS);
    if (written) [row, column] = addressOf(written[1] ?? '');
    else [row, column] = name === 'row' ? [row + 1, -1] : [row, column + 1];
    return written ? tag : `${start} r="${name === 'row' ? '' : columnLetter(column)}${row + 1}"${rest}`;
  });
}

/** The cells that reading this sheet would set aside memory for. */
export function footprint(xml: string): number {
  let [rows, filledRows, filledColumns] = [0, 0, 0];
  for (const tag of tagsIn(xml, 'row|c')) {
    for (const [, reference = ''] of tag.matchAll(ADDRESS)) {
      const [row, column] = addressOf(reference);
      rows = Math.max(rows, row + 1);
      if (column < 0 || tag.trimEnd().endsWith('/>')) continue;
      [filledRows, filledColumns] = [Math.max(filledRows, row + 1), Math.max(filledColumns, column + 1)];
    }
  }
  return 4 * rows + filledRows * filledColumns;
}

export const isStruck = (xml: string): boolean =>
  tagsIn(xml, 'strike').some((tag) => !['0', 'false'].includes(attribute(tag, 'val') ?? ''));

interface Style {
  readonly isStruck: boolean;
  readonly show: ReturnType<typeof numberFormat>;
}

export function stylesIn(xml: string): Style[] {
  const listed = (list: string, item: string): string[] => elementsIn(elementsIn(xml, list)[0] ?? '', item);
  const fonts = listed('fonts', 'font').map(isStruck);
  const formats = new Map(
    listed('numFmts', 'numFmt').map((tag) => [
      attribute(tag, 'numFmtId'),
      numberFormat(attribute(tag, 'formatCode') ?? ''),
    ]),
  );
  return listed('cellXfs', 'xf').map((tag) => ({
    isStruck: fonts[Number(attribute(openingOf(tag), 'fontId') ?? 0)] ?? false,
    show: formats.get(attribute(openingOf(tag), 'numFmtId')),
  }));
}

/** A run with no font of its own is in the cell's. What is left standing takes the place of the text. */
function struckIn(text: string, isFontStruck: boolean): { marks: CellFacts; standing?: string } | undefined {
  if (!isFontStruck && !text.includes('strike')) return undefined;
  const runs = elementsIn(text, 'r');
  const isOut = (run: string): boolean => (tagsIn(run, 'rPr').length > 0 ? isStruck(run) : isFontStruck);
  const [out, standing] = [true, false].map((wanted) =>
    runs
      .flatMap((run) => (isOut(run) === wanted ? elementsIn(run, 't').map((t) => t.replace(/<[^<>]*>/g, '')) : []))
      .join(''),
  );
  if (runs.length > 0 && !out?.trim()) return undefined;
  if (standing?.trim()) return { marks: { struck: tidyCell(textIn(out ?? '')) }, standing };
  return runs.length > 0 || isFontStruck ? { marks: { isAllStruck: true } } : undefined;
}

export interface Book {
  readonly styles: readonly Style[];
  /** The XML of each shared string. */
  readonly strings: readonly string[];
  /** Its writer asks for every formula to be worked out again, and so may have stored 0 for each. */
  readonly isUncalculated: boolean;
}

/** The sheet's XML as read-excel-file must have it. What that cannot carry goes to `marks`. */
export function mendCells(xml: string, book: Book, marks: SheetMarks): string {
  const mend = (cell: string): string => {
    const [, prefix = '', attributes = ''] = /^<(\w+:|)c([^<>]*)/.exec(cell) ?? [];
    if (attributes.endsWith('/')) return cell;
    const read = (name: 'r' | 's' | 't'): string | undefined => CELL_ATTRIBUTES[name].exec(attributes)?.[1];
    const [reference = '', type = 'n', style] = [read('r'), read('t'), book.styles[Number(read('s') ?? 0)]];
    const value = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/.exec(cell)?.[1] ?? '';
    const asText = (text: string): string =>
      `<${prefix}c r="${reference}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    const isUnsaved = value === '' ? type !== 'str' : book.isUncalculated && value === '0';
    if (isUnsaved && /<(\w+:)?f[\s/>]/.test(cell)) return asText(UNCALCULATED);
    if (type === 'e') return asText(value);
    const shown = type === 'n' && value ? style?.show?.(Number(value)) : undefined;
    if (shown) mark(marks, ...addressOf(reference), shownAs(shown));
    const struck = struckIn(type === 's' ? (book.strings[Number(value)] ?? '') : cell, style?.isStruck ?? false);
    if (struck) mark(marks, ...addressOf(reference), struck.marks);
    return struck?.standing ? asText(struck.standing) : cell;
  };
  return splitAt(xml, 'c')
    .map((piece, at) => (at % 2 === 1 ? mend(piece) : piece))
    .join('');
}

const CELL_ATTRIBUTES = {
  r: /\sr\s*=\s*["']([^"']*)/,
  s: /\ss\s*=\s*["']([^"']*)/,
  t: /\st\s*=\s*["']([^"']*)/,
} as const;
