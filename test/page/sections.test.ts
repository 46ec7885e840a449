import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { linkFor } from './chromium.js';
import {
  accessibilityFindings,
  button,
  download,
  eventually,
  field,
  filesReady,
  fill,
  panel,
  unfold,
  usePage,
} from './use-page.js';

const open = usePage();

const QUICK = { units: 'mm', effort: 'quick', format: 'dxf' };
const SCREW = { ...QUICK, method: 'sectional', od: 200, root: 60, pitch: 100, thickness: 3 };

const section = (page: Page, number: number) => page.getByRole('radio', { name: new RegExp(`^!? ?${number} `) });
const saved = async (page: Page) => parse(new TextDecoder().decode((await download(page, 'Save')).bytes));

/** Runs in the page. Where the orange of the mark lies across the picture, from 0 to 1. */
async function middleOfMark(png: string) {
  const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]));
  const { width, height } = picture;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context?.drawImage(picture, 0, 0);
  const pixels = context?.getImageData(0, 0, width, height).data ?? [];
  const marked = [...Array(width * height).keys()].filter((at) => pixels[4 * at] - pixels[4 * at + 2] > 50);
  return marked.reduce((sum, at) => sum + (at % width), 0) / marked.length / width;
}

test('a plain screw is built up into sections, and the results follow the selected one', async () => {
  const page = await open(linkFor({ ...SCREW, odEnd: 180, coils: 3 }));
  await button(page, 'Add a section').click();
  expect(await field(page, 'Outside diameter').getAttribute('placeholder')).toBe('180');
  await page.locator('#job-sections-2-pitch:focus').fill('160');
  await panel(page, 'Section 2').getByText('outside Ø 180 mm, shaft Ø 60 mm, pitch 160 mm').waitFor();
  // Each edge of the ring is as long as one turn of its helix, and the two lie 60 mm apart.
  const [inner, outer] = [60, 180].map((diameter) => Math.hypot(Math.PI * diameter, 160));
  const bore = (60 * inner) / (outer - inner);
  await panel(page, 'Flat blank')
    .getByText(`R1 ${bore.toFixed(2)}`)
    .waitFor();
  expect(await page.locator('.figures').textContent()).toContain((2 * bore).toFixed(2));

  await button(page, 'Side').click();
  const mark = async () => page.evaluate(middleOfMark, (await page.locator('canvas').screenshot()).toString('base64'));
  await eventually(mark).toBeGreaterThan(0.7);
  await button(page, 'Close up').click();
  await eventually(mark).toBeCloseTo(0.5, 1);

  await button(page, 'Add a bare stretch').click();
  await field(page, 'Bare length').fill('');
  await page.locator('#job-sections-3-bare[aria-invalid=true]').fill('75');
  await button(page, 'Move towards the start').click();
  await panel(page, 'Numbers').getByText('2: from 300 mm, 75 mm long, bare').waitFor();
  await filesReady(page);
  expect(await accessibilityFindings(page)).toEqual([]);
  const sections = [{ odEnd: 180, coils: 3 }, { bare: 75 }, { coils: 1, pitch: 160 }];
  expect(await saved(page)).toEqual({ version: 1, ...SCREW, sections });

  await page.getByRole('radio', { name: 'inch' }).check();
  expect(await field(page, 'Bare length').inputValue()).toBe('2.9528');
  await button(page, 'Remove section 2').click();
  await button(page, 'Remove section 2').click();
  expect([await field(page, 'Coils').inputValue(), await section(page, 1).count()]).toEqual(['3', 0]);
  await page.goBack();
  await section(page, 2).waitFor();
});

test('in an order, a problem leads to its section, and its fix and a trial change that section alone', async () => {
  const nineInch = { od: 228.6, root: 73.025, pitch: 228.6, thickness: 4.76 };
  const sections = [nineInch, { bare: 300, hand: 'left' }, { method: 'involute', flankAngle: 2 }];
  const page = await open(linkFor({ ...SCREW, screws: [{ name: 'plain' }, { name: 'feeder', sections }] }));
  await button(page, 'Show it').click();
  expect(await section(page, 2).isChecked()).toBe(true);
  await button(page, 'Remove "hand"').click();
  await page.locator('#other-problems', { hasText: 'section 3, Flank angle' }).waitFor();
  await button(page, 'Show it').click();
  await page.locator('#screws-2-sections-3-flankAngle[aria-invalid=true]:focus').waitFor();
  expect(await accessibilityFindings(page)).toEqual([]);
  await button(page, /^Use [\d.]+°$/).click();
  await panel(page, 'Section 3').getByText('involute flight').waitFor();
  expect(await panel(page, 'Forming').count()).toBe(0);

  await section(page, 1).check();
  await panel(page, 'Forming').getByText('feeder, section 1').waitFor();
  await unfold(page, 'Trial part');
  await fill(page, { 'Measured pitch': '9in', 'Measured bore': '84,3', 'Measured outside diameter': '239.9' });
  await button(page, 'Use settle 1.104').click();
  const { screws, ...shared } = await saved(page);
  expect(shared).toEqual({ version: 1, ...SCREW });
  const some = expect.toSatisfy((angle) => angle > 2);
  expect(screws).toEqual([
    { name: 'plain' },
    {
      name: 'feeder',
      sections: [{ ...nineInch, settle: 1.104 }, { bare: 300 }, { method: 'involute', flankAngle: some }],
    },
  ]);
});

test('a newcomer sees the fields of the first release, and the sizes of a feature once it has a count', async () => {
  const page = await open(linkFor({ ...QUICK, od: 200, root: 60, pitch: 100 }));
  const labels = () => page.locator('.field > label:visible').allTextContents();
  await field(page, 'Pitch').waitFor();
  const essentials = await labels();
  expect(essentials.join()).toBe(
    'Outside diameter,Shaft diameter,Pitch,Coils,Length,Hand,Flank angle,Thickness,Quantity,Name,Sheet',
  );
  await unfold(page, 'Notches');
  const features = async () => (await labels()).slice(essentials.length).join();
  expect(await features()).toBe('Mounted on,Shaft shape,Notches per coil,Holes per coil,Band height');

  await field(page, 'Holes per coil').fill('4');
  await page.locator('#job-holeDiameter[aria-invalid=true]').fill('10');
  await page.getByRole('combobox', { name: 'Mounted on' }).selectOption('drum');
  await panel(page, 'Numbers').getByText('drum Ø 200 mm').waitFor();
  expect(await features()).toBe('Mounted on,Notches per coil,Holes per coil,Hole diameter,Hole circle,Band height');
  expect((await labels()).slice(0, 2)).toEqual(['Drum diameter', 'Free edge Ø']);
  await page.getByRole('img', { name: /^A drum/ }).waitFor();
});
