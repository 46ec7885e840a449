import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wires } from '../../src/index.js';
import { WIRES_OPTIONS } from '../../src/inspect/options.js';
import { readSettings } from '../../src/inspect/settings.js';
import { ARCHIMEDEAN } from '../../src/inspect/wires/archimedean.js';
import { GENERAL, offsetPoint } from '../../src/inspect/wires/general.js';
import { INVOLUTE } from '../../src/inspect/wires/involute.js';
import { specimenOf } from '../../src/inspect/wires/thread.js';

const threadOf = (input: object) => specimenOf(readSettings(WIRES_OPTIONS, input), {}).nominal;
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e4 }).map((n) => min + ((max - min) * n) / 1e4);
const toDegrees = (radians: number) => (radians * 180) / Math.PI;

test('Laczik’s tapered thread, Appendix I', async () => {
  const cone = Math.atan(0.15);
  const lead = 4 * Math.cos(cone);
  // His flanks are 1.3 apart at a radius of 2, and his first flank is our first.
  const input = {
    lead,
    pitchDiameter: 4,
    thickness: lead - 1.3,
    axialAngle: toDegrees(Math.atan(0.5)),
    taper: toDegrees(cone),
    wire: 1.1,
  };
  // He fixes the angle of the point of contact, where we fix that of the wire.
  const contact = (-0.08 * Math.PI) / Math.cos(cone);
  let position = 0;
  for (let round = 0; round < 8; round++) {
    const thread = threadOf({ ...input, position });
    const height = GENERAL.seat(thread, 1.1)?.contacts[0] ?? Number.NaN;
    position = ((contact - offsetPoint(thread, 0, height, 1.1).turn) * lead) / (2 * Math.PI);
  }
  expect((await wires({ ...input, position })).report.overWires).toBe(5.039346);
});

test('the general solver agrees with the equations of both worms', () => {
  const worms = fc.record({
    form: fc.constantFrom('archimedean', 'involute'),
    module: between(0.5, 25),
    quotient: between(7, 40),
    starts: fc.integer({ min: 1, max: 6 }),
    pressureAngle: between(12, 35),
    share: between(0.4, 0.6),
    size: between(0.9, 1.3),
  });
  const agrees = fc.property(worms, ({ quotient, share, size, ...worm }) => {
    const thread = threadOf({
      ...worm,
      pitchDiameter: worm.module * quotient,
      thickness: share * Math.PI * worm.module,
    });
    const special = worm.form === 'involute' ? INVOLUTE : ARCHIMEDEAN;
    const best = special.bestWire(thread);
    expect(GENERAL.bestWire(thread)).toBeCloseTo(best, 8);
    const [wanted, found] = [special, GENERAL].map((solver) => solver.seat(thread, best * size));
    // A thin wire in a steep involute worm would touch inside the base cylinder, where there is no flank.
    if (!wanted) return void expect([worm.form, found]).toEqual(['involute', undefined]);
    expect(found?.centreRadius).toBeCloseTo(wanted.centreRadius, 8);
    expect(found?.contacts[1]).toBeCloseTo(wanted.contacts[1], 7);
  });
  fc.assert(agrees, { seed: 7, numRuns: 300 });
});

/** The least of a function of two numbers, by a grid that shrinks round its best point. */
function least(f: (a: number, b: number) => number, reach: [number, number]) {
  let best = { a: 0, b: 0, value: f(0, 0) };
  for (let size = 1; size > 1e-7; size *= 0.7) {
    const { a, b } = best;
    for (let cell = 0; cell < 25; cell++) {
      const next = [a + ((cell % 5) - 2) * size * reach[0], b + (Math.floor(cell / 5) - 2) * size * reach[1]];
      const value = f(next[0], next[1]);
      if (value < best.value) best = { a: next[0], b: next[1], value };
    }
  }
  return best.value;
}

test('the ball is one radius from each flank, for unequal arcs on a taper', () => {
  const arc = fc.oneof(fc.constant(0), between(25, 80), between(-80, -25));
  const threads = fc.record({
    axialAngle: between(15, 40),
    secondAngle: between(10, 40),
    flankRadius: arc,
    secondFlankRadius: arc,
    taper: between(-8, 8),
    position: between(-20, 20),
    starts: fc.integer({ min: 1, max: 5 }),
  });
  const touches = fc.property(threads, (shape) => {
    const seat = GENERAL.seat(threadOf({ ...shape, pitch: 6, pitchDiameter: 40 }), 3.3);
    if (!seat) throw new Error('No seat.');
    const rise = (6 * shape.starts) / (2 * Math.PI);
    const sides = [
      [1, shape.axialAngle, shape.flankRadius],
      [-1, shape.secondAngle, shape.secondFlankRadius],
    ];
    for (const [sign, degrees, radius] of sides) {
      const angle = (degrees * Math.PI) / 180;
      // `along` is measured on the flank, from the pitch line.
      const distance = (along: number, turn: number) => {
        const lean = radius ? angle + along / radius / 2 : angle;
        const chord = radius ? 2 * radius * Math.sin(along / radius / 2) : along;
        const r =
          20 + chord * Math.cos(lean) + Math.tan((shape.taper * Math.PI) / 180) * (shape.position + rise * turn);
        const z = rise * turn + sign * (1.5 + chord * Math.sin(lean));
        return Math.hypot(r * Math.cos(turn) - seat.centreRadius, r * Math.sin(turn), z - seat.centreShift);
      };
      expect(least(distance, [1, 0.05])).toBeCloseTo(1.65, 8);
    }
  });
  fc.assert(touches, { seed: 7, numRuns: 60 });
});

test('a table of an arc measures as the arc does, in any order and facing either way', async () => {
  const thread = { pitch: 10, starts: 2, pitchDiameter: 50, wire: 5.5 };
  const angles = Array.from({ length: 21 }, (_, step) => 0.2 + (0.3 * ((step * 8) % 21)) / 20);
  const profile = angles.map((angle) => [25 + 30 * (Math.sin(angle) - Math.sin(Math.PI / 9)), -30 * Math.cos(angle)]);
  const mirrored = profile.map(([radius, z]) => ({ radius, z: 7 - z }));
  const { report: arc } = await wires({ ...thread, axialAngle: 20, flankRadius: 30 });
  const { report: table } = await wires({ ...thread, profile, secondProfile: mirrored });
  expect(table.overWires).toBeCloseTo(arc.overWires, 4);
  expect(table.bestWire).toBeCloseTo(arc.bestWire ?? 0, 3);
});

test('a ball sits in the pointed arch of a ball screw where it was designed to', async () => {
  // With almost no lead angle, a ball of 6 that touches at 45° has its centre 3 sin 45° over the contact.
  const groove = 6 * Math.SQRT1_2;
  const { report } = await wires({
    pitch: 10,
    pitchDiameter: 5000,
    thickness: 10 - groove,
    axialAngle: 45,
    flankRadius: -3.2,
    wire: 6,
  });
  expect(report.bestWire).toBeCloseTo(6, 4);
  expect(report.overWires).toBeCloseTo(5000 + groove + 6, 4);
});

test('on a taper, the largest wire touches where the cone of the crests is lowest', async () => {
  const thread = { pitch: 4, pitchDiameter: 100, od: 102, axialAngle: 30, taper: 10 };
  const { largestWire = 0 } = (await wires(thread)).report;
  const { contactDiameters } = (await wires({ ...thread, wire: largestWire - 1e-6 })).report;
  // The second flank, at z = −1 − h tan 30°, meets the cone h = 1 + z tan 10°.
  const [flank, cone] = [Math.tan(Math.PI / 6), Math.tan(Math.PI / 18)];
  expect(contactDiameters[1]).toBeCloseTo(100 + (2 * (1 - cone)) / (1 + flank * cone), 4);
});
