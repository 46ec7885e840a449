import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { screwPlans } from '../../src/parts/model.js';
import { prepare } from '../../src/pipeline/prepare.js';
import { renderStl } from '../../src/render/stl.js';
import { screwSolid } from '../../src/solid/screw.js';
import { useAdmesh } from '../support/admesh.js';
import { sum } from '../support/written.js';
import { ordersWith } from './orders.js';

const KINDS = [{}, { mount: 'drum' }, { rootShape: 'square' }, { band: 20 }];
const ordersOf = (fixed) =>
  ['involute', 'sectional'].flatMap((method) =>
    KINDS.flatMap((kind, seed) => ordersWith({ method, ...kind, ...fixed }, 2, seed)),
  );

function solidOf(order) {
  const { job, plan } = prepare(order);
  return { plan, ...screwSolid(screwPlans(job, plan)[0]) };
}

test('admesh finds nothing to mend in screws with every feature', (context) => {
  const judge = useAdmesh(context);
  const nearLimit = {
    od: 257.4,
    root: 104.23,
    pitch: 235,
    thickness: 1,
    mount: 'drum',
    notches: 12,
    notchDepth: 56,
    notchWidth: 28,
  };
  for (const order of [
    nearLimit,
    { ...nearLimit, od: 478, root: 140, notches: 8, notchWidth: 3, holes: 6, holeDiameter: 18 },
    ...ordersOf({}),
  ]) {
    const { carrier, flights } = solidOf(order);
    expect(judge(renderStl([...carrier, ...flights])).faults, JSON.stringify(order)).toEqual([0, 0, 0, 0, 0, 0]);
  }
});

function volumeOf({ positions, indices }): number {
  const corner = (at: number) => new Vector3().fromArray(positions, 3 * indices[at]);
  let volume = 0;
  for (let at = 0; at < indices.length; at += 3) volume += corner(at).dot(corner(at + 1).cross(corner(at + 2))) / 6;
  return volume;
}

test('the flights of the solid hold as much metal as the parts', () => {
  // A square bore is not cut in the solid, since the bar fills it.
  for (const order of ordersOf({ thickness: 3, overlap: 0, weldGap: 0, clearance: 0 }).filter(
    ({ rootShape }) => !rootShape,
  )) {
    const { plan, flights } = solidOf(order);
    const share =
      sum(flights.map(volumeOf)) / sum(plan.flatMap(({ parts }) => parts).map(({ pattern }) => 3 * pattern.area));
    // The solid reaches a little into the shaft or the drum, and a band into its flight.
    expect(share, JSON.stringify(order)).toBeGreaterThan(0.985);
    expect(share, JSON.stringify(order)).toBeLessThan(order.mount || order.band ? 1.05 : 1.02);
  }
});

test('the solids of two sections share no corner, where a slicer would find four faces on one edge', () => {
  const flight = { method: 'sectional', od: 200, root: 60, pitch: 100, thickness: 3 };
  const [first, second] = solidOf({ ...flight, sections: [{ coils: 1 }, { coils: 1 }] }).flights.map(({ positions }) =>
    Array.from({ length: positions.length / 3 }, (_, at) => new Vector3().fromArray(positions, 3 * at)),
  );
  const nearest = Math.min(...first.map((a) => Math.min(...second.map((b) => a.distanceTo(b)))));
  expect(nearest).toBeGreaterThan(0.01);
  expect(nearest).toBeLessThan(1);
});
