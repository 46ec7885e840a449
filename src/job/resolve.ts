import { InputError, ProblemList, refuse } from '../errors.js';
import { readSector } from './entries.js';
import { unitsOf } from './inherit.js';
import { grouped, LIMITS } from './limits.js';
import { checkFrame, entriesOf, listIn, type WrittenEntry } from './lists.js';
import type { Entry, Job, Stock, Units } from './model.js';
import { type Fields, isGiven, isRelative, readOptions, unknownKeys, type Values } from './option-table.js';
import {
  COMMON_OPTIONS,
  JOB_OPTIONS,
  type JobInput,
  keysOfItem,
  SCREW_OPTIONS,
  SECTOR_OPTIONS,
  SPACING_OPTIONS,
  STOCK_OPTIONS,
  TOP_KEYS,
} from './options.js';
import { printSettings } from './print-settings.js';
import { readScrew } from './screw.js';
import { rowOf } from './source.js';
import { stemOf } from './stem.js';
import { besideStock } from './trade/gauge.js';

type Settings = Values<typeof JOB_OPTIONS>;

/** Reads and checks a job, refusing with all its problems at once. */
export function resolveJob(input: JobInput): Job {
  const problems = new ProblemList();
  const job = resolveEntries(input, problems);
  if (!job || problems.found.length > 0) throw new InputError(problems.found);
  return job;
}

/** The job with those of its entries that can be read, unless its own settings cannot be. The rest goes to `problems`. */
export function resolveEntries(input: JobInput, problems: ProblemList): Job | undefined {
  checkFrame(input as unknown);
  const units = unitsOf(input);
  for (const problem of unknownKeys(input, TOP_KEYS)) problems.add(problem);
  const settings = problems.attempt({}, () => readOptions(JOB_OPTIONS, input, units));
  const print = settings && problems.attempt({}, () => printSettings(input, settings));
  const stock = settings && problems.attempt({}, () => readStock(input, settings));
  // A bad default is told once, and not for each entry that inherits it.
  const defaults = Object.entries({ ...SCREW_OPTIONS, ...SECTOR_OPTIONS }).filter(([key, option]) => {
    const value = (input as Fields)[key];
    return isGiven(value) && !isRelative(option, value);
  });
  if (!problems.attempt({}, () => readOptions(Object.fromEntries(defaults), input, units))) return undefined;

  const written = entriesOf(input);
  checkSectionCount(written);
  const entries = written.flatMap((entry, place) => readEntry(input, entry, place + 1, units, problems) ?? []);
  if (!settings || !print || !stock) return undefined;
  const { name, gap, margin, effort, seed } = settings;
  const { format: formats, dxfVersion, flatten, layers, lineWidth, cutOnly, cutList, eachPart } = settings;
  const output = { stem: stemOf(name), formats, dxfVersion, flatten, layers, lineWidth, cutOnly, cutList, eachPart };
  return { name, units, entries, stock, gap, margin, effort, seed, print, ...output };
}

/** A list at the top level is inherited by every screw, so a short file can ask for very many. */
function checkSectionCount(entries: readonly WrittenEntry[]): void {
  const count = entries.reduce(
    (sum, { fields: { sections } }) => sum + (Array.isArray(sections) ? sections.length : 0),
    0,
  );
  if (count > LIMITS.sectionsInJob)
    refuse(
      `The screws have more than the limit of ${grouped(LIMITS.sectionsInJob)} sections in all. Make several jobs.`,
    );
}

function readEntry(
  input: JobInput,
  { list, index, fields }: WrittenEntry,
  number: number,
  units: Units,
  problems: ProblemList,
): Entry | undefined {
  const name = typeof fields.name === 'object' ? '?' : String(fields.name);
  const listed = input[list]?.[index];
  const row = rowOf(input, list, index);
  const origin = listed ? { entry: { list, index, name }, place: row?.place } : {};
  for (const problem of unknownKeys(listed ?? {}, keysOfItem(list), Object.keys(JOB_OPTIONS)))
    problems.add({ ...origin, ...problem });
  return problems.attempt(origin, () => {
    const own = readOptions({ name: COMMON_OPTIONS.name, ...SPACING_OPTIONS }, fields, units);
    const identity = { ...own, number, origin, units };
    const placeOf = (section: number): string | undefined => row?.sections?.[section - 1]?.place;
    return list === 'screws' ? readScrew(fields, identity, problems, placeOf) : readSector(fields, identity);
  });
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
    const values = problems.attempt({ place }, () =>
      readOptions(STOCK_OPTIONS, written, units, besideStock(written, input)),
    );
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
