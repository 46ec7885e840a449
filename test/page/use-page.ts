import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { buildPage } from '../../scripts/page.mjs';
import { skipWithout } from '../support/outside-tool.js';
import { CHROMIUM, launchChromium, NO_CHROMIUM } from './chromium.js';

/** Only a hang reaches it. */
const PATIENCE = 100_000;

/** Builds the page for the calling test file. Every test fails on a console error or a request to the network. */
export function usePage() {
  let folder: string;
  let browser: Browser | undefined;
  let faults: string[];

  beforeAll(async () => {
    if (!CHROMIUM) return;
    folder = mkdtempSync(join(tmpdir(), 'flightcut-page-'));
    await buildPage(join(folder, 'flightcut.html'));
    browser = await launchChromium();
  });
  beforeEach((context) => {
    faults = [];
    skipWithout(context, CHROMIUM !== undefined, NO_CHROMIUM);
  });
  afterEach(async () => {
    await Promise.all(browser?.contexts().map((context) => context.close()) ?? []);
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    if (folder) rmSync(folder, { recursive: true });
  });

  /** `before` runs in the page ahead of its own script. */
  return async function open(fragment = '', options: BrowserContextOptions & { before?: () => void } = {}) {
    const { before, ...settings } = options;
    const viewport = { width: 1366, height: 768 };
    const page = await (await browser?.newContext({ viewport, reducedMotion: 'reduce', ...settings }))?.newPage();
    if (!page) throw new Error(NO_CHROMIUM);
    const address = pathToFileURL(join(folder, 'flightcut.html')).href;
    page.setDefaultTimeout(PATIENCE);
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (!request.url().startsWith(address) && !/^(blob|data):/.test(request.url())) faults.push(request.url());
    });
    if (before) await page.addInitScript(before);
    await page.goto(address + fragment);
    return page;
  };
}

export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: PATIENCE });

export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const unfold = (page: Page, heading: string) => page.locator('summary', { hasText: heading }).click();

export const filesReady = (page: Page) => page.locator('.files').waitFor();

export async function fill(page: Page, values: Record<string, string>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
}

export async function download(page: Page, name: string | RegExp) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: new Uint8Array(readFileSync(await file.path())) };
}

export const openFile = (page: Page, name: string, content: string | Uint8Array) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

/** Of any weight, not only the serious ones. */
export async function accessibilityFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
}
