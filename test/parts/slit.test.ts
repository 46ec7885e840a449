import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveJob } from '../../src/job/resolve.js';
import { planJob } from '../../src/parts/plan.js';
import { shapesOf } from '../support/outside-geometry.js';
import { apart, PAPER, sum } from '../support/written.js';

const LIMIT_ANGLE = { od: 150, root: 58, pitch: 52, coils: 2 };

const planOf = (job) => planJob(resolveJob(job))[0];

/** Between the first third of the outline and the last, by another library. */
function openingOf({ flight: { strip } }, { span, pattern }) {
  const edges = shapesOf(pattern.shape.outline).flatMap((edge) => shortPieces(edge));
  const placeOf = (share: number, side: string) => {
    const point = strip.ruling((strip.uniform ? 0 : span.from) + (span.to - span.from) * share)[side];
    const distances = edges.map((edge) => apart(edge.start, point));
    return distances.indexOf(Math.min(...distances));
  };
  const endBeyond = (share: number) => {
    const [low, high] = [placeOf(share, 'root'), placeOf(share, 'tip')].sort((a, b) => a - b);
    const middle = placeOf(0.5, 'root');
    return low < middle && middle < high ? [...edges.slice(high), ...edges.slice(0, low)] : edges.slice(low, high);
  };
  const [start, end] = [endBeyond(0.3), endBeyond(0.7)];
  const isNear = (a, b) => apart(a.start, b.start) < a.length + b.length + 30;
  return Math.min(...start.flatMap((a) => end.filter((b) => isNear(a, b)).map((b) => a.distanceTo(b)[0])));
}

const shortPieces = (edge) => (edge.sweep > 0.3 ? edge.split(edge.middle()).flatMap(shortPieces) : [edge]);

test.each([
  ['at the limit angle, whose root ends in a cusp', LIMIT_ANGLE],
  ['that leans', { ...PAPER, coils: 2 }],
  ['of the left hand', { ...LIMIT_ANGLE, hand: 'left' }],
  ['that is sectional', { ...LIMIT_ANGLE, method: 'sectional', split: 'board' }],
])('a ring %s is just as open as its slit, at the bore', (_, job) => {
  const plan = planOf({ ...job, slit: 1 });
  expect(openingOf(plan, plan.parts[0])).toBeCloseTo(1, 6);
  expect(sum(plan.spans.map(({ from, to }) => to - from))).toBeCloseTo(2, 9);
});

test('a slit has its width everywhere, less the kerf in the drawn lines, and the parts make the ordered coils', () => {
  const jobs = fc.record({
    flankAngle: fc.constantFrom('min', 25, 45),
    coils: fc.integer({ min: 120, max: 300 }).map((hundredths) => hundredths / 100),
    hand: fc.constantFrom('right', 'left'),
    split: fc.constantFrom('board', 'coil'),
    slit: fc.constantFrom(0.6, 1, 4, 12),
    kerf: fc.constantFrom(0, 0.5),
    extra: fc.constantFrom(
      {},
      { paste: 8 },
      { method: 'sectional' },
      { method: 'sectional', pitchEnd: 70 },
      { method: 'sectional', od: 80, odEnd: 120, rootEnd: 100 },
      { flankAngle: 'min', odEnd: 130, pitchEnd: 60 },
      { flankAngle: 'min', rootEnd: 64, paste: 4 },
    ),
  });
  const property = fc.property(jobs, ({ extra, ...job }) => {
    const plan = planOf({ ...PAPER, ...job, ...extra });
    const { strip } = plan.flight;
    for (const part of plan.parts) {
      expect([part.pattern.shape.holes, part.pattern.slits]).toEqual([[], []]);
      if (strip.turning(part.span.to) - strip.turning(part.span.from) < Math.PI) continue;
      expect(openingOf(plan, part)).toBeGreaterThan(job.slit - job.kerf - 0.002);
    }
    expect(sum(plan.spans.map(({ from, to }) => to - from))).toBeCloseTo(job.coils, 4);
  });
  fc.assert(property, { seed: 12, numRuns: 120 });
});

test('a slit no wider than the kerf is the single cut that parts the ring', () => {
  const spansWith = (slit: number) => planOf({ ...LIMIT_ANGLE, kerf: 1, slit }).spans;
  expect(spansWith(1)).toEqual(spansWith(0));
});
