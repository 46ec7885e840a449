// From the text of one cell to the values that a job takes.

import { quote, refuse, unlessRefused } from '../../errors.js';
import { withUnit } from '../../job/inherit.js';
import { LIMITS } from '../../job/limits.js';
import { knownMaterial } from '../../job/materials.js';
import { readNumber, tidy } from '../../job/number.js';
import { isImperial, lacksUnit, readWrittenLength } from '../../job/quantity.js';
import { PIPES } from '../../job/trade/pipe.js';
import { UNCALCULATED } from '../table/model.js';
import { optionOf } from './heading.js';
import { THICKEST_PLATE } from './hints.js';
import { allOf, COLUMN_OPTIONS, HANDS, hasAny, METHODS, means, oneOf, soleMeaning, termsIn, UNITS } from './terms.js';

const MONTH = '(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*';
/** What spreadsheets make of 7/8 and 3.5: `8-Jul`, `Jul-08`, `03. Mai`, `07/08/2026`, `2026-07-08`. */
const DATE = new RegExp(
  `^(\\d{1,2}[-. /]* ?${MONTH}\\b|${MONTH}[-. /]+\\d|\\d{1,4}([-./])\\d{1,2}\\4\\d{1,4}\\b)`,
  'i',
);
/** Days since 1900, for the years 2000 to 2050: a date that has lost its format. */
const DAY_COUNTS = [36_526, 54_789] as const;

/** People mark a cell that they mean to leave empty. */
export const isBlank = (text: string): boolean => /^([-–—/]*|n\/a)$/i.test(text);

export const isDitto = (text: string): boolean =>
  !/\d/.test(text) && termsIn(text).length === 1 && means(termsIn(text)[0], 'ditto');

export const measureOf = (meaning: string): string | undefined =>
  meaning === 'flights' ? 'number' : COLUMN_OPTIONS[optionOf(meaning)]?.kind.measures;

/** Refuses what a spreadsheet has done to a cell, which the option's own message would not explain. */
export function checkCell(text: string, meaning: string): void {
  if (text === UNCALCULATED)
    refuse('This formula has no saved result. Open the workbook in a spreadsheet, and save it again.');
  if (/^#(N\/A|[A-Z/0]+[!?]|#+)$/.test(text)) refuse(`The spreadsheet shows the error ${text} here. Mend the cell.`);
  const measures = measureOf(meaning);
  if (measures === 'text') return;
  const cure = 'Format the column as text and type it again, or type a decimal.';
  if (measures === 'length' && text.length > LIMITS.quantityText) refuse(`${quote(text)} is too long to be a number.`);
  if (DATE.test(text))
    refuse(`${quote(text)} is a date: the spreadsheet probably made it from a fraction such as 7/8. ${cure}`);
  const isDayCount = /^\d{5}$/.test(text) && Number(text) >= DAY_COUNTS[0] && Number(text) <= DAY_COUNTS[1];
  if (isDayCount && measures === 'length' && meaning !== 'length') {
    refuse(
      `${text} looks like a date that the spreadsheet made from a fraction. ${cure} If it is right, add its unit.`,
    );
  }
}

/** A cell is in doubt between these meanings of its column. */
export class TwoReadings extends Error {
  readonly meanings: readonly string[];

  constructor(message: string, meanings: readonly string[]) {
    super(message);
    this.meanings = meanings;
  }
}

export interface CellContext {
  /** Of a bare number here: from the heading, the row or a title. */
  readonly unit: string | undefined;
  /** The heading itself gave that unit. */
  readonly isOwnUnit: boolean;
  /** Bare numbers around it are inches. */
  readonly isInInches: boolean;
  readonly isTold: boolean;
  /** The column is one of notes or descriptions, in which not every cell gives the option. */
  readonly isProse: boolean;
}

/** Words that only repeat what a column means, as in `9 in dia` and `4 pcs`. */
const ECHOES: Readonly<Record<string, readonly string[]>> = {
  root: ['inner'],
  quantity: ['pieces', '?quantity', 'name'],
  flights: ['pieces'],
};

/** A number with words that are understood, as the job spells it, and what else those words say. */
function plainly(text: string, meaning: string): Record<string, string> | undefined {
  const [, before = '', figure, after = ''] =
    /^(\D*?)([.,]?\d(?:[\d .,/-]*\d)?[¼-¾⅐-⅞]?)([^\d¼-¾⅐-⅞]*)$/.exec(text) ?? [];
  if (!figure || /[^\p{L}\s.:=()"×]/u.test(before + after)) return undefined;
  const isCount = meaning === 'quantity' || meaning === 'flights';
  const terms = termsIn(`${before} ${after}`).filter((term) => !(isCount && term.text === 'x'));
  const [units, hands] = [allOf(terms, UNITS), allOf(terms, HANDS)];
  const key = isCount && terms.some((term) => means(term, 'flights') || term.text === 'flight') ? 'flights' : meaning;
  const known = [key, 'diameter', ...(ECHOES[key] ?? []), ...(key === 'flights' ? ['filler'] : [])];
  // 3t and t=6 are thicknesses, while S355 and T304 are steels.
  if (key === 'thickness' && Number(numberIn(figure)) <= THICKEST_PLATE) known.push('plate');
  const isUnderstood = terms.every(
    (term) => means(term, ...known) || oneOf(term, HANDS) || (oneOf(term, UNITS) && measureOf(key) === 'length'),
  );
  if (!isUnderstood || units.length > 1 || hands.length > 1) return undefined;
  return { [key]: [figure, ...units].join(' '), ...(hands[0] && { hand: hands[0] }) };
}

const PLATE = /(\d[\d .,/-]* ?(?:mm|in\b|"|ga\b))\.?/i;

/** A thickness with its unit, before or after a known material: `5mm MS`, `S355 8 mm`. */
export function plateIn(text: string): { thickness: string; material: string } | undefined {
  if (text.length > LIMITS.name) return undefined;
  const [, first, after] = new RegExp(`^${PLATE.source},? (.+)$`, 'i').exec(text) ?? [];
  const [, before, last] = new RegExp(`^(.+),? ${PLATE.source}$`, 'i').exec(text) ?? [];
  const [thickness, material] = first ? [first, after] : [last, before];
  return thickness && material && knownMaterial(material) ? { thickness, material } : undefined;
}

/** As the job spells a pipe: `80 NB Sch 40`, `2" céd. 40`. An outside diameter in brackets is the surer figure. */
function pipeSpelled(text: string): string {
  const outside = /\(([\d.]+ ?(?:mm|in|")?) ?o\.?d\.?\)$/i.exec(text)?.[1];
  if (outside && /^(\d[^(]*(nb|sch|pipe)|dn|nps)/i.test(text)) return outside.trim();
  return text
    .replace(/\bc[eé]d(ula|\.)? ?(?=\d)/i, 'sch ')
    .replace(/^(\d[\d ./-]*"?)(?: ?mm)? ?n\.?b\.?,? (?=sch|std|xs|pipe)/i, (_, size: string) =>
      Number(size) > LARGEST_NOMINAL ? `DN${size.trim()} ` : `${size.trim()} `,
    );
}

/** Nominal sizes that are also the true diameter of a smaller pipe. */
const ALSO_DIAMETERS = [3.5, 4];
/** Inches. In a column of pipes, a larger number is mm or a DN. */
const LARGEST_NOMINAL = 14;

/** A column of pipes may hold nominal inches, DN sizes or true diameters. Only the first two are spelled out. */
function pipeIn(text: string, meaning: string, { unit, isOwnUnit, isTold }: CellContext): string {
  const [, size = '', bore] = /^(.*?) ?(n\.?b\.?)?$/.exec(tidy(text).replace(/ ?zoll$/, '"')) ?? [];
  const length = unlessRefused(() => readWrittenLength(size));
  if (!length || /^[ø⌀∅φ]/.test(size)) return text;
  const { figure } = length;
  const [isNominal, isDn] = [PIPES.some(([nps]) => nps === figure), PIPES.some(([, dn]) => dn === figure)];
  const isMetric = length.unit === undefined ? isOwnUnit && unit !== 'in' : !isImperial(size);
  const isInches = !isMetric && (length.unit !== undefined || figure <= LARGEST_NOMINAL || unit === 'in');
  const kind = bore ? 'dn' : meaning;
  const doubt = (what: string, meanings: string[]): never => {
    throw new TwoReadings(`${quote(text)} could be ${what}.`, meanings);
  };
  if (kind === 'dn' && !isImperial(size)) {
    if (isDn && isInches && !isTold) doubt('a DN size or a nominal size in inches', ['dn', 'nps']);
    if (isDn || !isNominal) return `DN${figure}`;
  }
  if (!isInches && !(isTold && kind === 'nps'))
    return isDn && !(isMetric && kind === 'pipe') ? doubt('a pipe’s DN or its outside diameter', ['dn', 'root']) : text;
  if (kind === 'pipe' && ALSO_DIAMETERS.includes(figure))
    doubt('a pipe’s nominal size or its outside diameter', ['nps', 'root in']);
  return isNominal || !(length.unit ?? unit) ? `${size} pipe` : text;
}

/** No sheet gauge is lower, but shops that work in mm call their plate's thickness its gauge. */
const LOWEST_GAUGE = 7;

function gaugeIn(text: string, { isOwnUnit, isInInches, isTold }: CellContext): string {
  const figure = /^#?(\d+)$/.exec(text)?.[1];
  if (!figure || (isOwnUnit && !isInInches)) return text;
  if (!isTold && !isInInches && Number(figure) < 2 * LOWEST_GAUGE)
    throw new TwoReadings(`${quote(text)} could be a gauge number or a thickness in mm.`, ['ga', 'thickness']);
  return `${figure} ga`;
}

/** Gauche and droite, izquierda and derecha, sinistra and destra. */
export const HAND_LETTERS: Readonly<Record<string, string>> = { g: 'left', d: 'right', i: 'left', s: 'left' };

function handIn(text: string, { isProse }: CellContext): string | undefined {
  const hand = soleMeaning(text, HANDS) ?? HAND_LETTERS[text.toLowerCase()];
  const hands = allOf(termsIn(text), HANDS);
  if (!isProse) return hand ?? text;
  return hands.length > 1 || (hands.length > 0 && hasAny(termsIn(text), 'negation')) ? text : (hand ?? hands[0]);
}

/** By option. Text that is not understood is kept whole, for the job to read as the trade's words or to refuse. */
export function valuesIn(text: string, meaning: string, context: CellContext): Record<string, string> {
  const option = optionOf(meaning);
  const isValid = (value: string): boolean =>
    unlessRefused(() => COLUMN_OPTIONS[option]?.kind.read(value, 'mm')) !== undefined;
  if (option === 'hand' || option === 'method') {
    const value = isValid(text)
      ? text
      : option === 'hand'
        ? handIn(text, context)
        : (soleMeaning(text, METHODS) ?? text);
    return value ? { [option]: value } : {};
  }
  const measures = measureOf(meaning);
  if (measures !== 'length' && measures !== 'number')
    return { [option]: context.unit ? withUnit(option, text, context.unit) : text };
  const isPipe = option === 'root' && meaning !== 'root';
  const spelled = option === 'root' ? pipeSpelled(text) : text;
  const written =
    isPipe && spelled === text ? pipeIn(text, meaning, context) : meaning === 'ga' ? gaugeIn(text, context) : spelled;
  const isAsWritten = /^[\d.]+$/.test(written) || isValid(written) || (option === 'root' && /od/i.test(written));
  const values: Record<string, string> = (!isAsWritten && plainly(written, option)) ||
    (option === 'thickness' && plateIn(written)) || { [option]: written };
  const value = values[option];
  return value && context.unit ? { ...values, [option]: withUnit(option, value, context.unit) } : values;
}

export const isBareLength = (key: string, value: string): boolean => measureOf(key) === 'length' && lacksUnit(value);

export const numberIn = (text: string | undefined): number | undefined =>
  text ? unlessRefused(() => readNumber(tidy(text))) : undefined;
