import type { Size } from '../../geometry/bounds.js';
import { TURN } from '../../geometry/point.js';
import { type Collider, colliderOf } from '../collision-detection/collider.js';
import { collides } from '../collision-detection/collision-test.js';
import type { Figure } from '../figure/figure.js';
import { cosine, sine } from '../figure/trig.js';
import { measureWallOverlap } from '../overlap/wall-overlap.js';
import { inPlaceOf, liesWithin, type Packing, type PlacedPart, partAt, pointOf } from '../packing.js';
import type { Search } from './search.js';

/** Nothing is remembered from one place to the next, but `PairOverlap.measure` needs somewhere to write. */
let scratch = new Float64Array(1024);

/** Finds where one more part overlaps least with parts that stay where they are. */
export class PositionSampler {
  readonly parts: PlacedPart[] = [];
  private readonly colliders: Collider[] = [];
  /** The newcomer's frame comes first, then one for each part. */
  private frames = new Float64Array(256);
  /** For each cell, the parts that a newcomer with its pivot there could touch. */
  private readonly cells = new Map<number, number[]>();
  private readonly cellSize: number;
  private readonly figure: Figure;
  private readonly collider: Collider;
  private readonly search: Search;

  constructor(figure: Figure, packing: Packing, search: Search) {
    this.figure = figure;
    this.collider = colliderOf(figure);
    this.search = search;
    const largest = packing.reduce((most, part) => Math.max(most, part.figure.radius), 0);
    this.cellSize = Math.max(1.5 * figure.radius + search.gap, largest / 2);
    this.reserve(this.collider);
    for (const part of packing) this.add(part);
  }

  add(part: PlacedPart): void {
    const index = this.parts.push(part);
    this.reserve(colliderOf(part.figure));
    if (4 * index >= this.frames.length) {
      const larger = new Float64Array(8 * index);
      larger.set(this.frames);
      this.frames = larger;
    }
    this.setFrame(index, part);
    const reach = part.figure.radius + this.figure.radius + this.search.gap;
    for (let x = this.cellOf(part.x - reach); x <= this.cellOf(part.x + reach); x++) {
      for (let y = this.cellOf(part.y - reach); y <= this.cellOf(part.y + reach); y++) {
        const cell = this.cells.get(cellKey(x, y));
        if (cell) cell.push(index);
        else this.cells.set(cellKey(x, y), [index]);
        this.search.charge(2);
      }
    }
  }

  /** The best of so many random places, then refined by small steps. `from` keeps the samples to the right of it. */
  find(container: Size, samples: number, from: number): PlacedPart {
    let best = this.randomPosition(container, from);
    let energy = this.overlap(best, container, Infinity);
    for (let sampled = 1; sampled < samples && energy > 0; sampled++) {
      const part = this.randomPosition(container, from);
      const overlap = this.overlap(part, container, energy);
      if (overlap < energy) [best, energy] = [part, overlap];
    }
    return this.refine(best, energy, container);
  }

  /** The exact test. */
  isFree(part: PlacedPart, container: Size): boolean {
    if (!liesWithin(part, container)) return false;
    const { pairOverlap, gap } = this.search;
    this.setFrame(0, part);
    return this.near(part).every((other) => {
      pairOverlap.relate(this.frames, 0, other);
      pairOverlap.clearance = gap + this.collider.pad + this.colliders[other]!.pad;
      return !collides(this.collider, this.colliders[other]!, pairOverlap);
    });
  }

  private refine(start: PlacedPart, startEnergy: number, container: Size): PlacedPart {
    const { figure } = this;
    const { random } = this.search;
    let [part, energy] = [start, startEnergy];
    let size = 0.25 * figure.radius;
    for (let tries = 0; tries < 150 && energy > 0 && size > 0.02 * this.collider.inradius; tries++) {
      const turn = random.chance(0.5) ? random.within(size / figure.radius) : 0;
      const next = partAt(figure, part.x + random.within(size), part.y + random.within(size), part.angle + turn);
      const overlap = this.overlap(next, container, energy);
      size *= overlap < energy ? 1.3 : 0.92;
      if (overlap < energy) [part, energy] = [next, overlap];
    }
    return part;
  }

  /** Anywhere at all, or lying like a neighbour, or in a neighbour's bore: tight places that luck would not find. */
  private randomPosition(container: Size, from: number): PlacedPart {
    const { figure } = this;
    const { random } = this.search;
    const other = this.parts.length > 0 && random.chance(0.25) ? random.pick(this.parts) : undefined;
    const bore = other?.figure.arcCentre;
    let angle = random.within(Math.PI);
    if (other && bore && bore.radius > figure.radius && random.chance(0.7)) {
      const { x, y } = pointOf(other, bore);
      const play = Math.max(0, bore.radius - figure.radius - this.search.gap);
      return partAt(figure, x + random.within(play), y + random.within(play), angle);
    }
    if (other) angle = inPlaceOf(other, figure).angle + random.below(2) * Math.PI;
    else if (random.chance(0.2)) angle = figure.squareAngle + (random.below(4) * Math.PI) / 2;
    // The box at the nearest of a few angles is near enough for a sample.
    const boxes = this.collider.boxes;
    const box = boxes[Math.round(((angle - figure.squareAngle) * boxes.length) / TURN) & (boxes.length - 1)]!;
    this.search.charge(3);
    const left = Math.max(from, 0) - box.minX + 2 * this.collider.buffer;
    const bottom = 2 * this.collider.buffer - box.minY;
    const x = left + (container.width - box.maxX - left) * random.share();
    return partAt(figure, x, bottom + (container.height - box.maxY - bottom) * random.share(), angle);
  }

  /** Stops counting at `limit`. */
  private overlap(part: PlacedPart, container: Size, limit: number): number {
    const { collider, frames } = this;
    const { pairOverlap, gap } = this.search;
    this.setFrame(0, part);
    pairOverlap.travel = 0;
    let energy = 0;
    const near = this.near(part);
    for (let at = 0; at < near.length && energy < limit; at++) {
      const other = this.colliders[near[at]!]!;
      pairOverlap.relate(frames, 0, near[at]!);
      const reach = collider.radius + other.radius + gap;
      if (pairOverlap.x * pairOverlap.x + pairOverlap.y * pairOverlap.y > reach * reach) continue;
      pairOverlap.clearance = gap + collider.pad + other.pad + collider.buffer + other.buffer;
      pairOverlap.limit = limit - energy;
      pairOverlap.measure(collider, other, scratch, 0, true);
      energy += pairOverlap.energy;
      if (energy >= limit) break;
      pairOverlap.reverse();
      pairOverlap.measure(other, collider, scratch, 0, true);
      energy += pairOverlap.energy;
    }
    this.search.charge(5 + near.length / 4);
    if (energy >= limit) return energy;
    measureWallOverlap(collider, frames, 0, container, pairOverlap);
    return energy + pairOverlap.energy;
  }

  private reserve(collider: Collider): void {
    this.colliders.push(collider);
    if (collider.probes.length > scratch.length) scratch = new Float64Array(collider.probes.length);
  }

  private setFrame(index: number, { x, y, angle }: PlacedPart): void {
    this.frames[4 * index] = x;
    this.frames[4 * index + 1] = y;
    this.frames[4 * index + 2] = cosine(angle);
    this.frames[4 * index + 3] = sine(angle);
  }

  private cellOf(length: number): number {
    return Math.floor(length / this.cellSize);
  }

  private near({ x, y }: PlacedPart): readonly number[] {
    return this.cells.get(cellKey(this.cellOf(x), this.cellOf(y))) ?? [];
  }
}

/** Far cells may share a key, which costs a look and no more. */
const cellKey = (x: number, y: number): number => ((x & 0x7fff) << 15) | (y & 0x7fff);
