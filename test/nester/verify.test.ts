import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { verifyNest } from '../../src/nester/verify.js';
import { distanceBetween, regionOf } from './oracle.js';
import { anyPose, anyShape, order } from './orders.js';
import { polygon, ring, sector, strip } from './shapes.js';

const SHEET = { width: 400, height: 300 };
const at = (x, y, item = 0, angle = 0) => ({ item, x, y, angle });
const sheetOf = (...placements) => ({ ...SHEET, stock: 0, placements });
const square = (side) => polygon([0, 0], [side, 0], [side, side], [0, side]);

describe('a spoiled nest', () => {
  const request = order(
    [
      [ring(30, 50), 2],
      [square(10), 1],
    ],
    [{ ...SHEET, count: 1 }],
  );
  const [left, right, inBore] = [at(55, 55), at(157, 55), at(50, 50, 1)];

  it('was valid before', () => {
    expect(verifyNest(request, [sheetOf(left, right, inBore)])).toEqual([]);
  });

  it.each([
    ['a gap a micron short', [sheetOf(left, at(156.999, 55), inBore)], /parts 1 and 2 are 1.99900 mm apart/],
    ['a margin a micron short', [sheetOf(left, at(345.001, 55), inBore)], /part 2 is 4.99900 mm from the edge/],
    ['a part off the sheet', [sheetOf(left, at(157, -500), inBore)], /part 2 is -550.00000 mm from the edge/],
    ['crossing parts', [sheetOf(left, at(100, 55), at(300, 200, 1))], /parts 1 and 2 overlap/],
    ['one part on another', [sheetOf(left, left, inBore)], /parts 1 and 2 overlap/],
    ['a part within the material of another', [sheetOf(left, right, at(89, 50, 1))], /parts 1 and 3 overlap/],
    ['a part too near the bore', [sheetOf(left, right, at(74, 50, 1))], /parts 1 and 3 are 0.57\d+ mm apart/],
    ['a part left out', [sheetOf(left, inBore)], /Item 1 is placed 1 times, not 2/],
    ['a part too many', [sheetOf(left, right, inBore, at(300, 200, 1))], /Item 2 is placed 2 times, not 1/],
    ['a part not ordered', [sheetOf(left, right, at(300, 200, 2))], /not ordered/],
    ['a part with no position', [sheetOf(left, right, at(Number.NaN, 50, 1))], /no position/],
    ['a sheet of another size', [{ ...sheetOf(left, right, inBore), width: 401 }], /not a sheet of the stock/],
    ['more sheets than are in stock', [sheetOf(left, inBore), sheetOf(right)], /has 1 sheets, but 2 are used/],
  ])('is rejected for %s', (_, sheets, fault) => {
    expect(verifyNest(request, sheets)).toEqual([expect.stringMatching(fault)]);
  });

  it.each([
    ['a sheet with other placements', right, 0],
    ['itself', left, 1],
    ['no sheet', left, -1],
  ])('is rejected for a sheet marked as a repeat of %s', (_, placement, sameAs) => {
    const sheets = [sheetOf(left), { ...sheetOf(placement), sameAs }];
    expect(verifyNest(order([[ring(30, 50), 2]], [SHEET]), sheets)).toEqual([
      expect.stringMatching(/Sheet 2 is marked as a repeat/),
    ]);
  });

  it('is rejected for a pattern repeated on a smaller sheet', () => {
    const { placements } = sheetOf(at(300, 55));
    const small = { width: 200, height: 300 };
    const sheets = [
      { ...SHEET, stock: 0, placements },
      { ...small, stock: 1, placements, sameAs: 0 },
    ];
    expect(verifyNest(order([[ring(30, 50), 2]], [SHEET, small]), sheets)).toEqual([expect.stringMatching(/sheet 2/)]);
  });
});

describe('with no gap', () => {
  const faults = (a, b, ...placements) =>
    verifyNest(
      order(
        [
          [a, 1],
          [b, 1],
        ],
        [SHEET],
        { gap: 0 },
      ),
      [sheetOf(...placements)],
    );
  const band = sector(30, 50, 120);

  it.each([
    ['squares side by side', square(40), square(40), at(50, 50), at(90, 60, 1)],
    ['rings at a point', ring(30, 50), ring(30, 50), at(60, 60), at(120, 140, 1)],
    ['a ring that fills a bore', ring(30, 50), ring(10, 30), at(60, 60), at(60, 60, 1, 1)],
    ['sectors along an arc', band, sector(50, 70, 120), at(150, 150), at(150, 150, 1, 0.3)],
  ])('lets %s touch', (_, a, b, first, second) => {
    expect(faults(a, b, first, second)).toEqual([]);
  });

  it.each([
    ['squares a micron into each other', square(40), square(40), at(50, 50), at(89.999, 50, 1)],
    ['rings a micron into each other', ring(30, 50), ring(30, 50), at(60, 60), at(60, 159.999, 1)],
    ['equal squares in one place', square(40), square(40), at(50, 50), at(50, 50, 1)],
    ['sectors that share only their arcs', band, band, at(150, 150), at(150, 150, 1, 2)],
    ['strips that cross', strip(200, 2), strip(200, 2), at(50, 50), at(60, 40, 1, 1)],
  ])('rejects %s', (_, a, b, first, second) => {
    expect(faults(a, b, first, second)).toEqual([expect.stringMatching(/overlap/)]);
  });
});

it('measures any two parts as Flatten.js does', () => {
  const seen = new Set();
  const property = fc.property(anyShape, anyShape, anyPose(90), (a, b, { x, y, angle }) => {
    const centred = (shape, item, turn, byX, byY) => {
      const { center } = regionOf(shape, { x: 0, y: 0, angle: turn }).box;
      return at(500 + byX - center.x, 500 + byY - center.y, item, turn);
    };
    const placements = [centred(a, 0, 0, 0, 0), centred(b, 1, angle, x, y)];
    const apart = distanceBetween(regionOf(a, placements[0]), regionOf(b, placements[1]));
    const faults = (gap) =>
      verifyNest(
        order(
          [
            [a, 1],
            [b, 1],
          ],
          [],
          { gap },
        ),
        [{ width: 1000, height: 1000, placements }],
      );
    seen.add(apart > 0);
    expect(faults(apart)).toHaveLength(apart > 0 ? 0 : 1);
    expect(faults(apart + 0.001)).toHaveLength(1);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
  expect(seen.size).toBe(2);
});
