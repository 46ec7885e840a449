import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../errors.js';
import { checksum, type OutputFile } from '../pipeline/output.js';
import type { FileReport } from '../report/model.js';
import { causeOf } from './files.js';

/** What the last run of this name wrote, from its report. Undefined if the file is no report of this kind. */
function listedIn(path: string, kind: string): FileReport[] | undefined {
  try {
    const report = JSON.parse(readFileSync(path, 'utf8'));
    const isOurs = typeof report.flightcut === 'string' && report.kind === kind && Array.isArray(report.files);
    return isOurs ? report.files.filter(Boolean) : undefined;
  } catch {
    return undefined;
  }
}

interface Survey {
  /** Ours, unchanged, and not made again by this run. */
  readonly stale: string[];
  /** They look like this run's files, but we cannot vouch for them. */
  readonly strays: string[];
}

function survey(folder: string, names: readonly string[], kind: string): Survey {
  const reportName = names.at(-1) ?? '';
  const stem = reportName.slice(0, -'.json'.length);
  const present = new Set(readdirSync(folder));
  const listed = present.has(reportName) ? listedIn(join(folder, reportName), kind) : [];
  const sums = new Map(listed?.map(({ name, crc32 }) => [name, crc32]));
  const isFile = (name: string): boolean => lstatSync(join(folder, name)).isFile();

  // `auger.json` or `auger.pdf` may well be the user's own job file or drawing.
  const isForeign = (name: string): boolean => {
    if (lstatSync(join(folder, name)).isDirectory()) return true;
    if (name === reportName) return !listed;
    const isBare = name.slice(0, name.lastIndexOf('.')) === stem;
    return isBare && !sums.has(name) && !readFileSync(join(folder, name)).includes('flightcut');
  };
  const foreign = names.find((name) => present.has(name) && isForeign(name));
  if (foreign) {
    refuse({
      option: 'out',
      message: `${join(folder, foreign)} is in the way, and this command did not write it. Choose another folder or another name.`,
    });
  }

  const fresh = new Set(names);
  const others = [...present].filter(
    (name) => !fresh.has(name) && (sums.has(name) || name.startsWith(`${stem}-sheet-`)),
  );
  const stale = new Set(
    others.filter((name) => isFile(name) && sums.get(name) === checksum(readFileSync(join(folder, name)))),
  );
  return { stale: [...stale], strays: others.filter((name) => !stale.has(name)).sort() };
}

/** Moves the old files aside and the new ones in, and undoes every move if one fails. */
function swap(folder: string, stage: string, names: readonly string[], stale: readonly string[]): void {
  const done: [from: string, to: string][] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    done.push([from, to]);
  };
  try {
    for (const name of [...stale, ...names]) {
      if (lstatSync(join(folder, name), { throwIfNoEntry: false })) move(join(folder, name), join(stage, 'old', name));
    }
    for (const name of names) move(join(stage, 'new', name), join(folder, name));
  } catch (error) {
    for (const [from, to] of done.reverse()) renameSync(to, from);
    throw error;
  }
}

/**
 * Replaces the last run of this name and kind with `files`, whose last is the report: all of them or none.
 * Returns the files that might be mistaken for this run's, but are not ours to remove.
 */
export function writeFiles(folder: string, files: readonly OutputFile[], kind: string): string[] {
  const names = files.map(({ name }) => name);
  // With a listener, a signal waits until this synchronous step is over.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.kill(process.pid, signal));
  let stage: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    const { stale, strays } = survey(folder, names, kind);
    stage = mkdtempSync(join(folder, '.flightcut-'));
    for (const side of ['old', 'new']) mkdirSync(join(stage, side));
    for (const { name, bytes } of files) writeFileSync(join(stage, 'new', name), bytes);
    swap(folder, stage, names, stale);
    return strays;
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new Error(
      `Cannot write to ${folder}: ${causeOf(error)}. No file was changed; mend that, or choose another folder with --out.`,
    );
  } finally {
    if (stage) rmSync(stage, { recursive: true, force: true });
  }
}
