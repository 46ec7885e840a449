import { expect, test } from 'vitest';
import { calc } from '../../src/index.js';
import { refusalOf } from '../support/refusal.js';
import { apart, edgesOf, PAPER, sum, written } from '../support/written.js';

const THETA = 308.84923;
const MID_RADIUS = (35.15246 + 87.95193) / 2;
const degreesOf = (length: number) => ((length / MID_RADIUS) * 180) / Math.PI;
const sweepsOf = async (job) =>
  (await calc({ ...PAPER, ...job })).screws[0].parts.flatMap(({ first, last, sweep }) =>
    Array(last - first + 1).fill(sweep),
  );
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

test('an overlap lengthens every part but the last', async () => {
  const lapped = THETA + degreesOf(5);
  expect(await sweepsOf({ coils: 3, split: 'coil', overlap: 5 })).toEqual(near([lapped, lapped, THETA]));
});

test('a weld gap is shared by the two parts at a joint', async () => {
  const gap = degreesOf(2);
  expect(await sweepsOf({ coils: 3, split: 'coil', weldGap: 2 })).toEqual(
    near([THETA - gap / 2, THETA - gap, THETA - gap / 2]),
  );
});

test('a slit opens each whole ring, and overlaps can cost another board', async () => {
  // The root corner of one end stands R1·sin(δ − a) + R_g from the other end, where sin a = R_g / R1.
  const opening = Math.asin((3 - 18.77551) / 35.15246) + Math.asin(18.77551 / 35.15246);
  expect((await sweepsOf({ coils: 2.3, slit: 3 }))[0]).toBeCloseTo(360 - (opening * 180) / Math.PI, 3);
  expect(await sweepsOf({ coils: 2.3 })).toHaveLength(2);
  expect(await sweepsOf({ coils: 2.3, overlap: 15 })).toHaveLength(3);
});

test.each(['board', 'coil'])('a flight split by %s never ends inside a gap or a lap', async (split) => {
  const coils = split === 'board' ? 1.168 : 1.002;
  const gapped = await sweepsOf({ coils, split, weldGap: 3 });
  expect(Math.min(...gapped)).toBeGreaterThan(90);
  expect(sum(gapped) + degreesOf(3)).toBeCloseTo(coils * THETA, 3);
  const lapped = await sweepsOf({ coils, split, overlap: 3 });
  expect(sum(lapped) - degreesOf(3) * (lapped.length - 1)).toBeCloseTo(coils * THETA, 3);
});

test('a coil whose overlap would pass 360° is cut as boards, with a note', async () => {
  const { screws, warnings } = await calc({
    method: 'sectional',
    od: 300,
    root: 200,
    pitch: 60,
    coils: 3,
    overlap: 20,
  });
  expect(Math.max(...screws[0].parts.map(({ sweep }) => sweep))).toBe(360);
  expect(warnings[0]).toMatch(/would overlap itself/);
});

test('a whole ring with no slit is two circles and one line, which no kerf offsets', async () => {
  for (const kerf of [0, 0.4]) {
    const cuts = (await written({ ...PAPER, coils: 2, kerf })).on('CUT');
    const circles = cuts.filter((path) => path.vertices.every(({ bulge }) => bulge !== 0));
    expect(circles.map((path) => edgesOf(path)[0].radius)).toEqual(near([35.15246 - kerf / 2, 87.95193 + kerf / 2]));
    const open = cuts.filter(({ closed }) => !closed);
    expect(open.map(({ vertices }) => apart(vertices[0], vertices[1]))).toEqual(near([85.92451 - 29.71827]));
  }
});

test('the last board makes up what the kerf takes from each whole ring', async () => {
  const [plain, cutWide] = [await sweepsOf({ coils: 3 }), await sweepsOf({ coils: 3, kerf: 1 })];
  // Two tangents to R_g that lie 1 mm apart at the middle circle.
  const lost = ((1 / Math.sqrt(MID_RADIUS ** 2 - 18.77551 ** 2)) * 180) / Math.PI;
  expect(cutWide[2] - plain[2]).toBeCloseTo(2 * lost, 3);
});

test.each([
  [{ split: 4, coils: 2, overlap: 90 }, /overlap: 90 mm is too long for a part that measures 82\.95 mm/],
  [{ overlap: 400 }, /overlap: 400 mm is too long/],
  [{ split: 4, coils: 2, weldGap: 90 }, /weldGap: 90 mm is too long/],
  [{ coils: 3, slit: 500 }, /slit: 500 mm leaves nothing/],
  [{ coils: 3, slit: 80 }, /slit: 80 mm leaves nothing of the ring. Give less than 70\.3 mm/],
  [{ kerf: 40 }, /kerf: A cut 40 mm wide/],
  [{ thickness: 50, minBendRadius: 0 }, /thickness: 50 mm plate/],
  [{ coils: 1900, split: 60 }, /limit of 100,000 parts/],
  [{ coils: 10, quantity: 20000 }, /limit of 100,000 parts/],
])('%j is refused', async (job, message) => {
  expect((await refusalOf(() => calc({ ...PAPER, ...job }))).message).toMatch(message);
});

test('a flight that is itself a sliver gets a note', async () => {
  expect((await calc({ ...PAPER, length: 1.25 })).warnings).toEqual([expect.stringMatching(/only 0\.024 of a coil/)]);
});
