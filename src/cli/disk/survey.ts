import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { refuse } from '../../errors.js';
import { checksum, type OutputFile } from '../../pipeline/output.js';
import type { FileReport } from '../../report/model.js';

/** What a run finds in its folder. */
export interface Survey {
  /** Ours, unchanged, and not made again by this run. */
  readonly stale: readonly string[];
  /** They look like this run's files, but we cannot vouch for them. */
  readonly strays: readonly string[];
  /** In the way, and not ours or changed since: the name of each, and the name to keep it under. */
  readonly backups: ReadonlyMap<string, string>;
}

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

function backupName(name: string, taken: ReadonlySet<string>): string {
  let backup = `${name}.bak`;
  for (let copy = 2; taken.has(backup); copy++) backup = `${name}.${copy}.bak`;
  return backup;
}

/** The last of `files` is the report. */
export function survey(folder: string, files: readonly OutputFile[], kind: string): Survey {
  const reportName = files.at(-1)?.name ?? '';
  const present = new Set(readdirSync(folder));
  // Asked of the disk, which may not tell capitals from small letters.
  const found = files.filter(({ name }) => lstatSync(join(folder, name), { throwIfNoEntry: false }));
  const listed = found.some(({ name }) => name === reportName) ? listedIn(join(folder, reportName), kind) : [];
  // `auger.json` may well be the job file that was just read.
  const blocked = listed ? found.find(({ name }) => lstatSync(join(folder, name)).isDirectory())?.name : reportName;
  if (blocked) {
    refuse({
      option: 'out',
      message: `${join(folder, blocked)} is in the way, and this command did not write it. Choose another folder or another name.`,
    });
  }

  const sums = new Map(listed?.map(({ name, crc32 }) => [name, crc32]));
  const holds = (name: string, expected: string | undefined): boolean =>
    lstatSync(join(folder, name)).isFile() && checksum(readFileSync(join(folder, name))) === expected;
  const theirs = found.filter(
    ({ name, bytes }) => name !== reportName && !holds(name, sums.get(name)) && !holds(name, checksum(bytes)),
  );
  const fresh = new Set(files.map(({ name }) => name));
  const isSheet = (name: string): boolean =>
    name.startsWith(reportName.replace(/\.json$/, '-sheet-')) && !name.endsWith('.bak');
  const others = [...present].filter((name) => !fresh.has(name) && (sums.has(name) || isSheet(name)));
  const stale = new Set(others.filter((name) => holds(name, sums.get(name))));
  return {
    stale: [...stale],
    strays: others.filter((name) => !stale.has(name)).sort(),
    backups: new Map(theirs.map(({ name }) => [name, backupName(name, present)])),
  };
}
