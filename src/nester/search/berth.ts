import type { Size } from '../../geometry/bounds.js';
import { TURN } from '../../geometry/point.js';
import { clashes } from '../contact/clash.js';
import { type Profile, profileOf } from '../contact/profile.js';
import { pressWalls } from '../contact/walls.js';
import { boxOf, type Figure } from '../figure/figure.js';
import { cosine, sine } from '../figure/trig.js';
import { inPlaceOf, type Layout, pointOf, type Spot, spotAt } from '../layout.js';
import type { Search } from './search.js';

/** Nothing is remembered from one place to the next, but a press needs somewhere to write. */
let scratch = new Float64Array(1024);

/** Finds where one more part overlaps least with parts that stay where they are. */
export class BerthFinder {
  readonly spots: Spot[] = [];
  private readonly profiles: Profile[] = [];
  /** The newcomer's frame comes first, then one for each spot. */
  private frames = new Float64Array(256);
  /** For each cell, the spots that a newcomer with its pivot there could touch. */
  private readonly cells = new Map<number, number[]>();
  private readonly cellSize: number;
  private readonly figure: Figure;
  private readonly profile: Profile;
  private readonly search: Search;

  constructor(figure: Figure, layout: Layout, search: Search) {
    this.figure = figure;
    this.profile = profileOf(figure);
    this.search = search;
    const largest = layout.reduce((most, spot) => Math.max(most, spot.figure.radius), 0);
    this.cellSize = Math.max(1.5 * figure.radius + search.gap, largest / 2);
    this.reserve(this.profile);
    for (const spot of layout) this.add(spot);
  }

  add(spot: Spot): void {
    const index = this.spots.push(spot);
    this.reserve(profileOf(spot.figure));
    if (4 * index >= this.frames.length) {
      const larger = new Float64Array(8 * index);
      larger.set(this.frames);
      this.frames = larger;
    }
    this.setFrame(index, spot);
    const reach = spot.figure.radius + this.figure.radius + this.search.gap;
    for (let x = this.cellOf(spot.x - reach); x <= this.cellOf(spot.x + reach); x++) {
      for (let y = this.cellOf(spot.y - reach); y <= this.cellOf(spot.y + reach); y++) {
        const cell = this.cells.get(cellKey(x, y));
        if (cell) cell.push(index);
        else this.cells.set(cellKey(x, y), [index]);
        this.search.charge(2);
      }
    }
  }

  /** The best of so many random places, then nudged downhill. `from` keeps the throws to the right of it. */
  find(room: Size, throws: number, from: number): Spot {
    let best = this.anySpot(room, from);
    let energy = this.overlap(best, room, Infinity);
    for (let thrown = 1; thrown < throws && energy > 0; thrown++) {
      const spot = this.anySpot(room, from);
      const overlap = this.overlap(spot, room, energy);
      if (overlap < energy) [best, energy] = [spot, overlap];
    }
    return this.nudge(best, energy, room);
  }

  /** The exact test. */
  isFree(spot: Spot, room: Size): boolean {
    const box = boxOf(this.figure, spot.angle);
    if (spot.x + box.minX < 0 || spot.x + box.maxX > room.width) return false;
    if (spot.y + box.minY < 0 || spot.y + box.maxY > room.height) return false;
    const { press, gap } = this.search;
    this.setFrame(0, spot);
    return this.near(spot).every((other) => {
      press.relate(this.frames, 0, other);
      press.clearance = gap + this.profile.pad + this.profiles[other]!.pad;
      return !clashes(this.profile, this.profiles[other]!, press);
    });
  }

  private nudge(start: Spot, startEnergy: number, room: Size): Spot {
    const { figure } = this;
    const { random } = this.search;
    let [spot, energy] = [start, startEnergy];
    let size = 0.25 * figure.radius;
    for (let tries = 0; tries < 150 && energy > 0 && size > 0.02 * this.profile.girth; tries++) {
      const turn = random.chance(0.5) ? random.within(size / figure.radius) : 0;
      const next = spotAt(figure, spot.x + random.within(size), spot.y + random.within(size), spot.angle + turn);
      const overlap = this.overlap(next, room, energy);
      size *= overlap < energy ? 1.3 : 0.92;
      if (overlap < energy) [spot, energy] = [next, overlap];
    }
    return spot;
  }

  /** Anywhere at all, or lying like a neighbour, or in a neighbour's bore: tight places that luck would not find. */
  private anySpot(room: Size, from: number): Spot {
    const { figure } = this;
    const { random } = this.search;
    const other = this.spots.length > 0 && random.chance(0.25) ? random.pick(this.spots) : undefined;
    const bore = other?.figure.hub;
    let angle = random.within(Math.PI);
    if (other && bore && bore.radius > figure.radius && random.chance(0.7)) {
      const { x, y } = pointOf(other, bore);
      const play = Math.max(0, bore.radius - figure.radius - this.search.gap);
      return spotAt(figure, x + random.within(play), y + random.within(play), angle);
    }
    if (other) angle = inPlaceOf(other, figure).angle + random.below(2) * Math.PI;
    else if (random.chance(0.2)) angle = figure.squareAngle + (random.below(4) * Math.PI) / 2;
    // The box at the nearest of a few angles is near enough for a throw.
    const boxes = this.profile.boxes;
    const box = boxes[Math.round(((angle - figure.squareAngle) * boxes.length) / TURN) & (boxes.length - 1)]!;
    this.search.charge(3);
    const left = Math.max(from, 0) - box.minX + 2 * this.profile.cushion;
    const bottom = 2 * this.profile.cushion - box.minY;
    const x = left + (room.width - box.maxX - left) * random.share();
    return spotAt(figure, x, bottom + (room.height - box.maxY - bottom) * random.share(), angle);
  }

  /** Stops counting at `limit`. */
  private overlap(spot: Spot, room: Size, limit: number): number {
    const { profile, frames } = this;
    const { press, gap } = this.search;
    this.setFrame(0, spot);
    press.travel = 0;
    let energy = 0;
    const near = this.near(spot);
    for (let at = 0; at < near.length && energy < limit; at++) {
      const other = this.profiles[near[at]!]!;
      press.relate(frames, 0, near[at]!);
      const reach = profile.radius + other.radius + gap;
      if (press.x * press.x + press.y * press.y > reach * reach) continue;
      press.clearance = gap + profile.pad + other.pad + profile.cushion + other.cushion;
      press.limit = limit - energy;
      press.against(profile, other, scratch, 0, true);
      energy += press.energy;
      if (energy >= limit) break;
      press.reverse();
      press.against(other, profile, scratch, 0, true);
      energy += press.energy;
    }
    this.search.charge(5 + near.length / 4);
    if (energy >= limit) return energy;
    pressWalls(profile, frames, 0, room, press);
    return energy + press.energy;
  }

  private reserve(profile: Profile): void {
    this.profiles.push(profile);
    if (profile.probes.length > scratch.length) scratch = new Float64Array(profile.probes.length);
  }

  private setFrame(index: number, { x, y, angle }: Spot): void {
    this.frames[4 * index] = x;
    this.frames[4 * index + 1] = y;
    this.frames[4 * index + 2] = cosine(angle);
    this.frames[4 * index + 3] = sine(angle);
  }

  private cellOf(length: number): number {
    return Math.floor(length / this.cellSize);
  }

  private near({ x, y }: Spot): readonly number[] {
    return this.cells.get(cellKey(this.cellOf(x), this.cellOf(y))) ?? [];
  }
}

/** Far cells may share a key, which costs a look and no more. */
const cellKey = (x: number, y: number): number => ((x & 0x7fff) << 15) | (y & 0x7fff);
