import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { linkFor } from './chromium.js';
import { accessibilityFindings, field, filesReady, panel, usePage } from './use-page.js';

const open = usePage();

/** Runs in the page. The workers hear nothing until `release()`, nor again after `hold()`. */
function holdWorkers() {
  const { postMessage } = Worker.prototype;
  let held: (() => void)[] | undefined = [];
  Worker.prototype.postMessage = function (this: Worker, ...message: unknown[]) {
    const send = () => Reflect.apply(postMessage, this, message);
    if (held) held.push(send);
    else send();
  };
  Object.assign(window, {
    hold: () => {
      held = [];
    },
    release: () => {
      for (const send of held ?? []) send();
      held = undefined;
    },
  });
}

const fadesEnded = (page: Page) => page.waitForFunction(() => document.getAnimations().length === 0);

async function findingsWhenFaded(page: Page) {
  await fadesEnded(page);
  return accessibilityFindings(page);
}

/** With the fading of everything that holds it. */
const opacityOf = (element: Element) => {
  let opacity = 1;
  for (let at: Element | null = element; at; at = at.parentElement) opacity *= Number(getComputedStyle(at).opacity);
  return opacity;
};

test.for([
  { what: 'a screw', job: { method: 'sectional', od: 228.6, root: 73, pitch: 228.6, thickness: 5 }, size: 'Pitch' },
  { what: 'a ring part', job: { innerRadius: 20, outerRadius: 50, sweep: 90 }, size: 'Sweep' },
])('on a slow machine, the old picture of $what fades and every word stays legible', async ({ job, size }) => {
  const page = await open(linkFor({ ...job, effort: 'quick', format: 'dxf' }), { before: holdWorkers });
  const drawing = page.locator('.blank svg');
  await panel(page, 'Flat blank').getByText('Working…').waitFor();
  expect(await findingsWhenFaded(page)).toEqual([]);

  await page.evaluate('release()');
  await filesReady(page);
  await fadesEnded(page);
  expect(await drawing.evaluate(opacityOf)).toBe(1);

  await page.evaluate('hold()');
  await field(page, size).fill('x');
  await page.locator('.blank[data-standing=behind]').waitFor();
  expect(await findingsWhenFaded(page)).toEqual([]);
  expect(await drawing.evaluate(opacityOf)).toBeCloseTo(0.4);

  await page.evaluate('release()');
  await panel(page, 'Flat blank').getByText('Out of date').waitFor();
  expect(await findingsWhenFaded(page)).toEqual([]);
  expect(await drawing.evaluate(opacityOf)).toBeCloseTo(0.45);
});
