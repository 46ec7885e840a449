import { InputError, ProblemList, quote, refuse } from '../errors.js';
import { type Identity, readScrew, readSector } from './entries.js';
import { inherit, only, unitsOf } from './inherit.js';
import { grouped, LIMITS } from './limits.js';
import type { Job, Stock } from './model.js';
import { type Fields, isFields, isGiven, readOptions, unknownKeys, type Values } from './option-table.js';
import {
  ALL_OPTIONS,
  COMMON_OPTIONS,
  ENTRY_OPTIONS,
  type EntryList,
  JOB_OPTIONS,
  JOB_VERSION,
  type JobInput,
  RING_OPTIONS,
  SCREW_OPTIONS,
  SECTOR_OPTIONS,
  STOCK_OPTIONS,
} from './options.js';
import { PLACES } from './places.js';
import { printSettings } from './print-settings.js';
import { stemOf } from './stem.js';

type Settings = Values<typeof JOB_OPTIONS>;

const TOP_KEYS = [...Object.keys(ALL_OPTIONS), 'version', 'screws', 'sectors', 'stock', '$schema'];

/** Reads and checks a job, refusing with all its problems at once. */
export function resolveJob(input: JobInput): Job {
  const problems = new ProblemList();
  const job = resolveEntries(input, problems);
  if (!job || problems.found.length > 0) throw new InputError(problems.found);
  return job;
}

/** The job with those of its entries that can be read, unless its own settings cannot be. The rest goes to `problems`. */
export function resolveEntries(input: JobInput, problems: ProblemList): Job | undefined {
  if (!isFields(input as unknown))
    refuse('A job is a group of keys and values, such as { od: 150, root: 58, pitch: 52 }.');
  checkVersion(input.version);
  const units = unitsOf(input);
  for (const problem of unknownKeys(input, TOP_KEYS)) problems.add(problem);
  const settings = problems.attempt({}, () => readOptions(JOB_OPTIONS, input, units));
  const print = settings && problems.attempt({}, () => printSettings(input, settings));
  const stock = settings && problems.attempt({}, () => readStock(input, settings));
  // A bad default is told once, and not for each entry that inherits it.
  const defaults = Object.entries({ ...SCREW_OPTIONS, ...SECTOR_OPTIONS }).filter(([key]) =>
    isGiven((input as Fields)[key]),
  );
  if (!problems.attempt({}, () => readOptions(Object.fromEntries(defaults), input, units))) return undefined;

  const readEntries = <T>(list: EntryList, read: (written: Fields, identity: Identity) => T): T[] =>
    entriesOf(input, list).flatMap((written, index) => {
      const name = typeof written.name === 'object' ? '?' : String(written.name);
      const listed = input[list]?.[index];
      const origin = listed ? { entry: { list, index, name }, place: PLACES.get(listed)?.row } : {};
      const known = [...Object.keys(ENTRY_OPTIONS[list]), 'name'];
      for (const problem of unknownKeys(listed ?? {}, known, Object.keys(JOB_OPTIONS)))
        problems.add({ ...origin, ...problem });
      const readName = (): string => readOptions({ name: COMMON_OPTIONS.name }, written, units).name;
      return problems.attempt(origin, () => read(written, { name: readName(), origin, units })) ?? [];
    });
  const screws = readEntries('screws', readScrew);
  const sectors = readEntries('sectors', readSector);
  if (!settings || !print || !stock) return undefined;
  const { name, gap, margin, effort, seed, dxfVersion, flatten, cutOnly, cutList, format: formats } = settings;
  const output = { stem: stemOf(name), formats, dxfVersion, flatten, cutOnly, cutList };
  return { name, units, screws, sectors, stock, gap, margin, effort, seed, print, ...output };
}

function checkVersion(version: unknown): void {
  if (!isGiven(version) || Number(version) === JOB_VERSION) return;
  refuse(
    `This job says version ${quote(String(version))}, and this flightcut reads version ${JOB_VERSION}. Update flightcut, or correct the version.`,
  );
}

function listIn(input: Fields, key: string): Fields[] {
  const list = input[key] ?? [];
  if (!Array.isArray(list) || !list.every(isFields))
    refuse(`${key} must be a list, with a group of keys and values for each item.`);
  if (list.length > LIMITS.entries)
    refuse(`${key} lists more than the limit of ${grouped(LIMITS.entries)}. Make several jobs.`);
  return list;
}

/** The screws or sectors of a job, each with a name and with what it inherits from the top level. */
export function entriesOf(input: JobInput, list: EntryList): Fields[] {
  const [screws, sectors] = [ownEntries(input, 'screws'), ownEntries(input, 'sectors')];
  const defaults = only(input, ENTRY_OPTIONS[list]);
  const jobName = String(input.name ?? COMMON_OPTIONS.name.default);
  const before = list === 'screws' ? 0 : screws.length;
  return (list === 'screws' ? screws : sectors).map((own, index) => {
    const name = screws.length + sectors.length === 1 ? jobName : `${jobName}-${before + index + 1}`;
    return inherit({ name, ...defaults }, own);
  });
}

/** A job with no list describes one screw, or one sector, at its top level. */
function ownEntries(input: JobInput, list: EntryList): Fields[] {
  const listed = listIn(input, list);
  if (listed.length > 0) return listed;
  const describesSector = Object.keys(only(input, RING_OPTIONS)).length > 0;
  if (list === 'sectors') return describesSector ? [{}] : [];
  const describesScrew = [input.od, input.root, input.pitch].some(isGiven);
  return describesScrew || !(describesSector || listIn(input, 'sectors').length > 0) ? [{}] : [];
}

function readStock(input: JobInput, { sheet, price, units }: Settings): Stock[] {
  const listed = listIn(input, 'stock');
  if (sheet && listed.length > 0)
    refuse({ option: 'sheet', message: 'The job has a stock list too. Give one of the two.' });
  if (sheet) return [{ ...sheet, price }];
  const problems = new ProblemList();
  const stock = listed.flatMap((written, index) => {
    const place = `stock item ${index + 1}`;
    for (const problem of unknownKeys(written, Object.keys(STOCK_OPTIONS))) problems.add({ place, ...problem });
    const values = problems.attempt({ place }, () => readOptions(STOCK_OPTIONS, written, units));
    if (!values) return [];
    const { size, count, remnant, ...rest } = values;
    return [
      {
        ...size,
        ...rest,
        remnant,
        count: count ?? (remnant ? 1 : undefined),
        price: rest.price ?? (remnant ? undefined : price),
      },
    ];
  });
  problems.throwIfAny();
  return stock;
}
