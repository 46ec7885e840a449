import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { refuse } from '../../errors.js';
import { causeOf, packageUrl } from '../disk/files.js';
import { print } from '../terminal/print.js';

const LOOPBACK = '127.0.0.1';
const REFUSALS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'is taken by another program, perhaps an earlier flightcut serve',
  EACCES: 'is kept for the system',
};

function readPage(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new Error(`Cannot read the page ${path}: ${causeOf(error)}. Install or build flightcut again.`);
  }
}

/** No request names a file: there is the page, and there is nothing. */
const answerWith =
  (page: Uint8Array): RequestListener =>
  ({ method, url = '' }, response) => {
    const text = { 'Content-Type': 'text/plain; charset=utf-8' };
    if (url.split('?')[0] !== '/') response.writeHead(404, text).end('The page is at /.\n');
    else if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-cache' }).end(page);
  };

/** Returns once it is listening, and goes on until the process is ended. */
export async function serve(port: number): Promise<void> {
  const path = fileURLToPath(packageUrl('dist/flightcut.html'));
  const server = createServer(answerWith(readPage(path))).listen(port, LOOPBACK);
  try {
    await once(server, 'listening');
  } catch (error) {
    const cause = REFUSALS[(error as NodeJS.ErrnoException).code ?? ''];
    if (!cause) throw error;
    refuse({ option: 'port', message: `Port ${port} ${cause}. Give another, or 0 for any free one.` });
  }
  const bound = server.address() as AddressInfo;
  print([
    `Open http://${bound.address}:${bound.port}/ in a browser. Ctrl-C stops it.`,
    `The page also works with no server, from ${path}`,
  ]);
}
