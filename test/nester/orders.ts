import fc from 'fast-check';
import type { Shape } from '../../src/geometry/contour.js';
import { growShape } from '../../src/geometry/offset.js';
import type { Stock } from '../../src/job/model.js';
import type { NestRequest } from '../../src/nester/model.js';
import { placeShape, ring, sector, spiral, strip, tabbed } from './shapes.js';

export const order = (parts: [Shape, number][], stock: Stock[], rest: Partial<NestRequest> = {}): NestRequest => ({
  items: parts.map(([shape, quantity]) => ({ shape, quantity })),
  stock,
  gap: 2,
  margin: 5,
  effort: 'quick',
  seed: 1,
  ...rest,
});

/** Evenly spread, unlike fc.double, which favours tiny values. */
export const between = (least: number, most: number) =>
  fc.noBias(fc.integer({ min: 0, max: 9973 })).map((step) => least + ((most - least) * step) / 9973);

export const anyPose = (reach: number) =>
  fc.record({ x: between(-reach, reach), y: between(-reach, reach), angle: between(0, 6.28) });

/** Radial, tangent and cusped ends, with and without a kerf. */
export const anySector = fc
  .tuple(between(10, 60), between(4, 40), between(1, 310), fc.constantFrom(0, 0.6, 1), fc.constantFrom(0, 0.4))
  .map(([inner, width, degrees, slant, kerf]) => growShape(sector(inner, inner + width, degrees, slant * inner), kerf));

/** At most 200 mm across, and lying anywhere in its own coordinates. */
export const anyShape = fc
  .tuple(
    fc.oneof(
      { weight: 4, arbitrary: anySector },
      fc.tuple(between(10, 70), between(4, 30)).map(([inner, width]) => ring(inner, inner + width)),
      fc.tuple(between(20, 150), between(2, 15)).map(([length, width]) => strip(length, width)),
      fc
        .tuple(between(15, 40), between(30, 300))
        .map(([inner, degrees]) => spiral([inner, 1.2 * inner], [70, 60], degrees)),
      between(40, 300).map((degrees) => tabbed(40, 70, degrees, 6, 8)),
    ),
    anyPose(300),
  )
  .map(([shape, pose]) => placeShape(shape, pose));
