import { describe, expect, it } from 'vitest';
import { nest } from '../../src/nester/nest.js';
import { largestRemnant } from '../../src/nester/remnant.js';
import { verifyNest } from '../../src/nester/verify.js';
import { order } from './orders.js';
import { ring, sector } from './shapes.js';

/** The length of sheet that is cut into, with the last sheet's remnant given back. */
async function lengthUsed(request) {
  const sheets = await nest(request);
  expect(verifyNest(request, sheets)).toEqual([]);
  const remnant = largestRemnant(request, sheets.at(-1));
  const area = sheets.reduce((sum, { width, height }) => sum + width * height, 0);
  return (area - (remnant ? remnant.width * remnant.height : 0)) / sheets[0].height;
}

describe('a few parts', () => {
  it.each([
    ['half coils', sector(110, 250, 170)],
    ['ribbons', sector(260, 320, 150)],
    ['open coils', sector(90, 190, 290)],
    ['whole rings', ring(60, 190)],
  ])('take no more steel than one part more: %s', async (_, shape) => {
    const lengths = [];
    for (const count of [6, 7, 8, 9])
      lengths.push(await lengthUsed(order([[shape, count]], [{ width: 3000, height: 1000 }])));
    for (let fewer = 0; fewer < 3; fewer++) expect(lengths[fewer]).toBeLessThan(1.001 * lengths[fewer + 1]);
  });

  it('are staggered where a grid of rings would be longer', async () => {
    // Centres 102 apart, in a zigzag 80 high. Boxes would take 418.
    const zigzag = 5 + 100 + 3 * Math.sqrt(102 ** 2 - 80 ** 2) + 2;
    expect(
      await lengthUsed(order([[ring(20, 50), 4]], [{ width: 3000, height: 190 }], { effort: 'normal' })),
    ).toBeLessThan(zigzag + 0.5);
  });
});

describe('long, shallow arcs', () => {
  /** A stack of radial sectors along their axis: the inner corners of one lie a gap from the rim of the next. */
  function stackLength(inner, outer, degrees, count, gap) {
    const half = (degrees * Math.PI) / 360;
    const step = Math.sqrt((outer + gap) ** 2 - (inner * Math.sin(half)) ** 2) - inner * Math.cos(half);
    return outer - inner * Math.cos(half) + (count - 1) * step;
  }

  it.each([
    [1018.8, 1069.6, 67.48, 33, 1219.2],
    [2400, 2480, 27, 21, 1219.2],
    [700, 740, 95, 30, 1110],
    [1500, 1530, 44, 12, 1170],
  ])(
    'of radii %d and %d fit the sheet that their plain stack just fits',
    async (inner, outer, degrees, count, height) => {
      const [gap, margin] = [6.35, 6.35];
      const width = stackLength(inner, outer, degrees, count, gap) + 2 * margin + 0.05;
      expect(
        await nest(order([[sector(inner, outer, degrees), count]], [{ width, height }], { gap, margin })),
      ).toHaveLength(1);
    },
  );

  it('of two kinds take no more than a stack of each', async () => {
    const kinds = [
      [1018.8, 1069.6, 67.48, 14],
      [1400, 1440, 48, 16],
    ];
    const stacks = kinds.reduce((sum, kind) => sum + stackLength(...kind, 2) + 2, 5);
    const parts = kinds.map(([inner, outer, degrees, count]) => [sector(inner, outer, degrees), count]);
    expect(await lengthUsed(order(parts, [{ width: 3000, height: 1219.2 }]))).toBeLessThan(stacks + 0.05);
  });
});

describe('a higher effort', () => {
  const parts = [
    [sector(60, 130, 170), 3],
    [sector(30, 80, 300), 2],
  ];

  it.each([
    ['one sheet', [{ width: 900, height: 300 }]],
    ['a sheet made to fit', []],
  ])('never uses more of %s', async (_, stock) => {
    for (const seed of [1, 2, 3]) {
      const areas = [];
      for (const effort of ['quick', 'normal', 'best']) {
        const request = order(
          parts.map(([shape, count]) => [shape, count - (stock.length ? 0 : 1)]),
          stock,
          { effort, seed },
        );
        const [sheet] = await nest(request);
        const remnant = stock.length > 0 ? largestRemnant(request, sheet) : undefined;
        areas.push(sheet.width * sheet.height - (remnant ? remnant.width * remnant.height : 0));
      }
      expect(areas).toEqual(areas.toSorted((a, b) => b - a));
    }
  });

  it('never uses more sheets for an order, nor more of the last', async () => {
    const stock = [{ width: 290, height: 200 }];
    for (const seed of [1, 2]) {
      const quick = await lengthUsed(order(parts, stock, { seed }));
      expect(await lengthUsed(order(parts, stock, { seed, effort: 'normal' }))).toBeLessThanOrEqual(quick);
    }
  });
});
