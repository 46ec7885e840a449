import { distanceToEdge, type Edge } from '../figure/edge.js';
import type { DistanceField, DistanceQuery } from './distance-field.js';

const CELLS = 48;
/** The grid reaches this many radii from the pivot. */
const REACH = 1.5;

// An edge's numbers lie side by side in one array: chasing pointers to them took most of a reading's time.
const FROM_X = 0;
const FROM_Y = 1;
const LEAVE_X = 2;
const LEAVE_Y = 3;
const TO_X = 4;
const TO_Y = 5;
const ARRIVE_X = 6;
const ARRIVE_Y = 7;
const BEND = 8;
const CENTRE_X = 9;
const CENTRE_Y = 10;
const RADIUS = 11;
const MAJOR = 12;
const CORNER_X = 13;
const CORNER_Y = 14;
const STRIDE = 15;

/** The last two are the sum of the outward normals at the edge's first corner. */
const numbersOf = (edge: Edge, before: Edge): number[] => [
  ...[edge.fromX, edge.fromY, edge.leaveX, edge.leaveY, edge.toX, edge.toY, edge.arriveX, edge.arriveY],
  ...[edge.bend, edge.centreX, edge.centreY, edge.radius, Number(edge.major)],
  ...[edge.leaveY + before.arriveY, -edge.leaveX - before.arriveX],
];

/** Any outline with holes. A grid, filled as it is used, lists the few edges that can be nearest in each cell. */
export class OutlineField implements DistanceField {
  readonly cost: number;
  private readonly edges: readonly Edge[];
  private readonly numbers: Float64Array;
  private readonly radius: number;
  private readonly cellSize: number;
  /** Lists of edges end to end, each led by its length. The first has them all. */
  private readonly lists: number[];
  /** Where each cell's list starts; 0 until it is made. */
  private readonly cells = new Int32Array(CELLS * CELLS);

  constructor(loops: readonly (readonly Edge[])[], radius: number) {
    this.edges = loops.flat();
    this.numbers = Float64Array.from(
      loops.flatMap((loop) => loop.flatMap((edge, at) => numbersOf(edge, loop.at(at - 1)!))),
    );
    this.lists = [this.edges.length, ...this.edges.keys()];
    this.radius = radius;
    this.cellSize = (2 * REACH * radius) / CELLS;
    this.cost = 4 + Math.floor(this.edges.length / 30);
  }

  read(query: DistanceQuery): void {
    const column = Math.floor(query.x / this.cellSize + CELLS / 2);
    const row = Math.floor(query.y / this.cellSize + CELLS / 2);
    if (column >= 0 && row >= 0 && column < CELLS && row < CELLS) {
      this.readFrom(this.cells[row * CELLS + column] || this.fillCell(column, row), query);
      return;
    }
    query.distance = Math.sqrt(query.x * query.x + query.y * query.y) - this.radius;
    if (query.distance <= query.within) this.readFrom(0, query);
  }

  private fillCell(column: number, row: number): number {
    const [x, y] = [(column + 0.5 - CELLS / 2) * this.cellSize, (row + 0.5 - CELLS / 2) * this.cellSize];
    const distances = this.edges.map((edge) => distanceToEdge(edge, x, y));
    const limit = distances.reduce((a, b) => Math.min(a, b)) + this.cellSize * Math.SQRT2;
    const start = this.lists.push(0) - 1;
    distances.forEach((distance, edge) => {
      if (distance <= limit) this.lists.push(edge);
    });
    this.lists[start] = this.lists.length - start - 1;
    this.cells[row * CELLS + column] = start;
    return start;
  }

  /** An edge answers for its first corner only; the next edge answers for its last. */
  private readFrom(start: number, query: DistanceQuery): void {
    const { numbers, lists } = this;
    const { x, y } = query;
    let nearest = Infinity;
    let corner = -1;
    for (let entry = start + lists[start]!; entry > start; entry--) {
      const at = STRIDE * lists[entry]!;
      const fromX = x - numbers[at + FROM_X]!;
      const fromY = y - numbers[at + FROM_Y]!;
      const pastStart = fromX * numbers[at + LEAVE_X]! + fromY * numbers[at + LEAVE_Y]! >= 0;
      const beforeEnd =
        (x - numbers[at + TO_X]!) * numbers[at + ARRIVE_X]! + (y - numbers[at + TO_Y]!) * numbers[at + ARRIVE_Y]! <= 0;
      if (numbers[at + MAJOR] ? !pastStart && !beforeEnd : !pastStart || !beforeEnd) {
        const squared = fromX * fromX + fromY * fromY;
        if (squared < nearest) corner = at;
        nearest = Math.min(nearest, squared);
        continue;
      }
      let awayX = numbers[at + LEAVE_Y]!;
      let awayY = -numbers[at + LEAVE_X]!;
      let offset = fromX * awayX + fromY * awayY;
      const bend = numbers[at + BEND]!;
      if (bend !== 0) {
        const outX = x - numbers[at + CENTRE_X]!;
        const outY = y - numbers[at + CENTRE_Y]!;
        const radius = Math.sqrt(outX * outX + outY * outY) + 1e-12;
        offset = bend * (radius - numbers[at + RADIUS]!);
        awayX = (bend * outX) / radius;
        awayY = (bend * outY) / radius;
      }
      if (offset * offset >= nearest) continue;
      nearest = offset * offset;
      corner = -1;
      query.distance = offset;
      query.awayX = awayX;
      query.awayY = awayY;
    }
    if (corner < 0) return;
    const distance = Math.sqrt(nearest) + 1e-12;
    const outX = (x - numbers[corner + FROM_X]!) / distance;
    const outY = (y - numbers[corner + FROM_Y]!) / distance;
    // The two normals of a cusp cancel, and its point is then outside.
    const side = outX * numbers[corner + CORNER_X]! + outY * numbers[corner + CORNER_Y]! < -1e-4 ? -1 : 1;
    query.distance = side * distance;
    query.awayX = side * outX;
    query.awayY = side * outY;
  }
}
