// Asks about a column that is not read, where its heading or its numbers suggest that it could change the parts.

import { quote } from '../../errors.js';
import { either } from '../../job/kinds.js';
import { SECTOR_OPTIONS } from '../../job/options.js';
import { IGNORE } from './answers.js';
import { SIZES, startsAsNumber } from './blocks.js';
import { HAND_LETTERS, measureOf } from './cell.js';
import { type Column, cellsUnder, labelOf, nameOf, tell } from './columns.js';
import { optionOf, senseOf, slipIn } from './heading.js';
import { isNewer } from './newer-columns.js';
import type { List, Order } from './order.js';
import { withStandIns } from './screw-row.js';
import { allOf, COLUMN_OPTIONS, HANDS, isEnglish, means, oneOf, soleMeaning, termsIn, UNITS } from './terms.js';

/** The numbers in a column, if most of its cells are a number with at most a unit or a word of counting. */
function figuresIn(cells: readonly string[]): number[] {
  const figures = cells.flatMap((text) => {
    const terms = termsIn(text);
    const isPlain = terms.every(
      (term) => term.isNumber || oneOf(term, UNITS) || term.text === 'x' || means(term, 'pieces', 'diameter', 'gauge'),
    );
    const [above = '', below = '1'] = terms.find(({ isNumber }) => isNumber)?.text.split('/') ?? [];
    const isDateOrCode = /\d+([-./])\d+\1\d+|\d-\d{3}/.test(text);
    const figure =
      Number(above.replace(/[.,](?=\d{3}$)/, above.startsWith('0') ? '.' : '').replace(',', '.')) / Number(below);
    return isPlain && !isDateOrCode && above && Number.isFinite(figure) ? figure : [];
  });
  return figures.length * 2 >= cells.length ? figures : [];
}

/** 1, 2, 3 or 10, 20, 30. One or two rows show that only in the first column. */
function isRunning(figures: readonly number[], isFirst: boolean): boolean {
  const isRising = figures.every((figure, at) => Number.isInteger(figure) && figure > (figures[at - 1] ?? 0));
  const isEven = [1, 10].some((step) => figures.every((figure, at) => figure === step * (at + 1)));
  return (isFirst && isRising && (isEven || figures.length > 2)) || (isEven && figures.length > 3);
}

/** What else is known when a column is looked at. */
interface Setting {
  /** Nothing else gives this option. */
  readonly lacks: (option: string) => boolean;
  readonly isFirst: boolean;
  /** The order is in a language of which fewer words are known, so an unknown heading says less. */
  readonly isForeign: boolean;
}

/** The options that numbers under an unknown heading could be, by the figures in which shops order them. */
function likelyFor(figures: readonly number[], hasUnit: boolean, { lacks, isForeign }: Setting): string[] {
  const needed = ['od', 'root', 'pitch'].filter(lacks);
  if (needed.length > 0) return needed;
  const areAll = (test: (figure: number) => boolean): boolean => figures.every(test);
  const isOpen = hasUnit || isForeign;
  const likely = {
    quantity:
      !hasUnit &&
      areAll((figure) => Number.isInteger(figure) && figure <= 1000) &&
      (isOpen || figures.some((figure) => figure <= 200)) &&
      !areAll((figure) => figure === 1),
    thickness:
      areAll((figure) => figure <= 30) && (isOpen || areAll((figure) => figure < 1 && Number.isInteger(figure * 32))),
    length: hasUnit || areAll((figure) => figure >= 500 && figure <= 30_000 && (isOpen || figure % 50 === 0)),
  };
  return Object.entries(likely).flatMap(([option, isLikely]) => (isLikely && lacks(option) ? option : []));
}

/** Whether the cells could be values of an option that their heading comes close to. */
function fits(meaning: string, cells: readonly string[], { lacks }: Setting): boolean {
  const { measures, choices } = COLUMN_OPTIONS[optionOf(meaning)]?.kind ?? {};
  if (measures === 'text' || (choices && !measures)) return meaning !== 'name' && lacks(meaning);
  return (
    measures === 'switch' ||
    cells.some(startsAsNumber) ||
    (SIZES.includes(optionOf(meaning)) && lacks(optionOf(meaning)))
  );
}

const labelsOf = (meanings: readonly string[]): string =>
  either([...new Set(meanings.map((key) => `the ${labelOf(key)}`))]);

/** What the column may be, and why, in words that follow its name. */
function suspicionOf(
  column: Column,
  cells: readonly string[],
  setting: Setting,
): [readonly string[], string] | undefined {
  const { standing, meanings, strange, unit } = column.sense;
  const { lacks, isFirst } = setting;
  if (standing === 'aside' || standing === 'reference') return undefined;
  if (cells.every((text) => soleMeaning(text, UNITS)))
    return [['units'], 'is not read, but its cells look like units. Put each unit in its number’s cell or heading.'];
  const slip = standing === 'unknown' ? slipIn(column.heading) : undefined;
  const near = (standing === 'near' ? meanings : slip && !isNewer(slip) ? [slip] : []).filter((meaning) =>
    fits(meaning, cells, setting),
  );
  const cause = strange.length > 0 ? `, but ${quote(strange.join(' '))} is not understood` : '';
  if (near.length > 0) return [near, `may be ${labelsOf(near)}${cause}.`];

  const letters = cells.map((text) => HAND_LETTERS[text.toLowerCase()]);
  if (
    lacks('hand') &&
    letters.every(Boolean) &&
    letters.includes('left') &&
    (setting.isForeign || meanings.includes('hand'))
  )
    return [['hand'], 'is not read, but its letters may be those of the hands.'];

  const figures = figuresIn(cells);
  if (figures.length === 0 || isRunning(figures, isFirst)) return undefined;
  const suggested = meanings.filter((meaning) => ['length', 'number'].includes(measureOf(meaning) ?? ''));
  if (suggested.length > 0) {
    const changes = (meaning: string): boolean =>
      lacks(optionOf(meaning)) && (meaning !== 'quantity' || figures.some((figure) => figure !== 1));
    // A bore beside a shaft may differ from it on purpose, and an end shaft may be a taper or a stub.
    const open = suggested.filter(
      (meaning) => changes(meaning) || (meaning === 'root' && suggested.length === 1 && !isFirst),
    );
    return open.length > 0 ? [open, `may be ${labelsOf(open)}.`] : undefined;
  }
  const hasUnit = unit !== undefined || cells.some((text) => allOf(termsIn(text), UNITS).length > 0);
  const likely = likelyFor(figures, hasUnit, setting);
  return likely.length > 0
    ? [likely, `is not read, but it holds numbers, and nothing gives ${labelsOf(likely)}.`]
    : undefined;
}

/** In a language that is not known, a column of one or two words may be the hands. */
function mayBeHands({ sense }: Column, cells: readonly string[]): boolean {
  const isUnknown = (text: string): boolean => !/\d/.test(text) && allOf(termsIn(text), HANDS).length === 0;
  return sense.standing === 'unknown' && [1, 2].includes(new Set(cells).size) && cells.every(isUnknown);
}

/** Such as `OD x ID x pitch` over `260x76x260`. */
const holdsSeveralSizes = ({ sense }: Column, cells: readonly string[]): boolean =>
  sense.meanings.length > 1 &&
  cells.some((text) => termsIn(text).filter(({ isNumber }) => isNumber).length > 1 && /[x×*]/i.test(text));

export function askOfUnreadColumns({ columns, screws }: List, { flags, findings }: Order): void {
  const rows = screws.map(({ row }) => row);
  const read = columns.flatMap(({ meaning, sense }) =>
    meaning ? [optionOf(meaning), ...Object.keys(sense.implied)] : [],
  );
  const given = new Set([...read, ...Object.keys(flags), ...screws.flatMap(({ values }) => [...values.keys()])]);
  // A sector has none of a screw's sizes.
  const lacks = (option: string): boolean =>
    !withStandIns(option).some((key) => given.has(key)) && (!given.has('sweep') || option in SECTOR_OPTIONS);
  const isForeign = columns.some(({ meaning, heading }) => SIZES.includes(meaning ?? '') && !isEnglish(heading));
  const isUnknownLanguage = columns.some(
    ({ meaning, heading }) => meaning === 'pitch' && heading !== '' && senseOf(heading).standing === 'unknown',
  );
  for (const column of columns.filter(({ meaning, isTold }) => !meaning && !isTold)) {
    const cells = cellsUnder(column, rows);
    const setting = { lacks, isForeign, isFirst: column === columns[0] };
    const [meanings = [], why] = (cells.length > 0 && suspicionOf(column, cells, setting)) || [];
    const ask = (words: string, answers: readonly string[], isOtherwise = false): void =>
      findings.ask(
        column.spot,
        `${column.heading ? nameOf(column) : 'This column'} ${words}`,
        answers.map((meaning) => tell(column, meaning)),
        { isOtherwise },
      );
    if (why && holdsSeveralSizes(column, cells)) {
      const isNeeded = meanings.some((meaning) => SIZES.includes(meaning) && lacks(meaning));
      ask(
        'holds several sizes in one cell. If they are the screw’s, give each a column of its own.',
        isNeeded ? [] : [IGNORE],
        true,
      );
    } else if (why) ask(why, [...meanings, IGNORE]);
    else if (isUnknownLanguage && lacks('hand') && mayBeHands(column, cells))
      ask('is not read, and nothing gives the hand. If it holds the hands, write them as LH and RH.', [IGNORE], true);
  }
}
