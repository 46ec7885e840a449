import type { Shape } from '../../src/geometry/contour.js';
import { growShape } from '../../src/geometry/offset.js';
import type { Effort } from '../../src/job/model.js';
import type { NestRequest } from '../../src/nester/model.js';
import { ring, sector, strip, taper } from '../../test/nester/shapes.js';

export interface BenchJob {
  readonly name: string;
  readonly parts: readonly (readonly [Shape, number])[];
  readonly sheet: readonly [number, number];
  readonly gap: number;
  readonly margin: number;
}

/** A job of one shape. `bestPeer` is the most that another nester got on a sheet. */
export interface StandardJob extends BenchJob {
  readonly bestPeer: number;
}

const standard = (
  name: string,
  shape: Shape,
  [width, height, gap, margin]: readonly [number, number, number, number],
  bestPeer: number,
  perSheet: number,
): StandardJob => ({ name, parts: [[shape, 3 * perSheet]], sheet: [width, height], gap, margin, bestPeer });

/** Three sheets' worth each. */
export const STANDARD_JOBS: readonly StandardJob[] = [
  standard('J1', sector(45.3, 123, 330), [2500, 1250, 5, 10], 50, 51),
  standard('J2', sector(35.2, 87.9, 309), [600, 400, 2, 5], 8, 8),
  standard('J3', sector(260, 320, 335), [3000, 1500, 6, 10], 11, 13),
  standard('J4', sector(260, 320, 112), [3000, 1500, 6, 10], 75, 81),
  standard('J5', sector(110, 400, 165), [3000, 1500, 8, 10], 15, 16),
  standard('J6', sector(150, 600, 84), [3000, 1500, 8, 10], 14, 14),
  standard('J7', sector(60, 160, 170), [2000, 1000, 4, 10], 42, 45),
  standard('J8', sector(120, 170, 250), [2000, 1000, 4, 10], 28, 32),
];

const heldOut = (name: string, sheet: BenchJob['sheet'], gap: number, ...parts: BenchJob['parts']): BenchJob => ({
  name,
  parts,
  sheet,
  gap,
  margin: 10,
});

/** Kept out of all tuning, to show whether the gains carry over. */
export const HELD_OUT_JOBS: readonly BenchJob[] = [
  heldOut('tangent ends, 262°', [2440, 1220], 4, [sector(84, 196, 262, 71), 70]),
  heldOut('tangent ends, 128°', [2000, 1000], 3, [sector(132, 238, 128, 132), 110]),
  heldOut('tangent ribbon, 297°', [3000, 1500], 6, [sector(205, 262, 297, 140), 66]),
  heldOut(
    'kerf, short last parts',
    [2500, 1250],
    4,
    [growShape(sector(96, 214, 157, 58), 0.6), 116],
    [growShape(sector(96, 214, 153, 58), 0.6), 4],
    [growShape(sector(96, 214, 61, 58), 0.6), 4],
  ),
  heldOut('two screws', [2500, 1250], 5, [sector(128, 276, 322), 18], [sector(52, 118, 301, 37), 60]),
  heldOut('rings in bores', [3000, 1500], 6, [ring(270, 345), 16], [ring(150, 240), 16], [sector(58, 132, 318), 30]),
  heldOut(
    'four screws',
    [3000, 1500],
    6,
    [sector(190, 430, 108), 24],
    [sector(145, 255, 172, 101), 32],
    [sector(230, 285, 226), 20],
    [sector(41, 97, 289, 41), 48],
  ),
  heldOut('flights and bands', [2000, 1000], 3, [sector(66, 154, 296, 49), 40], [strip(940, 22), 40]),
  heldOut(
    '20 tapered coils',
    [2000, 1000],
    4,
    ...taper(20, [70, 145], [285, 205], 318).map((shape) => [shape, 1] as const),
  ),
];

export const requestOf = ({ parts, sheet, gap, margin }: BenchJob, effort: Effort, seed: number): NestRequest => ({
  items: parts.map(([shape, quantity]) => ({ shape, quantity })),
  stock: [{ width: sheet[0], height: sheet[1] }],
  gap,
  margin,
  effort,
  seed,
});
