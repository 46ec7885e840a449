// Builds dist/: the command, the page, and the library with its types.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { buildCommand, buildLibrary } from './bundles.mjs';
import { licencesOf } from './licences.mjs';
import { buildPage } from './page.mjs';

rmSync('dist', { recursive: true, force: true });
const bundles = await Promise.all([
  buildCommand('dist/cli'),
  buildLibrary('dist/lib'),
  buildPage('dist/flightcut.html'),
]);
chmodSync('dist/cli/flightcut.js', 0o755);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(bundles.flat()));
const declarations = ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'];
execFileSync(process.execPath, declarations, { stdio: 'inherit' });
