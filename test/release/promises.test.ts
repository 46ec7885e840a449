import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { calc, readJob } from '../../src/index.js';
import { publicSurface } from './surface.js';

const stored = (name: string) => readFileSync(new URL(name, import.meta.url));

test('the public surface is as pinned', async () => {
  const [pinned, now] = [JSON.parse(String(stored('surface.json'))), await publicSurface()];
  expect(
    pinned.filter((item) => !now.includes(item)),
    'released, so it must stay',
  ).toEqual([]);
  expect(
    now.filter((item) => !pinned.includes(item)),
    'new, so add it to surface.json',
  ).toEqual([]);
});

// These files are as a user stored them with format version 1. They are never rewritten.
test.each([
  ['job-v1.yaml', 'report-v1.json'],
  ['report-v1.json', 'report-v1.json'],
  ['sections-v1.yaml', 'sections-report-v1.json'],
  ['sections-report-v1.json', 'sections-report-v1.json'],
])('%s still makes the same parts', async (name, report) => {
  // The lettering is free to change.
  const { screws, sectors } = JSON.parse(String(stored(report)), (key, value) =>
    key === 'markLength' ? undefined : value,
  );
  expect(await calc(await readJob(stored(name), name))).toMatchObject({ screws, sectors });
});
