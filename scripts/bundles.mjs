import { build } from 'esbuild';
import { browserStubs } from './browser-stubs.mjs';

export const COMMON = {
  bundle: true,
  format: 'esm',
  target: 'es2023',
  loader: { '.ttf': 'dataurl' },
  logLevel: 'warning',
  metafile: true,
};

/** Under Node, fontkit's Unicode tables are read from a file that a bundle lacks. This takes their inline form. */
const inlineUnicodeTables = {
  name: 'inline-unicode-tables',
  setup(bundler) {
    bundler.onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({
      path: `${resolveDir}/binaryTrie.browser.js`,
    }));
  },
};

/** Leaves packages to be installed beside the code, but for those named `inside`. */
const installedPackages = (inside = []) => ({
  name: 'installed-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
      kind === 'entry-point' || inside.includes(path) ? undefined : { path, external: true },
    );
  },
});

/** Everything in a few files, which Node starts several times faster than a tree of packages. */
export const buildCommand = (outdir) =>
  build({
    ...COMMON,
    platform: 'node',
    entryPoints: { flightcut: 'src/cli/main.ts', 'nest-worker': 'src/cli/threads/nest-worker.ts' },
    plugins: [inlineUnicodeTables],
    // The CommonJS packages inside need `require` for Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    outdir,
    splitting: true,
    minify: true,
  });

/** For Node and for browsers alike. svgdom goes inside, since as installed it needs Node. */
export const buildLibrary = (outdir) =>
  build({
    ...COMMON,
    platform: 'browser',
    entryPoints: ['src/index.ts'],
    plugins: [browserStubs, installedPackages(['svgdom'])],
    outdir,
    splitting: true,
  });

/** One of the project's own scripts or benchmarks, for Node. */
export const buildScript = (entry, outdir) =>
  build({ ...COMMON, platform: 'node', plugins: [installedPackages()], entryPoints: [entry], outdir, splitting: true });
