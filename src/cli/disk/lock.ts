import { lstatSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

/** ms: how often to try again, and how long a run can plausibly take to replace its files. */
const PAUSE = 25;
const LONGEST_HELD = 60_000;

function tryToMake(path: string): boolean {
  try {
    mkdirSync(path);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

/**
 * Waits until no other run writes to the folder, and gives the path of the lock, which the caller removes.
 * An old lock is never broken: two runs could both break it, and its holder may only be slow.
 */
export function lockFolder(folder: string): string {
  const path = join(folder, '.flightcut-lock');
  let held = { made: Number.NaN, since: 0 };
  while (!tryToMake(path)) {
    const made = lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    // The clock of a network disk may be ahead of ours.
    if (made !== held.made) held = { made, since: Math.min(made, Date.now()) };
    if (Date.now() - held.since > LONGEST_HELD) {
      throw new Error(
        `Another run has been writing to ${folder} for over a minute. No file was changed. If no flightcut is running, remove ${path} and try again.`,
      );
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE);
  }
  return path;
}
