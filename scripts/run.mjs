// Runs a TypeScript file of the project, which Node 20 cannot do by itself: node scripts/run.mjs FILE [ARGUMENTS]
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { buildScript } from './bundles.mjs';

const [file, ...rest] = process.argv.slice(2);
// Under node_modules, so that the bundle finds the packages.
mkdirSync('node_modules/.cache', { recursive: true });
const folder = mkdtempSync('node_modules/.cache/run-');
try {
  await buildScript(file, folder);
  const script = `${folder}/${basename(file, '.ts')}.js`;
  process.exitCode = spawnSync(process.execPath, [script, ...rest], { stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true });
}
