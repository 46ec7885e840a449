import { quote, refuse } from '../errors.js';
import { inherit, only } from './inherit.js';
import { grouped, LIMITS } from './limits.js';
import { type Fields, isFields, isGiven } from './option-table.js';
import {
  COMMON_OPTIONS,
  ENTRY_LISTS,
  ENTRY_OPTIONS,
  type EntryList,
  JOB_VERSION,
  type List,
  RING_OPTIONS,
} from './options.js';

// The frame of a job as it is written: its version and its lists. The values in it are not read here.

/** Refuses what is no job of a version that we read. */
export function checkFrame(job: unknown): asserts job is Fields {
  if (!isFields(job))
    refuse('This holds no job. A job is a group of keys and values, such as { od: 150, root: 58, pitch: 52 }.');
  const version = typeof job.version === 'object' && isGiven(job.version) ? '?' : job.version;
  if (!isGiven(version) || Number(version) === JOB_VERSION) return;
  refuse(
    `This job says version ${quote(String(version))}, and this flightcut reads version ${JOB_VERSION}. Open it in a newer flightcut, or correct the version.`,
  );
}

export function listIn(job: Fields, key: List | 'sections'): Fields[] {
  const list = job[key] ?? [];
  if (!Array.isArray(list) || !list.every(isFields))
    refuse(`${key} must be a list, with a group of keys and values for each item.`);
  if (list.length > LIMITS.entries)
    refuse(`${key} lists more than the limit of ${grouped(LIMITS.entries)}. Make several jobs.`);
  return list;
}

export interface WrittenEntry {
  readonly list: EntryList;
  readonly index: number;
  /** With a name, and with what it inherits from the top level. */
  readonly fields: Fields;
}

/** The screws of a job and then its sectors. */
export function entriesOf(job: Fields): WrittenEntry[] {
  const jobName = String(job.name ?? COMMON_OPTIONS.name.default);
  const entries = ENTRY_LISTS.flatMap((list) => {
    const sections = list === 'screws' && isGiven(job.sections) && { sections: job.sections };
    const defaults = { ...only(job, ENTRY_OPTIONS[list]), ...sections };
    return ownEntries(job, list).map((own, index) => ({ list, index, own, defaults }));
  });
  return entries.map(({ list, index, own, defaults }, place) => {
    const name = entries.length === 1 ? jobName : `${jobName}-${place + 1}`;
    return { list, index, fields: inherit({ name, ...defaults }, own) };
  });
}

export const entriesIn = (job: Fields, list: EntryList): Fields[] =>
  entriesOf(job).flatMap((entry) => (entry.list === list ? [entry.fields] : []));

/** A job with no list describes one screw, or one sector, at its top level. */
export function ownEntries(job: Fields, list: EntryList): Fields[] {
  const listed = listIn(job, list);
  if (listed.length > 0) return listed;
  const describesSector = Object.keys(only(job, RING_OPTIONS)).length > 0;
  if (list === 'sectors') return describesSector ? [{}] : [];
  const describesScrew = [job.od, job.root, job.pitch, job.sections].some(isGiven);
  return describesScrew || !(describesSector || listIn(job, 'sectors').length > 0) ? [{}] : [];
}

/** Each is the key of a value at the start of a section, and of the same at its end. */
export const ENDS = { od: 'odEnd', root: 'rootEnd', pitch: 'pitchEnd' } as const;

export interface WrittenSection {
  /** As it stands in the list; undefined for the one section of a plain screw. */
  readonly own: Fields | undefined;
  /** With what it takes from its screw, and with the diameters at which the one before it ends. */
  readonly fields: Fields;
}

/** The stretches of a screw, bare ones too. */
export function writtenSections({ sections, ...screw }: Fields): WrittenSection[] {
  const listed = listIn({ sections }, 'sections');
  if (listed.length === 0) return [{ own: undefined, fields: screw }];
  let { od, root } = screw;
  return listed.map((own) => {
    const fields = inherit({ ...screw, od, root }, own);
    [od, root] = [fields.odEnd ?? fields.od, fields.rootEnd ?? fields.root];
    return { own, fields };
  });
}
