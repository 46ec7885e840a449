// Screws that can be made, but are probably not what was meant. A doubt is only ever a warning.
import type { Flight } from '../develop/model.js';
import { quote } from '../errors.js';
import { formatLength, MM_PER_UNIT, round } from '../job/format.js';
import { knownMaterial } from '../job/materials.js';
import type { Section } from '../job/model.js';
import { lengthOf } from '../job/model.js';
import { type Fields, isGiven } from '../job/option-table.js';
import { SCREW_OPTIONS } from '../job/options.js';
import { isImperial, lacksUnit } from '../job/quantity.js';

const INCH = MM_PER_UNIT.in;

/** The lengths that shape a screw, each with the most that is likely, in outside diameters. */
const LIKELY_MOST = {
  od: 1,
  odEnd: 3,
  root: 1,
  rootEnd: 1,
  pitch: 6,
  pitchEnd: 6,
  length: 200,
  thickness: 1 / 8,
  clearance: 1 / 16,
} as const;
type Size = keyof typeof LIKELY_MOST;
const SIZES = Object.keys(LIKELY_MOST) as Size[];

/** mm. A bare diameter up to this is a common one in inches, and a rare one in mm. */
const SMALL_SCREW = 24;
/** mm. A bare diameter over this, in a job in inches, was probably meant in mm. */
const HUGE_SCREW = 3500;
/** Of the outside diameter. A shaft in inches that is read as mm is always under this. */
const THIN_SHAFT = 1 / 25;
const SHORT_PITCH = 1 / 10;
const LONG_PITCH = 10;
/** mm: thinner material is sheet for a model, and a smaller lean does no harm. */
const PLATE = 1.5;
const FAR_LEAN = 10;
/** Of the flight's height. */
const FAR_LEAN_SHARE = 1 / 4;

const MODEL_MATERIAL = /card|pap(?:er|ier|el)|board|[ck]art[oó]n|pappe|foam/i;

const nameOf = (key: Size): string => SCREW_OPTIONS[key].label.toLowerCase();
const textOf = (written: Fields, key: Size): string => String(written[key] ?? '').trim();
const isFraction = (text: string): boolean => /[/⁄¼-¾⅐-⅞]/.test(text);

function sizeOf(section: Section, key: Size): number {
  return key === 'length' ? lengthOf(section) : section[key];
}

/** The bare numbers that were read as mm, and were probably meant as inches. */
function meantAsInches(section: Section, written: Fields, statesUnits: boolean): Size[] {
  if (section.units !== 'mm') return [];
  const bare = SIZES.filter(
    (key) => isGiven(written[key]) && lacksUnit(textOf(written, key)) && sizeOf(section, key) > 0,
  );
  const fitsAsInches = (key: Size): boolean => sizeOf(section, key) * INCH <= LIKELY_MOST[key] * section.od;
  if (isImperial(textOf(written, 'od'))) {
    // A job that says mm is believed, unless the figure also makes little sense in mm.
    const isOdd = (key: Size): boolean =>
      key === 'thickness'
        ? section.thickness < 1 && section.od > 150 && !MODEL_MATERIAL.test(section.material)
        : key === 'length' && section.coils < 1;
    return bare.filter((key) => fitsAsInches(key) && (!statesUnits || isOdd(key)));
  }
  if (statesUnits) return [];
  if (bare.includes('od') && section.od <= SMALL_SCREW) return bare;
  return bare.filter((key) => isFraction(textOf(written, key)) && fitsAsInches(key));
}

function inchesDoubt(section: Section, written: Fields, keys: readonly Size[]): string[] {
  const [first] = keys;
  if (!first) return [];
  const list = keys.map((key) => `${nameOf(key)} ${textOf(written, key)}`).join(', ');
  const isAmongInches = SIZES.some((key) => isImperial(textOf(written, key)));
  const reason = isAmongInches
    ? 'Other sizes are in inches.'
    : keys.includes('od')
      ? `That makes a screw only ${formatLength(section.od, 'mm')} across.`
      : 'A fraction is usually in inches.';
  return [
    `Read as mm, since no unit is written: ${list}. ${reason} If you mean inches, write the unit, as in ${quote(`${textOf(written, first)} in`)}, or set the units to in.`,
  ];
}

function hugeDoubt(section: Section, written: Fields): string[] {
  if (section.units !== 'in' || section.od <= HUGE_SCREW || !lacksUnit(textOf(written, 'od'))) return [];
  return [
    `The outside diameter ${textOf(written, 'od')} is read as inches, which makes a screw ${round(section.od / 1000, 1)} m across. If you mean mm, write the unit, or set the units to mm.`,
  ];
}

const ENDS = [
  { od: 'od', root: 'root', pitch: 'pitch' },
  { od: 'odEnd', root: 'rootEnd', pitch: 'pitchEnd' },
] as const;

/** Sizes that are out of proportion to the diameter, apart from those that are `explained` already. */
function proportionDoubts(section: Section, written: Fields, explained: readonly Size[]): string[] {
  const show = (mm: number): string => formatLength(mm, section.units);
  return ENDS.flatMap((end) => {
    const [od, root, pitch] = [section[end.od], section[end.root], section[end.pitch]];
    const doubt = (key: Size, extent: string, cause: string): string[] =>
      isGiven(written[key]) && !explained.includes(key)
        ? [
            `The ${nameOf(key)} of ${show(sizeOf(section, key))} is ${extent} the outside diameter of ${show(od)}. ${cause}`,
          ]
        : [];
    const sliver = (key: Size, cause: string): string[] =>
      doubt(key, `only ${round((100 * sizeOf(section, key)) / od, 1)} % of`, cause);
    const unitCause = (key: Size): string =>
      `Check its unit: ${section.units === 'mm' && lacksUnit(textOf(written, key)) ? 'it may be in inches' : 'it may differ from that of the diameter'}.`;
    const figure = textOf(written, end.pitch).replace(/ ?(mm|in)$/, '');
    const mayBeShare =
      lacksUnit(figure) && pitch <= 1.5 * (isImperial(textOf(written, end.pitch)) ? INCH : MM_PER_UNIT[section.units]);
    const pitchCause = mayBeShare ? `If you mean a share of the diameter, write ${figure}D.` : unitCause(end.pitch);
    // A fine thread on a thick shaft is no sliver, so the pitch is held against the flight's height too.
    const isShort = pitch < SHORT_PITCH * od && pitch < (od - root) / 4;
    return [
      ...(root < THIN_SHAFT * od ? sliver(end.root, unitCause(end.root)) : []),
      ...(isShort ? sliver(end.pitch, pitchCause) : []),
      ...(pitch > LONG_PITCH * od
        ? doubt(
            end.pitch,
            `${round(pitch / od, 1)} times`,
            'Check its unit, and that it is not the length of the screw.',
          )
        : []),
    ];
  });
}

/** Whoever gives one of these knows that the flight is bent, and not stretched. */
const SHOWS_CHOICE = ['method', 'flankAngle', 'minBendRadius'];

function leanDoubt({ section, figures }: Flight, written: Fields): string[] {
  const isChosen =
    SHOWS_CHOICE.some((key) => isGiven(written[key])) || section.bendLines > 0 || section.bevel || section.flanks === 2;
  const isPlate = section.thickness >= PLATE && !MODEL_MATERIAL.test(section.material);
  if (figures.method !== 'involute' || isChosen || !isPlate) return [];
  if (figures.lean < Math.max(FAR_LEAN, (FAR_LEAN_SHARE * (section.od - section.root)) / 2)) return [];
  return [
    `No method was chosen, so this is an involute flight, and it leans ${formatLength(figures.lean, section.units)} along the shaft. A conveyor flight stands square: for that, set the method to sectional. To keep the lean, set it to involute.`,
  ];
}

function bendDoubt({ section, figures }: Flight): string[] {
  const material = knownMaterial(section.material, section.thickness);
  if (figures.method !== 'involute' || !material?.bendRatio) return [];
  const least = material.bendRatio * section.thickness;
  // The least flank angle gives exactly the least radius, but for rounding.
  if (figures.bendRadius >= least * (1 - 1e-6)) return [];
  return [
    `The root bends to an inside radius of ${formatLength(figures.bendRadius, section.units)}, and may crack: ${material.name} of this thickness needs at least ${formatLength(least, section.units, 'up')}. Give that as the least bend radius, or ask the supplier of the plate.`,
  ];
}

/** `written` is the screw as the user gave it, since what was left unsaid matters. */
export function doubtsAbout(flight: Flight, written: Fields, statesUnits: boolean): string[] {
  const { section } = flight;
  const inches = meantAsInches(section, written, statesUnits);
  const ofSize = [
    ...inchesDoubt(section, written, inches),
    ...hugeDoubt(section, written),
    ...proportionDoubts(section, written, inches),
  ];
  return [...ofSize, ...leanDoubt(flight, written), ...bendDoubt(flight)];
}
