// Notched and holed parts against plain ones, from dimensions to a nest: the stock that they take, and the time.
import { calc, type JobInput } from '../src/index.js';
import { cpuOfWork } from './support/process.js';

const SCREW = {
  method: 'sectional',
  od: 300,
  root: 114.3,
  pitch: 250,
  thickness: 4,
  coils: 24,
  quantity: 2,
  sheet: '2500x1250',
};
const FEATURES = { notches: 5, notchDepth: 30, notchWidth: 40, holes: 5, holeDiameter: 11, holeCircle: 180 };
const SPLITS: Record<string, JobInput> = {
  'whole coils': { split: 1 },
  thirds: { split: 3 },
  boards: { split: 'board' },
  'involute boards': { split: 'board', method: 'involute' },
};

async function run(job: JobInput): Promise<{ seconds: number; sheets: number }> {
  let sheets = Number.NaN;
  const seconds = await cpuOfWork(async () => {
    const used = (await calc(job)).layout?.sheets ?? [];
    // The last sheet counts less the offcut that it leaves.
    const { width = 0, height = 0 } = used.at(-1)?.remnant ?? {};
    sheets = used.length - (width * height) / (2500 * 1250);
  });
  return { seconds, sheets };
}

// The first nest of a process also pays for compiling the nester.
await run({ ...SCREW, coils: 4 });
for (const [name, split] of Object.entries(SPLITS)) {
  const plain = await run({ ...SCREW, ...split });
  const cut = await run({ ...SCREW, ...split, ...FEATURES });
  const stock = `${cut.sheets.toFixed(2)} sheets against ${plain.sheets.toFixed(2)}: ${(cut.sheets / plain.sheets).toFixed(2)} ×`;
  console.log(`${name.padEnd(17)}${stock}, in ${(cut.seconds / plain.seconds).toFixed(2)} × the time (at most 2)`);
}
