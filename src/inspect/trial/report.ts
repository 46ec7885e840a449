import { settledBlanks } from '../../develop/forming/settle.js';
import { trialPlace } from '../../develop/forming/trial-part.js';
import { quote, refuse } from '../../errors.js';
import { round } from '../../job/format.js';
import { only, override } from '../../job/inherit.js';
import { isTapered, type Job, type Screw, type Section, screwsOf, type Units } from '../../job/model.js';
import { type Fields, isFields } from '../../job/option-table.js';
import { ALL_OPTIONS, type JobInput, LISTS } from '../../job/options.js';
import { resolveJob } from '../../job/resolve.js';
import { commandWith } from '../../job/restate.js';
import { lengthIn, optional } from '../../report/figures.js';
import { VERSION } from '../../version.js';
import { readSettings } from '../settings.js';
import { judge } from './judge.js';
import { measuredFrom } from './measured.js';
import { FIT_KEYS, TRIAL_OPTIONS, type TrialInput } from './options.js';

// Lengths are in the report's `units`. A key that does not apply is left out.

export interface TrialReport {
  readonly flightcut: string;
  readonly kind: 'trial';
  /** Of the screw. */
  readonly name: string;
  readonly units: Units;
  /** The settle that the part was cut with. */
  readonly cutSettle: number;
  readonly measured: { readonly pitch: number; readonly bore?: number; readonly od?: number; readonly atCoil?: number };
  /** The shop's value. It is left out, with `command` and `job`, if the trial tells nothing. */
  readonly settle?: number;
  /** The most that a slip of 0.5 mm in one measurement moves it. */
  readonly slip?: number;
  /** Cuts the corrected job. */
  readonly command?: string;
  readonly warnings: readonly string[];
  /** The job with that settle. */
  readonly job?: JobInput;
}

/** How a command gave the job: a file or a template, if any, and flags over it. */
export interface Called {
  readonly file?: string;
  readonly flags: Fields;
}

const MOST_NAMES = 6;

const isSectional = ({ method }: Section): boolean => method === 'sectional';

function triedScrew(job: Job, wanted: string | undefined): Screw {
  const screws = screwsOf(job);
  const named = screws.filter(({ name }) => name === wanted);
  const meant =
    wanted === undefined ? screws : named.length > 0 ? named : screws.filter(({ number }) => `${number}` === wanted);
  const [screw, other] = meant.filter(({ sections }) => sections.some(isSectional));
  if (screw && !other) return screw;
  const sectional = screws.filter(({ sections }) => sections.some(isSectional));
  if (sectional.length === 0) {
    refuse({
      option: 'method',
      message:
        'A trial is for a sectional flight, and this job has none. An involute flight is exact, and has no settle.',
    });
  }
  const choices = sectional.slice(0, MOST_NAMES).map(({ name, number }) => `${number} (${quote(name)})`);
  const cause =
    wanted === undefined
      ? 'The job has several sectional screws'
      : `${quote(wanted)} is not one sectional screw of this job`;
  return refuse({
    option: 'screw',
    message: `${cause}. Give the number or the name of one: ${choices.join(', ')}${sectional.length > MOST_NAMES ? ', …' : ''}.`,
  });
}

function triedSection({ sections }: Screw, wanted: number | undefined): Section {
  const sectional = sections.filter(isSectional);
  const places = sectional.map(({ place = 1 }) => place);
  // Taking the wrong one would give a wrong settle and no sign of it.
  const section = wanted === undefined && places.length === 1 ? sectional[0] : sectional[places.indexOf(wanted ?? 0)];
  const cause =
    wanted === undefined
      ? 'The screw has several sectional flights'
      : `Section ${wanted} is not a sectional flight of this screw`;
  return section ?? refuse({ option: 'section', message: `${cause}. Give the number of one: ${places.join(', ')}.` });
}

/** Flags cannot say a job with lists, so its report stands for it. */
const calledFor = (input: JobInput, stem: string): Called =>
  input.sections || LISTS.some((list) => input[list])
    ? { file: `${stem}.json`, flags: {} }
    : { flags: only(input, ALL_OPTIONS) };

export function trialReport(input: JobInput, trial: TrialInput, called?: Called): TrialReport {
  const job = resolveJob(input);
  const { units } = job;
  // Bare numbers are in the job's unit.
  const settings = readSettings(TRIAL_OPTIONS, isFields(trial) ? { ...trial, units } : trial, [...FIT_KEYS, 'units']);
  const section = triedSection(triedScrew(job, settings.screw), settings.section);
  const u = settings.atCoil ?? trialPlace(section);
  if (u > section.coils)
    refuse({
      option: 'atCoil',
      message: `${u} is past the end of the screw. Give at most ${round(section.coils, 3, 'down')}.`,
    });
  const measured = measuredFrom(settings, trial);
  const { settle, slip, warnings } = judge(section, u, measured);
  // Refuses now what the corrected job would refuse.
  if (settle !== undefined) settledBlanks({ ...section, settle });
  const { file, flags } = called ?? calledFor(input, job.stem);
  const length = (mm: number): number => lengthIn(units, mm);
  return {
    flightcut: VERSION,
    kind: 'trial',
    name: section.name,
    units,
    cutSettle: section.settle,
    measured: {
      pitch: length(measured.pitch),
      bore: optional(measured.bore, length),
      od: optional(measured.od, length),
      atCoil: isTapered(section) ? u : undefined,
    },
    settle,
    slip: optional(slip, (value) => round(value, 3)),
    command: optional(settle, () => commandWith({ ...flags, settle }, file)),
    warnings,
    job: optional(settle, () => override({ ...input, source: undefined }, { settle })),
  };
}
