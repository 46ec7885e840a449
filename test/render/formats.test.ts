import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Drawing } from '../../src/drawing/model.js';
import { contourOf, polyline } from '../../src/geometry/contour.js';
import { flatten } from '../../src/geometry/flatten.js';
import { arcAbout } from '../../src/geometry/segment.js';
import { renderDxf } from '../../src/render/dxf.js';
import { renderPdf } from '../../src/render/pdf.js';
import { renderSvg } from '../../src/render/svg.js';
import { readDxf } from '../support/read-dxf.js';
import { pathDeviation, type ReadPath } from '../support/read-paths.js';
import { readPdf } from '../support/read-pdf.js';
import { readSvg } from '../support/read-svg.js';
import { CENTRE, ringSheet, sheetOf } from './sheets.js';

interface Format {
  name: string;
  write(drawing: Drawing): Uint8Array | Promise<Uint8Array>;
  read(bytes: Uint8Array): ReadPath[] | Promise<ReadPath[]>;
}

const FORMATS: Format[] = [
  { name: 'SVG', write: renderSvg, read: (bytes) => readSvg(bytes).paths },
  {
    name: 'PDF',
    write: (page) => renderPdf([page], 'job'),
    read: async (bytes) => (await readPdf(bytes)).pages[0].paths,
  },
  ...(['2007', 'r12'] as const).flatMap((version) =>
    (['mm', 'in'] as const).map(
      (units): Format => ({
        name: `DXF ${version} in ${units}`,
        write: (drawing) => renderDxf(drawing, { version, units }),
        read: (bytes) => readDxf(bytes).paths,
      }),
    ),
  ),
];

const offCircle = ({ points }: ReadPath, radius: number, centre = CENTRE) =>
  points.reduce((worst, { x, y }) => Math.max(worst, Math.abs(Math.hypot(x - centre.x, y - centre.y) - radius)), 0);

const lengthOf = ({ points }: ReadPath) =>
  points.slice(1).reduce((sum, { x, y }, index) => sum + Math.hypot(x - points[index].x, y - points[index].y), 0);

describe.each(FORMATS)('$name', ({ write, read }) => {
  const roundTrip = async (drawing: Drawing) => read(await write(drawing));

  test('has each contour once: marks first, then the cuts in the order given', async () => {
    const paths = await roundTrip(ringSheet);
    expect(paths.map(({ layer }) => layer)).toEqual(['LABEL', 'MARK', 'BEND', 'BEND', 'CUT', 'CUT', 'CUT']);
    expect(paths.map(({ closed }) => closed)).toEqual([false, false, false, false, true, true, true]);
    expect(offCircle(paths[4], 200)).toBeLessThan(0.002);
    expect(paths[5].points).toHaveLength(4);
    expect(offCircle(paths[6], 500)).toBeLessThan(0.002);
  });

  test('is the right way up, and a half circle bulges to its own side', async () => {
    const [label, mark] = await roundTrip(ringSheet);
    expect(label.points.flatMap(({ x, y }) => [x, y])).toEqual(
      [500, 900, 500, 880, 512, 880].map((n) => expect.closeTo(n, 3)),
    );
    expect(Math.min(...mark.points.map(({ y }) => y))).toBeCloseTo(150, 2);
    expect(offCircle(mark, 50, { x: 450, y: 200 })).toBeLessThan(0.002);
  });

  test('agrees with the SVG within 0.01 mm on a ring a metre across', async () => {
    const { paths } = readSvg(renderSvg(ringSheet));
    const deviations = (await roundTrip(ringSheet)).map((path, index) => pathDeviation(path, paths[index]));
    expect(deviations).toHaveLength(paths.length);
    expect(Math.max(...deviations)).toBeLessThan(0.01);
  });

  test('keeps any arc, up to 100 m in radius and a hair short of a full turn', async () => {
    const arcs = fc.sample(
      fc.record({
        radius: fc.integer({ min: -30, max: 400 }).map((power) => 10 ** (power / 100)),
        start: fc.integer({ min: 0, max: 628 }).map((n) => n / 100),
        sweep: fc.oneof(
          fc.constantFrom(Math.PI - 1e-5, -Math.PI, 2 * Math.PI - 1e-7),
          fc.integer({ min: 1, max: 628 }).map((n) => -n / 100),
        ),
      }),
      { seed: 1, numRuns: 30 },
    );
    arcs.push({ radius: 100_000, start: 1, sweep: 2 }, { radius: 100_000, start: 4, sweep: -1e-4 });
    const contours = arcs.map(({ radius, start, sweep }) => contourOf([arcAbout(CENTRE, radius, start, sweep)], false));
    const paths = await roundTrip(sheetOf([{ kind: 'path', layer: 'CUT', contours }]));
    arcs.forEach(({ radius, sweep }, index) => {
      expect(offCircle(paths[index], radius)).toBeLessThan(0.002);
      expect(Math.abs(lengthOf(paths[index]) - radius * Math.abs(sweep))).toBeLessThan(0.01);
    });
  });

  test('adds no arcs to a flattened contour', async () => {
    const flat = flatten(contourOf([arcAbout(CENTRE, 100, 0, 3)], true), 0.1);
    const [path] = await roundTrip(sheetOf([{ kind: 'path', layer: 'CUT', contours: [flat] }]));
    expect(path.points).toHaveLength(flat.vertices.length);
  });

  test('leaves out contours with nothing to draw', async () => {
    expect(
      await roundTrip(sheetOf([{ kind: 'path', layer: 'CUT', contours: [polyline([]), polyline([CENTRE])] }])),
    ).toEqual([]);
  });

  test('gives the same bytes again', async () => {
    const first = await write(ringSheet);
    await write(sheetOf([]));
    expect(await write(ringSheet)).toEqual(first);
  });

  test('refuses to write NaN', async () => {
    const broken = sheetOf([{ kind: 'path', layer: 'CUT', contours: [polyline([CENTRE, { x: Number.NaN, y: 0 }])] }]);
    await expect(async () => write(broken)).rejects.toThrow('NaN');
  });
});

test('the comparison of paths sees a shift of 0.02 mm', () => {
  const ring = readSvg(renderSvg(ringSheet)).paths[6];
  const shifted = { ...ring, points: ring.points.map(({ x, y }) => ({ x: x + 0.02, y })) };
  expect(pathDeviation(ring, shifted)).toBeCloseTo(0.02, 3);
});
