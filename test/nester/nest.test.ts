import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { growShape } from '../../src/geometry/offset.js';
import { nest } from '../../src/nester/nest.js';
import { largestRemnant } from '../../src/nester/remnant.js';
import { verifyNest } from '../../src/nester/verify.js';
import { faultsOf } from './oracle.js';
import { anyShape, between, order } from './orders.js';
import { polygon, ring, sector, strip, tabbed, taper } from './shapes.js';

async function verifiedNest(request) {
  const sheets = await nest(request);
  expect(verifyNest(request, sheets)).toEqual([]);
  sheets.forEach(({ placements, sameAs }, index) => {
    const first = sheets.findIndex((other) => other.placements === placements);
    expect(sameAs).toBe(first < index ? first : undefined);
  });
  if (request.gap > 0) expect(faultsOf(request, sheets)).toEqual([]);
  return sheets;
}

const counts = (sheets) => sheets.map(({ placements }) => placements.length);

describe('any order', () => {
  it('keeps gap and margin, and has each part once', async () => {
    const parts = fc.array(fc.tuple(anyShape, fc.integer({ min: 3, max: 7 })), { minLength: 2, maxLength: 3 });
    const sheet = fc.record({ width: between(220, 380), height: between(220, 300) });
    const property = fc.asyncProperty(
      parts,
      fc.array(sheet, { maxLength: 2 }),
      between(0.1, 8),
      fc.nat(),
      async (parts, stock, gap, seed) => {
        await verifiedNest(order(parts, stock, { gap, seed }));
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 8, endOnFailure: true });
  });

  it('nests nothing on no sheets', async () => {
    expect(await nest(order([], []))).toEqual([]);
    expect(await nest(order([[ring(5, 9), 0]], [{ width: 1, height: 1 }]))).toEqual([]);
  });
});

describe('yield', () => {
  it('hooks open rings together, where their boxes would give six', async () => {
    const sheets = await verifiedNest(order([[sector(35.2, 87.9, 309), 16]], [{ width: 600, height: 400 }]));
    expect(counts(sheets)).toEqual([8, 8]);
    expect(sheets.map(({ sameAs }) => sameAs)).toEqual([undefined, 0]);
  });

  it('loses no place to a few parts that differ a little', async () => {
    const part = (degrees) => growShape(sector(35.4, 87.7, degrees), 0.2);
    const parts = [
      [part(308), 13],
      [part(308.5), 1],
      [part(303), 1],
      [part(250), 1],
    ];
    expect(counts(await verifiedNest(order(parts, [{ width: 600, height: 400 }])))).toEqual([8, 8]);
  });

  it.each([2, 6])('puts rings in the bores of %i larger ones, which fill the sheet', async (large) => {
    const parts = [
      [ring(80, 100), large],
      [ring(55, 77), large],
      [sector(20, 52, 300), large],
    ];
    expect(await verifiedNest(order(parts, [{ width: 101 * large + 10, height: 414 }]))).toHaveLength(1);
  });

  it('meets an exact fit with no gap and no margin', async () => {
    const exact = { gap: 0, margin: 0 };
    const square = polygon([0, 0], [33.3, 0], [33.3, 33.3], [0, 33.3]);
    expect(counts(await verifiedNest(order([[square, 18]], [{ width: 99.9, height: 99.9 }], exact)))).toEqual([9, 9]);
    expect(counts(await verifiedNest(order([[ring(20, 50), 9]], [{ width: 100, height: 300 }], exact)))).toEqual([
      3, 3, 3,
    ]);
  });

  it('lays strips longer than the sheet side by side on its diagonal', async () => {
    expect(await verifiedNest(order([[strip(300, 4), 5]], [{ width: 210, height: 297 }]))).toHaveLength(1);
  });

  it('nests the stand-in, unless only the part itself fits', async () => {
    const shape = tabbed(40, 70, 200, 6, 8);
    const item = { shape, standIn: growShape(sector(34, 70, 200), 20), quantity: 2 };
    expect(await verifiedNest(order([], [{ width: 152, height: 100 }], { items: [item] }))).toHaveLength(2);
  });

  it('shares ribbons and coils among the sheets, so that each sheet has sets that cup one another', async () => {
    const parts = [
      [sector(315, 375, 173), 16],
      [sector(184.5, 234.5, 170), 16],
      [sector(54, 141, 329), 16],
    ];
    // sparrow needs 1,629 mm for half of these parts. With the largest first, they take three such sheets.
    expect(await verifiedNest(order(parts, [{ width: 1800, height: 1250 }], { gap: 5, margin: 10 }))).toHaveLength(2);
  });

  it('nests parts that all differ', async () => {
    const parts = taper(9, [60, 80], [120, 110], 120).map((shape) => [shape, 1]);
    expect(await verifiedNest(order(parts, [{ width: 480, height: 300 }]))).toHaveLength(1);
  });
});

describe('the last sheet', () => {
  it.each([
    { width: 1000, height: 250 },
    { width: 250, height: 1000 },
  ])('is packed to one end of $width × $height', async (sheet) => {
    const request = order([[sector(20, 50, 180), 12]], [sheet]);
    const [nested] = await verifiedNest(request);
    const remnant = largestRemnant(request, nested);
    expect(Math.min(remnant.width, remnant.height)).toBe(250);
    // The parts' boxes would reach past 310.
    expect(Math.max(remnant.width, remnant.height)).toBeGreaterThan(1000 - 270);
  });

  it('keeps long parts along the long side', async () => {
    const request = order([[strip(800, 10, 0), 3]], [{ width: 1000, height: 500 }]);
    const [nested] = await verifiedNest(request);
    expect(largestRemnant(request, nested)).toMatchObject({ width: 1000, height: expect.closeTo(500 - 5 - 3 * 12) });
  });

  it('leaves no remnant when it is full', async () => {
    const request = order([[ring(20, 50), 2]], [{ width: 220, height: 115 }]);
    expect(largestRemnant(request, (await nest(request))[0])).toBeUndefined();
  });
});

describe('with no stock', () => {
  it('makes a sheet just large enough, in whole mm', async () => {
    expect(await verifiedNest(order([[ring(20, 50.2), 1]], []))).toMatchObject([{ width: 111, height: 111 }]);
    expect(await verifiedNest(order([[ring(20, 50), 4]], []))).toMatchObject([{ width: 212, height: 212 }]);
  });

  it('tiles thousands of parts far closer than their boxes', async () => {
    const request = order([[sector(100, 130, 100), 3000]], []);
    const sheets = await nest(request);
    expect(verifyNest(request, sheets)).toEqual([]);
    const partsArea = (3000 * Math.PI * (130 ** 2 - 100 ** 2) * 100) / 360;
    expect(partsArea / (sheets[0].width * sheets[0].height)).toBeGreaterThan(0.62);
  });
});
