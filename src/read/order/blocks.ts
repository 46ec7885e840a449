// Finds the headers of a table. A sheet may hold several lists, each under its own.
import { LIMITS } from '../../job/limits.js';
import { RING_OPTIONS } from '../../job/options.js';
import { cellAt, type Table, type TableRow } from '../table/model.js';
import type { Answers } from './answers.js';
import { measureOf } from './cell.js';
import { LONGEST_HEADING, optionOf, senseOf } from './heading.js';
import { HANDS, hasAny, means, oneOf, soleMeaning, termsIn, UNITS } from './terms.js';

export interface Block {
  /** One row, or two where headings are grouped, translated, or have their units under them. */
  readonly header: readonly TableRow[];
  /** By column. */
  readonly headings: readonly string[];
  /** The rows down to the next header. */
  readonly body: readonly TableRow[];
}

/** The options that make a row a screw or a sector. */
export const SIZES = ['od', 'root', 'pitch', ...Object.keys(RING_OPTIONS)];
/** Rows of title and notes that may stand above the first header. */
const MOST_TITLE_ROWS = 100;
/** Rows of any kind, beyond which a table is not looked at. */
export const MOST_ROWS = 3 * LIMITS.entries;

export const startsAsNumber = (text: string): boolean => /^(?:[^\p{L}\d]|[øφ]){0,3}[\d¼-¾⅐-⅞０-９]/iu.test(text);
export const numbersIn = ({ cells }: TableRow): number => cells.filter(startsAsNumber).length;

/** The different options that these headings name. */
function optionsIn(headings: readonly string[], answers: Answers): string[] {
  const options = headings.flatMap((text) => {
    if (!text || text.length > LONGEST_HEADING || startsAsNumber(text)) return [];
    if (answers.names(text)) return text;
    const { standing, meanings, implied } = senseOf(text);
    // LH alone is a value far more often than a heading.
    const isNamed = (standing === 'sure' || standing === 'near') && !(implied.hand && soleMeaning(text, HANDS));
    return isNamed ? meanings.slice(0, 1).map(optionOf) : [];
  });
  return [...new Set(options)];
}

/** A title block puts values beside its labels: `Hand:, Left, Thickness:, 6`. */
export const isLabelled = ({ cells }: TableRow): boolean => {
  const filled = cells.filter(Boolean);
  const isValue = (text: string): boolean => startsAsNumber(text) || soleMeaning(text, HANDS) !== undefined;
  const labels = filled.filter((_, at) => at % 2 === 0);
  const values = filled.filter((_, at) => at % 2 === 1);
  const hasColons = labels.every((text) => /[:：]$/.test(text)) && !values.some((text) => /[:：]$/.test(text));
  const areKnown = labels.every((text) => !isValue(text) && senseOf(text).standing !== 'unknown');
  return (
    values.length > 0 &&
    (hasColons ||
      (areKnown && values.some(isValue) && !values.some((text) => !isValue(text) && senseOf(text).standing === 'sure')))
  );
};

/** The lower cells that name another option than the cell above them. */
const clashesOf = (upper: TableRow, lower: TableRow): string[] =>
  lower.cells.filter((text, column) => {
    const { standing, meanings } = senseOf(`${cellAt(upper, column)} ${text}`);
    return standing === 'near' && meanings.length > 1;
  });

/** Headings over headings, such as Flight over OD and Pitch, or the same headings in another language. */
function isUpperHeader(upper: TableRow, row: TableRow): boolean {
  const filled = upper.cells.filter(Boolean);
  const isOfAll = (text: string): boolean =>
    hasAny(termsIn(text), 'all', 'dimensions') || soleMeaning(text, HANDS) !== undefined;
  if (upper.number !== row.number - 1 || isLabelled(upper) || filled.some(isOfAll)) return false;
  if (clashesOf(upper, row).length > 0) return false;
  if (filled.length >= row.cells.filter(Boolean).length) return numbersIn(upper) === 0;
  const isGroup = (text: string): boolean =>
    !/[:：\d]/.test(text) &&
    termsIn(text).every(({ meanings }) => meanings.length > 0) &&
    !hasAny(termsIn(text), 'units') &&
    !soleMeaning(text, UNITS);
  const isOffset = upper.cells.findIndex(Boolean) > row.cells.findIndex(Boolean);
  return (filled.length > 1 || isOffset) && filled.every(isGroup);
}

/** Units, or more headings, where the first screw would be. */
function isLowerHeader(row: TableRow, lower: TableRow, answers: Answers): boolean {
  if (numbersIn(lower) > 0 || isLabelled(lower)) return false;
  if (optionsIn(clashesOf(row, lower), answers).length > 1) return false;
  const isUnit = (text: string): boolean => termsIn(text).length === 1 && oneOf(termsIn(text)[0], UNITS) !== undefined;
  const filled = lower.cells.filter(Boolean);
  const isFull = filled.length >= Math.max(3, row.cells.filter(Boolean).length);
  const isSplit = allHands(filled) && filled.length === 2;
  return (
    lower.cells.some(
      (text, column) =>
        isUnit(text) && (filled.length > 1 || measureOf(senseOf(cellAt(row, column)).meanings[0] ?? '') === 'length'),
    ) ||
    optionsIn(lower.cells, answers).length > 1 ||
    isFull ||
    isSplit
  );
}

const allHands = (texts: readonly string[]): boolean => texts.every((text) => soleMeaning(text, HANDS));

/** Reads each column downwards. A heading over several columns stands in the first, and is carried to the right. */
function stacked(header: readonly TableRow[]): string[] {
  const width = Math.max(...header.map(({ cells }) => cells.length));
  let group = '';
  return Array.from({ length: width }, (_, column) => {
    const [upper = '', ...lower] = header.map((row) => cellAt(row, column).replace(/^[-–—]+$/, ''));
    const below = lower.filter((text) => text && text.toLowerCase() !== upper.toLowerCase());
    if (upper || below.length === 0) group = below.length > 0 ? upper : '';
    const whole = [upper || group, ...below].filter(Boolean).join(' ');
    if (upper || !group) return whole;
    // Where a group ends is not written down, so it holds only while it makes sense.
    const [own, joined] = [senseOf(below.join(' ')), senseOf(whole)];
    const isOfShaft = termsIn(group).some((term) => means(term, 'shaft', 'pipe')) && own.meanings.includes('thickness');
    return own.standing === 'sure' &&
      (joined.standing !== 'sure' || (joined.unit && !own.unit && !SIZES.includes(own.meanings[0] ?? ''))) &&
      !isOfShaft
      ? below.join(' ')
      : whole;
  });
}

/** Where no heading is known: the row of words that stands over the first row of numbers. */
function guessedHeader(rows: readonly TableRow[]): number {
  const first = rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => numbersIn(row) >= 3);
  const isWords = (row: TableRow): boolean => numbersIn(row) === 0 && row.cells.filter(Boolean).length >= 3;
  const last = rows.slice(0, Math.max(0, first)).findLastIndex(isWords);
  const above = rows[last - 1];
  return above && isWords(above) && rows[last]?.cells.some((text) => soleMeaning(text, UNITS)) ? last - 1 : last;
}

export interface Layout {
  readonly title: readonly TableRow[];
  readonly blocks: readonly Block[];
  /** How many options the best header names. With fewer than two, the header is a guess. */
  readonly known: number;
}

export function layoutOf({ rows }: Table, answers: Answers): Layout {
  const optionsAt = (row: TableRow): string[] => {
    const numbers = numbersIn(row);
    if (numbers * 2 >= row.cells.filter(Boolean).length || answers.ofRow(row.number)) return [];
    const options = optionsIn(row.cells, answers);
    return options.length > Math.max(1, numbers) && !isLabelled(row) ? options : [];
  };
  const early = rows.slice(0, MOST_TITLE_ROWS).map((row) => optionsAt(row).length);
  const known = Math.max(0, ...early);
  const best = known > 1 ? early.indexOf(known) : guessedHeader(rows);
  const bestRow = rows[best];
  if (!bestRow) return { title: rows, blocks: [], known };
  const isHeader = (row: TableRow): boolean =>
    row.cells.join() === bestRow.cells.join() ||
    optionsAt(row).filter((option) => SIZES.includes(option) || answers.names(option)).length > 1;

  const title: TableRow[] = [];
  const blocks: { header: TableRow[]; body: TableRow[] }[] = [];
  for (const row of rows.slice(0, MOST_ROWS)) {
    const block = blocks.at(-1);
    const before = block?.body ?? title;
    const last = block?.body.length === 0 ? block.header.at(-1) : undefined;
    if (block && last && block.header.length < 3 && isLowerHeader(last, row, answers)) block.header.push(row);
    else if (isHeader(row)) {
      const upper = before.at(-1);
      blocks.push({ header: upper && isUpperHeader(upper, row) ? [...before.splice(-1), row] : [row], body: [] });
    } else before.push(row);
  }
  return { title, known, blocks: blocks.map((block) => ({ ...block, headings: stacked(block.header) })) };
}
