import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { createWorkerPool } from '../../src/cli/threads/pool.js';
import { growShape } from '../../src/geometry/offset.js';
import { nest } from '../../src/nester/nest.js';
import { order } from './orders.js';
import { ring, sector, spiral } from './shapes.js';

const longJob = order([[sector(35, 88, 200, 20), 60]], [{ width: 600, height: 400 }], { effort: 'best' });

afterEach(() => vi.restoreAllMocks());

describe('a job and a seed', () => {
  it.each([
    ['a lattice', [[sector(35, 88, 200, 20), 12]], { width: 370, height: 250 }],
    [
      'a mixed order',
      [
        [sector(60, 100, 170), 6],
        [sector(15, 45, 300), 6],
      ],
      { width: 900, height: 250 },
    ],
  ])('give the same placements of %s on worker threads as on one', async (_, parts, sheet) => {
    const folder = mkdtempSync(join(tmpdir(), 'flightcut-'));
    const outfile = join(folder, 'nest-worker.mjs');
    await build({
      entryPoints: ['src/cli/threads/nest-worker.ts'],
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile,
    });
    const pool = createWorkerPool(pathToFileURL(outfile), 2);
    onTestFinished(async () => {
      await pool.close();
      rmSync(folder, { recursive: true });
    });
    const runTask = vi.fn(pool.runTask);
    const request = order(parts, [sheet], { effort: 'normal' });
    expect(await nest(request, { runTask })).toEqual(await nest(request));
    expect(runTask).toHaveBeenCalled();
  });

  it('give the same placements on an engine whose sines differ in the last bits', async () => {
    const positions = async (seed) => {
      const parts = [
        [growShape(sector(35, 88, 200, 20), 0.1), 5],
        [spiral([30, 35], [60, 55], 150), 4],
      ];
      const sheets = await nest(order(parts, [{ width: 900, height: 300 }], { seed }));
      return sheets.flatMap(({ placements }) => placements.flatMap(({ item, x, y }) => [item, x, y]));
    };
    const here = await positions(1);
    expect(await positions(2)).not.toEqual(here);
    for (const name of ['sin', 'cos', 'tan', 'atan', 'atan2', 'acos', 'exp', 'log', 'pow', 'hypot']) {
      const exact = Math[name];
      vi.spyOn(Math, name).mockImplementation((...values) => exact(...values) * (1 + Number.EPSILON));
    }
    expect(await positions(1)).toEqual(here.map((value) => expect.closeTo(value, 9)));
  });
});

describe('a nest', () => {
  it('reports progress that rises to 1', async () => {
    const shares = [];
    await nest(order([[sector(35, 88, 200), 15]], [{ width: 400, height: 270 }]), {
      onProgress: (share) => shares.push(share),
    });
    expect(shares.length).toBeGreaterThan(2);
    expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it('stops at its first pause once a timer aborts it', async () => {
    const controller = new AbortController();
    const onProgress = vi.fn();
    setTimeout(() => controller.abort(new Error('enough')));
    await expect(nest(longJob, { signal: controller.signal, onProgress })).rejects.toThrow('enough');
    expect(onProgress).toHaveBeenCalledOnce();
  });

  it('stops without waiting for its workers', async () => {
    const controller = new AbortController();
    const runTask = () => new Promise(() => setTimeout(() => controller.abort(new Error('enough'))));
    await expect(nest(longJob, { signal: controller.signal, runTask })).rejects.toThrow('enough');
  });

  it('fails when a worker cannot start', async () => {
    const pool = createWorkerPool(new URL('missing.js', import.meta.url), 1);
    onTestFinished(pool.close);
    await expect(nest(longJob, pool)).rejects.toThrow('missing.js');
  });

  it.each([[[{ width: 600, height: 400 }]], [[]]])(
    'does not search for a few whole rings and an end part on the stock %j',
    async (stock) => {
      const pause = vi.spyOn(globalThis, 'setTimeout');
      expect(
        await nest(
          order(
            [
              [ring(35, 88), 4],
              [sector(35, 88, 110, 19), 1],
            ],
            stock,
            { effort: 'normal' },
          ),
        ),
      ).toHaveLength(1);
      expect(pause).not.toHaveBeenCalled();
    },
  );
});
