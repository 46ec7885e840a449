import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reportLines } from '../../../src/cli/terminal/report-lines.js';
import { subjectsOf } from '../../../src/drawing/print/subjects.js';
import { facetsOf } from '../../../src/drawing/shop/facets.js';
import { calc } from '../../../src/index.js';
import { resolveJob } from '../../../src/job/resolve.js';
import { planJob } from '../../../src/parts/plan.js';
import { aidsOf } from '../../../src/pipeline/outputs/aids.js';
import { blemishes, shopDrawings, wordsOf } from './sheet.js';

const PIPE = { method: 'sectional', od: 300, root: 114, pitch: 250, thickness: 4 };
const NOTCHES = { notches: 4, notchDepth: 25, notchWidth: 30 };

/** With a file for each part and no stock, nothing is nested. */
const pagesOf = (written) => shopDrawings({ ...written, eachPart: true });

/** The marks as the fitter reads them: a name, with the two texts under it and the leader over it. */
function marksOn(pages) {
  return pages.flatMap(({ items }) => {
    const texts = items.filter(({ kind, size }) => kind === 'text' && size === 2.5);
    const leaders = items.flatMap(({ contours = [], ink }) => (ink?.fill ? [] : contours)).map((line) => line.vertices);
    return texts
      .filter(({ text }) => /^(J\d+|start|end)$/.test(text))
      .map(({ text, at }) => {
        const [distance, angle] = texts.filter((other) => other.at.x === at.x && other.at.y < at.y);
        const isOver = (end) => end && Math.abs(end.x - at.x) < 1 && end.y > at.y && end.y < at.y + 3.5;
        const [{ x }] = leaders.find((line) => isOver(line[3]));
        return { name: text, distance: Number(distance.text), angle: Number.parseFloat(angle.text), x };
      });
  });
}

/** Walks along the ordered helix. */
function expectedMarks(sections) {
  const marks = [];
  let [z, degrees, perMm, parts] = [0, 0, 0, 0];
  for (const [index, { bare, pitch, pitchEnd = pitch, coils, split, hand }] of sections.entries()) {
    if (bare) {
      [z, degrees] = [z + bare, degrees + bare * perMm];
      continue;
    }
    const sense = hand === 'left' ? -360 : 360;
    const at = (u) => [z + pitch * u + ((pitchEnd - pitch) * u * u) / 2 / coils, degrees + sense * u];
    if (!sections[index - 1]?.coils) marks.push(['start', ...at(0)]);
    for (let step = 1; step < coils * split; step++) marks.push([`J${++parts}`, ...at(step / split)]);
    parts++;
    marks.push([sections[index + 1]?.coils ? `J${parts}` : 'end', ...at(coils)]);
    [z, degrees] = at(coils);
    perMm = sense / pitchEnd;
  }
  return marks;
}

function expectMarks(pages, sections) {
  const [read, truth] = [marksOn(pages), expectedMarks(sections)];
  expect(read.map(({ name }) => name)).toEqual(truth.map(([name]) => name));
  for (const [index, [, distance, angle]] of truth.entries()) {
    expect(Math.abs(read[index].distance - distance)).toBeLessThan(0.0051);
    expect(Math.abs(Math.sin(((read[index].angle - angle) * Math.PI) / 360))).toBeLessThan(0.0005);
  }
  expect(pages.flatMap((page) => blemishes(page, 9))).toEqual([]);
}

const flights = fc.record(
  {
    pitch: fc.integer({ min: 150, max: 330 }),
    coils: fc.integer({ min: 2, max: 14 }).map((quarters) => quarters / 4),
    split: fc.constantFrom(1, 2, 3, 8),
    hand: fc.constantFrom('right', 'left'),
    pitchEnd: fc.constant(200),
  },
  { requiredKeys: ['pitch', 'coils', 'split', 'hand'] },
);
const bare = fc.record({ bare: fc.integer({ min: 20, max: 3000 }) });
const listsOf = (flight) =>
  fc
    .array(fc.oneof({ arbitrary: flight, weight: 3 }, { arbitrary: bare, weight: 1 }), { minLength: 2, maxLength: 5 })
    .filter((sections) => sections.some(({ coils }) => coils));

describe('the side view', () => {
  it('gives each joint and each end of a flight where the ordered helix has it', () =>
    fc.assert(
      fc.asyncProperty(
        listsOf(flights),
        fc.constantFrom({}, { weldGap: 3 }, { mount: 'drum' }),
        async (sections, more) => expectMarks(await pagesOf({ ...PIPE, ...more, sections }), sections),
      ),
      { seed: 16, numRuns: 12 },
    ));

  it.each([
    [2, { pitch: 250, coils: 3, split: 1 }],
    [200, { pitch: 250, coils: 50.25, split: 4 }],
  ])('of a plain screw with %i joints has them all', async (_, flight) => {
    expectMarks(await pagesOf({ ...PIPE, ...flight }), [flight]);
  });

  it('marks the laps of involute flights where the next part starts', async () => {
    const sections = [
      { pitch: 200, coils: 1.5, split: 3 },
      { bare: 330 },
      { pitch: 280, coils: 2, split: 2, hand: 'left' },
    ];
    expectMarks(await pagesOf({ ...PIPE, method: 'involute', overlap: 8, sections }), sections);
  });

  it('leads each figure to its own place, however they crowd', async () => {
    const sections = [{ coils: 2, split: 12 }, { bare: 4000 }, { coils: 1 }];
    const marks = marksOn(await pagesOf({ ...PIPE, sections }));
    const [first, last] = [marks[0], marks.at(-1)];
    expect(marks).toHaveLength(27);
    for (const { x, distance } of marks) expect((x - first.x) / (last.x - first.x)).toBeCloseTo(distance / 4750, 4);
  });

  it('says where it stops on a very long screw', async () => {
    const pages = await pagesOf({ ...PIPE, pitch: 100, coils: 50, split: 10 });
    expect(marksOn(pages)).toHaveLength(400);
    expect(wordsOf(pages)).toContain('leaves out 101 of the marks');
  });

  it('leaves the notches out of the plate', () => {
    const [plan] = planJob(resolveJob({ ...PIPE, ...NOTCHES, coils: 1 }));
    const faces = facetsOf(plan, 1, 0.1).filter(({ kind }) => kind === 'face');
    // The middle of the first notch is at 45°, where the flight has risen an eighth of its pitch.
    const radii = faces.flatMap(({ corners }) =>
      corners
        .filter(({ x, y }) => Math.abs(Math.atan2(y, x) - Math.PI / 4) < 0.088)
        .map(({ x, y }) => Math.hypot(x, y)),
    );
    expect(radii.filter((radius) => radius > 126 && radius < 149)).toEqual([]);
    expect(Math.min(...radii.filter((radius) => radius > 100))).toBeCloseTo(125, 0);
  });
});

it('keeps its text apart and on the paper, whatever the sections have', () => {
  const features = fc.constantFrom(
    NOTCHES,
    { ...NOTCHES, notchFold: 90 },
    { holes: 5, holeDiameter: 10 },
    { band: 30 },
    { band: 30, odEnd: 340 },
    { method: 'involute', starts: 2 },
  );
  const featured = fc.tuple(flights, features).map(([{ pitchEnd: _, ...flight }, more]) => ({ ...flight, ...more }));
  const mounts = fc.constantFrom({}, { mount: 'drum', wrap: true }, { rootShape: 'square', root: 80 });
  return fc.assert(
    fc.asyncProperty(fc.array(featured, { minLength: 1, maxLength: 3 }), mounts, async (list, mount) => {
      const sections = list.flatMap((section) => [section, { bare: 200 }]);
      const pages = await pagesOf({ ...PIPE, ...mount, sections });
      expect(pages.flatMap((page) => blemishes(page, 9))).toEqual([]);
    }),
    { seed: 16, numRuns: 10 },
  );
});

describe('the words', () => {
  const sections = [{ coils: 2 }, { coils: 1, pitch: 330 }, { coils: 1, hand: 'left' }, { bare: 100 }, { coils: 2 }];

  it('are said once for a screw, with the part numbers that run along it', async () => {
    const sheet = wordsOf(await pagesOf({ ...PIPE, sections }));
    const report = reportLines(await calc({ ...PIPE, sections }))
      .join(' ')
      .replace(/\s+/g, ' ');
    for (const words of [sheet, report]) {
      for (const once of ['not been tried in steel', 'set settle to 1'])
        expect(words.split(once), once).toHaveLength(2);
      expect(words).toContain('2 parts per flight, the last of them joined to the next section');
    }
    expect(sheet.match(/Trial card|Assembly/g)).toEqual(['Trial card', 'Assembly']);
    expect(sheet).toMatch(/Form one coil of section 2 .* trial JOB --section 2 /);
    expect(sheet).toMatch(/For parts 1–3, 5–6: [^.]* anticlockwise .* For part 4: [^.]* runs clockwise/);
    expect(sheet).toMatch(/Fit parts 1–6 .* At J3, parts 3 and 4 [^.]* V.* Leave 100 mm bare between parts 4 and 5/);
  });

  it('speak of the outside diameter in a drum', async () => {
    const job = { ...PIPE, mount: 'drum', clearance: 2, wrap: true };
    const { od, odError, gripPitch } = (await calc(job)).screws[0].sectional.idealDies;
    expect(odError).toBeCloseTo(od - 298, 1);
    expect(gripPitch).toBeUndefined();
    const words = wordsOf(await pagesOf(job));
    expect(words).toMatch(/too large for the drum: outside Ø.*Try the coil in the drum.*wrap inside the drum/);
    expect(words).not.toMatch(/shaft|pipe|loose/);
  });

  it('put the bevel of a flight in a drum on its outer edge', async () => {
    const words = wordsOf(await pagesOf({ ...PIPE, method: 'involute', mount: 'drum', bevel: true }));
    expect(words).toMatch(/outer edge has extra stock for a bevel\. Take it off the unmarked face by [\d.]+°/);
  });

  it('do not take a square bore or a notched edge for the plain ring', async () => {
    const words = wordsOf(await pagesOf({ ...PIPE, ...NOTCHES, rootShape: 'square', root: 80 }));
    expect(words).toContain('The model is of the plain ring, without the square bore and notches.');
    expect(words).toContain('Take the square bore and notches from the cutting files');
    expect(words).not.toMatch(/inner chord|grip|measured-bore/);
  });

  it('draw a blank again only if it differs', async () => {
    const list = [{ coils: 1 }, { coils: 1, ...NOTCHES, notchFold: 90 }, { coils: 1 }];
    const words = wordsOf(await pagesOf({ ...PIPE, sections: list }));
    expect(words).toMatch(/The blank of part 1,.*The blank of part 2,.*same as that of section 1/);
  });

  it('tell the panels of a wrap apart in the print', () => {
    const job = resolveJob({ ...PIPE, name: 'a', wrap: true, sections: [{ coils: 1 }, { coils: 1, rootEnd: 80 }] });
    const names = subjectsOf(aidsOf(job, planJob(job))[0].parts).map(({ name }) => name);
    expect(names).toEqual(['a, wrap, panel 1 of 2', 'a, wrap, panel 2 of 2']);
  });
});
