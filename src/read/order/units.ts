// What a bare number means, when neither its cell nor its heading says.
import { quote } from '../../errors.js';
import { MM_PER_UNIT } from '../../job/format.js';
import type { Units } from '../../job/model.js';
import { isImperial } from '../../job/quantity.js';
import { SIZES } from './blocks.js';
import { isBareLength, numberIn } from './cell.js';
import { tell } from './columns.js';
import type { Choice, Findings, Spot } from './findings.js';
import { figureOf, type Given, isSame, type ScrewRow } from './screw-row.js';
import { allOf, means, oneOf, termsIn, UNITS } from './terms.js';

export interface UnitRemark {
  readonly spot: Spot;
  readonly text: string;
  readonly unit: string;
  /** It gives its unit to every length, as "All dimensions in inches" does, and "Lengths in feet" does not. */
  readonly isClear: boolean;
  /** It speaks of no length at all, as "Imperial Mills" does. */
  readonly isVague: boolean;
}

const OF_ONE = ['length', 'thickness', 'pitch', 'diameter', 'od', 'shaft', 'pipe'];

/** What a title or a footer says of units. */
export function unitRemarksIn(text: string, spot: Spot): UnitRemark[] {
  const terms = termsIn(text);
  const isOfAll = terms.some((term) => means(term, 'all', 'dimensions', 'units'));
  const said = terms.filter((term, at) => {
    const unit = oneOf(term, UNITS);
    // "4 mm plate" and "9 inch auger" name things, and say nothing of the table.
    if (!unit || (terms[at - 1]?.isNumber && !/[,;:(]/.test(term.gap))) return false;
    const isLast = terms.slice(at + 1).every((other) => means(other, 'filler'));
    const isLed =
      term.gap.includes('(') ||
      terms[at - 1]?.text === 'in' ||
      means(terms[at - 1], 'dimensions', 'units') ||
      means(terms[at - 2], 'dimensions');
    return (
      means(term, unit) ||
      (isLast && isLed && !(term.text === 'in' && terms[at + 1]?.gap === ' ' && !terms[at + 1]?.text.startsWith('un')))
    );
  });
  const isShort = terms.filter((term) => !said.includes(term) && !/^(in|en)$/.test(term.text)).length === 0;
  const isOfOne =
    terms.some((term) => means(term, ...OF_ONE) || /^(lengths|diameters|plate)$/.test(term.text)) && !isShort;
  return allOf(said, UNITS).map((unit) => ({
    spot,
    text,
    unit,
    isVague: !isOfAll && !isOfOne,
    isClear:
      unit === 'mm' ||
      (!['m', 'ft'].includes(unit) && !isOfOne && (isOfAll || isShort || said.some(({ gap }) => gap.includes('(')))),
  }));
}

/** The unit that these remarks agree on. */
export const statedUnit = ([first, ...others]: readonly UnitRemark[]): string | undefined =>
  first && [first, ...others].some(({ isClear }) => isClear) && others.every(({ unit }) => unit === first.unit)
    ? first.unit
    : undefined;

const UNIT_CHOICES: readonly Choice[] = [
  { option: 'units', value: 'in' },
  { option: 'units', value: 'mm' },
];

/** Bare diameters, up to which a screw is more likely in inches, and up to which it may be. */
const SURELY_SMALL = 24;
export const MAYBE_SMALL = 72;

const FRACTION = 'and a fraction is usually of an inch';

const isFraction = (text: string): boolean => /[/¼-¾⅐-⅞]/.test(text);

/** Why the default of mm would probably misread a bare length, if it would. */
function doubtOfBare(
  screw: ScrewRow,
  key: string,
  { value }: Given,
  remark: UnitRemark | undefined,
): string | undefined {
  const textOf = (option: string): string => screw.values.get(option)?.value ?? '';
  const od = figureOf(screw, 'od', 'mm');
  if (remark && !(remark.isVague && od > MAYBE_SMALL))
    return `and ${remark.spot.row ? `row ${remark.spot.row}` : remark.spot.name} says ${quote(remark.text)}`;
  if (isBareLength('od', textOf('od'))) {
    if (isFraction(value)) return FRACTION;
    if (key !== 'od' || !(od <= MAYBE_SMALL)) return undefined;
    const hasInchFigures = [...screw.values].some(
      ([option, given]) =>
        isBareLength(option, given.value) && (isFraction(given.value) || /\.\d{3}/.test(given.value)),
    );
    const thickness = figureOf(screw, 'thickness', 'mm');
    const isFoil = thickness >= 0.25 && thickness < 0.8 && !/pap|card|karton/i.test(textOf('material'));
    const isSmall =
      od <= SURELY_SMALL || hasInchFigures || /pipe/.test(textOf('root')) || / ga$/.test(textOf('thickness')) || isFoil;
    return isSmall ? 'and as mm it is a very small screw' : undefined;
  }
  const size = figureOf(screw, key, 'mm');
  const isAllInches =
    isImperial(textOf('od')) &&
    ['root', 'pitch'].every((option) => !isBareLength(option, textOf(option)) && !/mm$/.test(textOf(option)));
  const isSliver = key === 'thickness' ? size < 1 : [...SIZES, 'length'].includes(key) && size < od / 8;
  if (isAllInches || (isSliver && isImperial(textOf('od')))) return 'in a row of inches';
  if (isFraction(value)) return FRACTION;
  return isSliver && /\d ?c?m$/.test(textOf('od')) ? `beside a diameter of ${textOf('od')}` : undefined;
}

/** Asks about the bare lengths of a row, unless the user gave their unit. `remark` is one that settled nothing. */
export function askOfBareLengths(screw: ScrewRow, remark: UnitRemark | undefined, findings: Findings): void {
  for (const [key, given] of screw.values) {
    const doubt =
      isBareLength(key, given.value) && numberIn(given.value) !== 0 && doubtOfBare(screw, key, given, remark);
    if (!doubt) continue;
    const message = `${quote(given.value)} has no unit, ${doubt}. Write the unit in the cell or in the heading.`;
    findings.ask(given.spot, message, UNIT_CHOICES, { topic: 'units', option: key });
  }
}

/** A bare figure, the length that it came to, and what stands beside it. Lengths are in mm. */
interface Figure {
  readonly written: string;
  readonly figure: number;
  readonly mm: number;
  readonly isInches: boolean;
  readonly isHeaded: boolean;
  readonly od: number;
  readonly pitch: number;
}

/** Figures that were probably not meant in the order's unit, with the meanings that would settle each. */
const STRAYS: readonly { option: string; isStray: (figure: Figure) => boolean; doubt: string; meanings: string[] }[] = [
  {
    option: 'od',
    isStray: ({ figure, isInches }) => isInches && figure >= 2 * MAYBE_SMALL,
    doubt: 'is a very large screw in inches, so it may be in mm. If it is, write mm in the cells of its row.',
    meanings: ['od'],
  },
  {
    option: 'thickness',
    isStray: ({ written, isInches }) => !isInches && /\/(?!2$)/.test(written),
    doubt: 'may be a fraction of an inch, or two thicknesses. Write one, with its unit.',
    meanings: ['thickness in', 'thickness'],
  },
  {
    option: 'pitch',
    isStray: ({ figure, mm, od }) => figure <= 1.5 && mm < od / 6,
    doubt: 'could be a length, or a share of the diameter. For a share, write half, full or 0.5D.',
    meanings: ['pitch'],
  },
  {
    option: 'length',
    isStray: ({ mm, pitch, isInches, isHeaded }) => !isHeaded && !isInches && mm < pitch / 10,
    doubt: 'is far less than one pitch, so it may be in another unit.',
    meanings: ['length m', 'length ft', 'length'],
  },
  {
    option: 'length',
    // Screws in inches are ordered in feet, unless they are single flights.
    isStray: ({ figure, mm, pitch, isInches, isHeaded }) =>
      !isHeaded && isInches && figure <= 20 && mm < 2 * pitch && !isSame(mm, pitch),
    doubt: 'could be feet or inches.',
    meanings: ['length ft', 'length in'],
  },
  {
    option: 'thickness',
    isStray: ({ figure, isInches }) => isInches && figure > 2,
    doubt: 'is too thick for inches, so it may be a gauge or mm.',
    meanings: ['ga', 'thickness mm', 'thickness'],
  },
];

export function askOfStrayFigures(screw: ScrewRow, units: Units, findings: Findings): void {
  const [od, pitch] = [figureOf(screw, 'od', units), figureOf(screw, 'pitch', units)];
  for (const { option, isStray, doubt, meanings } of STRAYS) {
    const given = screw.values.get(option);
    const [figure, mm] = [numberIn(given?.written), figureOf(screw, option, units)];
    if (!given || given.column?.isTold || !figure) continue;
    const { column, spot, written } = given;
    const isInches = isSame(mm / figure, MM_PER_UNIT.in);
    if (!isStray({ written, figure, mm, isInches, isHeaded: column?.sense.unit !== undefined, od, pitch })) continue;
    const choices = column ? meanings.map((meaning) => tell(column, meaning)) : [];
    findings.ask(spot, `${quote(written)} ${doubt}`, choices, { topic: `${doubt} ${column?.subject}`, option });
  }
}
