import { expect, test, vi } from 'vitest';
import { prepare } from '../../src/pipeline/prepare.js';
import { StockRanOut } from '../../src/sheets/refusals.js';
import { bestOverEfforts } from '../../src/sheets/shared-stock.js';

const screw = (thickness) => ({
  name: `t${thickness}`,
  method: 'sectional',
  od: 200,
  root: 60,
  pitch: 200,
  thickness,
  coils: 1,
});
const jobWith = (stock) => prepare({ effort: 'best', stock: [stock], screws: [screw(3), screw(4)] });
const layoutOf = (count) => ({ sheets: Array(count).fill({ width: 900, height: 600 }) });

test('plates that share a few sheets get the best layout of any effort up to their own', async () => {
  const { job, plan } = jobWith({ size: '900x600', count: 4 });
  const layOut = async ({ effort }) => {
    if (effort === 'quick') throw new StockRanOut(plan[0].member, 1);
    return layoutOf(effort === 'normal' ? 2 : 3);
  };
  expect((await bestOverEfforts(job, plan, {}, layOut)).sheets).toHaveLength(2);
});

test('plates that cannot starve each other are laid out once', async () => {
  const { job, plan } = jobWith({ size: '900x600' });
  const layOut = vi.fn(async () => layoutOf(2));
  await bestOverEfforts(job, plan, {}, layOut);
  expect(layOut).toHaveBeenCalledOnce();
});
