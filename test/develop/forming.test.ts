import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { developFlight } from '../../src/develop/flight.js';
import { textbookBlank } from '../../src/develop/forming/blank.js';
import { balancedBlank, formBlank } from '../../src/develop/forming/rest.js';
import { calc } from '../../src/index.js';
import { resolveJob } from '../../src/job/resolve.js';
import { refusalOf } from '../support/refusal.js';
import { apart, edgesOf, sum, written } from '../support/written.js';

const method = 'sectional';
const NINE_INCH = { method, od: 228.6, root: 73.025, pitch: 228.6, thickness: 4.76 };
const TAPER = {
  method,
  od: 300,
  odEnd: 220,
  root: 60,
  rootEnd: 100,
  pitch: 120,
  pitchEnd: 260,
  coils: 3,
  thickness: 4,
};
const flightOf = (job) => developFlight(resolveJob(job).entries[0].sections[0]);
const screwOf = async (job) => (await calc(job)).screws[0];
const near = (actual, expected, tolerance) => expect(Math.abs(actual - expected)).toBeLessThan(tolerance);

// From a separate solver of the same model: 80 equal strips, and BFGS. Its strain is that of its first strip.
describe.each([
  [150, 58, 52, 2, 58.38, 30.442, 76.442, 354.991, 1.1],
  [300, 114, 250, 6, 120.08, 72.868, 165.895, 335.52, 3.6],
  [228.6, 73.025, 228.6, 4.76, 83.46, 54.448, 132.305, 324.574, 6.0],
  [400, 114.3, 400, 6, 136.09, 89.625, 232.661, 322.579, 6.7],
  [320, 60.3, 260, 3, 81.53, 49.221, 179.44, 328.893, 12.5],
])('%d / %d / %d in %d mm plate', (od, root, pitch, thickness, looseBore, inner, outer, sweep, strain) => {
  const job = { method, od, root, pitch, thickness };

  test('the textbook blank comes out loose', async () => {
    near((await screwOf(job)).sectional.idealDies.bore, looseBore, 0.05);
  });

  test('the balanced blank forms the screw', async () => {
    const { blank, sectional } = await screwOf({ ...job, settle: 1 });
    near(blank.innerRadius, inner, 0.05);
    near(blank.outerRadius, outer, 0.05);
    near(blank.sweepPerCoil, sweep, 0.05);
    expect(sectional.idealDies).toMatchObject({ boreError: 0, od, coils: 1, fits: true });
    expect(sectional.stretch).toBe((await screwOf(job)).sectional.stretch);
  });

  test('its strain peaks on the inner edge', async () => {
    const { flat, strain: strains } = balancedBlank({ rootRadius: root / 2, tipRadius: od / 2, pitch }, thickness);
    const inFirstStrip = strains[0] + ((strains[1] - strains[0]) * (outer - inner)) / 160 / flat[1];
    near(100 * inFirstStrip, strain, 0.1);
    const { sectional } = await screwOf({ ...job, settle: 1 });
    near(sectional.peakStrain, 100 * strains[0], 0.01);
    expect(sectional.peakStrainAt).toEqual({ place: 'root', diameter: expect.closeTo(root, 1) });
  });
});

test('the 9 in textbook blank is short of a turn, and grips at a pitch of 256 mm', async () => {
  const { idealDies } = (await screwOf(NINE_INCH)).sectional;
  near(idealDies.gripPitch, 256, 0.5);
  near(idealDies.coils, 0.965, 0.001);
});

test('any screw is balanced or refused, and is always cut at settle 0', async () => {
  const share = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min * (max / min) ** (step / 1000));
  let balanced = 0;
  const property = fc.asyncProperty(
    share(20, 5000),
    share(0.01, 0.97),
    share(0.1, 5),
    fc.oneof(fc.constant(0), share(0.001, 0.02)),
    async (od, rootShare, pitchShare, plateShare) => {
      const job = {
        method,
        od,
        root: od * (1.01 - rootShare) * 0.98,
        pitch: od * pitchShare,
        thickness: od * plateShare,
      };
      const ordered = { rootRadius: job.root / 2, tipRadius: od / 2, pitch: job.pitch };
      expect((await screwOf(job)).blank.innerRadius).toBeCloseTo(textbookBlank(ordered).innerRadius, 5);
      const blank = balancedBlank(ordered, job.thickness);
      if (!blank) {
        await expect(calc({ ...job, settle: 1 })).rejects.toThrow(/no blank that comes to rest.*Try settle 0/);
        return;
      }
      balanced++;
      const { rootRadius, formed } = formBlank(blank, ordered, job.thickness);
      near(rootRadius, ordered.rootRadius, od / 2000);
      near(rootRadius + formed.at(-1), ordered.tipRadius, od / 2000);
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 200 });
  expect(balanced).toBeGreaterThan(120);
});

test.each([
  ['a ribbon', { od: 400, root: 340, pitch: 400, thickness: 10 }],
  ['a strake', { od: 1200, root: 1000, pitch: 5000, thickness: 6 }],
  ['a pitch of five diameters with no thickness', { od: 100, root: 30, pitch: 500 }],
])('%s has a balanced blank', async (_, job) => {
  expect((await screwOf({ method, ...job, settle: 1 })).sectional.idealDies.fits).toBe(true);
});

describe('settle', () => {
  test('moves all three sizes of the blank in proportion', async () => {
    const [plain, full, part] = await Promise.all([0, 1, 0.4].map((settle) => screwOf({ ...NINE_INCH, settle })));
    for (const key of ['innerRadius', 'outerRadius', 'sweepPerCoil'])
      near(part.blank[key], 0.6 * plain.blank[key] + 0.4 * full.blank[key], 1e-5);
  });

  test.each([
    [{ weldGap: 3 }, -3],
    [{ overlap: 8 }, 8],
  ])('reaches the DXF through a split with %o', async (joint, gain) => {
    const { on } = await written({ ...NINE_INCH, ...joint, settle: 1, split: 2, bendLines: 8 });
    const arcs = on('CUT').flatMap((path) => edgesOf(path).filter(({ sweep }) => sweep !== 0));
    const degreesAt = (radius) =>
      (sum(arcs.filter((arc) => Math.abs(arc.radius - radius) < 0.05).map(({ sweep }) => Math.abs(sweep))) * 180) /
      Math.PI;
    for (const radius of [54.448, 132.305]) near(degreesAt(radius), 324.574 + ((gain / 93.377) * 180) / Math.PI, 0.05);
    expect(on('BEND')).toHaveLength(8);
    for (const { points } of on('BEND')) near(apart(points[0], points[1]), 132.305 - 54.448, 0.02);
  });

  test('leaves the wrap and the formed screw as they were ordered', async () => {
    const [plain, settled] = await Promise.all(
      [0, 1].map((settle) => written({ ...TAPER, coils: 1, settle, wrap: true, format: 'dxf,stl' })),
    );
    for (const pattern of [/wrap.*\.dxf$/, /\.stl$/]) {
      const [before, after] = [plain, settled].map(({ files }) => files.find(({ name }) => pattern.test(name)).bytes);
      expect(Buffer.from(after).equals(before)).toBe(true);
    }
  });

  test('gives a taper the local balanced ring at every place', () => {
    const { strip } = flightOf({ ...TAPER, settle: 1 });
    for (const u of [0.01, 0.37, 1.234, 2.2, 2.99]) {
      const share = (120 * u + (140 * u * u) / 6) / 570;
      const local = { rootRadius: 30 + 20 * share, tipRadius: 150 - 40 * share, pitch: 120 + (140 * u) / 3 };
      const ring = balancedBlank(local, 4);
      const [before, after] = [u - 1e-4, u + 1e-4].map(strip.ruling);
      near(apart(strip.ruling(u).root, strip.ruling(u).tip), ring.outerRadius - ring.innerRadius, 0.005);
      near((strip.turning(u + 1e-4) - strip.turning(u - 1e-4)) / 2e-4, ring.sweep, 1e-4);
      const outward = (20 / 570) * local.pitch;
      near(apart(before.root, after.root) / 2e-4, Math.hypot(ring.innerRadius * ring.sweep, outward), 0.03);
    }
  });

  test('is refused out of range, and noted on an involute flight', async () => {
    expect((await refusalOf(() => calc({ ...NINE_INCH, settle: 100 }))).message).toMatch(/from -1 to 2/);
    const { warnings } = await calc({ od: 150, root: 58, pitch: 52, settle: 1 });
    expect(warnings).toContain('An involute flight is not stretched, so settle is not used.');
  });
});

describe('acrossInFlat', () => {
  test('is plain for an involute flight and a textbook blank', () => {
    for (const job of [NINE_INCH, TAPER, { ...NINE_INCH, method: 'involute' }, { ...TAPER, method: 'involute' }])
      expect(flightOf({ ...job, settle: job.method === method ? 0 : 1 }).acrossInFlat(0.5, 0.3)).toBe(0.3);
  });

  // The separate solver's r(ρ), in mm from the root of the blank.
  test.each([
    [0, 0],
    [0.1, 7.897],
    [0.25, 19.595],
    [0.5, 38.979],
    [0.8, 62.276],
    [1, 77.857],
  ])('follows the plate at %d of the way out', (across, flat) => {
    near(77.857 * flightOf({ ...NINE_INCH, settle: 1, hand: 'left' }).acrossInFlat(0.2, across), flat, 0.01);
    near(77.857 * flightOf({ ...NINE_INCH, settle: 0.5 }).acrossInFlat(0, across), (flat + 77.857 * across) / 2, 0.01);
    const taper = { ...NINE_INCH, od: 300, odEnd: 228.6, pitch: 100, pitchEnd: 228.6, coils: 2, settle: 1 };
    near(77.857 * flightOf(taper).acrossInFlat(2, across), flat, 0.01);
  });
});
