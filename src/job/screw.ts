import { type ProblemList, quote, refuse } from '../errors.js';
import { type Identity, readSection } from './entries.js';
import { formatLength } from './format.js';
import { grouped, LIMITS } from './limits.js';
import { ENDS, type WrittenSection, writtenSections } from './lists.js';
import {
  type Bare,
  handSign,
  lengthOf,
  type Screw,
  type Section,
  type Station,
  type Stretch,
  wholeLength,
} from './model.js';
import { type Fields, isGiven, readOptions, unknownKeys } from './option-table.js';
import { ALL_OPTIONS, BARE_OPTIONS, SECTION_OPTIONS, SPACING_OPTIONS } from './options.js';

const ORIGIN: Station = { distance: 0, turns: 0, coils: 0 };
const UNPLACED = { start: ORIGIN, handBefore: undefined, handAfter: undefined, lapBefore: 0, hasBandAfter: false };

/** Undefined if a section cannot be read; its problems go to `problems`. `placeOf` gives the row of a section in an order. */
export function readScrew(
  written: Fields,
  identity: Identity,
  problems: ProblemList,
  placeOf: (section: number) => string | undefined,
): Screw | undefined {
  const listed = writtenSections(written);
  if (listed[0]?.own) checkList(written, listed.length);
  const read = listed.map((section, index) => {
    const place = section.own && index + 1;
    const origin = place
      ? { ...identity.origin, section: place, place: placeOf(place) ?? identity.origin.place }
      : identity.origin;
    return problems.attempt(origin, () => readStretch(section, { ...identity, origin }, place));
  });
  if (!read.every((stretch) => stretch !== undefined)) return undefined;
  const stretches = placedInOrder(read);
  const [first, ...others] = stretches.filter((stretch) => stretch.kind === 'section');
  if (!first) refuse('Every section is bare, so there is no flight. Give a section with a pitch.');
  const length = wholeLength(stretches);
  if (length > LIMITS.length) {
    refuse(
      `The sections add up to ${formatLength(length, identity.units)}, which is over the limit of ${LIMITS.length / 1000} m. Make several screws.`,
    );
  }
  const { name, number, origin, units } = identity;
  const { quantity, mount, rootShape, wrap } = first;
  return {
    kind: 'screw',
    name,
    number,
    origin,
    units,
    quantity,
    mount,
    rootShape,
    wrap,
    stretches,
    sections: [first, ...others],
  };
}

function checkList(screw: Fields, count: number): void {
  if (count > LIMITS.sections)
    refuse(`sections lists more than the limit of ${grouped(LIMITS.sections)}. Make several screws.`);
  // Each section would otherwise taper to the same end, which nobody means.
  const option = Object.values(ENDS).find((key) => isGiven(screw[key]));
  if (option)
    refuse({ option, message: 'This screw has sections. Give this value in the section that it belongs to.' });
}

function readStretch({ own, fields }: WrittenSection, identity: Identity, place: number | undefined): Stretch {
  const [stray] = unknownKeys(own ?? {}, Object.keys(SECTION_OPTIONS));
  const whole = Object.keys(own ?? {}).find((key) => key in ALL_OPTIONS && !(key in SECTION_OPTIONS));
  if (whole) refuse(`${quote(whole)} holds for the whole screw. Put it beside sections, and not in one of them.`);
  if (stray) refuse(stray);
  if (own && isGiven(own.bare)) return readBare(own, fields, identity, place);
  const spacing = readOptions(SPACING_OPTIONS, fields, identity.units);
  return readSection(fields, { ...identity, ...spacing }, { ...UNPLACED, place });
}

function readBare(own: Fields, fields: Fields, { units }: Identity, place: number | undefined): Bare {
  const option = Object.keys(own).find((key) => isGiven(own[key]) && !(key in BARE_OPTIONS));
  if (option)
    refuse({ option, message: 'A bare stretch has no flight. Give it only its length, and diameters if they change.' });
  const { bare: length, od, root, odEnd = od, rootEnd = root } = readOptions(BARE_OPTIONS, fields, units);
  return { kind: 'bare', length, od, odEnd, root, rootEnd, place, start: ORIGIN };
}

/** Each starts where the one before it ends. Across a bare stretch, the helix of the last flight runs on unseen. */
function placedInOrder(stretches: readonly Stretch[]): Stretch[] {
  const sectionAt = (index: number): Section | undefined => {
    const stretch = stretches[index];
    return stretch?.kind === 'section' ? stretch : undefined;
  };
  let next = ORIGIN;
  let last: Section | undefined;
  return stretches.map((stretch, index) => {
    const start = next;
    if (stretch.kind === 'section') last = stretch;
    const coils = stretch.kind === 'section' ? stretch.coils : stretch.length / (last?.pitchEnd ?? Infinity);
    next = {
      distance: start.distance + lengthOf(stretch),
      turns: start.turns + (last ? handSign(last.hand) * coils : 0),
      coils: start.coils + coils,
    };
    if (stretch.kind === 'bare') return { ...stretch, start };
    const [before, after] = [sectionAt(index - 1), sectionAt(index + 1)];
    return {
      ...stretch,
      start,
      handBefore: before?.hand,
      handAfter: after?.hand,
      lapBefore: before?.hand === stretch.hand ? before.overlap : 0,
      hasBandAfter: Boolean(after?.band),
    };
  });
}
