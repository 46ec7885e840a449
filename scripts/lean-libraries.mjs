// What pdfkit and svgdom import for work that flightcut never gives them: opening fonts, wrapping lines, reading
// images and parsing XML. It is most of their start-up time, and all that ties svgdom to Node.
const UNUSED = {
  pdfkit: {
    fontkit: 'export const create = undefined;',
    linebreak: 'export const LineBreaker = undefined;',
    'png-js': 'export default undefined;',
  },
  svgdom: {
    fontkit: 'export const openSync = undefined;',
    'image-size': 'export default undefined;',
    sax: 'export default undefined;',
    path: 'export default {};',
    'node:path': "export const join = () => '', dirname = join; export default {};",
    'node:url': "export const fileURLToPath = () => '';",
  },
};

/** An esbuild plugin for both the command and the page. */
export const leanLibraries = {
  name: 'lean-libraries',
  setup(build) {
    const options = build.initialOptions;
    // pdfkit makes a URL from this as it loads, which throws in a plain script or a worker made from a blob.
    if (options.platform !== 'node') options.define = { 'import.meta.url': '"file:///"', ...options.define };
    build.onResolve({ filter: /^(fontkit|linebreak|png-js|image-size|sax|path|node:path|node:url)$/ }, (request) => {
      const library = /node_modules[\\/](pdfkit|svgdom)[\\/]/.exec(request.importer)?.[1];
      const contents = library && UNUSED[library][request.path];
      return contents ? { path: `${library}/${request.path}`, namespace: 'unused', pluginData: contents } : undefined;
    });
    build.onLoad({ filter: /./, namespace: 'unused' }, ({ pluginData }) => ({ contents: pluginData }));
    // The Node variant reads a file beside itself, which a bundle does not have.
    build.onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({
      path: `${resolveDir}/binaryTrie.browser.js`,
    }));
  },
};
