// A 20-coil tapered screw from dimensions to files, against one of the nesting benchmark's jobs, both at the default effort.
import { cut, type JobInput } from '../src/index.js';
import { cpuOfWork } from './support/process.js';

const TAPER = {
  od: 300,
  odEnd: 220,
  root: 60,
  rootEnd: 100,
  pitch: 120,
  pitchEnd: 200,
  coils: 20,
  split: 'coil',
  sheet: '2500x1250',
};
const JOBS: Record<string, JobInput> = {
  'J1, 153 sectors': {
    innerRadius: 45.3,
    outerRadius: 123,
    sweep: 330,
    quantity: 153,
    sheet: '2500x1250',
    gap: 5,
    margin: 10,
  },
  'tapered involute': TAPER,
  'tapered sectional': { ...TAPER, method: 'sectional' },
  'the same, small sheets': { ...TAPER, method: 'sectional', sheet: '1000x1000' },
};

let yardstick: number | undefined;
for (const [name, job] of Object.entries(JOBS)) {
  let sheets: number | undefined;
  const seconds = await cpuOfWork(async () => {
    sheets = (await cut(job)).report.layout?.sheets.length;
  });
  const ratio = yardstick ? `${(seconds / yardstick).toFixed(2)} × (at most 2)` : '';
  yardstick ??= seconds;
  console.log(`${name.padEnd(24)}${sheets} sheets ${seconds.toFixed(1).padStart(6)} s  ${ratio}`);
}
