import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OutOfStock, PartTooLarge } from '../../src/nester/errors.js';
import { fitsSheet, nest } from '../../src/nester/nest.js';
import { verifyNest } from '../../src/nester/verify.js';
import { regionOf } from './oracle.js';
import { anyShape, between, order } from './orders.js';
import { ring, strip } from './shapes.js';

const part = ring(20, 50);
const forOne = { width: 112, height: 112 };
const forTwo = { width: 214, height: 112 };
const forThree = { width: 316, height: 112 };

async function stockUsed(parts, stock) {
  const request = order(parts, stock);
  const sheets = await nest(request);
  expect(verifyNest(request, sheets)).toEqual([]);
  return sheets.map((sheet) => sheet.stock);
}

describe('the choice of stock', () => {
  it('goes by area, and ends on a smaller sheet', async () => {
    expect(await stockUsed([[part, 10]], [forOne, forThree])).toEqual([1, 1, 1, 0]);
  });

  it('goes by price when every sheet has one', async () => {
    expect(
      await stockUsed(
        [[part, 3]],
        [
          { ...forOne, price: 1 },
          { ...forThree, price: 4 },
        ],
      ),
    ).toEqual([0, 0, 0]);
    expect(await stockUsed([[part, 3]], [{ ...forOne, price: 1 }, forThree])).toEqual([1]);
  });

  it('passes over the best buy where two others come cheaper', async () => {
    expect(
      await stockUsed(
        [[part, 4]],
        [
          { ...forThree, price: 2.8 },
          { ...forTwo, price: 2 },
        ],
      ),
    ).toEqual([1, 1]);
  });

  it('uses remnants first, and none that takes no part', async () => {
    const remnants = [
      { ...forOne, remnant: true, count: 2 },
      { width: 50, height: 900, remnant: true, count: 1 },
    ];
    expect(await stockUsed([[part, 5]], [forThree, ...remnants])).toEqual([1, 1, 0]);
  });

  it('keeps the only large sheet for the part that needs it', async () => {
    const stock = [
      { width: 400, height: 112, count: 1, price: 1 },
      { ...forOne, price: 9 },
    ];
    expect(
      (
        await stockUsed(
          [
            [part, 3],
            [strip(380, 20, 0), 1],
          ],
          stock,
        )
      ).sort(),
    ).toEqual([0, 1, 1, 1]);
  });

  it('says how many parts are left when it runs out', async () => {
    const error = await nest(
      order(
        [[part, 9]],
        [
          { ...forTwo, count: 2 },
          { ...forThree, count: 1 },
        ],
      ),
    ).catch((error) => error);
    expect(error).toBeInstanceOf(OutOfStock);
    expect(error.unplaced).toBe(2);
  });

  it('names the item that fits no sheet', async () => {
    const error = await nest(
      order(
        [
          [part, 1],
          [ring(20, 52), 1],
        ],
        [forThree],
      ),
    ).catch((error) => error);
    expect(error).toBeInstanceOf(PartTooLarge);
    expect(error.item).toBe(1);
  });
});

describe('fitsSheet', () => {
  it('accepts the box of a part at any angle with 0.01 mm to spare, and nest then places it', async () => {
    const property = fc.asyncProperty(anyShape, between(0, 3.14), async (shape, angle) => {
      const { box } = regionOf(shape, { x: 0, y: 0, angle });
      const sheet = { width: box.xmax - box.xmin + 10.01, height: box.ymax - box.ymin + 10.01 };
      expect(fitsSheet(shape, sheet, 5)).toBe(true);
      expect(await stockUsed([[shape, 1]], [sheet])).toEqual([0]);
    });
    await fc.assert(property, { seed: 5, numRuns: 150 });
  });

  it('knows the longest strip that a square takes on its diagonal', () => {
    const longest = 100 * Math.SQRT2 - 10;
    expect(fitsSheet(strip(longest - 0.001, 10, 0), { width: 110, height: 110 }, 5)).toBe(true);
    expect(fitsSheet(strip(longest + 0.001, 10, 0), { width: 110, height: 110 }, 5)).toBe(false);
  });

  it('refuses everything where the margins meet', () => {
    expect(fitsSheet(ring(1, 2), { width: 100, height: 100 }, 60)).toBe(false);
  });
});
