import { expect, test } from 'vitest';
import { linkFor } from './chromium.js';
import { button, field, panel, usePage } from './use-page.js';

const open = usePage();

test('the page gives the figures for a quote, with a nest or with a file for each part', async () => {
  const ring = { innerRadius: 20, outerRadius: 50, sweep: 360, eachPart: true, format: 'dxf', effort: 'quick' };
  const page = await open(linkFor(ring));
  await button(page, 'Download flight-part-01.dxf').waitFor();
  expect(await panel(page, 'Stock').textContent()).toMatch(/1 part, not nested.*0\.44 m of cut, 2 pierces/s);
  expect(await panel(page, 'Sheets').textContent()).toContain('for your cutter to nest');

  await field(page, 'Sheet').fill('330x110');
  await button(page, 'Download flight-sheet-01.dxf').waitFor();
  expect(await page.locator('.figures').textContent()).toMatch(/Yield less remnant\s*56\.1/);
  expect(await panel(page, 'Sheets').textContent()).toContain('without the remnant');
});
