import { expect, test } from 'vitest';
import { formAndTry, hasCalculix } from '../support/calculix.js';
import { skipWithout } from '../support/outside-tool.js';

// One case of bench/calculix.ts, on a coarser mesh.
test('in CalculiX the textbook blank is loose, and a settled one fits', { timeout: 600_000 }, async (context) => {
  skipWithout(context, hasCalculix(), 'Blanks are formed in CalculiX. Install calculix-ccx.');
  const screw = { od: 152.4, root: 60.325, pitch: 152.4, thickness: 3.42 };
  const { textbook, balanced, corrected } = await formAndTry(screw, { meshes: [{ across: 3, along: 4 }] });
  const [plain, full, tried] = [textbook, balanced, corrected].map(({ bore }) => Math.abs(bore - screw.root));
  expect(plain).toBeGreaterThan(3);
  expect(full).toBeLessThan(plain / 5);
  expect(tried).toBeLessThan(0.6);
});
