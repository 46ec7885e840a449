import { inherit, only } from '../../job/inherit.js';
import { entriesIn, ownEntries } from '../../job/lists.js';
import { type Fields, isFields, isGiven } from '../../job/option-table.js';
import { ENTRY_LISTS, ENTRY_OPTIONS, type EntryList, JOB_OPTIONS, type List, RING_OPTIONS } from '../../job/options.js';

// A draft is the job as written, right or wrong. An edit changes the keys that it names, so the rest is never lost.

export interface Item<In extends List = List> {
  readonly list: In;
  readonly index: number;
}

/** Where in a draft a key stands. */
export type Place<In extends List = List> = Item<In> | 'top';

export interface SectionPlace {
  readonly list: 'sections';
  readonly index: number;
  readonly screw: Place<EntryList>;
}

export type FieldPlace = Place | SectionPlace;

export function itemsIn(draft: Fields, list: List | 'sections'): Fields[] {
  const items = draft[list];
  return Array.isArray(items) ? items.filter(isFields) : [];
}

/** A screw with no list of its own has that of the top level. */
export function sectionsAt(draft: Fields, screw: Place<EntryList>): Fields[] {
  if (screw !== 'top' && screw.list !== 'screws') return [];
  const own = fieldsAt(draft, screw);
  return itemsIn(isGiven(own.sections) ? own : draft, 'sections');
}

export function fieldsAt(draft: Fields, place: FieldPlace): Fields {
  if (place === 'top') return draft;
  return (place.list === 'sections' ? sectionsAt(draft, place.screw) : itemsIn(draft, place.list))[place.index] ?? {};
}

/** A screw that changes a section of the shared list gets a list of its own. */
export function withFields(draft: Fields, place: FieldPlace, fields: Fields): Fields {
  if (place === 'top') return fields;
  if (place.list !== 'sections')
    return withItems(draft, place.list, itemsIn(draft, place.list).with(place.index, fields));
  const sections = sectionsAt(draft, place.screw).with(place.index, fields);
  return withFields(draft, place.screw, { ...fieldsAt(draft, place.screw), sections });
}

export function placeId(place: FieldPlace): string {
  if (place === 'top') return 'job';
  return `${place.list === 'sections' ? `${placeId(place.screw)}-` : ''}${place.list}-${place.index + 1}`;
}

/** Also the id of the field's element. */
export const fieldId = (place: FieldPlace, key: string): string => `${placeId(place)}-${key}`;

export const entryPlaces = (draft: Fields): Item<EntryList>[] =>
  ENTRY_LISTS.flatMap((list) => itemsIn(draft, list).map((_, index) => ({ list, index })));

/** An order lists its entries. Any other job describes its one screw or ring part at the top level. */
export const isOrder = (draft: Fields): boolean => ENTRY_LISTS.some((list) => itemsIn(draft, list).length > 0);

/** Whether the place holds the values that an order's entries share. */
export const isSharedAt = (draft: Fields, place: Place): boolean => place === 'top' && isOrder(draft);

/** The entry that the drawings show while `selected` is being edited. */
export function shownEntry(draft: Fields, selected: Place<EntryList>): Item<EntryList> {
  if (selected !== 'top') return selected;
  return { list: ownEntries(draft, 'screws').length > 0 ? 'screws' : 'sectors', index: 0 };
}

/** A job of that entry and no other, so that it can be drawn while another is wrong. */
export const alone = (draft: Fields, { list, index }: Item<EntryList>): Fields => ({
  ...only(draft, JOB_OPTIONS),
  stock: draft.stock,
  [list]: [entriesIn(draft, list)[index] ?? {}],
});

export const without = (fields: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));

const withItems = (draft: Fields, list: List, items: readonly Fields[]): Fields =>
  items.length > 0 ? { ...draft, [list]: items } : without(draft, [list]);

export interface Typed {
  readonly draft: Fields;
  /** What the value has put out of the job, as a length does the coils. */
  readonly displaced: Fields;
}

/** Empty text takes the key out, and brings back what the field's earlier text had `displaced`. */
export function withValue(draft: Fields, place: FieldPlace, key: string, text: string, displaced: Fields = {}): Typed {
  const fields = fieldsAt(draft, place);
  const rest = without(fields, [key]);
  const emptied = { ...inherit(displaced, rest), ...rest };
  // Without its key, a bare stretch would turn into a flight.
  const isKept = text.trim() !== '' || (key === 'bare' && place !== 'top' && place.list === 'sections');
  const changed = isKept ? keepingOrder(fields, inherit(emptied, { [key]: text })) : emptied;
  return {
    draft: withFields(draft, place, changed),
    displaced: without(emptied, Object.keys(changed)),
  };
}

function keepingOrder(before: Fields, after: Fields): Fields {
  const gone = Object.keys(before).filter((key) => !Object.hasOwn(after, key));
  return { ...without(before, gone), ...after };
}

/** The same job with every entry in a list, if it has more than the top level can describe. */
export function spelledOut(draft: Fields): Fields {
  const implied = ENTRY_LISTS.filter((list) => itemsIn(draft, list).length < ownEntries(draft, list).length);
  if (!isOrder(draft) && implied.length < 2) return draft;
  return implied.reduce((job, list) => withItems(job, list, [{}]), draft);
}

function asOrder(draft: Fields): Fields {
  if (isOrder(draft)) return draft;
  const { list } = shownEntry(draft, 'top');
  const own = { ...only(draft, ENTRY_OPTIONS[list]), ...(isGiven(draft.sections) && { sections: draft.sections }) };
  return withItems(without(draft, Object.keys(own)), list, [own]);
}

/** What the first entry of each kind starts from, in units of its own so that it suits any job. */
const STARTERS: Readonly<Record<EntryList, Fields>> = {
  screws: { od: '150 mm', root: '58 mm', pitch: '150 mm' },
  sectors: { innerRadius: '30 mm', outerRadius: '75 mm', sweep: '360' },
};

/** The new entry is last in its list. It copies `selected` if that is of its kind, and else takes only its plate. */
export function withEntry(draft: Fields, list: EntryList, selected: Place<EntryList>): Fields {
  const shown = shownEntry(draft, selected);
  const order = asOrder(draft);
  const model = without(fieldsAt(order, shown), ['name']);
  const plate = without(only(model, ENTRY_OPTIONS[list]), ['quantity']);
  const entry = shown.list === list ? model : { ...STARTERS[list], ...plate };
  return withItems(order, list, [...itemsIn(order, list), entry]);
}

/** Left at the top level with no list, these would describe an entry of their own. */
const DESCRIBING: Readonly<Record<List, readonly string[]>> = {
  screws: ['od', 'root', 'pitch', 'sections'],
  sectors: Object.keys(RING_OPTIONS),
  stock: [],
};

export function withoutItem(draft: Fields, { list, index }: Item): Fields {
  const rest = itemsIn(draft, list).toSpliced(index, 1);
  return withItems(rest.length > 0 ? draft : without(draft, DESCRIBING[list]), list, rest);
}

/** A job has a sheet or a stock list, so the sheet becomes the first item. */
export function withStockItem(draft: Fields): Fields {
  const items = [...(isGiven(draft.sheet) ? [{ size: draft.sheet }] : []), ...itemsIn(draft, 'stock')];
  return withItems(without(draft, ['sheet']), 'stock', [...items, { size: items.at(-1)?.size ?? '2500x1250 mm' }]);
}
