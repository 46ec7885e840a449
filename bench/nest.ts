// The nester beside a box grid, libnest2d, and figures from other nesters and from an earlier release.
// npm run bench -- nest [mixed] [held-out-mixed] [standard] [held-out] [scale] [--effort quick|normal|best]... [--seed N]...
import { parseArgs } from 'node:util';
import type { Effort } from '../src/job/model.js';
import { type BenchJob, HELD_OUT_JOBS, STANDARD_JOBS } from './nest/jobs.js';
import type { MixedJob } from './nest/mixed-jobs.js';
import {
  boxGrid,
  flightcut,
  fullYield,
  lengthUsed,
  libnest2d,
  mostParts,
  type Outcome,
  timedNest,
} from './nest/nesters.js';
import { footprint, footprintHere, ORDERS, type OrderName } from './nest/scale.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    effort: { type: 'string', multiple: true },
    seed: { type: 'string', multiple: true },
    footprint: { type: 'string' },
    parts: { type: 'string' },
  },
});

function printRow(name: string, cells: readonly (string | number)[]): void {
  console.log(name.padEnd(26) + cells.map((cell) => String(cell).padStart(15)).join(''));
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Prints a row for each job as it ends, and returns each nester's outcomes. */
async function compare(
  jobs: readonly BenchJob[],
  efforts: readonly Effort[],
  describe: (job: BenchJob, outcome: Outcome) => string | number,
): Promise<Outcome[][]> {
  const columns = new Map<string, Outcome[]>();
  for (const job of jobs) {
    const peer = libnest2d(job);
    const row = new Map([['box grid', boxGrid(job)]]);
    if (peer) row.set('libnest2d', peer);
    for (const effort of efforts) row.set(effort, await flightcut(job, effort, seeds([1])[0] ?? 1));
    if (columns.size === 0 && !peer) console.log('libnest2d is left out: Python has no pynest2d (python3-pynest2d).');
    if (columns.size === 0) printRow('', [...row.keys()]);
    for (const [name, outcome] of row) columns.set(name, [...(columns.get(name) ?? []), outcome]);
    printRow(
      job.name,
      [...row.values()].map((outcome) => describe(job, outcome)),
    );
  }
  return [...columns.values()];
}

function printTimes(columns: readonly Outcome[][]): void {
  printRow(
    'CPU time per job',
    columns.map((column) => `${(sum(column.map(({ seconds }) => seconds)) / column.length).toFixed(1)} s`),
  );
}

/** Loaded only when needed, since these jobs bring in the whole planner, and `scale` measures memory. */
const mixedJobs = () => import('./nest/mixed-jobs.js');

async function lengths(
  title: string,
  jobs: readonly MixedJob[],
  efforts: readonly Effort[],
  seeds: readonly number[],
): Promise<void> {
  console.log(`\n${title}: length of sheet used, mm, mean of seeds ${seeds.join(', ')}`);
  printRow('', [...Object.keys(jobs[0]?.others ?? {}), ...efforts]);
  const { mixedRequest } = await mixedJobs();
  const rows: number[][] = [];
  const seconds = efforts.map(() => 0);
  for (const job of jobs) {
    const row = Object.values(job.others);
    for (const [column, effort] of efforts.entries()) {
      const used = [];
      for (const seed of seeds) {
        const request = { ...mixedRequest(job), effort, seed };
        const outcome = await timedNest(job.name, request);
        used.push(lengthUsed(request, outcome.sheets));
        seconds[column] = (seconds[column] ?? 0) + outcome.seconds / seeds.length / jobs.length;
      }
      row.push(sum(used) / used.length);
    }
    rows.push(row);
    printRow(job.name, row.map(Math.round));
  }
  printRow(
    'all',
    (rows[0] ?? []).map((_, column) => Math.round(sum(rows.map((row) => row[column] ?? 0)))),
  );
  printRow('CPU time per job', [
    ...Object.keys(jobs[0]?.others ?? {}).fill(''),
    ...seconds.map((each) => `${each.toFixed(1)} s`),
  ]);
}

async function standard(): Promise<void> {
  console.log('\nParts on the fullest sheet');
  const columns = await compare(STANDARD_JOBS, efforts(['quick', 'normal', 'best']), (_, outcome) =>
    mostParts(outcome),
  );
  printRow(
    'all',
    columns.map((column) => sum(column.map(mostParts))),
  );
  const underPeer = (outcome: Outcome, job: number): boolean =>
    mostParts(outcome) < (STANDARD_JOBS[job]?.bestPeer ?? 0);
  printRow(
    'jobs under the best peer',
    columns.map((column) => column.filter(underPeer).length),
  );
  printTimes(columns);
}

async function heldOut(): Promise<void> {
  console.log('\nHeld-out jobs: sheets, and the yield of all but the last');
  const percent = (share: number): string => `${(100 * share).toFixed(1)} %`;
  const describe = (job: BenchJob, outcome: Outcome): string =>
    `${outcome.sheets.length}  ${percent(fullYield(job, outcome))}`;
  const columns = await compare(HELD_OUT_JOBS, efforts(['quick', 'normal']), describe);
  printRow(
    'all',
    columns.map((column) => {
      const yields = column.map((outcome, job) => fullYield(HELD_OUT_JOBS[job] as BenchJob, outcome));
      return `${sum(column.map(({ sheets }) => sheets.length))}  ${percent(sum(yields) / yields.length)}`;
    }),
  );
  printTimes(columns);
}

function scale(): void {
  console.log('\nWhole process at normal effort, verifier included');
  printRow('', ['500 parts', '5,000 parts', 'ratio', 'peak memory']);
  for (const order of Object.keys(ORDERS) as OrderName[]) {
    const [few, many] = [footprint(order, 500), footprint(order, 5000)];
    const times = [few, many].map(({ seconds }) => `${seconds.toFixed(1)} s`);
    printRow(order, [...times, (many.seconds / few.seconds).toFixed(1), `${many.megabytes.toFixed(0)} MB`]);
  }
}

function efforts(byDefault: readonly Effort[]): readonly Effort[] {
  return (values.effort as Effort[] | undefined) ?? byDefault;
}

function seeds(byDefault: readonly number[]): readonly number[] {
  return values.seed?.map(Number) ?? byDefault;
}

if (values.footprint) {
  console.log(JSON.stringify(await footprintHere(values.footprint as OrderName, Number(values.parts))));
} else {
  const tables = new Map<string, () => unknown>([
    [
      'mixed',
      async () =>
        lengths('Mixed orders', (await mixedJobs()).MIXED_JOBS, efforts(['quick', 'normal', 'best']), seeds([1, 2, 3])),
    ],
    [
      'held-out-mixed',
      async () =>
        lengths(
          'Held-out mixed orders',
          (await mixedJobs()).HELD_OUT_MIXED_JOBS,
          efforts(['quick', 'normal']),
          seeds([1]),
        ),
    ],
    ['standard', standard],
    ['held-out', heldOut],
    ['scale', scale],
  ]);
  for (const name of positionals.length > 0 ? positionals : tables.keys()) {
    const table = tables.get(name);
    if (!table) throw new Error(`There is no table named ${name}. Choose from ${[...tables.keys()].join(', ')}.`);
    await table();
  }
}
