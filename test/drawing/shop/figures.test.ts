import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankFigure } from '../../../src/drawing/shop/blank-figure.js';
import { facetsOf } from '../../../src/drawing/shop/facets.js';
import { resolveJob } from '../../../src/job/resolve.js';
import { screwPlans } from '../../../src/parts/model.js';
import { planJob } from '../../../src/parts/plan.js';
import { screwSolid } from '../../../src/solid/screw.js';
import { readSvg } from '../../support/read-svg.js';
import { apart, deviationAnywhere } from '../print/paper.js';
import { blemishes, readShopSheet, typeface } from './sheet.js';

const EXAMPLE = { od: 150, root: 58, pitch: 52, flankAngle: 30 };
const planOf = (input) => planJob(resolveJob(input))[0];
const polar = (radius, angle) => ({ x: radius * Math.cos(angle), y: radius * Math.sin(angle) });

/** Follows the printed steps with a compass, and gives the outline. */
function layOutByHand(words: string) {
  const figure = (name) => Number(new RegExp(`${name} ([\\d.]+) mm`).exec(words)?.[1]);
  const [inner, outer, base, reach] = ['R1', 'R2', 'R_g', 'S2'].map(figure);
  const [, strides, chord, way, over] =
    /step off (two chords of|the outer chord,) ([\d.]+) mm,? (\w+), (along|across)/.exec(words);
  const sense = (word) => (word === 'clockwise' ? -1 : 1);
  const stepped = sense(way) * (strides.startsWith('two') ? 2 : 1) * 2 * Math.asin(Number(chord) / 2 / outer);
  const sweep = over === 'along' ? stepped : stepped - sense(way) * 2 * Math.PI;

  const mark = polar(outer, 0);
  const struck = /on the (\w+) side/.exec(words)?.[1];
  const aim = struck
    ? polar(base, sense(struck) * Math.acos((outer ** 2 + base ** 2 - reach ** 2) / (2 * outer * base)))
    : polar(0, 0);
  const along = { x: (aim.x - mark.x) / apart(aim, mark), y: aim.y / apart(aim, mark) };
  const run = -outer * along.x - Math.sqrt(inner ** 2 - (outer * along.y) ** 2);
  const lag = Math.atan2(run * along.y, outer + run * along.x);
  const arc = (radius, from) => Array.from({ length: 401 }, (_, step) => polar(radius, from + (sweep * step) / 400));
  return [{ layer: 'CUT', closed: true, points: [...arc(outer, 0), ...arc(inner, lag).reverse()] }];
}

describe('the construction', () => {
  it.each([
    { split: 'coil' },
    { split: 'coil', hand: 'left', thickness: 3 },
    { coils: 0.55 },
    { coils: 0.2, hand: 'left' },
    { method: 'sectional', flankAngle: 'min', coils: 0.65 },
  ])('gives the part that is cut, for %j', async (change) => {
    const { words, files } = await readShopSheet({ ...EXAMPLE, format: 'svg,pdf', ...change });
    const truth = readSvg(files[0].bytes, { chordError: 0.004 }).paths.filter(({ layer }) => layer === 'CUT');
    expect(deviationAnywhere(layOutByHand(words), truth)).toBeLessThan(0.05);
  });

  it('keeps its text clear for any screw', () => {
    const screws = fc.record({
      root: fc.integer({ min: 30, max: 980 }),
      pitch: fc.integer({ min: 20, max: 5000 }),
      coils: fc.integer({ min: 1, max: 150 }).map((hundredths) => hundredths / 100),
      method: fc.constantFrom('involute', 'sectional'),
      hand: fc.constantFrom('right', 'left'),
      units: fc.constantFrom('mm', 'in'),
    });
    const sizes = fc.record({ width: fc.integer({ min: 120, max: 200 }), height: fc.integer({ min: 60, max: 130 }) });
    fc.assert(
      fc.property(screws, sizes, ({ root, pitch, ...rest }, size) => {
        const plan = planOf({ od: '1000mm', root: `${root}mm`, pitch: `${pitch}mm`, ...rest });
        expect(blemishes(blankFigure(plan, size, typeface), 0)).toEqual([]);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

/** The depth of a triangle on the line of sight through (z, x), if it lies there. */
function depthAt(z, x, [a, b, c]) {
  const area = (b.z - a.z) * (c.x - a.x) - (c.z - a.z) * (b.x - a.x);
  const s = ((z - a.z) * (c.x - a.x) - (c.z - a.z) * (x - a.x)) / area;
  const t = ((b.z - a.z) * (x - a.x) - (z - a.z) * (b.x - a.x)) / area;
  return s >= 0 && t >= 0 && s + t <= 1 ? a.y + s * (b.y - a.y) + t * (c.y - a.y) : undefined;
}

/** The depths on a grid of 2 mm, each settled by `keep` as the triangles come. */
function raster(triangles, keep) {
  const depths = new Map<number, number>();
  const cells = (values) => [Math.ceil(Math.min(...values) / 2 - 0.3), Math.floor(Math.max(...values) / 2 - 0.3)];
  for (const triangle of triangles) {
    const [[left, right], [low, high]] = ['z', 'x'].map((axis) => cells(triangle.map((corner) => corner[axis])));
    for (let column = left; column <= right; column++) {
      for (let row = low; row <= high; row++) {
        const depth = depthAt(2 * (column + 0.3), 2 * (row + 0.3), triangle);
        if (depth !== undefined)
          depths.set(column * 1000 + row, keep(depth, depths.get(column * 1000 + row) ?? -Infinity));
      }
    }
  }
  return depths;
}

function trianglesOf({ positions, indices }) {
  const corner = (index) => ({ x: positions[3 * index], y: positions[3 * index + 1], z: positions[3 * index + 2] });
  return Array.from({ length: indices.length / 3 }, (_, first) =>
    [0, 1, 2].map((step) => corner(indices[3 * first + step])),
  );
}

describe('the formed screw', () => {
  it.each([
    {},
    { hand: 'left', thickness: 5 },
    { flankAngle: 65 },
    { od: 140, flanks: 2, crestWidth: 4 },
    { method: 'sectional', pitch: 150, hand: 'left' },
    { flankAngle: 'min', pitch: 200, starts: 4, coils: 1 },
    { flankAngle: 'min', rootEnd: 100, odEnd: 200, pitchEnd: 90 },
  ])('shows what is nearest in the solid model, for %j', (change) => {
    const job = resolveJob({ ...EXAMPLE, coils: 2, thickness: 1, ...change });
    const [screw] = screwPlans(job, planJob(job));
    const [plan] = screw.sections;
    const {
      carrier: [shaft],
      flights,
    } = screwSolid(screw);
    // The picture's shaft runs on past the solid's, and rightly hides what is behind it there.
    const heights = shaft.positions.filter((_, index) => index % 3 === 2);
    const [first, last] = [Math.min(...heights), Math.max(...heights)];
    const nearest = raster([shaft, ...flights].flatMap(trianglesOf), Math.max);
    for (const cell of nearest.keys()) {
      const z = 2 * (Math.round(cell / 1000) + 0.3);
      if (z < first || z > last) nearest.delete(cell);
    }
    const facets = facetsOf(plan, plan.member.coils, 0.1);
    const painted = raster(
      facets.flatMap(({ corners: [a, b, c, d] }) => [
        [a, b, c],
        [a, c, d],
      ]),
      (latest) => latest,
    );
    // A wrong order is out by the width of the flight; coarser facets differ by less, but for a few on an outline.
    const wrong = [...nearest].filter(([cell, depth]) => !(Math.abs(painted.get(cell) - depth) < 12));
    expect(nearest.size).toBeGreaterThan(1500);
    expect(wrong.length / nearest.size).toBeLessThan(0.006);
  });
});
