import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { buildCommand } from '../../scripts/bundles.mjs';

/** Builds the command into a scratch package for the calling test file, and runs it as a user would. */
export function useCommand() {
  const root = mkdtempSync(join(tmpdir(), 'flightcut-test-'));
  const script = join(root, 'dist/cli/flightcut.js');
  beforeAll(async () => {
    await buildCommand(join(root, 'dist/cli'));
    cpSync('templates', join(root, 'templates'), { recursive: true });
    writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
    mkdirSync(join(root, 'work'));
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));

  const newFolder = () => mkdtempSync(join(root, 'work', 'run-'));
  /** `words` is split at spaces unless it is a list. */
  function run(words: string | string[], cwd = newFolder()) {
    const list = typeof words === 'string' ? words.split(' ') : words;
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...list], { cwd, encoding: 'utf8' });
    return { status, stdout, stderr, cwd };
  }
  return { root, script, newFolder, run };
}
