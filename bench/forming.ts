// The forming model: the time for one ring, and what it adds to a long order in which every screw differs.
import { textbookBlank } from '../src/develop/forming/blank.js';
import { balancedBlank, formBlank } from '../src/develop/forming/rest.js';
import { calc } from '../src/index.js';
import { cpuOfWork } from './support/process.js';

const RINGS = 2000;
const SCREWS = 5000;

/** `batch` keeps each run's screws apart, so that none is remembered from the last. */
const screwsOf = (count: number, batch: number) =>
  Array.from({ length: count }, (_, row) => ({
    od: 150 + (row % 97) + batch / 100,
    root: 48 + (row % 13),
    pitch: 90 + (row % 71),
    coils: 2,
    thickness: 2 + (row % 3),
  }));

const coils = screwsOf(RINGS, 0).map(({ od, root, pitch }) => ({ rootRadius: root / 2, tipRadius: od / 2, pitch }));
for (const [name, work] of Object.entries({
  'forming a blank': (coil) => formBlank(textbookBlank(coil), coil, 3),
  'a balanced blank': (coil) => balancedBlank(coil, 3),
} satisfies Record<string, (coil: (typeof coils)[number]) => unknown>)) {
  const seconds = await cpuOfWork(async () => coils.map(work));
  console.log(`${name.padEnd(24)}${((1000 * seconds) / RINGS).toFixed(2)} ms a ring (at most 2)`);
}

const timed = (count: number, batch: number, settle: number): Promise<number> =>
  cpuOfWork(() => calc({ method: 'sectional', settle, screws: screwsOf(count, batch) }));
await timed(1000, 1, 1);
const textbook = await timed(SCREWS, 2, 0);
// The second time, every answer of the model is remembered.
const rest = await timed(SCREWS, 2, 0);
const settled = await timed(SCREWS, 3, 1);
for (const [name, seconds] of Object.entries({ 'without the model': rest, 'settle 0': textbook, 'settle 1': settled }))
  console.log(`${name.padEnd(24)}${seconds.toFixed(2)} s for ${SCREWS} screws, ${(seconds / rest).toFixed(2)} ×`);
