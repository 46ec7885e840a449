import { expect, test } from 'vitest';
import { linkFor } from './chromium.js';
import { accessibilityFindings, button, field, fill, panel, unfold, usePage } from './use-page.js';

const open = usePage();

test('a sectional screw shows its strain, and a trial corrects its blank', async () => {
  const page = await open(linkFor({ od: 228.6, root: 73.025, pitch: 228.6, thickness: 4.76, effort: 'quick' }));
  await panel(page, 'Numbers').getByText('Flank angle').waitFor();
  expect(await page.locator('#job-settle, .forming').count()).toBe(0);

  await page.getByRole('radio', { name: /Sectional/ }).check();
  await panel(page, 'Numbers').getByText('10.4 mm too loose').waitFor();
  await panel(page, 'Forming')
    .getByRole('img', { name: /strain across the flight/ })
    .waitFor();
  expect(await field(page, 'Measured bore').isVisible()).toBe(false);

  await unfold(page, 'Trial part');
  await fill(page, { 'Measured pitch': '9in', 'Measured bore': '84,3', 'Measured outside diameter': '230' });
  await panel(page, 'Forming').getByText('Measured outside diameter: The measurements contradict').waitFor();
  await fill(page, { 'Measured outside diameter': '239.9' });
  expect(await accessibilityFindings(page)).toEqual([]);
  await button(page, 'Use settle 1.104').click();
  await panel(page, 'Numbers').getByText('R1 54.02 mm').waitFor();
  expect(await page.locator('#job-settle').inputValue()).toBe('1.104');
  expect(await field(page, 'Measured bore').inputValue()).toBe('');
});
