import { distance } from 'fastest-levenshtein';
import type { OptionTable } from '../../job/option-table.js';
import { ALL_OPTIONS } from '../../job/options.js';

export const COLUMN_OPTIONS: OptionTable = ALL_OPTIONS;

/** Beside each option's own key and label. `dia` stands for every spelling of diameter. */
const SHOP_WORDS: Readonly<Record<string, string>> = {
  name: 'part, part name, part no, part number, item, item name, screw, screw name, job name, mark, tag, label, bezeichnung',
  od: 'dia, outside, outer dia, outside dia, external dia, flight od, flight dia, screw od, screw dia, auger dia, außendurchmesser',
  root: 'shaft, shaft od, pipe od, pipe dia, tube od, tube dia, root dia, core dia, inside dia, inner dia, wellendurchmesser, welle',
  pitch: 'lead, flight pitch, screw pitch, steigung',
  coils: 'turns, number of coils, no of coils, number of turns, no of turns',
  length: 'screw length, flight length, flighted length, länge',
  method: 'flight type',
  hand: 'handedness, rh lh, lh rh, flight hand, l r, r l',
  starts: 'number of starts, no of starts',
  quantity:
    'qty, qnty, pcs, pieces, count, no off, off, order qty, qty ordered, qty req, qty required, no req, no reqd, stück, anzahl, menge',
  thickness: 'thk, thick, plate thickness, sheet thickness, material thickness, flight thickness, dicke, blechdicke',
  material: 'mat, matl, grade, werkstoff',
  odEnd: 'end od, end dia, dia end, outside dia end, end outside dia',
  rootEnd: 'end root, shaft end, end shaft, shaft dia end, end shaft dia, pipe od end',
  pitchEnd: 'end pitch',
  bendLines: 'press lines',
  sheet: 'sheet size',
  price: 'sheet price',
  units: 'unit',
};

/** Headings that could be an option, and could as well be something else. */
const TWO_FACED: Readonly<Record<string, string>> = {
  id: 'It may be the inside diameter or a number for the row. Head it Shaft or Name.',
  pipe: 'A pipe’s nominal size is not its diameter. Head it Pipe OD, and give the outside diameter.',
  pipesize: 'A pipe’s nominal size is not its diameter. Head it Pipe OD, and give the outside diameter.',
  amount: 'It may be the quantity or the price. Head it Qty or Price.',
  plate: 'It may be the thickness or the material. Head it as one of those.',
  flightid: 'It may be the inside diameter or a number for the row. Head it Shaft or Name.',
  t: 'It may be the thickness. Head it Thickness.',
  ga: 'A gauge number is no thickness. Head it Thickness, and give a length.',
};

/** A heading with one of these words is about something else, even beside an option's name, as in "Material cost". */
const NO_OPTION =
  /\b(notes?|comments?|remarks?|description|info|status|date|due|ref|cert|price|cost|weight|mass|paint|finish)\b/;
/** Ordinary headings that are one letter from an option. */
const NO_SLIP = new Set(['batch', 'site', 'load', 'band', 'head', 'slot']);
/** These are too common to make a longer heading suspect. */
const VAGUE = new Set(['name', 'paper', 'format', 'seed', 'price', 'units', 'margin', 'effort']);

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/ø|φ|\bdiam(eter|etre)?\b/g, ' dia ')
    .match(/[\p{L}\p{N}]+/gu) ?? [];
const squashed = (text: string): string => wordsOf(text).join('');

const MEANINGS = new Map(
  Object.entries(COLUMN_OPTIONS).flatMap(([key, { label }]) =>
    [key, label, ...(SHOP_WORDS[key]?.split(', ') ?? [])].map((word) => [squashed(word), key] as const),
  ),
);
// In an order, a bare Price is the screw's and not the sheet's.
MEANINGS.delete('price');

export const optionHeaded = (heading: string): string | undefined => MEANINGS.get(squashed(heading));

function isSlipFor(typed: string, word: string): boolean {
  const letters = (text: string): string => [...text].sort().join('');
  if (word.length < 3 || Math.abs(typed.length - word.length) > 2) return false;
  return letters(typed) === letters(word) || distance(typed, word) <= (word.length < 4 ? 0 : word.length < 7 ? 1 : 2);
}

/** Why a heading that names no option cannot safely be ignored, if it cannot. */
export function doubtAbout(heading: string): string | undefined {
  const typed = squashed(heading);
  if (Object.hasOwn(TWO_FACED, typed)) return TWO_FACED[typed];
  if (NO_OPTION.test(heading) || NO_SLIP.has(typed)) return undefined;
  const words = wordsOf(heading.replace(/(?<=\p{L})(?=\d)/gu, ' ').replace(/\b0d\b/, 'od'));
  const slip = [...MEANINGS].find(([word]) => isSlipFor(typed, word))?.[1];
  const key = slip ?? words.map((word) => MEANINGS.get(word)).find((meaning) => meaning && !VAGUE.has(meaning));
  return key && `It nearly matches ${COLUMN_OPTIONS[key]?.label}. Head it ${key} if that is meant.`;
}

/** The option that a column's cells give away, whatever its heading: all hands, all methods or all units. */
export function optionShownBy(cells: readonly string[]): string | undefined {
  const isAll = (pattern: RegExp): boolean => cells.length > 0 && cells.every((cell) => pattern.test(cell));
  if (isAll(/^([rl]\.?h\.?|[rl]|(right|left)(.hand)?|rechts|links|c?cw)$/i)) return 'hand';
  if (isAll(/^(involute|sectional)$/i)) return 'method';
  return isAll(/^(mm|cm|m|in|inch|inches|ft|")$/i) ? 'units' : undefined;
}
