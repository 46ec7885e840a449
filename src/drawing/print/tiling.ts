import { boundsOfSegment } from '../../geometry/bounds.js';
import { type Contour, contoursOf, segmentsOf } from '../../geometry/contour.js';
import { type Segment, segmentLength } from '../../geometry/segment.js';
import { placeContour } from '../../geometry/transform.js';
import type { Pattern } from '../../parts/model.js';
import { grown, inside, outside } from './clip.js';
import { boxOf, type Cell, type Grid, PADDING, promisingGrids, type TileSize } from './grid.js';

export interface Tile extends Cell {
  /** Empty for a bridge, which is printed only to join the others. */
  readonly lines: readonly Segment[];
}

/** Every line of a part lies on a tile, and every tile can be reached from every other through shared sides. */
export interface Tiling {
  readonly grid: Grid;
  /** In reading order. */
  readonly tiles: readonly Tile[];
}

type Tiles = Map<string, Tile>;

/** Of the promising grids, so many are worked out exactly. */
const FINALISTS = 4;

export const SIDES: readonly Cell[] = [
  { column: -1, row: 0 },
  { column: 1, row: 0 },
  { column: 0, row: -1 },
  { column: 0, row: 1 },
];
const CORNERS = [-1, 1].flatMap((column) => [-1, 1].map((row) => ({ column, row })));

const keyOf = ({ column, row }: Cell): string => `${column},${row}`;
export const beside = (cell: Cell, by: Cell): Cell => ({ column: cell.column + by.column, row: cell.row + by.row });
const around = (tiles: Tiles, cell: Cell, ways: readonly Cell[]): Tile[] =>
  ways.flatMap((way) => tiles.get(keyOf(beside(cell, way))) ?? []);

export const linesOf = ({ shape, slits, marks }: Pattern): Contour[] => [
  ...contoursOf(shape),
  ...slits,
  ...marks.map(({ contour }) => contour),
];

function touched(lines: readonly Contour[], grid: Grid, size: TileSize): Tiles {
  const range = (least: number, most: number, side: number, count: number): number[] => {
    const first = Math.max(0, Math.ceil((least - side) / (side - size.overlap)));
    const last = Math.min(count - 1, Math.floor(most / (side - size.overlap)));
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  };
  const tiles = new Map<string, Cell & { lines: Segment[] }>();
  for (const segment of lines.flatMap((line) => segmentsOf(placeContour(line, grid.pose)))) {
    const { minX, minY, maxX, maxY } = boundsOfSegment(segment);
    for (const column of range(minX, maxX, size.width, grid.columns)) {
      for (const row of range(minY, maxY, size.height, grid.rows)) {
        const cell = { column, row };
        const pieces = inside(segment, boxOf(cell, size));
        if (pieces.length === 0) continue;
        const tile = tiles.get(keyOf(cell)) ?? { ...cell, lines: [] };
        tile.lines.push(...pieces);
        tiles.set(keyOf(cell), tile);
      }
    }
  }
  return tiles;
}

/** The tiles that can be reached from the first. */
function joined(tiles: Tiles): Set<Tile> {
  const [first] = tiles.values();
  const reached = new Set(first ? [first] : []);
  for (const tile of reached) for (const next of around(tiles, tile, SIDES)) reached.add(next);
  return reached;
}

/** The bore of a closed ring may lie on tiles that touch none of its rim's. */
function bridge(tiles: Tiles): void {
  const apart = ([a, b]: readonly [Cell, Cell]): number => Math.abs(a.column - b.column) + Math.abs(a.row - b.row);
  for (let mainland = joined(tiles); mainland.size < tiles.size; mainland = joined(tiles)) {
    const [from, to] = [...tiles.values()]
      .filter((tile) => !mainland.has(tile))
      .flatMap((island) => [...mainland].map((shore) => [shore, island] as const))
      .reduce((best, pair) => (apart(pair) < apart(best) ? pair : best));
    const column = Math.sign(to.column - from.column);
    const cell = beside(from, { column, row: column === 0 ? Math.sign(to.row - from.row) : 0 });
    tiles.set(keyOf(cell), { ...cell, lines: [] });
  }
}

/** Leaves out each tile whose lines all lie where others overlap it, unless the rest would fall apart. */
function prune(tiles: Tiles, size: TileSize): void {
  const lengthOn = ({ lines }: Tile): number => lines.reduce((sum, line) => sum + segmentLength(line), 0);
  const inset = Math.min(PADDING, size.overlap / 4);
  for (const tile of [...tiles.values()].sort((a, b) => lengthOn(a) - lengthOn(b))) {
    const own = around(tiles, tile, [...SIDES, ...CORNERS]).reduce(
      (left, other) => left.flatMap((line) => outside(line, grown(boxOf(other, size), -inset))),
      tile.lines,
    );
    if (own.length > 0) continue;
    tiles.delete(keyOf(tile));
    if (joined(tiles).size < tiles.size) tiles.set(keyOf(tile), tile);
  }
}

/** The fewest tiles found with about `work` steps of search. */
export function tilingOf(pattern: Pattern, size: TileSize, work: number): Tiling {
  const lines = linesOf(pattern);
  return promisingGrids(lines, size, work)
    .slice(0, FINALISTS)
    .map((grid) => {
      const tiles = touched(lines, grid, size);
      bridge(tiles);
      prune(tiles, size);
      return { grid, tiles: [...tiles.values()].sort((a, b) => b.row - a.row || a.column - b.column) };
    })
    .reduce((best, tiling) => (tiling.tiles.length < best.tiles.length ? tiling : best));
}

/** Rows are lettered from the top as A to Z, then AA. */
export function rowName(grid: Grid, row: number): string {
  let name = '';
  for (let left = grid.rows - row; left > 0; left = Math.floor((left - 1) / 26)) {
    name = String.fromCharCode(65 + ((left - 1) % 26)) + name;
  }
  return name;
}

export const tileName = (grid: Grid, { column, row }: Cell): string => `${rowName(grid, row)}${column + 1}`;
