// CPU time of a helix fit, from the bytes of a CSV file to the report and the SVG plot, against the number of points.

import { fitHelix } from '../src/index.js';
import { noisyHelix } from '../test/inspect/helices.js';
import { cpuOfWork, median } from './support/process.js';

const ROUNDS = 5;
const COUNTS = [1000, 10_000, 100_000];
const MOST_RATIO = 12;

const files = COUNTS.map((count) => {
  const { points } = noisyHelix(1, { diameter: 150, lead: 52, turns: 12, count, noise: 0.05 });
  const rows = points.map((point) => point.map((part) => part.toFixed(4)).join(','));
  return new TextEncoder().encode(`x,y,z\n${rows.join('\n')}\n`);
});

async function cpuOf(bytes: Uint8Array): Promise<number> {
  const seconds = await cpuOfWork(async () => {
    const { report } = await fitHelix(bytes, { format: 'svg' });
    if (Math.abs(report.lead - 52) > 0.01) throw new Error(`The fit found a lead of ${report.lead}.`);
  });
  return 1000 * seconds;
}

// Taken in turns, so that a change in the machine's load falls on all alike. The first round only warms up.
const rounds: number[][] = [];
for (let round = 0; round <= ROUNDS; round++) {
  const times: number[] = [];
  for (const bytes of files) times.push(await cpuOf(bytes));
  if (round > 0) rounds.push(times);
}
const times = COUNTS.map((_, index) => median(rounds.map((round) => round[index] ?? 0)));
for (const [index, count] of COUNTS.entries()) {
  const [time = 0, before] = [times[index], times[index - 1]];
  const ratio = before ? `${(time / before).toFixed(1)} × the row above (under ${MOST_RATIO})` : '';
  console.log(`${String(count).padStart(7)} points${time.toFixed(0).padStart(6)} ms  ${ratio}`);
}
