import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { solve } from '../support/fold.js';
import { lengthAlong, lessWhole, radiusOf, steps, TURN, turnsOf } from '../support/ordered-screw.js';
import { apart, isInside, lengthOf, sum } from '../support/written.js';
import { formedScrew } from './formed.js';
import { ordersWith } from './orders.js';

/** mm. */
const TOLERANCE = 0.05;
const RUNS = Number(process.env.FLIGHTCUT_SCREWS ?? 2);
const within = (value: number, what: string, most = TOLERANCE) => expect(Math.abs(value), what).toBeLessThan(most);

/** The rulings on which a row of `perCoil` stands: evenly round the shaft, half a space from the screw's start. */
function rowOf(flight, perCoil: number, line) {
  const turnsAt = (u: number) => u + lessWhole(flight.sign * (turnsOf(line(u)) - turnsOf(line(0))) - u);
  return steps(0, 60, 60)
    .map((index) => (index + 0.5) / perCoil - flight.start.coils)
    .filter((turns) => turns > 0 && turns < turnsAt(flight.coils))
    .map((turns) => solve(0, flight.coils, (u) => turnsAt(u) > turns));
}

/** Only what lies near an end of a section may be left out. */
function expectAllFound(flight, row: number[], found: number[], count: number) {
  const lost = row.filter((u) => !found.includes(u));
  expect(lost.filter((u) => u > 0.12 && u < flight.coils - 0.12)).toEqual([]);
  expect(found).toHaveLength(count);
}

const isHole = (flight, { closed, flat }) => closed && flat.every((at) => apart(at, flat[0]) < flight.holeDiameter + 1);

function checkHoles(flight) {
  const middle = (u: number) => (radiusOf(flight.pointAt(u, 0)) + radiusOf(flight.pointAt(u, 1))) / 2;
  const line = (u: number) => flight.atRadius(u, flight.holeCircle / 2 || middle(u));
  const row = rowOf(flight, flight.holes, line);
  const found = flight.parts.flatMap(({ lines, formed, from, next, to }) =>
    lines
      .filter((each) => isHole(flight, each))
      .map(({ flat, points }) => {
        const centre = { x: sum(flat.map(({ x }) => x)) / flat.length, y: sum(flat.map(({ y }) => y)) / flat.length };
        for (const at of flat) within(apart(at, centre) - flight.holeDiameter / 2, 'hole size');
        const { u, point } = formed(centre);
        const station = row.find((each) => Math.abs(each - u) < 0.02);
        within(line(station).distanceTo(point), 'hole place');
        expect(points.filter((at) => at.u < from || at.u > Math.min(next, to))).toEqual([]);
        return station;
      }),
  );
  expectAllFound(flight, row, found, flight.reported.holes.count);
}

function orderedNotches(flight) {
  const edge = (u: number) => flight.pointAt(u, flight.inDrum ? 0 : 1);
  const bottom = (u: number) => radiusOf(edge(u)) + (flight.inDrum ? 1 : -1) * flight.notchDepth;
  return rowOf(flight, flight.notches ?? 0, edge).map((u) => {
    const half = (1e-3 * flight.notchWidth) / 2 / edge(u + 5e-4).distanceTo(edge(u - 5e-4));
    return { u, from: u - half, to: u + half, bottom, hit: new Set() };
  });
}

const offRuling = (flight, u: number, point) => {
  const { root, tip } = flight.ruling(u);
  return point.clone().sub(root).cross(tip.sub(root).normalize()).length();
};

/** How far the square-cut edge of the plate stands off a square shaft, at its nearest. */
function offSquare(flight, { point, face, u }) {
  const pitch = flight.pitch + ((flight.pitchEnd - flight.pitch) * u) / flight.coils;
  const lead = (flight.sign * pitch) / TURN / radiusOf(point) ** 2;
  const normal = flight.reported.involute
    ? face
    : face
        .clone()
        .set(point.y * lead, -point.x * lead, 1)
        .normalize();
  const stroke = steps(-0.5, 0.5, 200).map((by) => point.clone().addScaledVector(normal, by * flight.thickness));
  return Math.min(...stroke.map(({ x, y, z }) => Math.max(Math.abs(x), Math.abs(y)) - flight.inner(z)));
}

/** Every point of every cut lies on something that was ordered, and every notch has its three sides. */
function checkEdges(flight) {
  const notches = orderedNotches(flight);
  for (const part of flight.parts) {
    const folds = part.paths.filter(({ layer }) => layer === 'BEND').map(({ points }) => points.map(part.formed));
    for (const at of part.lines.filter((line) => !isHole(flight, line)).flatMap(({ points }) => points)) {
      const notch = notches.find(({ from, to }) => at.u > from - 0.01 && at.u < to + 0.01);
      const off = {
        root:
          flight.rootShape === 'square'
            ? offSquare(flight, at)
            : radiusOf(at.point) - radiusOf(flight.pointAt(at.u, 0)),
        tip: (1 - at.across) * at.width,
        start: offRuling(flight, part.from, at.point),
        end: offRuling(flight, part.to, at.point),
        ...(notch && {
          first: offRuling(flight, notch.from, at.point),
          bottom: radiusOf(at.point) - notch.bottom(at.u),
          last: offRuling(flight, notch.to, at.point),
        }),
      };
      const [name, by] = Object.entries(off).reduce((a, b) => (Math.abs(a[1]) < Math.abs(b[1]) ? a : b));
      within(by, `${name} of part ${part.number} at coil ${at.u}`);
      if (['first', 'bottom', 'last'].includes(name)) notch.hit.add(name);
      if (name !== 'bottom') continue;
      expect(notch.from).toBeGreaterThan(part.from);
      expect(notch.to).toBeLessThan(Math.min(part.to, part.next));
      const isHinge = (ends) => ends.every(({ point }) => offRuling(flight, notch.from, point) < TOLERANCE);
      if (flight.notchFold && !notch.hit.has('first') && folds.some(isHinge)) notch.hit.add('first');
    }
  }
  const found = notches.filter(({ hit }) => hit.size === 3).map(({ u }) => u);
  if (flight.notches)
    expectAllFound(
      flight,
      notches.map(({ u }) => u),
      found,
      flight.reported.notches.count,
    );
}

/** Where a ruling of the flight touches what carries it. */
function footAt(flight, u: number) {
  if (!flight.reported.involute) return flight.pointAt(u, flight.inDrum ? 1 : 0);
  const { root, tip, face } = flight.ruling(u);
  const side = flight.inDrum && !flight.bevel ? -0.5 : 0.5;
  const at = (share: number) =>
    root
      .clone()
      .lerp(tip, share)
      .addScaledVector(face, side * flight.thickness);
  if (flight.rootShape !== 'square') return at(flight.inDrum ? 1 : 0);
  return at(solve(0, 1, (share) => Math.max(Math.abs(at(share).x), Math.abs(at(share).y)) > flight.inner(at(share).z)));
}

function checkJoints(flight, coilsFor) {
  const { parts, after, reported, weldGap, overlap } = flight;
  const reach = after ? (after.sign === flight.sign ? overlap : 0) - weldGap / 2 : 0;
  const end = flight.coils + coilsFor(flight.ruling, flight.coils, reach);
  within(flight.pointAt(parts.at(-1).to, 1).distanceTo(flight.pointAt(end, 1)), 'end of the flight');
  const joined = after ? parts : parts.slice(0, -1);
  expect(reported.joints).toBe(joined.length);
  for (const [index, { number, distance, angle }] of (reported.jointPlaces ?? []).entries()) {
    const { to, next } = joined[index];
    const foot = footAt(flight, next > to ? (to + next) / 2 : next);
    expect(number).toBe(joined[index].number);
    if (reach === 0 && overlap > 0 && index === parts.length - 1) continue;
    within(foot.z - distance, 'joint distance');
    within(lessWhole(turnsOf(foot) - angle / 360) * TURN * radiusOf(foot), 'joint angle');
  }
  if (flight.rootShape === 'square') return;
  const edge = (across: number) => lengthAlong((u) => flight.pointAt(u, across), 0, flight.coils);
  const across = sum(joined.map(({ to }) => flight.pointAt(to, 0).distanceTo(flight.pointAt(to, 1))));
  const seams = edge(flight.inDrum ? 1 : 0) + across;
  const bandJoints = flight.bands.length - (after?.band ? 0 : 1);
  const banded = flight.band ? edge(flight.inDrum ? 0 : 1) + bandJoints * flight.band : 0;
  within(reported.weldLength - seams - banded, 'weld length', 0.5);
}

function checkBand(flight) {
  for (const { lines, from, to } of flight.bands) {
    for (const { across, width, point } of lines.flatMap(({ points }) => points)) {
      const ends = [from, to].map((u) => offRuling({ ruling: flight.bandAt }, u, point));
      within(Math.min(Math.abs(across * width), Math.abs((1 - across) * width), ...ends), 'edge of the band');
    }
  }
  const foot = (u: number) => flight.bandAt(u).root;
  const reach = flight.after ? flight.overlap + flight.weldGap : 0;
  within(foot(flight.bands.at(-1).to).distanceTo(foot(flight.coils)), 'end of the band', 0.3 + reach);
  within(flight.reported.band.radius - (radiusOf(foot(0)) - flight.thickness / 2), 'radius to roll to');
}

/** Lettering and press lines lie on metal, and every part has its label. */
function checkMarks({ parts, bands }) {
  for (const { paths, isMetal } of [...parts, ...bands]) {
    const labels = paths.filter(({ layer }) => layer === 'LABEL');
    expect(labels.length).toBeGreaterThan(8);
    const lines = paths.filter(({ layer }) => layer === 'BEND' || layer === 'MARK');
    const along = lines.flatMap(({ points: [a, b] }) =>
      steps(0.02, 0.98, 24).map((by) => ({ x: a.x + (b.x - a.x) * by, y: a.y + (b.y - a.y) * by })),
    );
    expect([...labels.map(({ points }) => points[0]), ...along].filter((point) => !isMetal(point))).toEqual([]);
  }
}

/** The wrap's lines, taken round the shaft or into the drum again, are where each flight touches it. */
function checkWrap(flights, paths) {
  const { inDrum, rootShape } = flights[0];
  const lines = paths.filter(({ layer }) => layer === 'MARK');
  const outlines = paths.filter(({ layer }) => layer === 'CUT');
  for (const { points } of lines) {
    const inside = points
      .slice(1)
      .map((to, index) => ({ x: (to.x + points[index].x) / 2, y: (to.y + points[index].y) / 2 }));
    expect(inside.filter((point) => !outlines.some((outline) => isInside(point, outline.points)))).toEqual([]);
  }
  const onCarrier = (flight) => (u: number) => {
    const { x, y, z } = footAt(flight, u);
    const size = inDrum ? flight.outer(z) + flight.clearance / 2 : flight.inner(z) - flight.clearance / 2;
    const by = size / (rootShape === 'square' ? Math.max(Math.abs(x), Math.abs(y)) : Math.hypot(x, y));
    return new Vector3(x * by, y * by, z);
  };
  const length = sum(flights.map((flight) => lengthAlong(onCarrier(flight), 0, flight.coils, 1500)));
  // Each piece of line stops a little short of the wrap's edge, and chords cut the corners of a bar.
  within(sum(lines.map(lengthOf)) - length, 'length of the lines', 0.2 * lines.length + (rootShape ? length / 500 : 0));
  // Seen from outside, a right-hand line rises to the right; from inside a drum, to the left.
  const rise = ({ points }) => Math.sign(points.at(-1).x - points[0].x);
  const hands = flights.map(({ sign }) => (inDrum ? -sign : sign));
  expect(new Set(lines.filter((line) => lengthOf(line) > 30).map(rise))).toEqual(new Set(hands));
}

const KINDS = [{}, { mount: 'drum' }, { mount: 'drum', bevel: true, band: 25 }, { rootShape: 'square' }, { band: 20 }];
const ORDERS = ['involute', 'sectional'].flatMap((method, first) =>
  KINDS.flatMap((kind, second) => ordersWith({ method, ...kind }, RUNS, 10 * first + second)),
);

// Thick plate on a tapered bar, which is wider under one face of the plate than under the other.
const TAPERED_BAR = { od: 254, root: 80, rootEnd: 70, pitch: 109, coils: 0.6, thickness: 6, rootShape: 'square' };
ORDERS.push({ ...TAPERED_BAR, method: 'involute', hand: 'left' }, { ...TAPERED_BAR, method: 'sectional', rootEnd: 92 });

test.for(ORDERS.map((job) => [JSON.stringify(job), job]))(
  'formed from its DXF, it is as ordered: %s',
  async ([, job]) => {
    const { flights, coilsFor, read } = await formedScrew({ ...job, wrap: true });
    checkWrap(flights, read('flight-wrap.dxf'));
    const numbers = flights.flatMap(({ parts }) => parts.map(({ number }) => number));
    expect(numbers).toEqual(numbers.map((_, index) => index + 1));
    for (const flight of flights) {
      checkEdges(flight);
      if (flight.holes) checkHoles(flight);
      if (flight.band) checkBand(flight);
      checkJoints(flight, coilsFor);
      checkMarks(flight);
      const { before, reported } = flight;
      for (const [side, across] of before ? Object.entries({ root: 0, tip: 1 }) : []) {
        const misfit = before.pointAt(before.coils, across).distanceTo(flight.pointAt(0, across));
        within(misfit - (reported.misfit?.[side] ?? 0), `misfit at the ${side}`, reported.misfit ? TOLERANCE : 0.1);
      }
    }
  },
);
