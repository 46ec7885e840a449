import { expect, test } from 'vitest';
import { nestJob } from '../../src/pipeline/cut.js';
import { prepare } from '../../src/pipeline/prepare.js';
import { refusalOf } from '../support/refusal.js';
import { apart, edgesOf, lengthOf, PAPER, written } from '../support/written.js';

const THREAD = { od: 100, root: 70, pitch: 50, flankAngle: 30, flanks: 2, split: 'coil' };
const partsFor = (job) => prepare(job).plan[0].parts;
const foldsOf = ({ pattern }) => [...new Set(pattern.marks.map(({ fold }) => fold))];

test.each(['right', 'left'])('a %s-hand flight is drawn from its concave face, so it is bent up in valleys', (hand) => {
  const [part] = partsFor({ ...PAPER, bendLines: 4, hand });
  expect(part.notes.map(({ text }) => text.split(' ')[1])).toEqual(['up', 'up', 'up', 'up']);
  expect(foldsOf(part)).toEqual(['valley']);
});

test('a taper is engraved from START to END', () => {
  const parts = partsFor({ ...PAPER, flankAngle: 'min', odEnd: 120, coils: 1, split: 2 });
  expect(parts.map(({ notes }) => notes.map(({ text }) => text).join())).toEqual(['START,J1', 'J1,END']);
});

test('a tick on a wide flight is 10 mm long', () => {
  const [{ pattern }] = partsFor({ ...PAPER, od: 300, bendLines: 4, bendMarks: 'ticks' });
  expect(pattern.marks.map(({ contour }) => lengthOf(contour))).toEqual(Array(8).fill(expect.closeTo(10, 6)));
});

test('the tabs of a lone flight fold down, and those of a closed thread up and inward', () => {
  expect(partsFor({ ...PAPER, paste: 4 }).map(foldsOf)).toEqual([['mountain']]);
  expect(partsFor({ ...THREAD, paste: 4 }).map(foldsOf)).toEqual([['valley'], ['valley']]);
});

test('tabs stop where the next part laps over', () => {
  const folded = partsFor({ ...PAPER, coils: 1, split: 2, paste: 4, overlap: 10 }).map(({ pattern }) =>
    lengthOf(pattern.marks.find(({ fold }) => fold).contour),
  );
  expect(folded).toEqual(Array(2).fill(expect.closeTo(Math.hypot(Math.PI * 58, 52) / 2, 4)));
});

test('tabs that would reach the next turn on the shaft are refused', async () => {
  // Square to the helix, turns of 12 mm pitch on this shaft are 11.97 mm apart.
  const { problems } = await refusalOf(() => prepare({ ...PAPER, pitch: 12, paste: 15 }));
  expect(problems).toMatchObject([{ option: 'paste', fix: { value: '11.97' } }]);
});

test('tabs under a crest band are no taller than the band is wide', () => {
  const reach = (paste) => {
    const [{ pattern }] = partsFor({ ...THREAD, crestWidth: 3, paste });
    const [{ centre }] = edgesOf(pattern.marks[0].contour);
    return Math.max(...pattern.shape.outline.vertices.map((vertex) => apart(vertex, centre)));
  };
  expect(reach(6)).toBeCloseTo(reach(4), 6);
  expect(reach(4)).toBeGreaterThan(reach(2) + 0.5);
});

test('the gauge of two starts spans half the pitch', async () => {
  const { read } = await written({ ...PAPER, method: 'sectional', flankAngle: 'min', starts: 2, gauge: true });
  const [{ points }] = read(/gauge\.dxf$/)[0].filter(({ layer }) => layer === 'CUT');
  const lowest = Math.min(...points.map(({ y }) => y));
  const foot = points.filter(({ y }) => y < lowest + 1e-3).map(({ x }) => x);
  expect(Math.max(...foot) - Math.min(...foot)).toBeCloseTo(26, 3);
});

test('a kerf wider than the radius of the bore is refused', async () => {
  const { problems } = await refusalOf(() => prepare({ innerRadius: 2, outerRadius: 50, sweep: 90, kerf: 3 }));
  expect(problems).toMatchObject([{ option: 'kerf', message: expect.stringContaining('inner radius of 2 mm') }]);
});

test('each thickness has sheets of its own, with a gap and a margin as wide as it is thick', async () => {
  const sectors = [8, 12].map((thickness) => ({ innerRadius: 20, outerRadius: 50, sweep: 360, thickness }));
  const { layout } = await nestJob({ sectors, effort: 'quick' }, {});
  expect(layout.sheets).toMatchObject([8, 12].map((thickness) => ({ thickness, gap: thickness, margin: thickness })));
});

test('the wrap has the root lines of two starts half way round the shaft from each other', async () => {
  const { read } = await written({ ...PAPER, coils: 0.25, starts: 2, wrap: true });
  const lines = read(/wrap\.dxf$/)[0].filter(({ layer }) => layer === 'MARK');
  expect(lines).toHaveLength(2);
  expect(apart(lines[0].points.at(-1), lines[1].points.at(-1))).toBeCloseTo(29 * Math.PI, 3);
});
