import { inherit, only } from '../../job/inherit.js';
import { ENDS, type WrittenSection, writtenSections } from '../../job/lists.js';
import type { Units } from '../../job/model.js';
import { type Fields, isGiven, type OptionTable } from '../../job/option-table.js';
import { BARE_OPTIONS, ENTRY_OPTIONS, type EntryList, SCREW_OPTIONS, SECTION_OPTIONS } from '../../job/options.js';
import {
  type FieldPlace,
  fieldsAt,
  isOrder,
  isSharedAt,
  itemsIn,
  type Place,
  type SectionPlace,
  sectionsAt,
  withFields,
  without,
} from './draft.js';
import { unitsIn } from './units.js';

export type SectionKind = 'flight' | 'bare';

const END_KEYS: readonly string[] = Object.values(ENDS);
const BARE_LENGTHS: Readonly<Record<Units, string>> = { mm: '100', in: '4' };

export const isEndKey = (key: string): boolean => END_KEYS.includes(key);

export const isBare = (section: Fields): boolean => isGiven(section.bare);

export const optionsOf = (section: Fields): OptionTable => (isBare(section) ? BARE_OPTIONS : SECTION_OPTIONS);

/** What holds at a place wherever it says nothing itself. */
export function inheritedAt(draft: Fields, place: FieldPlace): Fields {
  if (place === 'top' || place.list === 'stock') return {};
  if (place.list !== 'sections') return only(draft, ENTRY_OPTIONS[place.list]);
  const sections = [...sectionsAt(draft, place.screw).slice(0, place.index), {}];
  return writtenSections({ ...heldAt(draft, place.screw), sections }).at(-1)?.fields ?? {};
}

export const heldAt = (draft: Fields, place: FieldPlace): Fields =>
  inherit(inheritedAt(draft, place), fieldsAt(draft, place));

/** Empty for a plain screw. */
export const listedAt = (draft: Fields, screw: Place<EntryList>): WrittenSection[] =>
  writtenSections({ ...heldAt(draft, screw), sections: sectionsAt(draft, screw) }).filter(({ own }) => own);

const withSections = (draft: Fields, screw: Place<EntryList>, sections: readonly Fields[]): Fields =>
  withFields(draft, screw, { ...fieldsAt(draft, screw), sections });

const picked = (fields: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key, value]) => keys.includes(key) && isGiven(value)));

/** A screw with sections may not inherit an end value, so each screw of an order gets its own. */
function withEndsUnshared(draft: Fields): Fields {
  const ends = picked(draft, END_KEYS);
  if (!isOrder(draft) || Object.keys(ends).length === 0) return draft;
  return { ...without(draft, END_KEYS), screws: itemsIn(draft, 'screws').map((own) => inherit(ends, own)) };
}

/** A plain screw as a screw of one section, which takes its length and its taper. */
function listed(draft: Fields, screw: Place<EntryList>): Fields {
  if (sectionsAt(draft, screw).length > 0) return draft;
  const job = withEndsUnshared(draft);
  const own = fieldsAt(job, screw);
  const moved = ['coils', 'length', ...END_KEYS];
  return withFields(job, screw, { ...without(own, moved), sections: [picked(own, moved)] });
}

/** One coil that carries on as `flight` ends. */
function sequelTo(flight: Fields = {}): Fields {
  const kept = without(only(flight, SECTION_OPTIONS), ['od', 'root', 'coils', 'length', ...END_KEYS]);
  return { ...kept, ...(isGiven(flight.pitchEnd) && { pitch: flight.pitchEnd }), coils: '1' };
}

export interface Added {
  readonly draft: Fields;
  readonly section: number;
}

/** The new section follows the one at `after`, or else the last. */
export function withSection(draft: Fields, screw: Place<EntryList>, kind: SectionKind, after?: number): Added {
  const job = listed(draft, screw);
  const sections = sectionsAt(job, screw);
  const section = after === undefined ? sections.length : after + 1;
  const isFlight = (each: Fields): boolean => !isBare(each);
  const model = sections.slice(0, section).findLast(isFlight) ?? sections.find(isFlight);
  const added = kind === 'bare' ? { bare: BARE_LENGTHS[unitsIn(draft)] } : sequelTo(model);
  return { draft: withSections(job, screw, sections.toSpliced(section, 0, added)), section };
}

/** With one flight left, the screw is a plain one again. */
export function withoutSection(draft: Fields, { screw, index }: SectionPlace): Fields {
  const rest = sectionsAt(draft, screw).toSpliced(index, 1);
  const [last] = rest;
  // In a shared list the values win over a screw's own, which they would not at the top level.
  const isShared = isSharedAt(draft, screw);
  if (!last || rest.length > 1 || isBare(last) || isShared) return withSections(draft, screw, rest);
  const plain = inherit(without(fieldsAt(draft, screw), ['sections']), last);
  // An empty list keeps the shared one from taking its place.
  return withFields(draft, screw, screw !== 'top' && isGiven(draft.sections) ? { ...plain, sections: [] } : plain);
}

export function withSectionMoved(draft: Fields, place: SectionPlace, to: number): Fields {
  const others = sectionsAt(draft, place.screw).toSpliced(place.index, 1);
  return withSections(draft, place.screw, others.toSpliced(to, 0, fieldsAt(draft, place)));
}

/** Such as the quantity, which no section may have for itself. */
export const isOfWholeScrew = (key: string): boolean =>
  Object.hasOwn(SCREW_OPTIONS, key) && !Object.hasOwn(SECTION_OPTIONS, key);
