import type { NestRequest } from '../../src/nester/model.js';
import { prepare } from '../../src/pipeline/prepare.js';
import { type Batch, batchesOf, orderFor } from '../../src/sheets/batch.js';

/** An order of several screws, as a user would give it. */
export interface MixedJob {
  readonly name: string;
  readonly sheet: string;
  readonly gap: number;
  readonly margin: number;
  readonly screws: readonly Record<string, string | number>[];
  /** The length (mm) that others used. They were measured separately: see docs/nesting.md. */
  readonly others: Readonly<Record<string, number>>;
}

const screw = (od: number, root: number, pitch: number, coils: number, rest: MixedJob['screws'][number] = {}) => ({
  method: 'sectional',
  od,
  root,
  pitch,
  coils,
  ...rest,
});

/** Each goes on one long sheet. The search was tuned on these. */
export const MIXED_JOBS: readonly MixedJob[] = [
  {
    name: 'M1 four sizes of coil',
    sheet: '12000x1500',
    gap: 6,
    margin: 10,
    screws: [
      screw(400, 114.3, 400, 8),
      screw(300, 88.9, 300, 10),
      screw(200, 60.3, 200, 12),
      screw(150, 48.3, 150, 10),
    ],
    others: { 'sparrow 30 s': 2588, 'sparrow 150 s': 2440 },
  },
  {
    name: 'M2 thirds, halves, coils',
    sheet: '12000x1500',
    gap: 8,
    margin: 12,
    screws: [
      screw(1000, 406.4, 800, 4, { split: 3 }),
      screw(600, 219.1, 500, 5, { split: 2 }),
      screw(315, 114.3, 250, 9),
    ],
    others: { 'sparrow 30 s': 4629, 'sparrow 150 s': 4565 },
  },
  {
    name: 'M3 ribbons and a coil',
    sheet: '12000x1250',
    gap: 5,
    margin: 10,
    screws: [screw(700, 580, 560, 4, { split: 2 }), screw(420, 320, 420, 4, { split: 2 }), screw(250, 76.1, 200, 8)],
    others: { 'sparrow 30 s': 1656, 'sparrow 150 s': 1629 },
  },
  {
    name: 'M4 a taper',
    sheet: '12000x1250',
    gap: 5,
    margin: 10,
    screws: [screw(500, 168.3, 400, 10, { rootEnd: 323.9, pitchEnd: 200, split: 2 })],
    others: { 'sparrow 30 s': 1878, 'sparrow 150 s': 1853 },
  },
  {
    name: 'M5 two involute flights',
    sheet: '12000x1000',
    gap: 4,
    margin: 8,
    screws: [
      screw(300, 114, 250, 8, { method: 'involute', flankAngle: 40, split: 2 }),
      screw(220, 88.9, 140, 9, { method: 'involute', flankAngle: 30, split: 'coil' }),
    ],
    others: { 'sparrow 30 s': 1581, 'sparrow 150 s': 1539 },
  },
  {
    name: 'M6 ten screws',
    sheet: '12000x1500',
    gap: 6,
    margin: 10,
    screws: [
      screw(630, 168.3, 500, 2, { split: 2 }),
      screw(500, 139.7, 500, 3, { split: 1 }),
      screw(457, 114.3, 457, 2, { split: 1 }),
      screw(400, 273, 300, 3, { split: 2 }),
      screw(355, 101.6, 280, 3, { split: 1 }),
      screw(305, 88.9, 305, 4, { split: 1 }),
      screw(254, 73, 254, 4, { split: 1 }),
      screw(229, 73, 152, 4, { split: 1 }),
      screw(160, 48.3, 160, 5, { split: 1 }),
      screw(120, 42.4, 100, 6, { split: 1 }),
    ],
    others: { 'sparrow 30 s': 3017, 'sparrow 150 s': 3012 },
  },
];

/** Kept out of all tuning. The figures are release 80dc579's, with seed 1. */
export const HELD_OUT_MIXED_JOBS: readonly MixedJob[] = [
  {
    name: 'three conveyors',
    sheet: '12000x1250',
    gap: 5,
    margin: 10,
    screws: [screw(350, 101.6, 350, 9), screw(250, 76.1, 250, 12), screw(180, 60.3, 120, 14)],
    others: { 'release quick': 2531, 'release normal': 2460 },
  },
  {
    name: 'ribbon mixer',
    sheet: '12000x1500',
    gap: 6,
    margin: 12,
    screws: [screw(900, 760, 900, 3, { split: 3 }), screw(560, 440, 560, 4, { split: 2 }), screw(300, 114.3, 300, 6)],
    others: { 'release quick': 1891, 'release normal': 1896 },
  },
  {
    name: 'pile plates and augers',
    sheet: '12000x2000',
    gap: 10,
    margin: 15,
    screws: [
      screw(762, 219.1, 152, 4),
      screw(508, 168.3, 152, 6),
      screw(406, 88.9, 300, 5, { split: 2 }),
      screw(203, 73, 150, 8),
    ],
    others: { 'release quick': 2758, 'release normal': 2675 },
  },
  {
    name: 'taper and involute',
    sheet: '12000x1000',
    gap: 4,
    margin: 8,
    screws: [
      screw(360, 114.3, 300, 5, { odEnd: 260, split: 2 }),
      screw(240, 88.9, 160, 6, { method: 'involute', flankAngle: 35, split: 2 }),
      screw(140, 42.4, 140, 8),
    ],
    others: { 'release quick': 1213, 'release normal': 1168 },
  },
  {
    name: 'seven small parts',
    sheet: '12000x1000',
    gap: 5,
    margin: 10,
    screws: [screw(480, 168.3, 400, 2, { split: 2 }), screw(280, 88.9, 280, 3)],
    others: { 'release quick': 1059, 'release normal': 1059 },
  },
  {
    name: 'five screws, sheets',
    sheet: '2500x1250',
    gap: 5,
    margin: 10,
    screws: [
      screw(520, 168.3, 420, 8, { split: 2 }),
      screw(380, 114.3, 380, 10),
      screw(290, 88.9, 230, 14),
      screw(210, 60.3, 210, 16),
      screw(130, 42.4, 130, 12),
    ],
    others: { 'release quick': 5514, 'release normal': 5485 },
  },
  {
    name: 'ribbons, sheets',
    sheet: '3000x1500',
    gap: 6,
    margin: 10,
    screws: [
      screw(1100, 940, 880, 6, { split: 3 }),
      screw(640, 520, 640, 10, { split: 2 }),
      screw(330, 114.3, 330, 20),
    ],
    others: { 'release quick': 7151, 'release normal': 5809 },
  },
  {
    name: 'large halves, sheets',
    sheet: '2440x1220',
    gap: 8,
    margin: 12,
    screws: [
      screw(800, 323.9, 640, 7, { split: 2 }),
      screw(450, 168.3, 450, 9, { split: 2 }),
      screw(260, 88.9, 200, 15),
    ],
    others: { 'release quick': 6701, 'release normal': 6505 },
  },
  {
    name: 'batch of 360, sheets',
    sheet: '3000x1500',
    gap: 6,
    margin: 10,
    screws: [screw(600, 406.4, 480, 60, { split: 2 }), screw(340, 114.3, 340, 100), screw(190, 60.3, 190, 140)],
    others: { 'release quick': 27239, 'release normal': 25912 },
  },
];

export function mixedRequest({ sheet, gap, margin, screws }: MixedJob): NestRequest {
  const { job, plan } = prepare({
    sheet,
    gap,
    margin,
    screws: screws.map((each, at) => ({ name: `s${at}`, ...each })),
  });
  return orderFor(job, batchesOf(plan)[0] as Batch, new Map()).request;
}
