import { type Field, Gauge } from './field.js';

const CELLS = 64;
/** The map reaches this many radii from the pivot. */
const REACH = 1.6;

const gauge = new Gauge();

/** A coarse grid of least distances to a part, filled as it is used. It spares most probes a reading of the field. */
export class FarMap {
  private readonly floors = new Float32Array(CELLS * CELLS).fill(Number.NaN);
  private readonly field: Field;
  private readonly radius: number = 0.5;
  private readonly perCell: number = 0.5;

  constructor(field: Field, radius: number) {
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
    gauge.x = (column + 0.5 - CELLS / 2) / this.perCell;
    gauge.y = (row + 0.5 - CELLS / 2) / this.perCell;
    gauge.within = Infinity;
    this.field.read(gauge);
    this.floors[row * CELLS + column] = gauge.distance - 0.71 / this.perCell;
  }
}
