import type { Size } from '../../geometry/bounds.js';
import { type Collider, colliderOf } from '../collision-detection/collider.js';
import { collides } from '../collision-detection/collision-test.js';
import { cosine, sine } from '../figure/trig.js';
import { liesWithin, type Packing, partAt } from '../packing.js';
import type { Search } from '../search/search.js';
import { memorySize } from './pair-overlap.js';
import { measureWallOverlap } from './wall-overlap.js';

/** Neighbours stay listed until a part has moved this share of its radius. */
const LEEWAY = 0.3;

/** Shared by every instance, since one is done with before the next is made. */
let memory = new Float64Array(4096);

/**
 * A packing whose parts may overlap, as a smooth energy of three numbers a part: x, y, and the turn times the radius,
 * so that all three are lengths.
 */
export class OverlapEnergy {
  readonly start: Float64Array;
  /** The most that each of those numbers may change in a step without one part jumping through another. */
  readonly stepLimits: Float64Array;
  /** Each part's share of the energy last measured. */
  readonly partEnergies: Float64Array;
  /** Below this energy, no probe has used up its buffer. */
  readonly settled: number;

  private readonly packing: Packing;
  private readonly container: Size;
  private readonly search: Search;
  private readonly colliders: Collider[];
  private readonly frames: Float64Array;
  private readonly last: Float64Array;
  private readonly travels: Float64Array;
  private readonly wallsDue: Float64Array;
  private readonly listedAt: Float64Array;
  /** Three numbers for each part that may overlap another: the two parts, and where their memory starts. */
  private pairs: number[] = [];
  private pairsDue = new Float64Array(0);

  constructor(packing: Packing, container: Size, search: Search) {
    const count = packing.length;
    this.packing = packing;
    this.container = container;
    this.search = search;
    this.colliders = packing.map(({ figure }) => colliderOf(figure));
    this.start = new Float64Array(3 * count);
    this.stepLimits = new Float64Array(3 * count);
    let buffer = Infinity;
    packing.forEach(({ x, y, angle, figure }, part) => {
      const collider = this.colliders[part]!;
      this.start[3 * part] = x;
      this.start[3 * part + 1] = y;
      this.start[3 * part + 2] = angle * figure.radius;
      this.stepLimits.fill(0.7 * (collider.inradius + search.gap / 2), 3 * part, 3 * part + 3);
      buffer = Math.min(buffer, collider.buffer);
    });
    this.settled = buffer * buffer;
    this.partEnergies = new Float64Array(count);
    this.frames = new Float64Array(4 * count);
    this.last = new Float64Array(3 * count);
    this.travels = new Float64Array(count);
    this.wallsDue = new Float64Array(count);
    this.listedAt = new Float64Array(2 * count).fill(Infinity);
    search.charge(300 + 10 * count);
  }

  packingAt(state: Float64Array): Packing {
    return this.packing.map(({ figure }, part) =>
      partAt(figure, state[3 * part]!, state[3 * part + 1]!, state[3 * part + 2]! / figure.radius),
    );
  }

  /** The energy at `state`; its gradient goes in `gradient`. */
  measure(state: Float64Array, gradient: Float64Array): number {
    this.moveTo(state);
    gradient.fill(0);
    this.partEnergies.fill(0);
    return this.measureWalls(gradient) + this.measurePairs(gradient);
  }

  /** The exact test of gap and walls. */
  isFeasible(state: Float64Array): boolean {
    this.moveTo(state);
    const { pairs, colliders, container } = this;
    const { pairOverlap, gap } = this.search;
    for (let at = 0; at < pairs.length; at += 6) {
      const [mover, base] = [colliders[pairs[at]!]!, colliders[pairs[at + 1]!]!];
      pairOverlap.relate(this.frames, pairs[at]!, pairs[at + 1]!);
      pairOverlap.clearance = gap + mover.pad + base.pad;
      if (collides(mover, base, pairOverlap)) return false;
    }
    return this.packingAt(state).every((part) => liesWithin(part, container));
  }

  private moveTo(state: Float64Array): void {
    const { frames, last, travels, listedAt, colliders } = this;
    let strayed = false;
    for (let part = 0; part < colliders.length; part++) {
      const { radius } = colliders[part]!;
      const x = state[3 * part]!;
      const y = state[3 * part + 1]!;
      const turn = state[3 * part + 2]!;
      const byX = x - last[3 * part]!;
      const byY = y - last[3 * part + 1]!;
      travels[part]! += Math.sqrt(byX * byX + byY * byY) + Math.abs(turn - last[3 * part + 2]!);
      frames[4 * part] = x;
      frames[4 * part + 1] = y;
      frames[4 * part + 2] = cosine(turn / radius);
      frames[4 * part + 3] = sine(turn / radius);
      const offX = x - listedAt[2 * part]!;
      const offY = y - listedAt[2 * part + 1]!;
      if (offX * offX + offY * offY > LEEWAY * LEEWAY * radius * radius) strayed = true;
    }
    last.set(state);
    this.search.charge(10 + colliders.length);
    if (strayed) this.listNeighbours();
  }

  private listNeighbours(): void {
    const { frames, colliders } = this;
    const reaches = colliders.map(({ radius, buffer }) => (1 + LEEWAY) * radius + buffer + this.search.gap / 2);
    const leftEnds = reaches.map((reach, part) => frames[4 * part]! - reach);
    const order = colliders.map((_, part) => part).sort((a, b) => leftEnds[a]! - leftEnds[b]!);
    const pairs: number[] = [];
    let used = 0;
    let looked = 0;
    for (let rank = 0; rank < order.length; rank++) {
      const a = order[rank]!;
      const x = frames[4 * a]!;
      const y = frames[4 * a + 1]!;
      this.listedAt[2 * a] = x;
      this.listedAt[2 * a + 1] = y;
      for (let next = rank + 1; next < order.length && leftEnds[order[next]!]! < x + reaches[a]!; next++) {
        const b = order[next]!;
        const toX = frames[4 * b]! - x;
        const toY = frames[4 * b + 1]! - y;
        const reach = reaches[a]! + reaches[b]!;
        looked++;
        if (toX * toX + toY * toY > reach * reach) continue;
        const second = used + memorySize(colliders[a]!, colliders[b]!);
        pairs.push(a, b, used, b, a, second);
        used = second + memorySize(colliders[b]!, colliders[a]!);
      }
    }
    if (used > memory.length) memory = new Float64Array(2 * used);
    this.pairs = pairs;
    this.pairsDue = new Float64Array(pairs.length / 3).fill(-Infinity);
    this.search.charge(10 * order.length + looked / 4 + pairs.length / 3);
  }

  private measureWalls(gradient: Float64Array): number {
    const { frames, colliders, travels, wallsDue } = this;
    const { pairOverlap } = this.search;
    let energy = 0;
    for (let part = 0; part < colliders.length; part++) {
      if (travels[part]! < wallsDue[part]!) continue;
      pairOverlap.travel = travels[part]!;
      measureWallOverlap(colliders[part]!, frames, part, this.container, pairOverlap);
      wallsDue[part] = pairOverlap.due;
      energy += pairOverlap.energy;
      this.partEnergies[part] = pairOverlap.energy;
      gradient[3 * part] = pairOverlap.gradientX;
      gradient[3 * part + 1] = pairOverlap.gradientY;
      gradient[3 * part + 2] = pairOverlap.gradientTurn / colliders[part]!.radius;
    }
    return energy;
  }

  private measurePairs(gradient: Float64Array): number {
    const { frames, colliders, travels, pairs, pairsDue, partEnergies } = this;
    const { pairOverlap, gap } = this.search;
    pairOverlap.limit = Infinity;
    let energy = 0;
    for (let pair = 0; pair < pairsDue.length; pair++) {
      const a = pairs[3 * pair]!;
      const b = pairs[3 * pair + 1]!;
      const travel = travels[a]! + travels[b]!;
      if (travel < pairsDue[pair]!) continue;
      const mover = colliders[a]!;
      const base = colliders[b]!;
      const fresh = pairsDue[pair] === -Infinity;
      pairOverlap.relate(frames, a, b);
      const apart =
        Math.sqrt(pairOverlap.x * pairOverlap.x + pairOverlap.y * pairOverlap.y) - mover.radius - base.radius - gap;
      if (fresh && apart > mover.buffer + base.buffer) continue;
      pairOverlap.travel = travel;
      pairOverlap.clearance = gap + mover.pad + base.pad + mover.buffer + base.buffer;
      pairOverlap.measure(mover, base, memory, pairs[3 * pair + 2]!, fresh);
      pairsDue[pair] = pairOverlap.due;
      if (pairOverlap.energy === 0) continue;
      energy += pairOverlap.energy;
      partEnergies[a]! += pairOverlap.energy;
      partEnergies[b]! += pairOverlap.energy;
      const gradientX = pairOverlap.gradientX * frames[4 * b + 2]! - pairOverlap.gradientY * frames[4 * b + 3]!;
      const gradientY = pairOverlap.gradientX * frames[4 * b + 3]! + pairOverlap.gradientY * frames[4 * b + 2]!;
      gradient[3 * a]! += gradientX;
      gradient[3 * a + 1]! += gradientY;
      gradient[3 * a + 2]! += pairOverlap.gradientTurn / mover.radius;
      gradient[3 * b]! -= gradientX;
      gradient[3 * b + 1]! -= gradientY;
      gradient[3 * b + 2]! -=
        (pairOverlap.gradientTurn + pairOverlap.x * pairOverlap.gradientY - pairOverlap.y * pairOverlap.gradientX) /
        base.radius;
    }
    this.search.charge(pairsDue.length / 6);
    return energy;
  }
}
