// The written DXF is read by an outside parser and formed in 3D by other maths, which knows only the shaft.
import fc from 'fast-check';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { calc } from '../../src/index.js';
import { flat, foldUp, screwOf, solve, turnAbout } from '../support/fold.js';
import type { DxfPath } from '../support/read-dxf.js';
import { apart, edgesOf, sum, written } from '../support/written.js';

const between = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

const screws = fc
  .record({
    root: between(20, 300),
    odRatio: between(1.3, 4),
    pitchRatio: between(0.3, 1.3),
    coils: between(1, 4),
    hand: fc.constantFrom('right', 'left'),
    starts: fc.integer({ min: 1, max: 2 }),
    thickness: fc.constantFrom(0, 0.5, 1.5),
    clearance: fc.constantFrom(0, 1),
    split: fc.constantFrom('board', 'coil', 2, 3),
    joint: fc.constantFrom({}, { overlap: 4 }, { weldGap: 1.5 }),
    slit: fc.constantFrom(0, 1),
    file: fc.constantFrom({}, { dxfVersion: 'r12' }),
  })
  .map(({ odRatio, pitchRatio, joint, file, ...rest }) => {
    const od = Math.round(rest.root * odRatio);
    return { ...rest, ...joint, ...file, od, pitch: Math.round(od * pitchRatio), cutOnly: true };
  });

/** The longest part's circles and one of its ends, and the angle of ring in all the parts. */
function measure(cuts: DxfPath[]) {
  const slits = cuts.filter((path) => !path.closed);
  const loops = cuts.filter((path) => path.closed).map(edgesOf);
  const outerSweep = (edges) => sum(edges.map(({ sweep }) => Math.max(0, sweep)));
  const parts = loops.filter((edges) => outerSweep(edges) > 0).sort((a, b) => outerSweep(b) - outerSweep(a));
  const { centre, radius } = parts[0].find(({ sweep }) => sweep > 0);
  const lines = [...parts[0].filter(({ sweep }) => sweep === 0), ...slits.flatMap(edgesOf)];
  const end = lines
    .map(({ from, to }) => [from, to].sort((a, b) => apart(a, centre) - apart(b, centre)))
    .find(([root, tip]) => Math.abs(apart(tip, centre) - radius) < 1e-3 && apart(root, centre) < radius);
  return { centre, root: end[0], tip: end[1], count: parts.length, sweep: sum(parts.map(outerSweep)) };
}

function sweepOfOneFlight(blank, job) {
  const middle = (apart(blank.root, blank.centre) + apart(blank.tip, blank.centre)) / 2;
  const joints = blank.count / job.starts - 1;
  return blank.sweep / job.starts + (joints * ((job.weldGap ?? 0) - (job.overlap ?? 0))) / middle;
}

test('involute parts, bent until they grip the shaft, form the screw that was asked for', async () => {
  const property = fc.asyncProperty(screws, between(0.5, 15), async (screw, aboveLimit) => {
    const flankAngle = (await calc(screw)).screws[0].involute.flankAngle + aboveLimit;
    const job = { ...screw, flankAngle };
    const blank = measure((await written(job, 1)).on('CUT'));
    const step = 1e-3;
    const turned = (point, angle) => flat(point).applyMatrix4(turnAbout(blank.centre, angle));
    const formed = (bendRate: number) => {
      const fold = foldUp(
        turned(blank.root, step / 2),
        turned(blank.tip, step / 2),
        turned(blank.tip, step),
        bendRate * step,
      );
      return screwOf(fold.multiply(turnAbout(blank.centre, step)));
    };
    const face = (point, side: number) => flat(point).setZ((side * job.thickness) / 2);
    const shaftRadius = (job.root + job.clearance) / 2;
    const screwFormed = formed(
      solve(0, 20, (rate) => formed(rate).outward(face(blank.root, 1)).length() < shaftRadius),
    );
    const radiusOf = (point: Vector3) => screwFormed.outward(point).length();

    const tipRadius = radiusOf(face(blank.tip, -1));
    expect(Math.abs(2 * tipRadius - job.od)).toBeLessThan(0.01);
    expect(Math.abs(Math.abs(screwFormed.pitch) - job.pitch)).toBeLessThan(0.01);
    expect(screwFormed.pitch > 0 ? 'right' : 'left').toBe(job.hand);
    const coils = (sweepOfOneFlight(blank, job) * screwFormed.angle) / step / (2 * Math.PI);
    expect(Math.abs(coils - job.coils) * Math.PI * job.od).toBeLessThan(0.01);
    const onLine = (share: number) => flat(blank.root).lerp(flat(blank.tip), share);
    const mean = onLine(solve(0, 1, (share) => radiusOf(onLine(share)) > (tipRadius + shaftRadius) / 2));
    const normal = new Vector3(0, 0, 1);
    const lean = Math.atan(Math.abs(normal.dot(screwFormed.outward(mean).normalize()) / normal.dot(screwFormed.axis)));
    expect(Math.abs((lean * 180) / Math.PI - flankAngle)).toBeLessThan(0.01);
  });
  await fc.assert(property, { seed: 1967, numRuns: 40 });
});

test('sectional parts have the edges of the screw that was asked for', async () => {
  const property = fc.asyncProperty(screws, async (screw) => {
    const job = { ...screw, method: 'sectional' };
    const blank = measure((await written(job, 1)).on('CUT'));
    const [inner, outer] = [apart(blank.root, blank.centre), apart(blank.tip, blank.centre)];
    expect(apart(blank.root, blank.tip)).toBeCloseTo(outer - inner, 4);
    const shaft = job.root + job.clearance;
    const od = shaft + 2 * (outer - inner);
    const helix = (diameter: number, pitch: number) => Math.hypot(Math.PI * diameter, pitch);
    const pitch = solve(0, 5000, (guess) => helix(od, guess) / helix(shaft, guess) < outer / inner);
    expect(Math.abs(od - job.od)).toBeLessThan(0.01);
    expect(Math.abs(pitch - job.pitch)).toBeLessThan(0.01);
    expect(Math.abs(sweepOfOneFlight(blank, job) * outer - job.coils * helix(job.od, job.pitch))).toBeLessThan(0.01);
  });
  await fc.assert(property, { seed: 1968, numRuns: 30 });
});
