import { describe, expect, test } from 'vitest';
import { type StarWheelInput, starWheel } from '../../src/index.js';
import { STAR_WHEEL_OPTIONS } from '../../src/inspect/options.js';
import { readSettings } from '../../src/inspect/settings.js';
import { wheelPart } from '../../src/inspect/starwheel/parts.js';
import { readDxf } from '../support/read-dxf.js';
import { pathDeviation, type XY } from '../support/read-paths.js';
import { readSvg } from '../support/read-svg.js';
import { refusalOf } from '../support/refusal.js';

// The example of G. Frumuşanu, V. Teodor, S. Totolici and N. Oancea, "The interference at the assemblage of
// cylindrical worm-star wheel gear", with figures from its two tables.
const PAPER = { wheelRadius: 45, wheelRootRadius: 40, width: 20, toothAngle: 30, wormRootRadius: 30, lead: 10 };
const WHOLE = { wheelRadius: 140 / Math.PI, wheelRootRadius: 140 / Math.PI - 5 };
const run = (input: StarWheelInput = {}) => starWheel({ ...PAPER, format: 'dxf', ...input });

test('Table 1: the worm’s profile', async () => {
  const { worm, wheel } = (await run({ points: 1000 })).report;
  expect(wheel.flankLength).toBeCloseTo(5.89925, 5);
  const rows = [
    [1, 30.0, 0.0],
    [2, 30.0051, 0.0029],
    [3, 30.0102, 0.0059],
    [4, 30.0153, 0.0089],
    [5, 30.0205, 0.0118],
    [6, 30.0256, 0.0148],
    [7, 30.0307, 0.0178],
    [8, 30.0358, 0.0207],
    [9, 30.041, 0.0238],
    [10, 30.0461, 0.0267],
    [496, 32.6551, 1.762],
    [497, 32.6606, 1.7661],
    [498, 32.6661, 1.7702],
    [499, 32.6716, 1.7743],
    [500, 32.6771, 1.7785],
    [501, 32.6826, 1.7826],
    [502, 32.6882, 1.7867],
    [503, 32.6937, 1.7909],
    [504, 32.6992, 1.795],
    [505, 32.7047, 1.7992],
    [991, 35.3869, 4.0365],
    [992, 35.3923, 4.0415],
    [993, 35.3978, 4.0466],
    [994, 35.4033, 4.0516],
    [995, 35.4088, 4.0567],
    [996, 35.4143, 4.0617],
    [997, 35.4198, 4.0668],
    [998, 35.4252, 4.0718],
    [999, 35.4307, 4.0769],
    [1000, 35.4362, 4.0819],
  ];
  for (const [row, radius, axial] of rows) {
    expect(Math.abs(worm.profile[row - 1].radius - radius)).toBeLessThan(0.00015);
    expect(Math.abs(worm.profile[row - 1].axial - axial)).toBeLessThan(0.00015);
  }
});

/** Of the worm's flank, read off the reported profile: its axial place at a point's radius and azimuth. */
function wormFlank(
  profile: readonly { radius: number; axial: number }[],
  lead: number,
  radial: number,
  height: number,
) {
  const radius = Math.hypot(radial, height);
  const index = Math.max(
    1,
    profile.findIndex((point) => point.radius >= radius),
  );
  const [a, b] = [profile[index - 1], profile[index]];
  return (
    a.axial +
    ((b.axial - a.axial) * (radius - a.radius)) / (b.radius - a.radius) -
    (lead * Math.atan2(height, radial)) / (2 * Math.PI)
  );
}

test('Table 2: its points lie within its search tolerance of both our surfaces', async () => {
  const { worm, interference } = (await run({ points: 1000 })).report;
  const rows = [
    [30.4873, 0.2759, 4.8287],
    [30.4881, 0.2762, 4.8239],
    [30.4941, 0.2798, 4.82],
    [30.5053, 0.2868, 4.8168],
    [30.5114, 0.2905, 4.8128],
    [30.5121, 0.2907, 4.808],
    [30.5076, 0.2876, 4.8024],
    [30.5084, 0.2878, 4.7976],
    [30.5144, 0.2915, 4.7937],
    [30.5204, 0.2951, 4.7897],
    [31.2904, 0.7398, 2.5344],
    [31.2854, 0.7364, 2.529],
    [31.2858, 0.7367, 2.5241],
    [31.2862, 0.7369, 2.5192],
    [31.2866, 0.7372, 2.5143],
    [31.287, 0.7374, 2.5094],
    [31.2928, 0.7413, 2.5049],
    [31.2986, 0.7452, 2.5004],
    [31.299, 0.7454, 2.4955],
    [31.294, 0.742, 2.4901],
    [30.221, 0.1222, 0.0424],
    [30.2055, 0.1132, 0.0377],
    [30.19, 0.1043, 0.033],
    [30.1796, 0.0985, 0.0283],
    [30.159, 0.0865, 0.0236],
    [30.1436, 0.0777, 0.0189],
    [30.123, 0.0659, 0.0141],
    [30.1024, 0.0541, 0.0094],
    [30.0716, 0.0363, 0.0047],
    [30.0152, 0.0039, 0.0],
  ];
  const offTooth = (radial: number, axial: number) => Math.abs((radial - 30) / 2 - axial * Math.cos(Math.PI / 6));
  rows.forEach(([radial, axial, height], index) => {
    // The last ten, as printed, are off the worm as well, but by less than the paper's 0.005.
    expect(Math.abs(wormFlank(worm.profile, 10, radial, height) - axial)).toBeLessThan(index < 20 ? 0.0001 : 0.005);
    expect(offTooth(radial, axial)).toBeLessThan(0.005);
  });
  for (const { radial, axial, height } of interference.curve) {
    expect(offTooth(radial, axial)).toBeLessThan(2e-6);
    expect(Math.abs(wormFlank(worm.profile, 10, radial, height) - axial)).toBeLessThan(1e-5);
  }
});

test.each([
  [{}, 26.4],
  [{ toothAngle: 20 }, 30.88],
  [{ toothAngle: 40 }, 20.38],
  [{ wormRootRadius: 20 }, 31.44],
  [{ wormRootRadius: 40 }, 23.2],
  [{ lead: 14 }, 35.94],
  [{ lead: 18 }, 44.99],
])('the exact zone with %j is %d per cent of the flank', async (change, share) => {
  expect((await run(change)).report.interference.share).toBeCloseTo(share, 2);
});

test.each<StarWheelInput>([{}, { width: 3 }, { lead: 60, starts: 6 }, { toothAngle: 10, wormRootRadius: 8 }])(
  'depth, reach and area match a search of the whole flank, with %j',
  async (change) => {
    const { wheel, worm, interference } = (await run({ ...change, points: 300 })).report;
    const [angle, cells] = [(wheel.toothAngle * Math.PI) / 180, 300];
    let [deepest, reach, inside] = [0, 0, 0];
    for (let cell = 0; cell < (cells + 1) ** 2; cell++) {
      const [along, height] = [
        (wheel.flankLength * (cell % (cells + 1))) / cells,
        (wheel.width * Math.floor(cell / (cells + 1))) / cells / 2,
      ];
      const radial = worm.rootRadius + along * Math.cos(angle);
      if (Math.hypot(radial, height) > worm.crestRadius) continue;
      const overlap = along * Math.sin(angle) - wormFlank(worm.profile, worm.lead, radial, height);
      if (overlap > 0) [deepest, reach, inside] = [Math.max(deepest, overlap), Math.max(reach, along), inside + 1];
    }
    expect(Math.abs(interference.axialDepth - deepest)).toBeLessThan(0.005 * deepest);
    expect(Math.abs(interference.length - reach)).toBeLessThan((2 * wheel.flankLength) / cells);
    expect(Math.abs(interference.areaShare - (50 * inside) / cells ** 2)).toBeLessThan(0.3);
  },
);

test('a shallow depth is the axial one, foreshortened by the flank', async () => {
  const { depth, axialDepth } = (await run()).report.interference;
  expect(depth / axialDepth).toBeCloseTo(Math.cos(Math.PI / 6), 1);
  expect(depth / axialDepth).toBeLessThan(Math.cos(Math.PI / 6));
});

test('with no whole number of teeth, it names the nearest wheels, and each of those is cut', async () => {
  const { report, files } = await run();
  expect(files.map(({ name }) => name)).toEqual(['starwheel-worm-gauge.dxf', 'starwheel.json']);
  expect(report.wheel.teeth).toBeCloseTo(28.27, 2);
  const named = [...report.warnings[0].matchAll(/([\d.]+) mm with a root radius of ([\d.]+) mm \((\d+) teeth/g)];
  expect(named.map((match) => match[3])).toEqual(['28', '29']);
  for (const [, wheelRadius, wheelRootRadius, teeth] of named) {
    const { report: next, files: cut } = await run({ wheelRadius, wheelRootRadius });
    expect(next).toMatchObject({ wheel: { teeth: Number(teeth), nearest: [] }, warnings: [] });
    expect(cut.map(({ name }) => name)).toContain('starwheel-wheel.dxf');
  }
});

describe('the cutting files', () => {
  async function cuts(input: StarWheelInput, part: string) {
    const { files } = await run({ ...WHOLE, format: 'svg,dxf', ...input });
    const bytes = (type: string) =>
      files.find(({ name }) => name === `starwheel-${part}.${type}`)?.bytes ?? new Uint8Array();
    const { paths } = readDxf(bytes('dxf'));
    const found = paths.filter(({ layer }) => layer === 'CUT');
    const outline = found[found.length - 1];
    const inSvg = readSvg(bytes('svg')).paths.filter(({ layer }) => layer === 'CUT');
    expect(pathDeviation(outline, inSvg[inSvg.length - 1])).toBeLessThan(0.002);
    return { found, outline, labelled: paths.some(({ layer }) => layer === 'LABEL') };
  }
  const span = (points: XY[], key: 'x' | 'y') => [
    Math.min(...points.map((p) => p[key])),
    Math.max(...points.map((p) => p[key])),
  ];
  const centred = (points: XY[]) => {
    const [x, y] = (['x', 'y'] as const).map((key) => (span(points, key)[0] + span(points, key)[1]) / 2);
    return points.map((point) => ({ x: point.x - x, y: point.y - y }));
  };

  test('the wheel has its teeth, its bore and its label, and the kerf moves each cut into the scrap', async () => {
    for (const kerf of [0, 0.4]) {
      const { found, outline, labelled } = await cuts({ bore: 12, kerf }, 'wheel');
      const radii = centred(outline.points).map(({ x, y }) => Math.hypot(x, y));
      expect(Math.max(...radii)).toBeCloseTo(WHOLE.wheelRadius + kerf / 2, 2);
      expect(Math.min(...radii)).toBeCloseTo(WHOLE.wheelRootRadius + kerf / 2, 2);
      expect(radii.filter((radius, index) => radius > 42 && (radii.at(index - 1) ?? 0) < 42)).toHaveLength(28);
      expect(span(found[0].points, 'x').reduce((low, high) => high - low)).toBeCloseTo(12 - kerf, 2);
      expect(labelled).toBe(true);
    }
    expect((await cuts({ cutOnly: true }, 'wheel')).labelled).toBe(false);
  });

  test.each([
    ['starwheel', 'starwheel'],
    ['feed', 'feed wheel'],
  ])('the wheel of %s is engraved %s', (name, label) => {
    expect(wheelPart(readSettings(STAR_WHEEL_OPTIONS, { ...PAPER, ...WHOLE, name }), 28).label).toBe(label);
  });

  test('the gauge is the space that the wheel sweeps as it rolls along the worm', async () => {
    const wheel = centred((await cuts({}, 'wheel')).outline.points);
    const { outline } = await cuts({}, 'worm-gauge');
    const [floor] = span(outline.points, 'y');
    const gauge = centred(outline.points).map(({ x }, index) => ({ x, y: outline.points[index].y - floor }));
    const teeth = gauge.filter(({ x, y }) => Math.abs(x) < 15 && y < 5.001);
    expect(teeth.length).toBeGreaterThan(60);
    expect(outline.vertices.length).toBeLessThan(40);
    const radius = WHOLE.wheelRadius;
    const poses = Array.from({ length: 1400 }, (_, step) => {
      const roll = (step - 700) / 1000;
      const [cos, sin] = [Math.cos(roll), Math.sin(roll)];
      return wheel
        .filter(({ y }) => y < -30)
        .map(({ x, y }) => ({ x: x * cos + y * sin + radius * roll, y: radius - x * sin + y * cos }));
    });
    for (const point of teeth) {
      // The lowest that any edge of the wheel comes, straight above this point of the worm's axis.
      let lowest = Infinity;
      for (const placed of poses) {
        placed.forEach((b, index) => {
          const a = placed[Math.max(0, index - 1)];
          if ((a.x - point.x) * (b.x - point.x) < 0)
            lowest = Math.min(lowest, a.y + ((b.y - a.y) * (point.x - a.x)) / (b.x - a.x));
        });
      }
      expect(Math.abs(lowest - point.y)).toBeLessThan(0.006);
    }
  });

  test('teeth that meet and a crest that comes to a point are drawn so, and reported', async () => {
    const input = { toothAngle: 50, kerf: 0.2 };
    expect((await run({ ...WHOLE, ...input })).report.warnings.join()).toMatch(/sharp crest.*teeth meet/);
    const radii = centred((await cuts(input, 'wheel')).outline.points).map(({ x, y }) => Math.hypot(x, y));
    expect(Math.min(...radii)).toBeGreaterThan(WHOLE.wheelRootRadius + 0.5);
    expect((await cuts(input, 'worm-gauge')).found).toHaveLength(1);
  });
});

test.each<[StarWheelInput, string]>([
  [{ wheelRootRadius: 45 }, 'wheelRootRadius'],
  [{ toothAngle: 70 }, 'toothAngle'],
  [{ bore: 80 }, 'bore'],
  [{ kerf: 6 }, 'kerf'],
  [{ lead: undefined }, 'lead'],
  [{ format: 'stl' }, 'format'],
])('refuses %j', async (change, option) => {
  expect((await refusalOf(() => run(change))).problems.map((problem) => problem.option)).toEqual([option]);
});
