// From a key going down to the end of the frame that shows the new numbers and blank, in headless Chromium.
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { buildPage } from '../scripts/page.mjs';
import { readJob } from '../src/read/job.js';
import { CHROMIUM, launchChromium, linkFor, NO_CHROMIUM } from '../test/page/chromium.js';
import { median } from './support/process.js';

const TEMPLATES = ['paper-example', 'conveyor-9in', 'gear-hob', 'changing-pitch-feeder', 'screw-press'];
const KEYSTROKES = 40;
/** ms from each result to the next key. The longer ones let the 3D view and the nest start, as a typist's do. */
const PAUSES = [80, 150, 250, 400];
const TARGET = 100;

/** Runs in the page. */
function timeNextKey(): void {
  const shown = (): string[] =>
    ['.figures', '.blank .stage'].map((part) => document.querySelector(part)?.textContent ?? '');
  const before = shown();
  const latency = new Promise((resolve) => {
    const onKey = ({ timeStamp }: Event): void => {
      const watch = new MutationObserver(() => {
        if (!document.querySelector('.blank[data-standing="current"]') || String(shown()) === String(before)) return;
        watch.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      watch.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    };
    addEventListener('keydown', onKey, { once: true });
  });
  Object.assign(window, { latency });
}

/** Types over the last digit of the outside diameter, again and again. */
async function latencies(page: Page): Promise<number[]> {
  const field = page.locator('#job-od');
  await field.fill(`${Number(await field.inputValue()) - 1}.9`);
  await page.locator('.sheets[data-standing="current"]').waitFor();
  const times: number[] = [];
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    await field.evaluate((input: HTMLInputElement) =>
      input.setSelectionRange(input.value.length - 1, input.value.length),
    );
    await page.evaluate(timeNextKey);
    await page.keyboard.press(String(1 + (stroke % 8)));
    times.push(await page.evaluate(() => Reflect.get(window, 'latency')));
    await page.waitForTimeout(PAUSES[stroke % PAUSES.length] ?? 0);
  }
  return times.sort((a, b) => a - b);
}

if (!CHROMIUM) throw new Error(NO_CHROMIUM);
const folder = mkdtempSync(join(tmpdir(), 'flightcut-'));
const path = join(folder, 'flightcut.html');
await buildPage(path);
const browser = await launchChromium();
try {
  console.log(`Chromium ${browser.version()}, a page of ${(statSync(path).size / 1e6).toFixed(1)} MB`);
  console.log(`${`ms (under ${TARGET})`.padEnd(24)}  median    90 %   worst`);
  for (const name of TEMPLATES) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(`${pathToFileURL(path)}${linkFor(await readJob(readFileSync(`templates/${name}.yaml`)))}`);
    const times = await latencies(page);
    await page.close();
    const figures = [median(times), times[Math.ceil(0.9 * times.length) - 1], times.at(-1)];
    console.log(`${name.padEnd(24)}${figures.map((time = 0) => time.toFixed(0).padStart(8)).join('')}`);
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
