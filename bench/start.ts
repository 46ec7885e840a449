// Whole-process CPU time on the paper's example, against a Node that does nothing.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildDist, COMMAND, cpuOfProcess, median } from './support/process.js';

const ROUNDS = 21;
const example = '--od 150 --root 58 --pitch 52 --flank-angle 30 --coils 5 --overlap 5 --sheet 600x400'.split(' ');
const out = mkdtempSync(join(tmpdir(), 'flightcut-'));
const runs = [
  { name: 'node -e 0', words: ['-e', '0'] },
  { name: 'calc, by flags', words: [COMMAND, 'calc', ...example], target: 5 },
  { name: 'calc, by template', words: [COMMAND, 'calc', 'paper-example'], target: 5 },
  { name: 'cut, by flags', words: [COMMAND, 'cut', ...example, '--out', out], target: 14 },
  { name: 'cut, by template', words: [COMMAND, 'cut', 'paper-example', '--out', out], target: 14 },
];

buildDist();
// Taken in turns, so that a change in the machine's load falls on all alike.
const rounds = Array.from({ length: ROUNDS }, () => runs.map(({ words }) => cpuOfProcess(words)));
rmSync(out, { recursive: true });
const seconds = runs.map((_, index) => median(rounds.map((round) => round[index] ?? 0)));
for (const [index, { name, target }] of runs.entries()) {
  const [cpu = 0, bare = 0] = [seconds[index], seconds[0]];
  const ratio = `${(cpu / bare).toFixed(1)} ×${target ? ` (at most ${target})` : ''}`;
  console.log(`${name.padEnd(20)}${(cpu * 1000).toFixed(0).padStart(5)} ms  ${ratio}`);
}
