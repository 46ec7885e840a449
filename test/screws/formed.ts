// Reads each part's own DXF back and forms it onto the screw that was ordered, one part after another.
import { cut } from '../../src/index.js';
import { solve } from '../support/fold.js';
import { laidFlat, orderedFlights, radiusOf } from '../support/ordered-screw.js';
import { readDxf } from '../support/read-dxf.js';
import type { XY } from '../support/read-paths.js';
import { apart, isInside } from '../support/written.js';

const edgesOf = ({ points, closed }) =>
  points.slice(0, closed ? undefined : -1).map((from, index) => [from, points[(index + 1) % points.length]]);

/** Points of a cut, moved back by half the kerf onto the edge that it leaves. */
function finished(path, kerf: number, isMetal: (point: XY) => boolean): XY[] {
  const edges = edgesOf(path).filter(([a, b]) => apart(a, b) > 1e-6);
  const beside = ([a, b], share: number, by: number) => ({
    x: a.x + (b.x - a.x) * share - ((b.y - a.y) * by) / apart(a, b),
    y: a.y + (b.y - a.y) * share + ((b.x - a.x) * by) / apart(a, b),
  });
  const longest = edges.reduce((a, b) => (apart(a[0], a[1]) > apart(b[0], b[1]) ? a : b));
  const by = path.closed ? (isMetal(beside(longest, 0.5, 0.05)) ? kerf / 2 : -kerf / 2) : 0;
  return edges.flatMap((edge) =>
    (apart(edge[0], edge[1]) > 4 ? [0.1, 0.5, 0.9] : [0.5]).map((at) => beside(edge, at, by)),
  );
}

/** Tries each long straight cut as the part's start, and keeps the one that lays the part on the strip, face up. */
function formPart(paths, ruling, from: number, kerf: number, end: number) {
  const cuts = paths.filter(({ layer }) => layer === 'CUT');
  const isMetal = (point: XY) =>
    cuts.filter(({ closed, points }) => closed && isInside(point, points)).length % 2 === 1;
  const edges = cuts.map((path) => ({ closed: path.closed, points: finished(path, kerf, isMetal) }));
  const onStrip = laidFlat(ruling, from, Math.min(end, from + 3));
  const width = ruling(from).root.distanceTo(ruling(from).tip);
  const straight = cuts.flatMap(edgesOf).filter(([a, b]) => apart(a, b) > width / 8 && apart(a, b) < width + 0.05);
  const longestFirst = straight.toSorted(([a, b], [c, d]) => apart(c, d) - apart(a, b));
  const startingAt = ([root, tip]: XY[]) => {
    const [cos, sin] = [(tip.x - root.x) / apart(root, tip), (tip.y - root.y) / apart(root, tip)];
    return [1, -1].flatMap((side) => {
      const place = ({ x, y }: XY) =>
        onStrip({
          x: (x - tip.x) * cos + (y - tip.y) * sin,
          y: (y - tip.y) * cos - (x - tip.x) * sin - (side * kerf) / 2,
        });
      const beside = (by: number) => ({ x: tip.x - 5 * cos - side * by * sin, y: tip.y - 5 * sin + side * by * cos });
      const isStart = isMetal(beside(kerf / 2 + 0.1)) && place(beside(kerf / 2 + 0.1))?.u < from + 0.005;
      // A whole ring ends on the other side of the cut that it starts from.
      const behind = isMetal(beside(-0.021)) ? [beside(-0.021)] : [];
      return isStart && edges.every(({ points }) => points.every(place)) ? [{ place, behind }] : [];
    });
  };
  const start = longestFirst
    .flatMap(([a, b]) => [
      [a, b],
      [b, a],
    ])
    .find((edge) => startingAt(edge).length > 0);
  const [{ place, behind } = {}] = start ? startingAt(start) : [];
  if (!place) throw new Error(`No way round does the part at coil ${from} lie on the ordered strip.`);
  const formed = (point: XY) => {
    const { u, across } = place(point);
    const { root, tip, face } = ruling(u);
    return { u, across, face, width: root.distanceTo(tip), point: root.lerp(tip, across) };
  };
  const lines = edges.map(({ closed, points }) => ({ closed, flat: points, points: points.map(formed) }));
  const outer = [...lines.flatMap(({ points }) => points), ...behind.map(formed)].filter(({ across }) => across > 0.4);
  const to = Math.max(...outer.map(({ u }) => u));
  return { from, to, lines, paths, formed, isMetal };
}

/** The line of a band on the marked face of a flight, and its top. It is drawn from the axis. */
function bandRuling(flight) {
  const { thickness, inDrum, band } = flight;
  const edge = inDrum ? flight.inner : flight.outer;
  const slant = Math.hypot(1, edge(1) - edge(0));
  const middle = (z: number) => edge(z) + ((inDrum ? 1 : -1) * thickness * slant) / 2;
  return (u: number) => {
    const { root, tip, face } = flight.ruling(u);
    const pitch = flight.pitch + ((flight.pitchEnd - flight.pitch) * u) / flight.coils;
    const onTop = (share: number) => {
      const point = root.clone().lerp(tip, share);
      point.z +=
        (thickness / 2) *
        (flight.reported.involute ? 1 / face.z : Math.hypot(1, pitch / (2 * Math.PI * radiusOf(point))));
      return point;
    };
    const foot = onTop(solve(inDrum ? 0 : 0.5, 1.2, (share) => radiusOf(onTop(share)) > middle(onTop(share).z)));
    const z = foot.z + band / slant;
    const top = foot
      .clone()
      .multiplyScalar(middle(z) / radiusOf(foot))
      .setZ(z);
    return { root: foot, tip: top, face: foot.clone().setZ(0).negate() };
  };
}

/** The coils that a length takes along the middle of a flight, which is where laps and gaps are measured. */
function coilsFor(ruling, u: number, length: number): number {
  const step = (at: number, side: string) => ruling(at)[side].sub(ruling(at - 1e-4)[side]);
  const rate = (at: number) => {
    const [root, tip] = [step(at, 'root'), step(at, 'tip')];
    return (ruling.isInvoluteTaper ? root.add(tip).length() : root.length() + tip.length()) / 2e-4;
  };
  return length && length / rate(u + length / rate(u) / 2);
}

export async function formedScrew(job) {
  const { report, files } = await cut({ ...job, eachPart: true, format: 'dxf', effort: 'quick' });
  const read = (name: string) => readDxf(files.find((file) => file.name === name).bytes, { chordError: 0.004 }).paths;
  const flights = orderedFlights(job, report).map((flight, index, all) => {
    const isJoined = (a, b) => a && b && Math.abs(a.start.z + a.length - b.start.z) < 1e-6;
    const [before, after] = [
      isJoined(all[index - 1], flight) && all[index - 1],
      isJoined(flight, all[index + 1]) && all[index + 1],
    ];
    const run = (role: string, ruling) => {
      let from = before ? coilsFor(ruling, 0, flight.weldGap / 2) : 0;
      const rows = flight.reported.parts.filter((row) => row.role === role);
      return rows.flatMap(({ first, last, file, coils }) =>
        Array.from({ length: last - first + 1 }, (_, more) => {
          const part = formPart(
            read(file.replace(/(\.dxf)?$/, '.dxf')),
            ruling,
            from,
            flight.kerf,
            from + coils + 0.01,
          );
          const joint = flight.weldGap - flight.overlap;
          from = part.to + coilsFor(ruling, part.to, joint);
          const isLast = first + more === rows.at(-1).last && !after;
          return { ...part, number: first + more, next: isLast ? part.to : from };
        }),
      );
    };
    const band = flight.band ? bandRuling(flight) : undefined;
    return {
      ...flight,
      before,
      after,
      bandAt: band,
      parts: run('flight', flight.ruling),
      bands: band ? run('band', band) : [],
    };
  });
  return { report, files, flights, read, coilsFor };
}
