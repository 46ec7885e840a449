import { distanceToEdge, type Edge, faces, offsetFrom } from '../figure/edge.js';
import { length } from '../figure/trig.js';
import type { Field, Gauge } from './field.js';

const CELLS = 56;
/** The grid reaches this many radii from the pivot. */
const REACH = 1.75;

/** Any outline with holes. A grid, filled as it is used, lists the few edges that can be nearest in each cell. */
export class OutlineField implements Field {
  readonly cost: number;
  private readonly edges: readonly Edge[];
  /** The edge that ends where each one starts. */
  private readonly previous: readonly Edge[];
  private readonly everyEdge: readonly number[];
  private readonly radius: number;
  private readonly cellSize: number;
  private readonly candidates: (readonly number[] | undefined)[] = new Array(CELLS * CELLS).fill(undefined);

  constructor(loops: readonly (readonly Edge[])[], radius: number) {
    this.edges = loops.flat();
    this.previous = loops.flatMap((loop) => loop.map((_, index) => loop.at(index - 1)!));
    this.everyEdge = this.edges.map((_, index) => index);
    this.radius = radius;
    this.cellSize = (2 * REACH * radius) / CELLS;
    this.cost = 2 + Math.floor(this.edges.length / 40);
  }

  read(gauge: Gauge): void {
    const column = Math.floor(gauge.x / this.cellSize + CELLS / 2);
    const row = Math.floor(gauge.y / this.cellSize + CELLS / 2);
    if (column >= 0 && row >= 0 && column < CELLS && row < CELLS) {
      this.readFrom(this.candidates[row * CELLS + column] ?? this.fillCell(column, row), gauge);
      return;
    }
    gauge.distance = length(gauge.x, gauge.y) - this.radius;
    if (gauge.distance <= gauge.within) this.readFrom(this.everyEdge, gauge);
  }

  private fillCell(column: number, row: number): readonly number[] {
    const [x, y] = [(column + 0.5 - CELLS / 2) * this.cellSize, (row + 0.5 - CELLS / 2) * this.cellSize];
    const distances = this.edges.map((edge) => distanceToEdge(edge, x, y));
    const limit = distances.reduce((a, b) => Math.min(a, b)) + this.cellSize * Math.SQRT2;
    const candidates = this.everyEdge.filter((index) => distances[index]! <= limit);
    this.candidates[row * CELLS + column] = candidates;
    return candidates;
  }

  private readFrom(candidates: readonly number[], gauge: Gauge): void {
    const { x, y } = gauge;
    let nearest = Infinity;
    let winner = 0;
    // An edge answers for its first corner only; the next edge answers for its last.
    for (let at = 0; at < candidates.length; at++) {
      const edge = this.edges[candidates[at]!]!;
      const offset = faces(edge, x, y) ? offsetFrom(edge, x, y) : length(x - edge.fromX, y - edge.fromY);
      if (Math.abs(offset) >= nearest) continue;
      nearest = Math.abs(offset);
      winner = candidates[at]!;
      gauge.distance = offset;
    }
    const edge = this.edges[winner]!;
    if (!faces(edge, x, y)) {
      const before = this.previous[winner]!;
      const [outX, outY] = [(x - edge.fromX) / (nearest + 1e-12), (y - edge.fromY) / (nearest + 1e-12)];
      // The two normals of a cusp cancel, and its point is then outside.
      const side = outX * (edge.leaveY + before.arriveY) - outY * (edge.leaveX + before.arriveX) < -1e-4 ? -1 : 1;
      gauge.distance = side * nearest;
      gauge.awayX = side * outX;
      gauge.awayY = side * outY;
    } else if (edge.bend === 0) {
      gauge.awayX = edge.leaveY;
      gauge.awayY = -edge.leaveX;
    } else {
      const toUnit = edge.bend / (edge.radius + edge.bend * gauge.distance + 1e-12);
      gauge.awayX = (x - edge.centreX) * toUnit;
      gauge.awayY = (y - edge.centreY) * toUnit;
    }
  }
}
