import { only, unitsOf } from './inherit.js';
import { entriesOf, writtenSections } from './lists.js';
import type { Member, Units } from './model.js';
import { type Fields, flagOf, isFields, isGiven, isRelative, type OptionTable } from './option-table.js';
import {
  ALL_OPTIONS,
  ENTRY_LISTS,
  ENTRY_OPTIONS,
  JOB_OPTIONS,
  JOB_VERSION,
  type JobInput,
  SECTION_OPTIONS,
  SPACING_OPTIONS,
  STOCK_OPTIONS,
} from './options.js';

/** The user's own words are kept, since a converted length would differ in its last bits and nest differently. */
function withDefaults(written: Fields, table: OptionTable): Fields {
  const filled = Object.entries(table).flatMap(([key, option]) => {
    const value = written[key] ?? option.default;
    if (!isGiven(value)) return [];
    if (option.kind.measures === 'switch') return [[key, option.kind.read(String(value), 'mm')]];
    if (option.kind.choices && !option.kind.open) return [[key, option.kind.read(String(value), 'mm')]];
    const isPlainNumber = option.kind.measures !== 'text' && /^\d+(\.\d+)?$/.test(String(value));
    return [[key, isPlainNumber ? Number(value) : value]];
  });
  return Object.fromEntries(filled);
}

/** A section or a sector as it is made: with an `auto` split chosen, and with the gap and the margin that it asks of its plate. */
export type SettledMember = Member & { readonly gap: number; readonly margin: number };

/** Every digit is kept, and the unit is mm, since a length in inches would not come back exactly. */
const exactly = (mm: number, units: Units): number | string => (units === 'mm' ? mm : `${mm} mm`);

const isGauge = ({ thickness }: Fields): boolean => isRelative(STOCK_OPTIONS.thickness, thickness);

/** The defaults that depend on other options. */
function dependentDefaults(member: SettledMember, written: Fields): Fields {
  if (member.kind === 'sector') return {};
  const isAuto = String(written.split).trim().toLowerCase() === 'auto';
  return {
    coils: isGiven(written.length) ? undefined : (written.coils ?? member.coils),
    split: isAuto ? member.split : (written.split ?? member.split),
    minBendRadius:
      written.minBendRadius ??
      (isGauge(written) ? exactly(member.thickness, member.units) : (written.thickness ?? member.minBendRadius)),
  };
}

/** A restated job has no material at its top level, so a gauge that relied on one becomes its length. */
function restatedStock(item: Fields, job: JobInput): Fields {
  if (!isGauge(item) || isGiven(item.material)) return withDefaults(item, STOCK_OPTIONS);
  const units = unitsOf(job);
  const thickness = STOCK_OPTIONS.thickness.kind.read(String(item.thickness), units, job);
  return withDefaults({ ...item, thickness: exactly(thickness, units) }, STOCK_OPTIONS);
}

/** A job that has been accepted, with every default written out, so that it makes the same parts in any release. */
export function restate(input: JobInput, settled: readonly SettledMember[]): JobInput {
  const top: Record<string, unknown> = { ...input };
  const ownSpacing = (['gap', 'margin'] as const).filter((key) => {
    const [first] = settled;
    const isShared = first && settled.every((entry) => entry[key] === first[key]);
    if (isShared) top[key] ??= exactly(first[key], first.units);
    return !isShared;
  });
  const stock = (input.stock ?? []).map((item) => restatedStock(item, input));
  const lists: Record<string, Fields[]> = stock.length > 0 ? { stock } : {};
  const members = settled.values();
  /** What the next member leaves to defaults that depend on other options. */
  const settle = (written: Fields): Fields => {
    const member: SettledMember | undefined = members.next().value;
    if (!member) return {};
    const spacing = ownSpacing.filter((key) => !isGiven(input[key] ?? written[key]));
    const exact = spacing.map((key) => [key, exactly(member[key], member.units)]);
    return { ...dependentDefaults(member, written), ...Object.fromEntries(exact) };
  };
  for (const { list, fields } of entriesOf(input)) {
    const sections = writtenSections(fields).flatMap(({ own, fields: whole }) => {
      if (!own) return [];
      const stated: Fields = isGiven(own.bare) ? own : { ...own, ...settle(whole) };
      return withDefaults(
        stated,
        Object.fromEntries(Object.entries(SECTION_OPTIONS).filter(([key]) => isGiven(stated[key]))),
      );
    });
    const stated = sections.length > 0 ? fields : { ...fields, ...settle(fields) };
    lists[list] ??= [];
    lists[list].push({
      name: String(fields.name),
      ...withDefaults(stated, { ...ENTRY_OPTIONS[list], ...SPACING_OPTIONS }),
      ...(sections.length > 0 && { sections }),
    });
  }
  return { version: JOB_VERSION, ...withDefaults(top, JOB_OPTIONS), ...lists };
}

export const shellWord = (text: string): string =>
  /^[\w.,+/=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

/** The command that cuts a file or a template, if one is named, with a flag for each field. */
export function commandWith(fields: Fields, file?: string): string {
  const flags = Object.entries(fields).flatMap(([key, value]) => {
    // As `--column` is, once for each heading.
    if (isFields(value)) return Object.entries(value).map((pair) => `${flagOf(key)}=${shellWord(pair.join('='))}`);
    if (typeof value === 'boolean') return value ? flagOf(key) : `${flagOf(key)}=false`;
    return `${flagOf(key)}${String(value).startsWith('-') ? '=' : ' '}${shellWord(String(value))}`;
  });
  return ['flightcut cut', ...(file === undefined ? [] : [shellWord(file)]), ...flags].join(' ');
}

/** The command that makes a restated job again: flags where they can say it all, or else the report as a job file. */
export function commandFor(job: JobInput, stem: string): string {
  const [entry, ...others] = ENTRY_LISTS.flatMap((list): readonly Fields[] => job[list] ?? []);
  const fitsFlags =
    entry &&
    others.length === 0 &&
    !job.stock &&
    !entry.sections &&
    entry.name === job.name &&
    !/\p{Cc}/u.test(`${job.name}${entry.material}`);
  if (!fitsFlags) return commandWith({}, `${stem}.json`);
  const table: OptionTable = ALL_OPTIONS;
  const given = only({ ...job, ...entry }, table);
  const keys = Object.keys(table).filter(
    (key) => isGiven(given[key]) && String(given[key]) !== String(table[key]?.default),
  );
  return commandWith(Object.fromEntries(keys.map((key) => [key, given[key]])));
}
