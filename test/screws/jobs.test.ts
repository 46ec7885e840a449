import { expect, test } from 'vitest';
import { calc, cut, readJob } from '../../src/index.js';
import { override } from '../../src/job/inherit.js';
import { resolveJob } from '../../src/job/resolve.js';
import { planJob } from '../../src/parts/plan.js';
import { distanceTo, shapesOf } from '../support/outside-geometry.js';
import { refusalOf } from '../support/refusal.js';
import { apart, edgesOf, written } from '../support/written.js';

const FLIGHT = { method: 'sectional', od: 300, root: 100, pitch: 200, thickness: 4 };
const FEEDER = {
  ...FLIGHT,
  holeDiameter: 10,
  sections: [
    { pitch: 'half', length: 300, holes: 5 },
    { coils: 2, odEnd: 240, split: 'auto' },
    { bare: 100 },
    { coils: 0.5, hand: 'left', band: 20 },
  ],
};
const planOf = (job) => planJob(resolveJob(job));

test('a report with sections opens as a job and makes the same parts, numbered along the screw', async () => {
  const first = await cut({ ...FEEDER, sheet: '1000x600', format: 'dxf', effort: 'quick' });
  const json = first.files.find(({ name }) => name.endsWith('.json'));
  const again = await cut(await readJob(json.bytes, json.name));
  const drawings = ({ files }) =>
    files.filter(({ name }) => name.endsWith('.dxf')).map(({ bytes }) => Buffer.from(bytes).toString());
  expect(drawings(again)).toEqual(drawings(first));
  const { sections, parts } = first.report.screws[0];
  const count = parts.findLast(({ role }) => role === 'flight').last;
  const joints = sections.flatMap(({ jointPlaces = [] }) => jointPlaces);
  // No joint crosses the bare stretch, which the last part follows.
  expect(joints.map(({ number }) => number)).toEqual(Array.from({ length: count - 2 }, (_, index) => index + 1));
  const split = sections[1].split as number;
  if (Number.isInteger(split)) expect(joints[2].distance).toBeCloseTo(300 + 200 / split, 4);
  expect(joints[1].distance).toBeCloseTo(300, 4);
});

test('flags, units and trade words reach the sections', async () => {
  const file = {
    ...FEEDER,
    units: 'mm',
    material: 'mild steel',
    sections: FEEDER.sections.with(1, { coils: 2, thickness: 6 }),
  };
  const { screws } = await calc(override(file, { units: 'in', thickness: '10ga', root: 'NPS 3' }));
  const [first, second, bare] = screws[0].sections;
  expect(
    [first.pitch, first.length, first.holes.diameter, bare.length].map((inches) => Math.round(inches * 2540) / 100),
  ).toEqual([150, 300, 10, 100]);
  expect([first.thickness, second.thickness, first.root]).toEqual([0.1345, 0.1345, 3.5]);
});

test('a size with no count is pointed out, unless a section or another screw uses it', async () => {
  const idle = async (job) => (await calc(job)).warnings.filter((warning) => /size is given/.test(warning));
  expect(await idle({ ...FLIGHT, notchDepth: 20, holeCircle: 200 })).toHaveLength(2);
  expect(await idle({ ...FLIGHT, holeDiameter: 9, sections: [{ holes: 4 }, { coils: 1 }] })).toEqual([]);
  expect(await idle({ ...FLIGHT, holeDiameter: 9, screws: [{ holes: 4 }, { coils: 1 }] })).toEqual([]);
  expect(await idle({ ...FLIGHT, sections: [{ holes: 4, holeDiameter: 9 }, { holeDiameter: 9 }] })).toEqual([
    expect.stringMatching(/^In section 2 .* no holes are cut/),
  ]);
  expect(await idle({ ...FLIGHT, notchFold: 0 })).toEqual([]);
});

test.for([
  ['notchDepth', { notches: 4, notchDepth: 120, notchWidth: 20 }],
  ['notchWidth', { notches: 8, notchDepth: 20, notchWidth: 200, overlap: 10, mount: 'drum' }],
  ['holeDiameter', { holes: 6, holeDiameter: 70, notches: 6, notchDepth: 20, notchWidth: 30 }],
  ['holeDiameter', { method: 'involute', holes: 16, holeDiameter: 30, holeCircle: 170, split: 'board' }],
  ['band', { band: 250 }],
] as const)('too large a %s is refused with a size that works', async ([option, features]) => {
  let job = { ...FLIGHT, coils: 3, ...features };
  for (let step = 0; step < 2 && !(await calc(job).catch(() => false)); step++) {
    const { fix } = (await refusalOf(() => calc(job))).problems[0];
    expect(fix.option).toBe(option);
    job = { ...job, [option]: Number(fix.value) };
  }
  await calc(job);
  expect((await refusalOf(() => calc({ ...job, [option]: job[option] * 1.03 }))).problems[0].option).toBe(option);
});

test('a joint that gives way leaves no sliver before the next one', () => {
  for (let notchWidth = 100; notchWidth < 300; notchWidth += 7) {
    const [{ spans }] = planOf({
      ...FLIGHT,
      coils: 2,
      split: 8,
      notches: 1,
      notchDepth: 20,
      notchWidth,
      holes: 5,
      holeDiameter: 12,
    });
    expect(Math.min(...spans.map(({ from, to }) => to - from))).toBeGreaterThan(0.0249);
  }
});

test('no joint on a square shaft ends a part in a needle', async () => {
  const job = {
    od: 240,
    root: 87,
    pitch: 140,
    thickness: 2,
    coils: 2,
    split: 4,
    rootShape: 'square',
    method: 'involute',
  };
  const { on, report } = await written(job);
  const sharpest = ({ points }) =>
    Math.min(
      ...points.map((at, index) => {
        const [a, b] = [points.at(index - 1), points[(index + 1) % points.length]];
        return Math.acos(
          Math.max(-1, ((a.x - at.x) * (b.x - at.x) + (a.y - at.y) * (b.y - at.y)) / apart(a, at) / apart(b, at)),
        );
      }),
    );
  // The start of the flight cannot move aside, so it is pointed out.
  expect(on('CUT').filter((part) => sharpest(part) < 0.3)).toHaveLength(1);
  expect(report.warnings.join()).toMatch(/thin point/);
});

test('a hole is left out where the section before would lap over it', async () => {
  const holesWith = async (overlap: number) =>
    (await calc({ ...FLIGHT, sections: [{ overlap }, { holes: 12, holeDiameter: 8 }] })).screws[0].sections[1].holes
      .count;
  expect([await holesWith(10), await holesWith(30)]).toEqual([12, 11]);
});

test('a band ends with its section, unless the next has one too', () => {
  const lastBand = (band: number) =>
    planOf({ ...FLIGHT, overlap: 15, sections: [{ band: 30 }, { band }] })[0].parts.at(-1);
  expect(lastBand(0).span).toEqual({ from: 0, to: 1 });
  expect(lastBand(0).notes.map(({ text }) => text)).toEqual(['START', 'END']);
  expect(lastBand(30).span.to).toBeGreaterThan(1);
});

test('a tapered involute flight at its least angle can still lap over the next, and carry a band', async () => {
  const sections = [
    { pitch: 120, pitchEnd: 220, coils: 1.5, band: 20 },
    { pitch: 220, band: 20 },
  ];
  const { files } = await cut({ od: 300, root: 100, overlap: 40, sections, format: 'dxf,stl', effort: 'quick' });
  const { bytes } = files.find(({ name }) => name.endsWith('.stl'));
  const view = new DataView(bytes.buffer);
  for (let at = 84; at < bytes.length; at += 50)
    if (Number.isNaN(view.getFloat32(at, true))) throw new Error(`NaN at ${at}`);
  expect(bytes.length).toBeGreaterThan(1e4);
});

test('a press line keeps clear of the side of a notch that it would run along', async () => {
  // The sides of each notch fall 0.2 mm short of a press line.
  const notchWidth = Math.hypot(300 * Math.PI, 200) / 12 - 0.4;
  const { on } = await written({ ...FLIGHT, notches: 3, notchDepth: 30, notchWidth, bendLines: 12 });
  const sides = on('CUT')
    .flatMap(edgesOf)
    .filter(({ sweep, length }) => sweep === 0 && Math.abs(length - 30) < 0.01);
  const lines = on('BEND').flatMap(shapesOf);
  expect(sides).toHaveLength(6);
  for (const { from, to } of sides)
    expect(distanceTo({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, lines)).toBeGreaterThan(10);
});

test('the wrap of a tapered square bar has four flats of the ordered size', async () => {
  const { read } = await written({ ...FLIGHT, rootShape: 'square', rootEnd: 60, coils: 2, wrap: true });
  const [paths] = read(/wrap\.dxf$/);
  const lengths = edgesOf(paths.find(({ layer }) => layer === 'CUT')).map(({ length }) => length);
  // The wrap runs on for 10 mm past each end, where the bar has changed by 1 mm more.
  const seam = Math.hypot(420, 21, 21);
  const expected = [59, 59, 59, 59, 101, 101, 101, 101, seam, seam];
  expect(lengths.sort((a, b) => a - b)).toEqual(expected.map((length) => expect.closeTo(length, 3)));
  expect(paths.filter(({ layer }) => layer === 'LABEL').length).toBeGreaterThan(10);
});

test('a settled blank keeps its holes evenly round the shaft, and near their share of its width', async () => {
  const { on, report } = await written({
    ...FLIGHT,
    settle: 1,
    holes: 6,
    holeDiameter: 10,
    holeCircle: 220,
    hand: 'left',
  });
  const { innerRadius, outerRadius, sweepPerCoil } = report.screws[0].blank;
  const edges = on('CUT').flatMap(edgesOf);
  const { centre } = edges.find(({ radius }) => Math.abs(radius - outerRadius) < 0.01);
  const holes = on('CUT')
    .map((path) => edgesOf(path)[0])
    .filter(({ radius }) => Math.abs(radius - 5) < 0.01);
  expect(holes).toHaveLength(6);
  for (const hole of holes) {
    const radius = apart(hole.centre, centre);
    expect(Math.abs((radius - innerRadius) / (outerRadius - innerRadius) - 0.6)).toBeLessThan(0.02);
    const chord = 2 * radius * Math.sin((sweepPerCoil * Math.PI) / 360 / 6);
    expect(holes.some((other) => Math.abs(apart(other.centre, hole.centre) - chord) < 0.01)).toBe(true);
  }
});

test('the gauge for a drum stands on the drum, and fills the space between two turns', async () => {
  const { read } = await written({ ...FLIGHT, mount: 'drum', clearance: 4, gauge: true });
  const { points } = read(/gauge\.dxf$/)[0].find(({ layer }) => layer === 'CUT');
  const [low, high] = [Math.min, Math.max].map((end) => end(...points.map(({ y }) => y)));
  const foot = points.filter(({ y }) => y < low + 1e-3).map(({ x }) => x);
  expect(high - low).toBeCloseTo(100 + 15, 3);
  expect(Math.max(...foot) - Math.min(...foot)).toBeCloseTo(200 - 4 * Math.hypot(1, 200 / (296 * Math.PI)), 3);
});

test('in a drum, the glue tabs stand on the outer edge', async () => {
  const paper = { method: 'sectional', od: 150, root: 60, pitch: 60, mount: 'drum', paste: 5 };
  const { on, report } = await written(paper);
  const { innerRadius, outerRadius } = report.screws[0].blank;
  const { centre } = on('CUT')
    .flatMap(edgesOf)
    .find(({ radius }) => Math.abs(radius - innerRadius) < 0.01);
  const radii = on('CUT')[0].points.map((point) => apart(point, centre));
  expect(Math.min(...radii)).toBeCloseTo(innerRadius, 2);
  expect(Math.abs(Math.max(...radii) - outerRadius - 5)).toBeLessThan(0.5);
});

test.for(['right', 'left'])('the tongues of a %s-hand flight all bend up, as their notes say', async (hand) => {
  const tongues = { notches: 3, notchDepth: 30, notchWidth: 40, notchFold: 90 };
  const { on } = await written({ ...FLIGHT, ...tongues, hand, layers: 'cut,bend,down' });
  expect(on('BEND')).toHaveLength(3);
  expect(on('DOWN')).toEqual([]);
});
