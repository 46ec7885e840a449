import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';
import { browserStubs } from './browser-stubs.mjs';
import { COMMON } from './bundles.mjs';
import { filesIn, picturePath, readTemplates } from './gallery-files.mjs';
import { licencesOf } from './licences.mjs';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-12 -12 24 24"><path fill="#3f86bd" d="M10.6-3A11 11 0 1 0 10.3 3.9L3.3 3A4.5 4.5 0 1 1 4.4-1Z"/></svg>`;

const bundle = (entry) =>
  build({
    ...COMMON,
    platform: 'browser',
    format: 'iife',
    entryPoints: [entry],
    plugins: [browserStubs],
    // pdfkit makes a URL from this as it loads, and a plain script has no `import.meta`.
    define: { 'import.meta.url': '"file:///"' },
    minify: true,
    write: false,
  });

const templates = () =>
  readTemplates().map((template) => ({
    ...template,
    picture: `data:image/webp;base64,${readFileSync(picturePath(template.name), 'base64')}`,
  }));

/** Either sequence would change where the browser ends a script. In code they stand only inside strings and patterns. */
const scriptSafe = (text) => text.replace(/<(?=!--|\/script)/gi, '\\u003c').replace(/\r\n?/g, '\n');

const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Writes the page as one file, and returns the esbuild results that went into it. */
export async function buildPage(path) {
  const results = await Promise.all(
    ['main.ts', 'worker/main.ts', 'styles/page.css'].map((file) => bundle(`src/web/${file}`)),
  );
  const [script, worker, style] = results.map(({ outputFiles }) => scriptSafe(outputFiles[0].text));
  // The browser itself then refuses any request, and any script but this one. Workers inherit the policy.
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; worker-src blob:; img-src data:; base-uri 'none'; form-action 'none'`;
  const licences = [
    readFileSync('LICENSE', 'utf8'),
    ...filesIn('licenses', '.txt').map(({ text }) => text),
    licencesOf(results),
  ];
  const page = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>flightcut: cutting files for screw flights</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${style}</style>
</head>
<body>
<noscript>flightcut works out everything inside this page, so it needs JavaScript.</noscript>
<script type="text/plain" id="licences">${scriptSafe(licences.join('\n\n'))}</script>
<script type="application/json" id="templates">${scriptSafe(JSON.stringify(templates()))}</script>
<script type="text/plain" id="worker">${worker}</script>
<script>${script}</script>
</body>
</html>
`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, page);
  return results;
}
