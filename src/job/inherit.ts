import { unlessRefused } from '../errors.js';
import { round } from './format.js';
import { sheetSize } from './kinds.js';
import type { Units } from './model.js';
import { tidy } from './number.js';
import { type Fields, isFields, isGiven, type OptionTable, readOptions } from './option-table.js';
import {
  ALL_OPTIONS,
  ALTERNATIVES,
  BARE_OPTIONS,
  COMMON_OPTIONS,
  ENTRY_LISTS,
  type JobInput,
  LISTS,
  STOCK_OPTIONS,
} from './options.js';
import { lacksUnit, sidesOf } from './quantity.js';

const filtered = (fields: Fields, keep: (key: string, value: unknown) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key, value]) => keep(key, value)));

export const only = (fields: Fields, table: OptionTable): Fields =>
  filtered(fields, (key, value) => Object.hasOwn(table, key) && isGiven(value));

/** `fields` less everything that `winner` says for itself. */
function displacedBy(fields: Fields, winner: Fields): Fields {
  const said = new Set(Object.keys(winner).filter((key) => isGiven(winner[key])));
  // A zero overlap says nothing against a weld gap.
  const chosen = (key: string): boolean => said.has(key) && !/^[0.,\s]+[a-z"']*$/i.test(String(winner[key]));
  const rivals = ALTERNATIVES.filter((pair) => pair.some(chosen)).flat();
  return filtered(fields, (key) => !said.has(key) && !rivals.includes(key));
}

export const inherit = (defaults: Fields, own: Fields): Fields => ({
  ...displacedBy(defaults, own),
  ...filtered(own, (_, value) => isGiven(value)),
});

function mapLists(job: Fields, lists: readonly string[], change: (entry: Fields) => Fields): Fields {
  const changed = lists.flatMap((list) => {
    const entries = job[list];
    return Array.isArray(entries) ? [[list, entries.map((entry) => (isFields(entry) ? change(entry) : entry))]] : [];
  });
  return { ...job, ...Object.fromEntries(changed) };
}

/** Changes the sections at the top level, the items of the lists, and the sections of those. */
function mapItems(job: Fields, lists: readonly string[], change: (item: Fields) => Fields): Fields {
  return mapLists(job, [...lists, 'sections'], (item) => mapLists(change(item), ['sections'], change));
}

const MEASURED: OptionTable = { ...ALL_OPTIONS, ...BARE_OPTIONS, ...STOCK_OPTIONS };

/** The value with `unit` written after it, if it is a length or a size that gives none. */
export function withUnit<Value>(key: string, value: Value, unit: string): Value | string {
  const measures = Object.hasOwn(MEASURED, key) ? MEASURED[key]?.kind.measures : undefined;
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  const sides = measures === 'size' ? sidesOf(text) : [text];
  const isBare = (measures === 'length' || sides.length === 2) && text !== '' && sides.every(lacksUnit);
  return isBare ? `${text} ${unit}` : value;
}

const stampUnit = (fields: Fields, units: Units): Fields =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, withUnit(key, value, units)]));

export const unitsOf = (fields: Fields): Units => readOptions({ units: COMMON_OPTIONS.units }, fields, 'mm').units;

/** Equal for one sheet, in any unit and either way round. */
function sizeKey(size: unknown, units: Units): string | undefined {
  const sheet = unlessRefused(() => sheetSize.read(String(size), units));
  return (
    sheet &&
    [sheet.width, sheet.height]
      .map((side) => round(side, 2))
      .sort((a, b) => a - b)
      .join()
  );
}

const without = (fields: Fields, key: string): Fields => filtered(fields, (other) => other !== key);

/** A price is that of a size, so it goes when the flags give another. */
function withoutOldPrice(job: Fields, flags: Fields): Fields {
  if (!isGiven(flags.sheet)) return job;
  const units = unitsOf(inherit(job, flags));
  const listed = Array.isArray(job.stock) ? job.stock.map((item) => item?.size) : [];
  const isOther = (size: unknown): boolean => isGiven(size) && sizeKey(size, units) !== sizeKey(flags.sheet, units);
  return [job.sheet, ...listed].some(isOther) ? without(job, 'price') : job;
}

/** In the same way, a density is that of a material. */
function withoutOldDensity(job: Fields, flags: Fields): Fields {
  if (!isGiven(flags.material)) return job;
  const isOther = (material: unknown): boolean =>
    isGiven(material) && tidy(String(material)) !== tidy(String(flags.material));
  const materials = [job, ...ENTRY_LISTS.flatMap((list) => job[list] ?? [])].filter(isFields).map((of) => of.material);
  return mapItems(materials.some(isOther) ? without(job, 'density') : job, ENTRY_LISTS, (entry) =>
    isOther(entry.material ?? job.material) ? without(entry, 'density') : entry,
  );
}

/**
 * Lays flags over a job file: they win over its top level and over each entry, but `name` renames only the files.
 * A file that states its unit keeps it, so asking for an inch report never turns its 150 mm into 150 in.
 */
export function override(file: JobInput, flags: JobInput): JobInput {
  let job: Fields = file;
  if (isGiven(file.units) && isGiven(flags.units) && unitsOf(file) !== unitsOf(flags)) {
    const stamp = (fields: Fields): Fields => stampUnit(fields, unitsOf(file));
    job = mapItems(stamp(job), LISTS, stamp);
  }
  job = withoutOldDensity(withoutOldPrice(job, flags), flags);
  const forEntries = { ...flags, name: undefined };
  return inherit(
    mapItems(job, ENTRY_LISTS, (entry) => displacedBy(entry, forEntries)),
    flags,
  );
}
