import { quote, refuse } from '../errors.js';
import type { Size } from '../geometry/bounds.js';
import { toRadians } from '../geometry/point.js';
import { MM_PER_UNIT } from './format.js';
import type { Units } from './model.js';
import { readNumber, tidy } from './number.js';

const UNIT_SPELLINGS: readonly (readonly [RegExp, number])[] = [
  [/^(mm|millimet(er|re)s?)\.?$/, 1],
  [/^(cm|centimet(er|re)s?)\.?$/, 10],
  [/^(m|met(er|re)s?)\.?$/, 1000],
  [/^("|in|ins|inch|inches)\.?$/, 25.4],
  [/^('|ft|foot|feet)\.?$/, 304.8],
];

/** The millimetres in a unit as people spell it; undefined for any other word. */
export const mmPer = (unit: string): number | undefined =>
  UNIT_SPELLINGS.find(([spelling]) => spelling.test(unit.toLowerCase()))?.[1];

export interface WrittenLength {
  readonly figure: number;
  /** Millimetres in the unit that was written, if one was. */
  readonly unit: number | undefined;
}

export function readWrittenLength(text: string): WrittenLength | undefined {
  const bare = text.replace(/^(ø|⌀|∅|φ|dia\.?) ?/, '');
  const [, feet, inches] = /^(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?(\d.*?) ?(?:"|in\.?|inch|inches)$/.exec(bare) ?? [];
  if (feet && inches) {
    const rest = readNumber(inches);
    return rest === undefined ? undefined : { figure: Number(feet) * 12 + rest, unit: MM_PER_UNIT.in };
  }
  const [, digits = '', word = ''] = /^(.*?) ?([a-z]+\.?|"|')?$/.exec(bare) ?? [];
  const unit = mmPer(word);
  const figure = word && unit === undefined ? undefined : readNumber(digits);
  return figure === undefined ? undefined : { figure, unit };
}

/** A size beside one of these comes from a table, and takes no unit from the job. */
export const PIPE_WORD = /(?<![a-z])(?:pipe|nps|dn|sch(?:ed(?:ule)?)?|std|x?x[sh])(?![a-z])/;
export const GAUGE_WORD = /(?<![a-z])(?:ga|gau?ge|cal|calibre)(?![a-z])\.?/;
/** A size beside one of these is a true diameter, in a unit like any other. */
export const TUBE_WORD = /(?<![a-z])(?:tube|tubing|rohr|tubo|buis|wall|o\.?d\.?)(?![a-z])|钢?管/;

/** Whether the text is a length that leaves its unit unsaid, so that the job's unit decides it. */
export function lacksUnit(text: string): boolean {
  const plain = tidy(text);
  if (PIPE_WORD.test(plain) || GAUGE_WORD.test(plain)) return false;
  // `60 OD` is a length, and `0.8 x OD` or `80% of OD` a share.
  const sides = sidesOf(plain).map((side) => side.replace(new RegExp(TUBE_WORD, 'g'), '').trim() || side);
  return !sides.some((side) => /[a-z"'%]\.?$/.test(side));
}

/** Whether the text ends in inches or feet. */
export const isImperial = (text: string): boolean =>
  /(?<![a-z])(in|ins|inch|inches|ft|foot|feet|"|')\.?$/.test(tidy(text.slice(-30)));

/** In mm. A bare number is in `units`. `otherWays` to write it are offered in a refusal. */
export function parseLength(text: string, units: Units, otherWays?: string): number {
  const length = readWrittenLength(tidy(text));
  if (!length) {
    const more = otherWays ? ` You can also write ${otherWays}.` : '';
    refuse(`${quote(text)} is not a length. Write a number such as 150, 60.3mm, 9in or 2 7/8".${more}`);
  }
  return length.figure * (length.unit ?? MM_PER_UNIT[units]);
}

export function parseNumber(text: string): number {
  return readNumber(tidy(text)) ?? refuse(`${quote(text)} is not a number. Write one such as 5 or 3.5.`);
}

/** In radians, from degrees with or without minutes and seconds. */
export function parseAngle(text: string): number {
  const plain = tidy(text).replace(/ ?deg(rees?|\.)?/, '°');
  const [, whole, minutes, seconds] = /^(\d+) ?° ?([\d.,]+) ?'(?: ?([\d.,]+) ?")?$/.exec(plain) ?? [];
  const degrees =
    whole && minutes ? sexagesimal(whole, minutes, seconds ?? '0') : readNumber(plain.replace(/ ?°$/, ''));
  if (degrees === undefined) refuse(`${quote(text)} is not an angle. Write degrees, such as 30, 13.5° or 13°16'.`);
  return toRadians(degrees);
}

function sexagesimal(degrees: string, minutesText: string, secondsText: string): number | undefined {
  const minutes = readNumber(minutesText) ?? Infinity;
  const seconds = readNumber(secondsText) ?? Infinity;
  return minutes < 60 && seconds < 60 ? Number(degrees) + minutes / 60 + seconds / 3600 : undefined;
}

/** Upright, in mm. */
export const PAPERS: Readonly<Record<string, Size>> = {
  a4: { width: 210, height: 297 },
  a3: { width: 297, height: 420 },
  a2: { width: 420, height: 594 },
  a1: { width: 594, height: 841 },
  a0: { width: 841, height: 1189 },
  letter: { width: 215.9, height: 279.4 },
  legal: { width: 215.9, height: 355.6 },
  tabloid: { width: 279.4, height: 431.8 },
};

export function paperNamed(text: string): (Size & { readonly name: string }) | undefined {
  const name = tidy(text);
  const size = Object.hasOwn(PAPERS, name) ? PAPERS[name] : undefined;
  return size && { ...size, name };
}

export const sidesOf = (text: string): string[] => tidy(text).split(/ ?(?:[x×✕*]|by) ?/);

/** `WxH` in mm. A unit written once, as in `4x8ft`, serves both sides. */
export function parseSize(text: string, units: Units): Size {
  const sides = sidesOf(text);
  const [width, height] = sides.length === 2 ? sides.map(readWrittenLength) : [];
  if (!width || !height) {
    refuse(`${quote(text)} is not a size. Write width x height, such as 2500x1250 or 4x8ft, or a paper such as a4.`);
  }
  if (height.unit === undefined && (width.unit ?? 0) > MM_PER_UNIT.in) {
    refuse(`${quote(text)} gives a unit for its first side only. Give both sides their units.`);
  }
  return {
    width: width.figure * (width.unit ?? height.unit ?? MM_PER_UNIT[units]),
    height: height.figure * (height.unit ?? width.unit ?? MM_PER_UNIT[units]),
  };
}
