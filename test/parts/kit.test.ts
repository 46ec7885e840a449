import fc from 'fast-check';
import { Matrix4, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { contoursOf } from '../../src/geometry/contour.js';
import { flatten } from '../../src/geometry/flatten.js';
import { calc } from '../../src/index.js';
import { resolveJob } from '../../src/job/resolve.js';
import { planJob } from '../../src/parts/plan.js';
import { flat, foldUp, screwOf, turnAbout } from '../support/fold.js';
import { crossesItself, distanceTo, shapesOf } from '../support/outside-geometry.js';
import { refusalOf } from '../support/refusal.js';
import { apart, edgesOf, isInside, lengthOf, PAPER, sum, written } from '../support/written.js';

const planOf = (job) => planJob(resolveJob(job))[0];
const HOB = { od: 150, root: 90, pitch: 37.699, flankAngle: 20, crestWidth: 7.85, flanks: 2 };

describe('press lines', () => {
  async function formed(bendLines: number, hand: string) {
    const { on, report } = await written({ ...PAPER, bendLines, hand });
    const lines = on('BEND').map(({ vertices }) => vertices);
    expect(lines).toHaveLength(bendLines);
    const angle = (report.screws[0].pressLines.leastAngle * Math.PI) / 180;
    const { centre } = edgesOf(on('CUT')[0]).find(({ sweep }) => sweep > 0);
    const direction = ([root, tip]) => flat(tip).sub(flat(root));
    const step =
      direction(lines[0]).angleTo(direction(lines[1])) * Math.sign(direction(lines[0]).cross(direction(lines[1])).z);
    const beyond = (tip) => flat(tip).applyMatrix4(turnAbout(centre, step / 10));
    const folded = lines
      .slice(0, bendLines / 3)
      .reduce((motion, [root, tip]) => motion.multiply(foldUp(root, tip, beyond(tip), angle)), new Matrix4());
    const third = screwOf(folded.multiply(turnAbout(centre, (step * bendLines) / 3)));
    return { pitch: third.pitch, riseOfOneCoil: (3 * third.pitch * third.angle) / (2 * Math.PI) };
  }

  test.each([
    ['right', 52],
    ['left', -52],
  ])('folded by the stated angle, a %s-hand strip nears its pitch', async (hand, pitch) => {
    const errors = [];
    for (const lines of [6, 12, 24, 48]) {
      const screw = await formed(lines, hand);
      expect(Math.abs(screw.pitch - pitch)).toBeLessThan(0.02);
      errors.push(Math.abs(screw.riseOfOneCoil - pitch));
    }
    expect(errors[2]).toBeLessThan(0.06);
    for (const index of [1, 2, 3]) expect(errors[index]).toBeLessThan(errors[index - 1] / 3.5);
  });

  test('ticks stay at the edges, and a sectional flight claims no angle', async () => {
    const { on, report } = await written({ ...PAPER, method: 'sectional', bendLines: 12, bendMarks: 'ticks' });
    expect(on('BEND')).toHaveLength(24);
    expect(Math.max(...on('BEND').map(lengthOf))).toBeLessThanOrEqual(10);
    expect(report.screws[0].pressLines).toEqual({ perCoil: 12 });
    expect(planOf({ ...PAPER, method: 'sectional', bendLines: 12 }).parts[0].notes).toEqual([]);
  });
});

describe('the shaft wrap', () => {
  test.each([
    { coils: 2.6, split: 2 },
    { coils: 1.3, split: 2, starts: 2, hand: 'left' },
    { coils: 2, split: 2, method: 'sectional' },
    { coils: 2.2, split: 2, od: 148, flanks: 2 },
  ])('its lines are as long as the inner edges: %j', async (job) => {
    const { on, read } = await written({ ...PAPER, ...job, wrap: true });
    const [wrap] = read(/-wrap\.dxf$/);
    const lines = wrap.filter(({ layer }) => layer === 'MARK');
    const innerEdges = on('CUT')
      .flatMap(edgesOf)
      .filter(({ sweep }) => sweep < 0);
    expect(sum(lines.map(lengthOf))).toBeCloseTo(sum(innerEdges.map(({ length }) => length)), 3);
    const [from, to] = lines[0].vertices;
    expect((to.y - from.y) / (to.x - from.x)).toBeCloseTo((job.hand === 'left' ? -52 : 52) / (58 * Math.PI), 5);
  });

  test('on a cone it is a sector with the shaft’s two girths, and still matches the inner edge', async () => {
    const job = { od: 300, odEnd: 220, root: 60, rootEnd: 100, pitch: 120, pitchEnd: 200, coils: 4, wrap: true };
    const [wrap] = (await written({ ...job, flankAngle: 47.5 })).read(/-wrap\.dxf$/);
    expect(sum(wrap.filter(({ layer }) => layer === 'MARK').map(lengthOf))).toBeCloseTo(1174.31, 2);
    const arcs = edgesOf(wrap.find(({ layer }) => layer === 'CUT')).filter(({ sweep }) => sweep !== 0);
    expect(apart(arcs[0].centre, arcs[1].centre)).toBeLessThan(0.01);
    // The wrap runs 10 mm past each end, where the diameter differs by 10 × 40 / 640.
    expect(arcs.map(({ length }) => length / Math.PI)).toEqual([expect.closeTo(59.375, 3), expect.closeTo(100.625, 3)]);
  });

  test('the second flank’s line lies a thread’s width along from the first', async () => {
    const [wrap] = (await written({ ...PAPER, od: 148, flanks: 2, wrap: true })).read(/-wrap\.dxf$/);
    const [first, second] = wrap.filter(({ layer }) => layer === 'MARK').map(({ vertices }) => vertices[0]);
    expect(second.y - first.y - ((second.x - first.x) * 52) / (58 * Math.PI)).toBeCloseTo(51.46, 2);
  });
});

describe('the gauge', () => {
  async function gaugeOf(job) {
    const outline = (await written({ ...job, gauge: true }, 0.0005))
      .read(/-gauge\.dxf$/)[0]
      .find(({ layer }) => layer === 'CUT');
    const foot = Math.min(...outline.points.map(({ y }) => y));
    /** Where the two sides stand at a height above the shaft. */
    return (height: number) =>
      outline.points
        .flatMap((a, index) => {
          const b = outline.points[(index + 1) % outline.points.length];
          const share = (foot + height - a.y) / (b.y - a.y);
          return share >= 0 && share < 1 ? [a.x + share * (b.x - a.x)] : [];
        })
        .sort((a, b) => a - b);
  }

  test('it has the pitch, the lean, the flank angle and the height of the flight', async () => {
    const sides = await gaugeOf({ ...PAPER, starts: 2 });
    for (const height of [1, 20, 45]) expect(sides(height)[1] - sides(height)[0]).toBeCloseTo(26, 2);
    expect(sides(45.9999)[0] - sides(0.0001)[0]).toBeCloseTo(26.301, 2);
    expect((Math.atan((sides(24)[0] - sides(22)[0]) / 2) * 180) / Math.PI).toBeCloseTo(30, 1);
    expect(sides(46.001)[1] - sides(46.001)[0]).toBeCloseTo(56, 2);
  });

  test('it leaves room for the plate, and fits the groove of a closed thread', async () => {
    const plate = await gaugeOf({ ...PAPER, thickness: 3 });
    expect(plate(20)[1] - plate(20)[0]).toBeCloseTo(52 - 3 / Math.cos((30.91677 * Math.PI) / 180), 2);
    const groove = await gaugeOf(HOB);
    expect(groove(15)[1] - groove(15)[0]).toBeCloseTo(37.699 / 2, 1);
  });
});

describe('glue tabs', () => {
  const kits = fc.record({
    base: fc.constantFrom(
      { ...PAPER, od: 148, flanks: 2 },
      HOB,
      PAPER,
      { ...PAPER, flankAngle: 'min' },
      { ...PAPER, method: 'sectional' },
      { ...PAPER, rootEnd: 70 },
    ),
    paste: fc.constantFrom(1, 4, 12),
    split: fc.constantFrom('board', 'coil', 3),
    overlap: fc.constantFrom(0, 6),
    hand: fc.constantFrom('right', 'left'),
    kerf: fc.constantFrom(0, 0.2),
  });

  test('tabbed outlines never cross themselves, and lie inside their stand-ins', () => {
    const property = fc.property(kits, ({ base, ...rest }) => {
      for (const pattern of new Set(planOf({ ...base, ...rest, coils: 1.4 }).parts.map((part) => part.pattern))) {
        expect(crossesItself(contoursOf(pattern.shape))).toBe(false);
        const cover = contoursOf(pattern.standIn ?? pattern.shape);
        const polygons = cover.map((contour) => flatten(contour, 0.05).vertices);
        const strays = contoursOf(pattern.shape)
          .flatMap(({ vertices }) => vertices)
          .filter((point) => polygons.filter((polygon) => isInside(point, polygon)).length !== 1);
        const edges = cover.flatMap(shapesOf);
        for (const point of strays.slice(0, 30)) expect(distanceTo(point, edges)).toBeLessThan(0.051);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 25 });
  });

  test('they nest with the gap kept', async () => {
    const { sheets } = await written({ ...HOB, paste: 5, coils: 1, split: 4, sheet: 'a4', gap: 3 });
    for (const sheet of sheets) {
      const cuts = sheet.filter(({ layer }) => layer === 'CUT');
      for (const [index, cut] of cuts.entries()) {
        const others = cuts.slice(index + 1).flatMap(shapesOf);
        expect(Math.min(...cut.vertices.map((point) => distanceTo(point, others)))).toBeGreaterThan(3 - 1e-4);
      }
    }
    expect(sheets.flat().filter(({ layer }) => layer === 'CUT')).toHaveLength(12);
  });

  test('folded right over on their bases, neighbouring tabs still clear each other', () => {
    const { outline } = planOf({ ...PAPER, od: 148, flanks: 2, paste: 20, coils: 0.5 }).parts[0].pattern.shape;
    const isTop = (point) => Math.hypot(point.x, point.y) > 100;
    const mirrored = outline.vertices.flatMap((base, index) => {
      const [first, second, end] = [1, 2, 3].map((step) => outline.vertices[(index + step) % outline.vertices.length]);
      if (isTop(base) || !isTop(first)) return [];
      const over = foldUp(base, end, first, Math.PI);
      return [base, ...[first, second].map((top) => ({ ...flat(top).applyMatrix4(over), bulge: 0 }))];
    });
    expect(mirrored.length).toBeGreaterThan(30);
    expect(crossesItself([{ vertices: mirrored, closed: false }])).toBe(false);
  });

  test('mountain and valley differ in line type, laps are marked, and mating ends share a number', async () => {
    const job = { ...PAPER, paste: 5, bendLines: 6, overlap: 5, split: 'coil', coils: 3 };
    const { on } = await written(job);
    expect(new Set(on('BEND').map(({ lineType }) => lineType)).size).toBe(2);
    expect(on('MARK')).toHaveLength(2);
    const joints = planOf(job).parts.map(({ notes }) =>
      notes.map(({ text }) => text).filter((text) => text.startsWith('J')),
    );
    expect(joints).toEqual([['J1'], ['J1', 'J2'], ['J2']]);
  });

  test('tabs too tall for the bore are refused, with a height that works', async () => {
    const { fix } = (await refusalOf(() => calc({ ...PAPER, paste: 40 }))).problems[0];
    expect((await calc({ ...PAPER, paste: fix.value })).screws).toHaveLength(1);
  });
});

describe('closed threads', () => {
  test('the crest band is a parallelogram as long as the flank’s outer edge', async () => {
    const cuts = (await written({ ...HOB, split: 'coil' })).on('CUT').map(edgesOf);
    const band = cuts.find((edges) => edges.every(({ sweep }) => sweep === 0));
    const outer = sum(cuts.find((edges) => edges !== band).map(({ sweep, length }) => (sweep > 0 ? length : 0)));
    expect(band.map(({ length }) => length).sort((a, b) => a - b)).toEqual(
      [7.85, 7.85, outer, outer].map((side) => expect.closeTo(side, 4)),
    );
  });

  test.each(['right', 'left'])(
    'rolled with its drawn face inside, the band of a %s-hand thread has that hand',
    (hand) => {
      const { vertices } = planOf({ ...HOB, hand }).parts.at(-1).pattern.shape.outline;
      const sides = vertices.slice(0, 2).map((from, index) => flat(vertices[index + 1]).sub(flat(from)));
      const [axis, edge] = sides.sort((a, b) => a.length() - b.length());
      // The axis lies towards +z, so a right-hand helix that advances along it turns about it counter-clockwise.
      const turning = new Vector3(0, 0, -1).cross(edge).dot(axis) * edge.dot(axis);
      expect(turning > 0 ? 'right' : 'left').toBe(hand);
    },
  );

  test('the bevels are the angles between the plate and the shaft, and between the two flanks', async () => {
    const job = { ...PAPER, od: 140, flanks: 2, thickness: 2 };
    const { rootBevel, crestBevel, baseRadius } = (await calc(job)).screws[0].involute;
    const normalAt = (radius: number) => {
      const rise = (r: number) =>
        (52 / (2 * Math.PI)) * (Math.sqrt((r / baseRadius) ** 2 - 1) - Math.acos(baseRadius / r));
      return new Vector3(
        -(rise(radius + 1e-4) - rise(radius - 1e-4)) / 2e-4,
        -52 / (2 * Math.PI * radius),
        1,
      ).normalize();
    };
    const degrees = (radians: number) => (radians * 180) / Math.PI;
    expect(rootBevel).toBeCloseTo(degrees(normalAt(29).angleTo(new Vector3(1, 0, 0))) - 90, 4);
    const other = normalAt(70).applyAxisAngle(new Vector3(1, 0, 0), Math.PI);
    expect(crestBevel).toBeCloseTo(degrees(normalAt(70).angleTo(other)) / 2, 4);
  });

  test('bevel stock brings the convex face down to the shaft', () => {
    for (const taper of [{}, { rootEnd: 58.001 }]) {
      const { point, normal } = planOf({ ...PAPER, ...taper, thickness: 4, bevel: true }).flight.surface(0, 0);
      expect(Math.hypot(point.x - 2 * normal.x, point.y - 2 * normal.y)).toBeCloseTo(29, 3);
    }
  });
});
