import { only } from './inherit.js';
import { type Fields, flagOf, isGiven, type OptionTable } from './option-table.js';
import {
  ALL_OPTIONS,
  JOB_OPTIONS,
  JOB_VERSION,
  type JobInput,
  SCREW_OPTIONS,
  SECTOR_OPTIONS,
  STOCK_OPTIONS,
} from './options.js';
import { entriesOf } from './resolve.js';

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

/** A job that has been accepted, with every default written out, so that it makes the same parts in any release. */
export function restate(input: JobInput): JobInput {
  const entries = (list: 'screws' | 'sectors', table: OptionTable): Fields[] =>
    entriesOf(input, list).map((entry) => ({ name: String(entry.name), ...withDefaults(entry, table) }));
  const lists = {
    stock: (input.stock ?? []).map((item) => withDefaults(item, STOCK_OPTIONS)),
    screws: entries('screws', SCREW_OPTIONS),
    sectors: entries('sectors', SECTOR_OPTIONS),
  };
  const filled = Object.entries(lists).filter(([, list]) => list.length > 0);
  return { version: JOB_VERSION, ...withDefaults(input, JOB_OPTIONS), ...Object.fromEntries(filled) };
}

const shellWord = (text: string): string => (/^[\w.,+/=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** The command that makes a restated job again: flags where they can say it all, or else the report as a job file. */
export function commandFor(job: JobInput, stem: string): string {
  const [entry, ...others] = [...(job.screws ?? []), ...(job.sectors ?? [])];
  const fitsFlags =
    entry &&
    others.length === 0 &&
    !job.stock &&
    entry.name === job.name &&
    !/\p{Cc}/u.test(`${job.name}${entry.material}`);
  if (!fitsFlags) return `flightcut cut ${shellWord(`${stem}.json`)}`;
  const table: OptionTable = ALL_OPTIONS;
  const given = only({ ...job, ...entry }, table);
  const flags = Object.entries(table).flatMap(([key, option]) => {
    const value = given[key];
    if (!isGiven(value) || String(value) === String(option.default)) return [];
    if (value === true) return [flagOf(key)];
    return [`${flagOf(key)}${String(value).startsWith('-') ? '=' : ' '}${shellWord(String(value))}`];
  });
  return ['flightcut cut', ...flags].join(' ');
}
