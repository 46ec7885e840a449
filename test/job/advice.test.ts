import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProblemList, refuse } from '../../src/errors.js';
import { SECTION_OPTIONS } from '../../src/job/options.js';
import { withSoundAdvice } from '../../src/pipeline/advice.js';
import { prepareCut } from '../../src/pipeline/cut.js';
import { refusalOf } from '../support/refusal.js';

function problemsOf(job) {
  const problems = new ProblemList();
  problems.attempt({}, () => prepareCut(job));
  return problems.found;
}

/** Takes each fix as a user would, in the entry that it names. */
function follow(job, taken = []) {
  const problems = problemsOf(job);
  const { fix, entry, section } = problems.findLast((problem) => problem.fix) ?? {};
  if (!fix) return { taken, runs: problems.length === 0 };
  if (taken.length > 20) throw new Error(`The advice does not end: ${taken.join(', ')}`);
  const change = { [fix.option]: fix.value };
  const changed = (screw) =>
    section && fix.option in SECTION_OPTIONS
      ? { ...screw, sections: screw.sections.with(section - 1, { ...screw.sections[section - 1], ...change }) }
      : { ...screw, ...change };
  const fixed =
    entry && job.screws
      ? { ...job, screws: job.screws.with(entry.index, changed(job.screws[entry.index])) }
      : changed(job);
  return follow(fixed, [...taken, `${fix.option} ${fix.value}`]);
}

test('a crest on a tapered thread is advised away', () => {
  expect(follow({ od: 150, root: 58, pitch: 52, odEnd: 120, flanks: 2, crestWidth: 3 })).toEqual({
    taken: ['flanks 1', 'crestWidth 0'],
    runs: true,
  });
});

test('checks that undo each other lose their fixes, and others keep theirs', async () => {
  const step = (job) => {
    if (job.hand === 'left') refuse({ message: 'Not left.', fix: { option: 'hand', value: 'right' } });
    if (job.starts === 2) refuse({ message: 'Not right.', fix: { option: 'hand', value: 'left' } });
  };
  const problemFor = async (job) => (await refusalOf(() => withSoundAdvice(job, step))).problems[0];
  expect(await problemFor({ hand: 'left', starts: 2 })).toEqual({ message: 'Not left.' });
  expect((await problemFor({ hand: 'left' })).fix).toEqual({ option: 'hand', value: 'right' });
});

test('following the fixes ends in a job that runs, or in a message with no fix', () => {
  const one = fc.constantFrom;
  const sizes = { od: one(80, 150, 400), root: one(20, 58, 'DN50'), pitch: one(15, 52, 150, 'half', '0.1D') };
  const extras = {
    odEnd: one(70, 120, 150),
    rootEnd: one(30, 65),
    pitchEnd: one(40, 'full'),
    method: one('involute', 'sectional'),
    flankAngle: one(0, 5, 30, 60, 89),
    flanks: one(1, 2),
    crestWidth: one(0.2, 3, 20),
    thickness: one(0.3, 3, 8),
    minBendRadius: one(0, 12),
    paste: one(0.1, 5, 60),
    bendLines: one(1, 2, 12),
    starts: one(2, 5),
  };
  const seldom = Object.entries(extras).map(([key, values]) => [
    key,
    fc.oneof(
      { arbitrary: fc.constant(undefined), weight: key.endsWith('End') ? 9 : 2 },
      { arbitrary: values, weight: 1 },
    ),
  ]);
  const screw = fc.record({ ...sizes, ...Object.fromEntries(seldom) });
  const print = fc.record({ paper: one(undefined, 'a4'), printMargin: one(6, 6, 90), printOverlap: one(10, 10, 150) });
  const jobs = fc
    .tuple(fc.array(screw, { minLength: 1, maxLength: 2 }), print)
    .map(([screws, top]) => (screws.length === 1 ? { ...top, ...screws[0] } : { ...top, screws }));
  const ends = fc.sample(jobs, { seed: 13, numRuns: 120 }).map((job) => follow(job));
  const advised = ends.filter(({ taken }) => taken.length > 0);
  expect(advised.length).toBeGreaterThan(60);
  expect(advised.filter(({ runs }) => runs).length).toBeGreaterThan(advised.length / 2);
});

test('so does following the fixes for features and sections', () => {
  const one = fc.constantFrom;
  const features = fc.tuple(
    one(
      {},
      { notches: 3, notchDepth: 200, notchWidth: 30 },
      { notches: 8, notchDepth: 20, notchWidth: 300, notchFold: 90 },
    ),
    one({}, { holes: 5, holeDiameter: 90 }, { holes: 16, holeDiameter: 30, holeCircle: 400 }),
    one({}, {}, {}, { band: 400 }, { paste: 60 }, { flanks: 2 }, { bevel: true }),
    one({}, { mount: 'drum' }, { rootShape: 'square' }, { mount: 'drum', rootShape: 'square' }),
    one({}, { overlap: 15 }, { weldGap: 3, kerf: 1 }),
    one({ method: 'sectional' }, { method: 'involute' }, { flankAngle: 5 }),
    one({ coils: 2 }, { coils: 2, odEnd: 240 }, { sections: [{ coils: 1 }, { bare: 200 }, { coils: 1.5, pitch: 90 }] }),
  );
  const ends = fc
    .sample(features, { seed: 16, numRuns: 50 })
    .map((parts) => follow(Object.assign({ od: 300, root: 90, pitch: 150, thickness: 3 }, ...parts)));
  expect(ends.filter(({ taken, runs }) => taken.length > 0 && runs).length).toBeGreaterThan(25);
});
