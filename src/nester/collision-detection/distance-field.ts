/**
 * One reading of a field. It is filled in place, since V8 boxes numbers that cross a call. Here and in other hot
 * classes the fields start at 0.5, so that V8 stores them as doubles from the first.
 */
export class DistanceQuery {
  x = 0.5;
  y = 0.5;
  /** Past this distance the caller needs only a lower bound, and no direction. */
  within = 0.5;
  /** To the part's edge; negative in the material. */
  distance = 0.5;
  /** The unit vector along which the distance grows. */
  awayX = 0.5;
  awayY = 0.5;
}

/** The signed distance to a figure, in the figure's own frame. */
export interface DistanceField {
  /** The work that one reading counts for. */
  readonly cost: number;
  read(query: DistanceQuery): void;
}

const CELLS = 64;
/** The map reaches this many radii from the pivot. */
const REACH = 1.6;

const query = new DistanceQuery();

/** A coarse grid of least distances to a part, filled as it is used. It spares most probes a reading of the field. */
export class LowerBoundGrid {
  private readonly floors = new Float32Array(CELLS * CELLS).fill(Number.NaN);
  private readonly field: DistanceField;
  private readonly radius: number = 0.5;
  private readonly perCell: number = 0.5;

  constructor(field: DistanceField, radius: number) {
    this.field = field;
    this.radius = radius;
    this.perCell = CELLS / (2 * REACH * radius);
  }

  /** No more than the distance from the point to the part. */
  least(x: number, y: number): number {
    const column = (x * this.perCell + CELLS / 2) | 0;
    const row = (y * this.perCell + CELLS / 2) | 0;
    if (column <= 0 || row <= 0 || column >= CELLS || row >= CELLS) return Math.sqrt(x * x + y * y) - this.radius;
    const cell = row * CELLS + column;
    if (Number.isNaN(this.floors[cell])) this.fill(column, row);
    return this.floors[cell]!;
  }

  private fill(column: number, row: number): void {
    query.x = (column + 0.5 - CELLS / 2) / this.perCell;
    query.y = (row + 0.5 - CELLS / 2) / this.perCell;
    query.within = Infinity;
    this.field.read(query);
    this.floors[row * CELLS + column] = query.distance - 0.71 / this.perCell;
  }
}
