import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { build, transform } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { buildLibrary } from '../../scripts/bundles.mjs';
import { cut } from '../../src/index.js';
import { readPdf } from '../support/read-pdf.js';

// Under node_modules, where an installed library stands, so that the bundler finds its packages.
mkdirSync('node_modules/.cache', { recursive: true });
const library = mkdtempSync('node_modules/.cache/library-');
afterAll(() => rmSync(library, { recursive: true }));

/** The language and a few web APIs: no `process`, `Buffer` or `require`. */
function browserScope() {
  const webApis = { TextDecoder, TextEncoder, URL, atob, btoa, performance, structuredClone, console };
  const scope = createContext({ ...webApis, setTimeout, clearTimeout, queueMicrotask, MessageChannel });
  runInContext('globalThis.self = globalThis', scope);
  return scope;
}

test('the library bundles for a browser with no plugin, and cuts there as it does in Node', async () => {
  await buildLibrary(library);
  const { outputFiles, warnings } = await build({
    entryPoints: [`./${library}/index.js`],
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
  });
  expect(warnings).toEqual([]);

  // Node's sandbox runs only scripts, so the module becomes one, and is told its address as a browser would tell it.
  const define = { 'import.meta.url': '"file:///bundle.js"' };
  const { code } = await transform(outputFiles[0].text, { format: 'iife', globalName: 'flightcut', define });
  const job = { name: 'Шнек Łódź', od: 150, root: 58, pitch: 52, coils: 2, format: 'svg,pdf,dxf', effort: 'quick' };
  const script = `${code}; flightcut.cut(${JSON.stringify(job)})`;
  const inBrowser = await runInContext(script, browserScope());
  const inNode = await cut(job);

  // A browser compresses a PDF by other code, so we compare what it shows.
  const contents = (files, ending: string) =>
    Promise.all(
      [...files]
        .filter(({ name }) => name.endsWith(ending))
        .map(({ bytes }) => (ending === '.pdf' ? readPdf(Uint8Array.from(bytes)) : Buffer.from(bytes).toString())),
    );
  for (const ending of ['.svg', '.dxf', '.pdf']) {
    const made = await contents(inBrowser.files, ending);
    expect(made).not.toEqual([]);
    expect(made).toEqual(await contents(inNode.files, ending));
  }
  expect(JSON.stringify(await contents(inBrowser.files, '.pdf'))).toContain(job.name);
});
