import { expect, test } from 'vitest';
import { linkFor } from './chromium.js';
import { eventually, fill, usePage } from './use-page.js';

const open = usePage();

test('the form echoes trade words, and choosing the method ends the doubt about it', async () => {
  const page = await open(linkFor({ od: 300, root: 'DN80', pitch: 'full', material: 'A36' }));
  await fill(page, { Thickness: '10ga' });
  await eventually(() => page.locator('.echo').allTextContents()).toEqual(['= 88.9 mm', '= 300 mm', '= 3.4163 mm']);
  const doubt = page.getByText('No method was chosen');
  await doubt.waitFor();
  await page.getByRole('radio', { name: /Involute/ }).click();
  await doubt.waitFor({ state: 'detached' });
  expect(await page.getByText(/shaft diameter DN80 = 88.9/).count()).toBe(1);
});
