import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calc, InputError } from '../../src/index.js';
import { orderedFlights, radiusOf, steps, turnsOf } from '../support/ordered-screw.js';
import { refusalOf } from '../support/refusal.js';

const SHAFT = { od: 300, root: 100, method: 'involute' };

/** Each turn of a flight over a grid of radii and angles, as heights by cell. A turn is named by its number. */
function heightsOf(flight, fineness: number) {
  const cells = 60 * fineness;
  const turns = new Map<string, Map<number, number>>();
  for (const radius of steps(50.01, 149.99, 10 * fineness)) {
    // With no taper, one ruling gives the whole helix at this radius.
    const first = flight.atRadius(0, radius);
    if (Math.abs(radiusOf(first) - radius) > 0.01 || radius > flight.od / 2) continue;
    const lead = flight.sign * (turnsOf(first) - flight.start.turns);
    const from = flight.start.turns + flight.sign * (lead - Math.round(lead));
    for (let start = 0; start < flight.starts; start++) {
      for (let cell = Math.floor((from - 2) * cells); cell < (from + 3) * cells; cell++) {
        const u = flight.sign * ((cell + 0.37) / cells - from - start / flight.starts);
        if (u < 0 || u > flight.coils) continue;
        const name = `${start} ${Math.floor(cell / cells)}`;
        turns.set(
          name,
          (turns.get(name) ?? new Map()).set(
            Math.round(radius * 100) * 1e4 + (((cell % cells) + cells) % cells),
            first.z + flight.pitch * u,
          ),
        );
      }
    }
  }
  return turns;
}

/** How far two surfaces pass through each other, leaving aside the two ends that are joined. */
function crossingOf(a, b, isJoined: boolean, fineness: number): number {
  const [earlier, later] = [heightsOf(a, fineness), heightsOf(b, fineness)];
  const depths = [...earlier].flatMap(([under, below]) =>
    [...later].map(([over, above]) => {
      const lead = ([start, turn], { starts }) => Number(turn) - Number(start) / starts;
      const sameStart = Number(under.split(' ')[0]) / a.starts === Number(over.split(' ')[0]) / b.starts;
      if (isJoined && sameStart && lead(under.split(' '), a) === lead(over.split(' '), b)) return 0;
      const gaps = [...below].flatMap(([cell, z]) => (above.has(cell) ? above.get(cell) - z : []));
      return Math.min(Math.max(0, ...gaps), -Math.min(0, ...gaps));
    }),
  );
  return Math.max(...depths);
}

test('flights are refused if they pass through each other, and only then', async () => {
  const one = fc.constantFrom;
  const section = fc.record({
    pitch: one(60, 100, 170),
    coils: one(0.3, 0.8, 1.6),
    flankAngle: one(30, 45, 65),
    hand: one('right', 'left'),
    starts: one(1, 1, 2, 3),
    od: one(300, 300, 220),
  });
  const outcomes = { refused: 0, made: 0 };
  for (const [a, bare, b] of fc.sample(fc.tuple(section, one(0, 0, 15, 60), section), { seed: 16, numRuns: 60 })) {
    const between = (length: number) => ({ ...SHAFT, sections: [a, ...(length ? [{ bare: length }] : []), b] });
    const { screws } = await calc(between(1000));
    const report = { screws: [{ sections: bare ? screws[0].sections : screws[0].sections.toSpliced(1, 1) }] };
    const [first, second] = orderedFlights(between(bare), report);
    const error = await calc(between(bare)).then(
      () => undefined,
      (thrown) => thrown,
    );
    const depthAt = (fineness: number) => crossingOf(first, second, !bare && a.hand === b.hand, fineness);
    // Two corners may cross in a small patch, which only a fine grid finds.
    const depth = depthAt(2) || (error ? depthAt(15) : 0);
    outcomes[error ? 'refused' : 'made']++;
    expect(depth > 0, JSON.stringify({ a, bare, b, depth })).toBe(error instanceof InputError);
    if (error) await calc(between(bare + Number(/bare length of ([\d.]+)/.exec(error.message)[1])));
  }
  expect(Math.min(outcomes.refused, outcomes.made)).toBeGreaterThan(8);
});

test('a band may not run into the shorter pitch that follows it', async () => {
  const job = (band: number) => ({
    ...SHAFT,
    method: 'sectional',
    thickness: 3,
    sections: [
      { pitch: 200, coils: 2, band },
      { pitch: 80, coils: 2 },
    ],
  });
  expect((await refusalOf(() => calc(job(90)))).message).toMatch(/section 1, or its band/);
  expect((await calc(job(70))).warnings.join()).not.toMatch(/band/);
});

test('opposite hands meet in a V, and the bare length that is offered parts them', async () => {
  const job = (...middle) => ({
    ...SHAFT,
    method: 'sectional',
    thickness: 5,
    pitch: 200,
    sections: [{ coils: 1 }, ...middle, { coils: 1, hand: 'left' }],
  });
  const bare = Number(/meet in a V.*bare length of ([\d.]+)/.exec((await calc(job())).warnings.join())[1]);
  expect(bare).toBeCloseTo(5 * Math.hypot(1, 200 / (100 * Math.PI)), 1);
  expect((await calc(job({ bare }))).warnings.join()).not.toMatch(/in a V/);
});

test('a tongue that would strike the next section is refused with a narrower width', async () => {
  const tongued = { coils: 2, notches: 5, notchDepth: 40, notchWidth: 100, notchFold: 90 };
  const screw = { method: 'sectional', od: 300, root: 100, pitch: 300, thickness: 4 };
  const header = (first, ...between) => ({ ...screw, sections: [first, ...between, { coils: 1, hand: 'left' }] });
  const [{ fix, section }] = (await refusalOf(() => calc(header(tongued)))).problems;
  // The last hinge lies a tenth of a coil and half a tongue before the point of the V, which opens two pitches a coil.
  const hinge = 0.1 + 50 / Math.hypot(Math.PI * 300, 300);
  expect([section, fix.option]).toEqual([1, 'notchWidth']);
  expect(Number(fix.value)).toBeLessThan(2 * 300 * hinge - 4);
  expect(Number(fix.value)).toBeGreaterThan(2 * 300 * 0.1);
  expect((await calc(header(tongued, { bare: 110 }))).screws).toHaveLength(1);
});
