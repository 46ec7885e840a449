// svgdom imports these to open fonts and images and to parse XML, which flightcut never asks of it.
// Each needs Node.
const STUBS = {
  fontkit: 'export const openSync = undefined;',
  'image-size': 'export default undefined;',
  path: 'export default {};',
  sax: 'export default undefined;',
  'node:path': "export const join = () => '', dirname = join; export default {};",
  'node:url': "export const fileURLToPath = () => '';",
};

/** An esbuild plugin that lets svgdom run in a browser. A web worker has no DOM of its own to give svg.js. */
export const browserStubs = {
  name: 'browser-stubs',
  setup(bundler) {
    bundler.onResolve({ filter: /^[a-z]/ }, ({ path, importer }) =>
      Object.hasOwn(STUBS, path) && /node_modules[\\/]svgdom[\\/]/.test(importer)
        ? { path, namespace: 'stub' }
        : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'stub' }, ({ path }) => ({ contents: STUBS[path] }));
  },
};
