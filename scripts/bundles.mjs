import { build } from 'esbuild';
import { leanLibraries } from './lean-libraries.mjs';

export const COMMON = {
  bundle: true,
  format: 'esm',
  target: 'es2023',
  loader: { '.ttf': 'dataurl' },
  plugins: [leanLibraries],
  logLevel: 'warning',
  metafile: true,
};

/** Bundled CommonJS packages ask for Node's own modules with `require`. */
const REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

/** Leaves packages to be installed beside the code. The font is data, and goes inside. */
const installedPackages = {
  name: 'installed-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ path, kind }) =>
      kind === 'entry-point' || path.includes('.ttf') ? undefined : { path, external: true },
    );
  },
};

/** Everything in a few files, which Node starts several times faster than a tree of packages. */
export const buildCommand = (outdir) =>
  build({
    ...COMMON,
    platform: 'node',
    entryPoints: { flightcut: 'src/cli/main.ts', 'nest-worker': 'src/cli/nest-worker.ts' },
    banner: { js: REQUIRE },
    outdir,
    splitting: true,
    minify: true,
  });

export const buildModule = (entry, outdir) =>
  build({ ...COMMON, platform: 'node', plugins: [installedPackages], entryPoints: [entry], outdir, splitting: true });
