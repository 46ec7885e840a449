import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestContext } from 'vitest';
import { skipWithout } from './outside-tool.js';

const FAULTS = [
  'Total disconnected facets',
  'Degenerate facets',
  'Edges fixed',
  'Facets reversed',
  'Backwards edges',
  'Normals fixed',
];

/** Gives what admesh finds in an STL: the count of each of its six faults, and any other figure by its label. */
export function useAdmesh(context: TestContext) {
  skipWithout(context, !spawnSync('admesh', ['--version']).error, 'The STL check needs admesh (apt install admesh).');
  const folder = mkdtempSync(join(tmpdir(), 'flightcut-'));
  context.onTestFinished(() => rmSync(folder, { recursive: true }));
  return (stl: Uint8Array) => {
    writeFileSync(join(folder, 'screw.stl'), stl);
    const text = execFileSync('admesh', [join(folder, 'screw.stl')], { encoding: 'utf8' });
    const figure = (label: string) => Number(new RegExp(`${label}\\s*[:=]\\s*(-?[\\d.]+)`).exec(text)[1]);
    return { faults: FAULTS.map(figure), figure };
  };
}
