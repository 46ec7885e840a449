import { expect, test } from 'vitest';
import {
  accessibilityFindings,
  button,
  download,
  eventually,
  field,
  filesReady,
  openFile,
  usePage,
} from './use-page.js';

const open = usePage();

const ORDER = `Order 4711
Name,OD,Shaft,Skok,Wanted,Rotation,Status,Price
<b>feed</b>,9,2.875,9,2,left,open,120
lift,12,3.5,12,1,right,cancelled,95
Total,,,,3,,,215
`;

test('an order in doubt opens as a table, and is cut as the answers say', async () => {
  const page = await open();
  await openFile(page, 'order.csv', ORDER);
  const dialog = page.getByRole('dialog', { name: 'order.csv' });
  await eventually(() => dialog.locator('mark').allTextContents()).toEqual([
    'Skok',
    'Wanted',
    '9',
    'left',
    '12',
    'cancelled',
  ]);
  expect(await button(page, 'Use this order').isDisabled()).toBe(true);
  expect(await accessibilityFindings(page)).toEqual([]);

  await dialog.getByLabel('Meaning of Skok').selectOption('pitch');
  await dialog.getByLabel('Meaning of Wanted').selectOption('quantity');
  for (const answer of ['They are inches', 'Read as Hand', 'Pass over row 4']) await button(page, answer).click();
  await dialog.getByText('"Skok" as pitch').waitFor();
  await button(page, 'Use this order').click();
  await eventually(() => field(page, 'Name').inputValue()).toBe('<b>feed</b>');

  await filesReady(page);
  const report = JSON.parse(new TextDecoder().decode((await download(page, 'Download flight.json')).bytes));
  expect(report).toMatchObject({
    units: 'in',
    screws: [{ od: 9, pitch: 9, quantity: 2, hand: 'left' }],
    order: { file: 'order.csv' },
  });
  expect(report.warnings[0]).toBe('Ignored in order.csv: "Status", "Price".');

  await button(page, 'How order.csv was read').click();
  expect(await dialog.getByLabel('Meaning of Rotation').inputValue()).toBe('hand');
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
});
