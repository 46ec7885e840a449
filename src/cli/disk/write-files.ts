import { lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputFile } from '../../pipeline/output.js';
import { causeOf } from './files.js';
import { type Survey, survey } from './survey.js';

/** Moves the old files aside and the new ones in, and undoes every move if one fails. */
function swap(folder: string, stage: string, names: readonly string[], { stale, backups }: Survey): void {
  const done: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    done.push([from, to]);
  };
  try {
    for (const [name, backup] of backups) move(join(folder, name), join(folder, backup));
    for (const name of [...stale, ...names]) {
      if (lstatSync(join(folder, name), { throwIfNoEntry: false })) move(join(folder, name), join(stage, 'old', name));
    }
    for (const name of names) move(join(stage, 'new', name), join(folder, name));
  } catch (error) {
    for (const [from, to] of done.reverse()) renameSync(to, from);
    throw error;
  }
}

/** Replaces the last run of this name and kind with `files`, whose last is the report: all of them or none. */
export function writeFiles(folder: string, files: readonly OutputFile[], kind: string): Survey {
  const names = files.map(({ name }) => name);
  // With a listener, a signal waits until this synchronous step is over.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.kill(process.pid, signal));
  let stage: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    const found = survey(folder, files, kind);
    stage = mkdtempSync(join(folder, '.flightcut-'));
    for (const side of ['old', 'new']) mkdirSync(join(stage, side));
    for (const { name, bytes } of files) writeFileSync(join(stage, 'new', name), bytes);
    swap(folder, stage, names, found);
    return found;
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new Error(
      `Cannot write to ${folder}: ${causeOf(error)}. No file was changed. Correct that, or choose another folder with --out.`,
    );
  } finally {
    if (stage) rmSync(stage, { recursive: true, force: true });
  }
}
