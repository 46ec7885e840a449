import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote, refuse } from '../../errors.js';
import { checksum, type OutputFile, reportBytes } from '../../pipeline/output.js';
import type { FileReport } from '../../report/model.js';

/** Whose files a run writes. Different names can give one stem, so a file's name does not say. */
export interface Owner {
  readonly kind: string;
  readonly name: string;
}

/** What a run finds in its folder. */
export interface Survey {
  /** Ours, unchanged, and not made again by this run. */
  readonly stale: readonly string[];
  /** They look like this run's files, but we cannot vouch for them. */
  readonly strays: readonly string[];
  /** In the way, and not ours or changed since: the name of each, and the name to keep it under. */
  readonly backups: ReadonlyMap<string, string>;
}

interface LastRun extends Owner {
  readonly files: readonly FileReport[];
  /** Whether its report is known to be as it was written. Release 0.1.0 gave a report no checksum. */
  readonly isUnchanged: boolean;
}

export const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Undefined if the file is no report. */
function lastRunIn(path: string): LastRun | undefined {
  try {
    const bytes = readFileSync(path);
    // An editor may have added a byte-order mark, which the decoder drops.
    const { crc32, ...report } = JSON.parse(new TextDecoder().decode(bytes));
    const { flightcut, kind, name, files } = report;
    if (typeof flightcut !== 'string' || !Array.isArray(files)) return undefined;
    const isUnchanged = crc32 === checksum(reportBytes(report)) && bytes.equals(reportBytes({ ...report, crc32 }));
    return { kind, name: String(name), files: files.filter(Boolean), isUnchanged };
  } catch {
    return undefined;
  }
}

const refuseInTheWay = (path: string): never =>
  refuse({
    option: 'out',
    message: `${path} is in the way, and this command did not write it. Choose another folder or another name.`,
  });

function ownLastRun(path: string, owner: Owner): LastRun {
  const last = lastRunIn(path);
  // `auger.json` may well be the job file that was just read.
  if (last?.kind !== owner.kind) return refuseInTheWay(path);
  if (last.name.normalize() === owner.name.normalize()) return last;
  return refuse({
    option: 'name',
    message: `${quote(owner.name)} gives the same file names as ${quote(last.name)}, whose report is ${path}. Choose another name or another folder, or remove the files of ${quote(last.name)}.`,
  });
}

/** Names that are equal in this form are one file on Windows or macOS. */
const folded = (name: string): string => name.normalize().toLowerCase();

function backupName(name: string, taken: ReadonlySet<string>): string {
  let backup = `${name}.bak`;
  for (let copy = 2; taken.has(folded(backup)); copy++) backup = `${name}.${copy}.bak`;
  return backup;
}

/** What follows the stem in the name of a sheet, or of a part's own file. */
const CUTTING_FILE = /^-(sheet-|part-\d+\.(dxf|svg|pdf)$)/;

/** The last of `files` is the report. */
export function survey(folder: string, files: readonly OutputFile[], owner: Owner): Survey {
  const pathOf = (name: string): string => join(folder, name);
  const reportName = files.at(-1)?.name ?? '';
  const last = exists(pathOf(reportName)) ? ownLastRun(pathOf(reportName), owner) : undefined;
  // Asked of the disk, which may not tell capitals from small letters.
  const found = files.filter(({ name }) => exists(pathOf(name)));
  for (const { name } of found) if (lstatSync(pathOf(name)).isDirectory()) refuseInTheWay(pathOf(name));

  const sums = new Map(last?.files.map(({ name, crc32 }) => [name, crc32]));
  const holds = (name: string, expected: string | undefined): boolean =>
    lstatSync(pathOf(name)).isFile() && checksum(readFileSync(pathOf(name))) === expected;
  const isAsWritten = (name: string): boolean =>
    name === reportName ? last?.isUnchanged === true : holds(name, sums.get(name.normalize()));
  const theirs = found.filter(({ name, bytes }) => !isAsWritten(name) && !holds(name, checksum(bytes)));

  const stem = reportName.replace(/\.json$/, '');
  const fresh = new Set(files.map(({ name }) => name));
  const looksOurs = (name: string): boolean =>
    sums.has(name) || (name.startsWith(stem) && CUTTING_FILE.test(name.slice(stem.length)) && !name.endsWith('.bak'));
  const present = readdirSync(folder);
  // macOS may list an accented letter as two.
  const others = present.filter((name) => !fresh.has(name.normalize()) && looksOurs(name.normalize()));
  const stale = new Set(others.filter(isAsWritten));
  const taken = new Set(present.map(folded));
  return {
    stale: [...stale],
    strays: others.filter((name) => !stale.has(name)).sort(),
    backups: new Map(theirs.map(({ name }) => [name, backupName(name, taken)])),
  };
}
