import fc from 'fast-check';
import { Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { developFlight } from '../../src/develop/flight.js';
import { developTaperedInvolute } from '../../src/develop/tapered-involute.js';
import { developTaperedSectional } from '../../src/develop/tapered-sectional.js';
import { contoursOf } from '../../src/geometry/contour.js';
import { distanceToSegment, segmentLength, tangentAt } from '../../src/geometry/segment.js';
import { calc } from '../../src/index.js';
import { resolveJob } from '../../src/job/resolve.js';
import { planJob } from '../../src/parts/plan.js';
import { solve } from '../support/fold.js';
import { crossesItself } from '../support/outside-geometry.js';
import { refusalOf } from '../support/refusal.js';
import { apart, edgesOf, PAPER, sum, written } from '../support/written.js';

const screwOf = (job) => resolveJob(job).entries[0].sections[0];
const planOf = (job) => planJob(resolveJob(job))[0];
const CHECK = { root: 60, rootEnd: 100, od: 300, odEnd: 220, pitch: 120, pitchEnd: 200, coils: 4 };

/** The screw in space, by vectors and searches rather than the product's closed forms. Right hand. */
function inSpace(job, baseLeadAngle?: number) {
  const length = (job.coils * (job.pitch + job.pitchEnd)) / 2;
  const cone = (start: number, end: number, z: number) => (start + ((end - start) * z) / length) / 2;
  const onCone = (start: number, end: number, u: number) => {
    const z = job.pitch * u + ((job.pitchEnd - job.pitch) * u * u) / (2 * job.coils);
    return new Vector3(cone(start, end, z), 0, z).applyAxisAngle(new Vector3(0, 0, 1), 2 * Math.PI * u);
  };
  const root = (u: number) => onCone(job.root, job.rootEnd, u);
  if (baseLeadAngle === undefined) return { root, tip: (u: number) => onCone(job.od, job.odEnd, u) };
  const tip = (u: number) => {
    const tangent = root(u + 1e-5).sub(root(u - 1e-5));
    const heading = Math.atan2(tangent.y, tangent.x);
    const steepest = (veer: number) =>
      new Vector3(Math.cos(heading - veer), Math.sin(heading - veer), Math.tan(baseLeadAngle));
    // The plane with this line of steepest ascent must hold the tangent.
    const line = steepest(
      solve(0, Math.PI / 2, (veer) => steepest(veer).setZ(0).dot(tangent) * Math.tan(baseLeadAngle) < tangent.z),
    );
    const at = (run: number) => root(u).addScaledVector(line, run);
    return at(solve(0, 2000, (run) => Math.hypot(at(run).x, at(run).y) > cone(job.od, job.odEnd, at(run).z)));
  };
  return { root, tip };
}

/** Chord sums at two steps, extrapolated. */
function curveLength(curve: (u: number) => Vector3, from: number, to: number): number {
  const chords = (steps: number) => {
    const points = Array.from({ length: steps + 1 }, (_, step) => curve(from + ((to - from) * step) / steps));
    return sum(points.slice(1).map((point, index) => point.distanceTo(points[index])));
  };
  return (4 * chords(120) - chords(60)) / 3;
}

describe('check values', () => {
  test('root 60→100, od 300→220, pitch 120→200, 4 coils, β_g 48°', () => {
    const tanAlpha = Math.sqrt(Math.tan((48 * Math.PI) / 180) ** 2 - (120 / (2 * Math.PI * 90)) ** 2);
    const { strip, surface } = developFlight(screwOf({ ...CHECK, flankAngle: (Math.atan(tanAlpha) * 180) / Math.PI }));
    const formedLength = (across: number) =>
      sum([0, 1, 2, 3].map((coil) => curveLength((u) => new Vector3().copy(surface(u, across).point), coil, coil + 1)));
    expect(sum(strip.edge('root', 0, 4).map(segmentLength))).toBeCloseTo(1174.31, 2);
    expect(sum(strip.edge('tip', 0, 4).map(segmentLength))).toBeCloseTo(3188.486, 2);
    expect(formedLength(0)).toBeCloseTo(1174.31, 2);
    expect(formedLength(1)).toBeCloseTo(3188.486, 2);
    expect(apart(strip.ruling(0).root, strip.ruling(0).tip)).toBeCloseTo(173.416, 3);
    expect(apart(strip.ruling(4).root, strip.ruling(4).tip)).toBeCloseTo(90.468, 3);
    expect(((strip.turning(4) - strip.turning(0)) * 180) / Math.PI).toBeCloseTo(963.548, 3);
  });

  test.each([
    ['involute', 0, developTaperedInvolute],
    ['involute', 3, developTaperedInvolute],
    ['sectional', 3, developTaperedSectional],
  ])('with nothing changing, the %s strip at thickness %d is the plain ring', (method, thickness, develop) => {
    const screw = screwOf({ ...PAPER, method, thickness, coils: 3 });
    const [plain, general] = [developFlight(screw), develop(screw)];
    for (const u of [0, 0.3, 0.77, 1.6, 3]) {
      for (const [from, to] of [
        ['root', 'root'],
        ['root', 'tip'],
        ['tip', 'root'],
        ['tip', 'tip'],
      ]) {
        const reach = ({ strip }) => apart(strip.ruling(0.1)[from], strip.ruling(u)[to]);
        expect(Math.abs(reach(general) - reach(plain))).toBeLessThan(0.001);
      }
      expect(new Vector3().copy(general.surface(u, 1).point).distanceTo(plain.surface(u, 1).point)).toBeLessThan(0.001);
    }
  });
});

describe('random tapers, from the written outlines', () => {
  const ratio = (min: number, max: number) =>
    fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
  const tapers = fc
    .record({
      root: fc.integer({ min: 40, max: 160 }),
      ratios: fc.tuple(ratio(0.75, 1.3), ratio(2, 3.5), ratio(0.85, 1.2), ratio(0.4, 0.9), ratio(0.6, 1.6)),
      coils: fc.constantFrom(2, 2.5, 3),
      split: fc.constantFrom(1, 2),
      hand: fc.constantFrom('right', 'left'),
    })
    .map(({ ratios: [rootEnd, od, odEnd, pitch, pitchEnd], root, ...rest }) => ({
      ...rest,
      root,
      rootEnd: root * rootEnd + 0.5,
      od: root * od,
      odEnd: root * od * odEnd,
      pitch: root * od * pitch,
      pitchEnd: root * od * pitch * pitchEnd,
      cutOnly: true,
    }));

  /** Each part's corners and edge lengths. The outer edge is the one that curves outward. */
  function partsIn(cuts, hand: string) {
    return cuts.map(edgesOf).map((edges) => {
      const ends = edges.filter(({ sweep, length }) => sweep === 0 && length > 5);
      expect(ends).toHaveLength(2);
      const [i, j] = ends.map((end) => edges.indexOf(end));
      const runs = [edges.slice(i + 1, j), [...edges.slice(j + 1), ...edges.slice(0, i)]];
      const [inner, outer] = runs.sort((a, b) => sum(a.map(({ sweep }) => sweep)) - sum(b.map(({ sweep }) => sweep)));
      const rulings = [
        { root: inner.at(-1).to, tip: outer[0].from },
        { root: inner[0].from, tip: outer.at(-1).to },
      ];
      const [start, end] = hand === 'right' ? rulings : rulings.reverse();
      const [rootEdge, tipEdge] = [inner, outer].map((run) => sum(run.map(({ length }) => length)));
      return { start, end, rootEdge, tipEdge, arcs: edges.length };
    });
  }

  test.each(['involute', 'sectional'])('%s parts match the screw in space', async (method) => {
    const property = fc.asyncProperty(tapers, async (taper) => {
      const job = { ...taper, method };
      const { on, report } = await written(job, 5);
      fc.pre(report.screws[0].split === job.split);
      const slope = report.screws[0].involute?.baseLeadAngle;
      const space = inSpace(job, slope && (slope * Math.PI) / 180);
      const parts = partsIn(on('CUT'), job.hand);
      expect(parts).toHaveLength(Math.ceil(job.coils * job.split));
      let previous: (typeof parts)[number];
      for (const index of parts.keys()) {
        const [from, to] = [index / job.split, Math.min(job.coils, (index + 1) / job.split)];
        const [rootEdge, tipEdge] = [curveLength(space.root, from, to), curveLength(space.tip, from, to)];
        const error = (part) => Math.abs(part.rootEdge - rootEdge) + Math.abs(part.tipEdge - tipEdge);
        const part = parts.toSorted((a, b) => error(a) - error(b))[0];
        expect(error(part)).toBeLessThan(0.05 * (to - from));
        expect(part.arcs).toBeLessThan(120);
        const width = ({ root, tip }) => apart(root, tip);
        expect(width(part.start)).toBeCloseTo(space.root(from).distanceTo(space.tip(from)), 2);
        expect(width(part.end)).toBeCloseTo(space.root(to).distanceTo(space.tip(to)), 2);
        if (previous) expect(width(part.start)).toBeCloseTo(width(previous.end), 4);
        previous = part;
        if (method === 'involute') {
          const unrolled = unroll(space, from, to);
          expect(
            Math.abs(apart(part.start.root, part.end.tip) - apart(unrolled.start.root, unrolled.end.tip)),
          ).toBeLessThan(0.05);
          expect(
            Math.abs(apart(part.start.tip, part.end.root) - apart(unrolled.start.tip, unrolled.end.root)),
          ).toBeLessThan(0.05);
        }
      }
    });
    await fc.assert(property, { seed: 48, numRuns: 8 });
  });

  /** Lays the strip flat triangle by triangle from distances in space alone, which works only if nothing stretches. */
  function unroll(space, from: number, to: number) {
    const third = (a, b, fromA: number, fromB: number) => {
      const base = apart(a, b);
      const along = (base ** 2 + fromA ** 2 - fromB ** 2) / (2 * base);
      const up = Math.sqrt(Math.max(0, fromA ** 2 - along ** 2));
      const [x, y] = [(b.x - a.x) / base, (b.y - a.y) / base];
      return { x: a.x + x * along - y * up, y: a.y + y * along + x * up };
    };
    const steps = 1000;
    let [root, tip] = [space.root(from), space.tip(from)];
    const start = { root: { x: 0, y: 0 }, tip: { x: root.distanceTo(tip), y: 0 } };
    let end = start;
    for (let step = 1; step <= steps; step++) {
      const u = from + ((to - from) * step) / steps;
      const [nextRoot, nextTip] = [space.root(u), space.tip(u)];
      const flatRoot = third(end.root, end.tip, root.distanceTo(nextRoot), tip.distanceTo(nextRoot));
      end = { root: flatRoot, tip: third(flatRoot, end.tip, nextRoot.distanceTo(nextTip), tip.distanceTo(nextTip)) };
      [root, tip] = [nextRoot, nextTip];
    }
    return { start, end };
  }
});

describe('tapered parts', () => {
  test.each(['involute', 'sectional'])('%s edges are tangent arcs within 0.01 mm', (method) => {
    const { strip } = developFlight(screwOf({ ...CHECK, method }));
    for (const side of ['root', 'tip'] as const) {
      const arcs = strip.edge(side, 3, 4);
      for (let u = 3; u <= 4; u += 0.003) {
        expect(Math.min(...arcs.map((arc) => distanceToSegment(arc, strip.ruling(u)[side])))).toBeLessThan(0.01);
      }
      for (const [index, arc] of arcs.slice(1).entries())
        expect(apart(tangentAt(arc, 0), tangentAt(arcs[index], 1))).toBeLessThan(1e-4);
    }
  });

  test('a strip that would overlap itself is split, with a note, and no board does', () => {
    const job = { method: 'sectional', od: 300, odEnd: 200, root: 60, rootEnd: 120, pitch: 60, coils: 3, overlap: 25 };
    const { parts, warnings } = planOf(job);
    expect(warnings[0]).toMatch(/would overlap itself when flat/);
    const boards = [
      { od: 481, odEnd: 806, root: 83.56, pitch: 30.15, coils: 4.362, kerf: 0.24 },
      { method: 'sectional', od: 42, root: 15, rootEnd: 30, pitch: 4, pitchEnd: 1.6, kerf: 0.44 },
      { od: 387.6, root: 74.23, rootEnd: 105.9, pitch: 138.1, pitchEnd: 146.8, coils: 2, paste: 3.72 },
      CHECK,
      { ...CHECK, paste: 6, kerf: 0.5 },
      { ...CHECK, method: 'sectional', hand: 'left' },
    ].flatMap((taper) => planOf({ ...taper, split: 'board' }).parts);
    for (const { pattern } of [...parts, ...boards]) {
      expect(pattern.shape.holes).toEqual([]);
      expect(crossesItself(contoursOf(pattern.shape))).toBe(false);
    }
  });

  test('they are numbered along the shaft, with their joints and their own bend angles', () => {
    const { parts, bendAngles } = planOf({ ...CHECK, coils: 3, split: 1, bendLines: 12 });
    expect(parts.map(({ label, notes }) => [label, notes[0].text, notes[1].text])).toEqual([
      ['flight #1 RH', 'START', 'J1'],
      ['flight #2 RH', 'J1', 'J2'],
      ['flight #3 RH', 'J2', 'END'],
    ]);
    expect(new Set(bendAngles).size).toBe(36);
  });

  test('in plate, the concave face meets the shaft’s cone and the convex face the outside cone', () => {
    const { surface } = developFlight(screwOf({ ...CHECK, thickness: 5, clearance: 2 }));
    for (const u of [0, 1.3, 4]) {
      const corner = (across: number, side: number) =>
        new Vector3().copy(surface(u, across).point).addScaledVector(surface(u, across).normal, side * 2.5);
      const [root, tip] = [corner(0, 1), corner(1, -1)];
      expect(2 * Math.hypot(root.x, root.y)).toBeCloseTo(62 + (40 * root.z) / 640, 6);
      expect(2 * Math.hypot(tip.x, tip.y)).toBeCloseTo(300 - (80 * tip.z) / 640, 6);
    }
  });

  test('where no exact surface exists, the refusal names the place and the least angle', async () => {
    const job = { od: 200, root: 60, pitch: 80, pitchEnd: 200, coils: 4 };
    const { message, problems } = await refusalOf(() => calc({ ...job, flankAngle: 35 }));
    // The root grows too steep where pitch / (60π) reaches tan β_g.
    const pitch = 60 * Math.PI * Math.hypot(Math.tan((35 * Math.PI) / 180), 80 / (130 * Math.PI));
    expect(Number(/\(coil ([\d.]+)\)/.exec(message)[1])).toBeCloseTo((pitch - 80) / 30, 1);
    const least = Number(problems[0].fix.value);
    expect((await calc(job)).screws[0].involute.flankAngle).toBe(least);
    await refusalOf(() => calc({ ...job, flankAngle: least - 0.02 }));
  });

  test('a length gives the coils whose changing pitch adds up to it', async () => {
    expect((await calc({ ...CHECK, coils: undefined, length: 640 })).screws[0].coils).toBe(4);
  });
});
