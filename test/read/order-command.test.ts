import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useCommand } from '../support/command.js';
import { readPdf } from '../support/read-pdf.js';

const { run, newFolder } = useCommand();

test('the command asks, takes several answers, and shows what it understood', async () => {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'a.csv'), 'OD,Shaft,Pitch,a=b,Wanted,Price\n300,114,250,left,4,10\n');
  const asked = run('calc a.csv', cwd);
  expect([asked.status, asked.stderr]).toEqual([2, expect.stringContaining('--column "Wanted=quantity"')]);

  const { stdout } = run('cut a.csv --column Wanted=quantity --column=a=b=hand --format pdf --effort quick', cwd);
  expect(stdout).toMatch(/"a=b" as hand, "Wanted" as quantity\n +Passed over +"Price"\n +By default +coils 1/);
  const report = JSON.parse(readFileSync(join(cwd, 'output/flight.json'), 'utf8'));
  expect(report.screws).toMatchObject([{ hand: 'left', quantity: 4 }]);
  const shop = JSON.stringify(await readPdf(readFileSync(join(cwd, 'output/flight-shop.pdf'))));
  expect(shop).toMatch(/How the order was read.*as quantity.*Ignored in a\.csv/s);
});
