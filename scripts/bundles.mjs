import { isBuiltin } from 'node:module';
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

/** Spares the command two costs that each start would pay, and that together match Node's own. */
const quickStart = {
  name: 'quick-start',
  setup(bundler) {
    // Importing one of Node's modules also loads all that it exports lazily.
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path }) =>
      isBuiltin(path) ? { path, namespace: 'builtin' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
    // yargs measures help text with Intl.Segmenter, which is slow to make. Our help has no wide letters.
    bundler.onResolve({ filter: /^string-width$/ }, ({ path }) => ({ path, namespace: 'narrow' }));
    bundler.onLoad({ filter: /./, namespace: 'narrow' }, () => ({ contents: 'export default (text) => text.length;' }));
  },
};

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
    entryPoints: { flightcut: 'src/cli/main.ts', 'nest-worker': 'src/cli/threads/nest-worker.ts' },
    plugins: [...COMMON.plugins, quickStart],
    outdir,
    splitting: true,
    minify: true,
  });

export const buildModule = (entry, outdir) =>
  build({ ...COMMON, platform: 'node', plugins: [installedPackages], entryPoints: [entry], outdir, splitting: true });
