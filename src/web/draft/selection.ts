import type { Problem } from '../../errors.js';
import { type Fields, isGiven } from '../../job/option-table.js';
import { ENTRY_OPTIONS, type EntryList, JOB_OPTIONS } from '../../job/options.js';
import { type FieldPlace, fieldsAt, type Item, type Place, placeId, type SectionPlace, shownEntry } from './draft.js';
import { heldAt, isEndKey, isOfWholeScrew } from './sections.js';

/** What is being edited. */
export interface Selection {
  readonly draft: Fields;
  readonly selected: Place<EntryList>;
  /** Its index in the list of the selected screw; undefined for the whole screw. */
  readonly section?: number;
}

/** What the drawings show. */
export interface Subject {
  readonly draft: Fields;
  readonly entry: Item<EntryList>;
  readonly section?: number;
}

export const editedPlace = ({ selected, section }: Selection): Place<EntryList> | SectionPlace =>
  section === undefined ? selected : { list: 'sections', index: section, screw: selected };

const hasOwnSections = (draft: Fields, entry: Item): boolean => isGiven(fieldsAt(draft, entry).sections);

export function subjectOf({ draft, selected, section }: Selection): Subject {
  const entry = shownEntry(draft, selected);
  const isOtherList = selected === 'top' && hasOwnSections(draft, entry);
  return { draft, entry, section: isOtherList ? undefined : section };
}

/** The section that a problem is in. A shared list is mended once, while the shared values are being edited. */
export function sectionOf({ entry, section }: Problem, { draft, selected }: Selection): SectionPlace | undefined {
  if (section === undefined) return undefined;
  const isTop = !entry || (selected === 'top' && !hasOwnSections(draft, entry));
  return { list: 'sections', index: section - 1, screw: isTop ? 'top' : { list: entry.list, index: entry.index } };
}

/** While the whole screw is being edited, a fault in a value that the section takes from it stays at that field. */
function belongsTo(place: SectionPlace, problem: Problem, option: string, selection: Selection): boolean {
  const { draft } = selection;
  if (isOfWholeScrew(option)) return false;
  if (isGiven(fieldsAt(draft, place)[option])) return true;
  if (Object.hasOwn(JOB_OPTIONS, option)) return false;
  if (placeId(editedPlace(selection)) !== placeId(place.screw) || isEndKey(option)) return true;
  const ofScrew = heldAt(draft, place.screw)[option];
  // A fix for one section must not change the others, unless it mends a value that they share.
  return isGiven(ofScrew) ? heldAt(draft, place)[option] !== ofScrew : problem.fix !== undefined;
}

/** The place of the field for `option`, which the problem names as its cause or its cure. */
export function placeOf(problem: Problem, option: string | undefined, selection: Selection): FieldPlace {
  const { draft, selected } = selection;
  const stockNumber = /^stock item (\d+)$/.exec(problem.place ?? '')?.[1];
  if (stockNumber) return { list: 'stock', index: Number(stockNumber) - 1 };
  const section = sectionOf(problem, selection);
  if (section && (!option || belongsTo(section, problem, option, selection))) return section;
  if (!problem.entry) return 'top';
  const { list, index } = problem.entry;
  const key = option ?? 'name';
  if (key !== 'name' && !Object.hasOwn(ENTRY_OPTIONS[list], key)) return 'top';
  const isInherited = isGiven(draft[key]) && !isGiven(fieldsAt(draft, { list, index })[key]);
  return selected === 'top' && isInherited ? 'top' : { list, index };
}
