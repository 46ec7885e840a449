import { Vector3 } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { expect, test } from 'vitest';
import { cut } from '../../src/index.js';
import { useAdmesh } from '../support/admesh.js';
import { PAPER } from '../support/written.js';

const SCREWS = [
  { ...PAPER, coils: 2, thickness: 2 },
  { ...PAPER, flankAngle: 'min', hand: 'left', starts: 2, clearance: 1 },
  { ...PAPER, od: 148, flanks: 2 },
  { ...PAPER, method: 'sectional', thickness: 4, coils: 1.5, hand: 'left' },
  { ...PAPER, rootEnd: 80, pitchEnd: 70, coils: 3, thickness: 2 },
];
const stlOf = async (job) => (await cut({ ...job, format: 'stl', effort: 'quick' })).files[0].bytes;

test.for(SCREWS)('every edge has two facets, and the flight has its size and hand: %j', async (job) => {
  const { array } = new STLLoader().parse((await stlOf(job)).buffer).attributes.position;
  const points = Array.from({ length: array.length / 3 }, (_, index) => new Vector3().fromArray(array, 3 * index));
  const edges = points.map((from, index) => [from, points[index % 3 === 2 ? index - 2 : index + 1]]);
  const names = new Set(edges.map(([from, to]) => `${from.toArray()}>${to.toArray()}`));
  expect(names.size).toBe(edges.length);
  expect(edges.filter(([from, to]) => !names.has(`${to.toArray()}>${from.toArray()}`))).toEqual([]);

  const radius = ({ x, y }) => Math.hypot(x, y);
  expect(2 * Math.max(...points.map(radius))).toBeCloseTo(job.od, 3);
  const alongTip = edges.filter((ends) => ends.every((end) => radius(end) > job.od / 2 - 1e-3));
  const pitches = alongTip.map(
    ([a, b]) => (2 * Math.PI * (b.z - a.z)) / Math.asin((a.x * b.y - a.y * b.x) / radius(a) ** 2),
  );
  const typical = pitches.filter((pitch) => Math.abs(Math.abs(pitch) - job.pitch) < 1.5);
  expect(typical.filter((pitch) => pitch > 0 === (job.hand !== 'left')).length).toBeGreaterThan(typical.length * 0.9);
});

test('admesh finds nothing to mend, and the volume of a shaft and a flight', async (context) => {
  const judge = useAdmesh(context);
  for (const job of SCREWS) {
    const { faults, figure } = judge(await stlOf(job));
    expect(faults).toEqual([0, 0, 0, 0, 0, 0]);
    expect(figure('Number of parts')).toBe(1 + (job.starts ?? 1));
  }
  const { figure } = judge(await stlOf({ method: 'sectional', od: 200, root: 60, pitch: 20, coils: 3, thickness: 4 }));
  expect(figure('Max Z') - figure('Min Z')).toBeCloseTo(64, 1);
  expect(figure('Volume') / (Math.PI * (30 ** 2 * 64 + (100 ** 2 - 30 ** 2) * 4 * 3))).toBeCloseTo(1, 2);
});
