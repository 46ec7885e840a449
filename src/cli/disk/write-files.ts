import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputFile } from '../../pipeline/output.js';
import { causeOf } from './files.js';
import { lockFolder } from './lock.js';
import { exists, type Owner, type Survey, survey } from './survey.js';

type Move = readonly [from: string, to: string];

const MOST_NAMED = 6;

/** Some moves could be neither finished nor undone. */
class HalfSwapped extends Error {
  constructor(folder: string, stage: string, cause: unknown, stuck: readonly Move[]) {
    const places = stuck.map(([from, to]) => (from.startsWith(stage) ? `${to} is new` : `${from} is now ${to}`));
    const more = places.length > MOST_NAMED ? [`and ${places.length - MOST_NAMED} more, see ${stage}`] : [];
    super(
      `Cannot write to ${folder}: ${causeOf(cause)}. Not every file could be put back: ${[...places.slice(0, MOST_NAMED), ...more].join('; ')}. No old file was deleted. Do not cut from this folder until you have corrected the fault and run the command again.`,
    );
  }
}

/** Whether `step` worked. */
function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Moves all the old files aside before any new one comes in, and undoes every move if one fails. */
function swap(folder: string, stage: string, names: readonly string[], { stale, backups }: Survey): void {
  const done: Move[] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    done.push([from, to]);
  };
  try {
    for (const [name, backup] of backups) move(join(folder, name), join(folder, backup));
    for (const name of [...stale, ...names]) {
      if (exists(join(folder, name))) move(join(folder, name), join(stage, 'old', name));
    }
    for (const name of names) move(join(stage, 'new', name), join(folder, name));
  } catch (error) {
    const stuck = new Map<string, Move>();
    for (const [from, to] of done.reverse()) {
      // An old file that comes back takes the place of a new one that would not leave.
      if (succeeds(() => renameSync(to, from))) stuck.delete(from);
      else stuck.set(to, [from, to]);
    }
    throw stuck.size > 0 ? new HalfSwapped(folder, stage, error, [...stuck.values()]) : error;
  }
}

/** With a listener, a signal waits until the present synchronous step is over. */
function deferSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.kill(process.pid, signal));
}

/** Replaces the owner's last run with `files`, whose last is the report: all of them or none. */
export function writeFiles(folder: string, files: readonly OutputFile[], owner: Owner): Survey {
  const names = files.map(({ name }) => name);
  let lock: string | undefined;
  let stage: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    lock = lockFolder(folder);
    deferSignals();
    const found = survey(folder, files, owner);
    stage = mkdtempSync(join(folder, '.flightcut-'));
    for (const side of ['old', 'new']) mkdirSync(join(stage, side));
    for (const { name, bytes } of files) writeFileSync(join(stage, 'new', name), bytes);
    swap(folder, stage, names, found);
    return found;
  } catch (error) {
    // It may hold the only copy of an old file.
    if (error instanceof HalfSwapped) stage = undefined;
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new Error(
      `Cannot write to ${folder}: ${causeOf(error)}. No file was changed. Correct that, or choose another folder with --out.`,
    );
  } finally {
    // A failure to tidy up must not hide what happened to the files.
    for (const path of [stage, lock]) if (path) succeeds(() => rmSync(path, { recursive: true, force: true }));
  }
}
