import { type Bounds, boundsOfPoints, type Size } from '../../geometry/bounds.js';
import { type Contour, contourLength, segmentsOf } from '../../geometry/contour.js';
import { flatten } from '../../geometry/flatten.js';
import { distance, lerp, type Point, rotate } from '../../geometry/point.js';
import type { Pose } from '../../geometry/transform.js';

/** The window of one page, and how far it laps over the next. */
export interface TileSize extends Size {
  readonly overlap: number;
}

/** Tiles from the origin, to the right and up, with a part placed on them. */
export interface Grid {
  readonly pose: Pose;
  readonly columns: number;
  readonly rows: number;
  /** Of the tiles that hold a line; the true count is within a few of it. */
  readonly estimate: number;
}

export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** mm between a part and the edge of the grid. It also covers what the samples miss of a curve. */
export const PADDING = 1;
const SAMPLE_ERROR = 0.2;
const SAMPLES_A_TILE = 24;
const MOST_SAMPLES = 20_000;
const SHIFTS = 6;
/** Every 2°. Half a turn tries all, and a quarter turn of the part is the page turned on its side. */
const MOST_ANGLES = 90;

export function boxOf({ column, row }: Cell, { width, height, overlap }: TileSize): Bounds {
  const [minX, minY] = [column * (width - overlap), row * (height - overlap)];
  return { minX, minY, maxX: minX + width, maxY: minY + height };
}

function samplesOf(lines: readonly Contour[], tile: TileSize): Point[] {
  const length = lines.reduce((sum, line) => sum + contourLength(line), 0);
  const spacing = Math.max(Math.min(tile.width, tile.height) / SAMPLES_A_TILE, length / MOST_SAMPLES);
  return lines.flatMap((line) => {
    const chords = segmentsOf(flatten(line, SAMPLE_ERROR));
    const points = chords.flatMap(({ from, to }) => {
      const count = Math.ceil(distance(from, to) / spacing);
      return Array.from({ length: count }, (_, step) => lerp(from, to, step / count));
    });
    return [...points, ...chords.slice(-1).map(({ to }) => to)];
  });
}

/** One way to lay the grid along one axis, and the tile into which each sample then falls. */
interface Ruling {
  readonly shift: number;
  readonly tiles: number;
  readonly places: Int32Array;
}

function rulings(values: readonly number[], least: number, most: number, side: number, overlap: number): Ruling[] {
  const step = side - overlap;
  const extent = most - least + 2 * PADDING;
  const tilesFor = (lead: number): number => Math.max(1, Math.ceil((lead + extent - overlap) / step - 1e-9));
  const slack = tilesFor(0) * step + overlap - extent;
  const even = Array.from({ length: SHIFTS }, (_, index) => (step * index) / SHIFTS);
  return [slack / 2, slack, ...even].map((lead) => {
    const [shift, tiles] = [lead + PADDING - least, tilesFor(lead)];
    const places = new Int32Array(values.length);
    values.forEach((value, index) => {
      places[index] = Math.min(tiles - 1, Math.max(0, Math.floor((value + shift - overlap / 2) / step)));
    });
    return { shift, tiles, places };
  });
}

function occupied(across: Ruling, up: Ruling): number {
  const seen = new Uint8Array(across.tiles * up.tiles);
  let count = 0;
  for (let index = 0; index < across.places.length; index++) {
    const cell = (across.places[index] ?? 0) * up.tiles + (up.places[index] ?? 0);
    count += 1 - (seen[cell] ?? 0);
    seen[cell] = 1;
  }
  return count;
}

/**
 * The best grid at each turn of the part, fewest tiles first; square to the page and centred wins a tie.
 * `work` is about how many samples may be placed in all.
 */
export function promisingGrids(lines: readonly Contour[], tile: TileSize, work: number): Grid[] {
  const samples = samplesOf(lines, tile);
  const perQuarter = Math.floor(work / (2 * samples.length * (SHIFTS + 2) ** 2));
  const turns = Math.min(MOST_ANGLES / 2, Math.max(1, perQuarter));
  const angles = Array.from({ length: turns }, (_, turn) => (turn * Math.PI) / 2 / turns);
  const grids = angles
    .flatMap((angle) => [angle, angle + Math.PI / 2])
    .map((angle) => {
      const points = samples.map((point) => rotate(point, angle));
      const { minX, minY, maxX, maxY } = boundsOfPoints(points);
      const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
      const ups = rulings(ys, minY, maxY, tile.height, tile.overlap);
      return rulings(xs, minX, maxX, tile.width, tile.overlap)
        .flatMap((across) =>
          ups.map((up) => ({
            pose: { x: across.shift, y: up.shift, angle },
            columns: across.tiles,
            rows: up.tiles,
            estimate: occupied(across, up),
          })),
        )
        .reduce((best, grid) => (grid.estimate < best.estimate ? grid : best));
    });
  return grids.sort((a, b) => a.estimate - b.estimate);
}
