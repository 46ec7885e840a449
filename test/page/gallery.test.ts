import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { galleryPage, PICTURES } from '../../scripts/gallery-files.mjs';
import { accessibilityFindings, button, eventually, field, usePage } from './use-page.js';

const open = usePage();
const names = readdirSync('templates').flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

test('every template has a small picture of its own, and its command in the manual; if not, run npm run gallery', () => {
  expect(readdirSync(PICTURES).sort()).toEqual(names.map((name) => `${name}.webp`).sort());
  const pictures = names.map((name) => readFileSync(`${PICTURES}/${name}.webp`, 'latin1'));
  expect(new Set(pictures).size).toBe(names.length);
  expect(Math.max(...pictures.map(({ length }) => length))).toBeLessThan(10_000);
  const manual = readFileSync('docs/gallery.md', 'utf8');
  expect(manual).toBe(galleryPage());
  for (const name of names) expect(manual).toMatch(new RegExp(`/${name}\\.webp.*\`flightcut cut ${name}\``));
});

test('a phone with no network shows every picture, and a tap on one opens its job', async () => {
  const page = await open('', { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true, offline: true });
  await button(page, 'Templates').tap();
  const gallery = page.getByRole('dialog', { name: 'Start from a template' });
  const isDrawn = (images: HTMLImageElement[]) => images.map((image) => image.naturalWidth > 0 && image.width > 100);
  await eventually(() => gallery.locator('img').evaluateAll(isDrawn)).toEqual(names.map(() => true));
  expect(await gallery.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  expect(await accessibilityFindings(page)).toEqual([]);
  await button(page, /^mixer-drum /)
    .locator('img')
    .tap();
  expect(await field(page, 'Drum diameter').inputValue()).toBe('500');
  expect(await gallery.isVisible()).toBe(false);
  await page.getByRole('radio', { name: /^2 / }).tap();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});
