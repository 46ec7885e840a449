import { expect, test } from 'vitest';
import { override } from '../../src/job/inherit.js';

test.each([
  [{ sheet: '2500x1250' }, { sheet: '3000x1500' }, undefined],
  [{ stock: [{ size: '2500x1250' }] }, { sheet: '3000x1500' }, undefined],
  [{ sheet: '96x48', units: 'in' }, { sheet: '96x48', units: 'mm' }, undefined],
  [{ sheet: '2500x1250' }, { sheet: '3000x1500', price: 250 }, 250],
  [{ sheet: '96x48', units: 'in' }, { sheet: '4x8ft' }, 180],
  [{ sheet: '2500x1250' }, { effort: 'best' }, 180],
  [{}, { sheet: '3000x1500' }, 180],
])('a price of 180 for %j, under the flags %j, becomes %s', (file, flags, price) => {
  expect(override({ ...file, price: 180 }, flags).price).toBe(price);
});

test('a density goes with the material that a flag replaces', () => {
  const screws = [{ density: 7900 }, { material: 'Alloy X', density: 2700 }];
  const job = override({ material: 'steel', density: 7850, screws }, { material: 'alloy x' });
  expect(job).toEqual({ material: 'alloy x', screws: [{}, { density: 2700 }] });
  expect(override({ density: 7850, screws: [{ material: 'steel' }] }, { material: 'x' }).density).toBeUndefined();
  expect(override({ density: 7850 }, { material: 'steel' }).density).toBe(7850);
});
