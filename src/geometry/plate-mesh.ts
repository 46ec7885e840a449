import { type Mesh, meshOf } from './mesh.js';
import { distance3, type Point3 } from './point3.js';
import { pairs } from './sampling.js';

// A curved plate with openings, as a closed solid. Its mid-surface has two coordinates: `along` and `across`.

export type Interval = readonly [low: number, high: number];

export interface PlateOpening {
  readonly from: number;
  readonly to: number;
  /** What it takes out across the plate, anywhere from its one end to its other. */
  readonly gapAt: (along: number) => Interval;
}

export interface Plate {
  /** Rising, and including both ends of every opening. */
  readonly stations: readonly number[];
  /** Rising, from one edge to the other. */
  readonly rows: readonly number[];
  readonly openings: readonly PlateOpening[];
  readonly facesAt: (along: number, across: number) => readonly [Point3, Point3];
}

/** Corners closer than this share of the width are one corner. */
const SAME_ROW = 2e-3;

/** The material between two stations and two lines: where it meets each of the stations. */
type Cell = readonly [Interval, Interval];

/** `openings` are those that reach from the one station to the other. A cell may have no width. */
export function cellsBetween(
  here: number,
  there: number,
  [low, high]: Interval,
  openings: readonly PlateOpening[],
): Cell[] {
  const middle = (here + there) / 2;
  const open = openings.toSorted((a, b) => a.gapAt(middle)[0] - b.gapAt(middle)[0] || 0);
  const solidAt = (along: number): Interval[] => {
    const bounds = [low, ...open.flatMap(({ gapAt }) => gapAt(along)), high].map((at) =>
      Math.min(high, Math.max(low, at)),
    );
    return pairs(bounds).filter((_, index) => index % 2 === 0);
  };
  const ahead = solidAt(there);
  return solidAt(here).map((interval, index): Cell => [interval, ahead[index] ?? interval]);
}

/** A reader finds a facet's normal from its first corner, in single precision. In a thin one, only the widest gives it well. */
function widestFirst(points: readonly Point3[], corners: readonly number[]): number[] {
  const opposite = corners.map((_, index) => {
    const [from, to] = [1, 2].map((step) => points[corners[(index + step) % 3] ?? 0]);
    return from && to ? distance3(from, to) : 0;
  });
  const first = opposite.indexOf(Math.max(...opposite));
  return [...corners.slice(first), ...corners.slice(0, first)];
}

export function plateMesh({ stations, rows, openings, facesAt }: Plate): Mesh {
  const edges: Interval = [rows[0] ?? 0, rows.at(-1) ?? 1];
  const waiting = openings.toSorted((a, b) => b.from - a.from);
  let open: PlateOpening[] = [];
  const cells = pairs(stations).map(([here, there]) => {
    const middle = (here + there) / 2;
    while ((waiting.at(-1)?.from ?? Infinity) < middle) open.push(...waiting.splice(-1));
    open = open.filter(({ to }) => to > middle);
    return cellsBetween(here, there, edges, open).filter((cell) => cell.some(([from, to]) => to - from > SAME_ROW));
  });

  // Neighbouring cells share every corner on their station, so no edge ends in the middle of another.
  const points: Point3[] = [];
  const corners = stations.map((along, index) => {
    const bounds = [
      ...(cells[index - 1] ?? []).flatMap(([, end]) => end),
      ...(cells[index] ?? []).flatMap(([start]) => start),
    ];
    const kept: number[] = [];
    for (const across of [...bounds, ...rows])
      if (kept.every((other) => Math.abs(other - across) > SAME_ROW)) kept.push(across);
    return kept.sort((a, b) => a - b).map((across) => ({ across, vertex: points.push(...facesAt(along, across)) - 2 }));
  });
  const cornersIn = (station: number, [low, high]: Interval): { across: number; vertex: number }[] =>
    (corners[station] ?? []).filter(({ across }) => across >= low - SAME_ROW && across <= high + SAME_ROW);

  const indices: number[] = [];
  const rim = new Map<number, readonly [number, number]>();
  const keyOf = (from: number, to: number): number => from * points.length + to;
  const triangle = (a: number, b: number, c: number): void => {
    indices.push(...widestFirst(points, [a, b, c]), ...widestFirst(points, [a + 1, c + 1, b + 1]));
    for (const [from, to] of pairs([a, b, c, a]))
      if (!rim.delete(keyOf(to, from))) rim.set(keyOf(from, to), [from, to]);
  };
  for (const [station, between] of cells.entries()) {
    for (const [start, end] of between) {
      const [here, there] = [cornersIn(station, start), cornersIn(station + 1, end)];
      let [near, far] = [here.shift(), there.shift()];
      while (near && far && here.length + there.length > 0) {
        // Where the lines across are nearly tangent to an edge, the other diagonal would give a triangle of no area.
        const isLevel = here.length > 0 && Math.abs(near.across - far.across) < SAME_ROW;
        const isNearNext = isLevel || (here[0]?.across ?? Infinity) < (there[0]?.across ?? Infinity);
        const next = (isNearNext ? here : there).shift();
        if (next) triangle(near.vertex, far.vertex, next.vertex);
        [near, far] = isNearNext ? [next, far] : [near, next];
      }
    }
  }
  for (const [from, to] of rim.values()) indices.push(to, from, from + 1, to, from + 1, to + 1);
  return meshOf(points, indices);
}
