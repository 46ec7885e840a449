import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { useCommand } from '../support/command.js';

const { root, script, run } = useCommand();
const PAGE = '<!doctype html><title>Ø</title>';
const pagePath = join(root, 'dist/flightcut.html');

beforeEach(() => writeFileSync(pagePath, PAGE));

test('serves the page on loopback, and nothing else', async () => {
  const server = spawn(process.execPath, [script, 'serve', '--port', '0'], { cwd: root });
  onTestFinished(() => void server.kill());
  const [said] = await once(server.stdout, 'data');
  // The command prints the address that its socket reports.
  const [address = ''] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(said)) ?? [];

  const page = await fetch(`${address}?from=mail`);
  expect([page.headers.get('content-type'), await page.text()]).toEqual(['text/html; charset=utf-8', PAGE]);
  for (const path of ['package.json', 'cli/flightcut.js', '..%2fpackage.json']) {
    expect((await fetch(address + path)).status).toBe(404);
  }
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
});

test('says so when the port is taken', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address() as AddressInfo;
  const { status, stderr } = run(`serve --port ${port}`);
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`--port: Port ${port} is taken.*Give another`));
});

test('refuses a port that cannot be', () => {
  expect(run('serve --port 70000')).toMatchObject({ status: 2, stderr: expect.stringContaining('0 to 65,535') });
});

test('says so when the page has not been built', () => {
  rmSync(pagePath);
  expect(run('serve --port 0')).toMatchObject({ status: 1, stderr: expect.stringContaining('Cannot read the page') });
});
