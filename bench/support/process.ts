import { execFileSync } from 'node:child_process';

export const COMMAND = 'dist/cli/flightcut.js';

export function buildDist(): void {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}

/** The CPU seconds, user and system, of one whole Node process with all its threads. */
export function cpuOfProcess(words: readonly string[]): number {
  const script = 'TIMEFORMAT="%3U %3S"; { time "$@" >/dev/null 2>&1; } 2>&1';
  const times = execFileSync('bash', ['--norc', '-c', script, 'bash', process.execPath, ...words], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH, LC_ALL: 'C' },
  });
  return times.split(' ').reduce((sum, seconds) => sum + Number(seconds), 0);
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** The CPU seconds that some work takes in this process. */
export async function cpuOfWork(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}
