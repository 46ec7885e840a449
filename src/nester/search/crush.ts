import type { Size } from '../../geometry/bounds.js';
import { clashes } from '../contact/clash.js';
import { memorySize } from '../contact/press.js';
import { type Profile, profileOf } from '../contact/profile.js';
import { pressWalls } from '../contact/walls.js';
import { boxOf } from '../figure/figure.js';
import { cosine, sine } from '../figure/trig.js';
import { type Layout, spotAt } from '../layout.js';
import type { Search } from './search.js';

/** Neighbours stay listed until a part has moved this share of its radius. */
const LEEWAY = 0.3;

/** Shared by every crush, since one is done with before the next is made. */
let memory = new Float64Array(4096);

/**
 * A layout whose parts may overlap, as a smooth energy of three numbers a part: x, y, and the turn times the radius,
 * so that all three are lengths.
 */
export class Crush {
  readonly start: Float64Array;
  /** The most that each of those numbers may change in a step without one part jumping through another. */
  readonly strides: Float64Array;
  /** Each part's share of the energy last measured. */
  readonly blame: Float64Array;
  /** Below this energy, no probe has used up its cushion. */
  readonly settled: number;

  private readonly layout: Layout;
  private readonly room: Size;
  private readonly search: Search;
  private readonly profiles: Profile[];
  private readonly frames: Float64Array;
  private readonly last: Float64Array;
  private readonly travels: Float64Array;
  private readonly wallsDue: Float64Array;
  private readonly listedAt: Float64Array;
  /** Three numbers for each part that may press on another: the two parts, and where their memory starts. */
  private pairs: number[] = [];
  private pairsDue = new Float64Array(0);

  constructor(layout: Layout, room: Size, search: Search) {
    const count = layout.length;
    this.layout = layout;
    this.room = room;
    this.search = search;
    this.profiles = layout.map(({ figure }) => profileOf(figure));
    this.start = new Float64Array(3 * count);
    this.strides = new Float64Array(3 * count);
    let cushion = Infinity;
    layout.forEach(({ x, y, angle, figure }, part) => {
      const profile = this.profiles[part]!;
      this.start[3 * part] = x;
      this.start[3 * part + 1] = y;
      this.start[3 * part + 2] = angle * figure.radius;
      this.strides.fill(0.7 * (profile.girth + search.gap / 2), 3 * part, 3 * part + 3);
      cushion = Math.min(cushion, profile.cushion);
    });
    this.settled = cushion * cushion;
    this.blame = new Float64Array(count);
    this.frames = new Float64Array(4 * count);
    this.last = new Float64Array(3 * count);
    this.travels = new Float64Array(count);
    this.wallsDue = new Float64Array(count);
    this.listedAt = new Float64Array(2 * count).fill(Infinity);
    search.charge(300 + 10 * count);
  }

  layoutAt(state: Float64Array): Layout {
    return this.layout.map(({ figure }, part) =>
      spotAt(figure, state[3 * part]!, state[3 * part + 1]!, state[3 * part + 2]! / figure.radius),
    );
  }

  /** The energy at `state`; its slope goes in `slope`. */
  measure(state: Float64Array, slope: Float64Array): number {
    this.moveTo(state);
    slope.fill(0);
    this.blame.fill(0);
    return this.measureWalls(slope) + this.measurePairs(slope);
  }

  /** The exact test of gap and walls. */
  isSound(state: Float64Array): boolean {
    this.moveTo(state);
    const { pairs, profiles, room } = this;
    const { press, gap } = this.search;
    for (let at = 0; at < pairs.length; at += 6) {
      const [mover, base] = [profiles[pairs[at]!]!, profiles[pairs[at + 1]!]!];
      press.relate(this.frames, pairs[at]!, pairs[at + 1]!);
      press.clearance = gap + mover.pad + base.pad;
      if (clashes(mover, base, press)) return false;
    }
    return this.layoutAt(state).every(({ figure, x, y, angle }) => {
      const box = boxOf(figure, angle);
      return x + box.minX >= 0 && y + box.minY >= 0 && x + box.maxX <= room.width && y + box.maxY <= room.height;
    });
  }

  private moveTo(state: Float64Array): void {
    const { frames, last, travels, listedAt, profiles } = this;
    let strayed = false;
    for (let part = 0; part < profiles.length; part++) {
      const { radius } = profiles[part]!;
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
    this.search.charge(10 + profiles.length);
    if (strayed) this.listNeighbours();
  }

  private listNeighbours(): void {
    const { frames, profiles } = this;
    const reaches = profiles.map(({ radius, cushion }) => (1 + LEEWAY) * radius + cushion + this.search.gap / 2);
    const leftEnds = reaches.map((reach, part) => frames[4 * part]! - reach);
    const order = profiles.map((_, part) => part).sort((a, b) => leftEnds[a]! - leftEnds[b]!);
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
        const second = used + memorySize(profiles[a]!, profiles[b]!);
        pairs.push(a, b, used, b, a, second);
        used = second + memorySize(profiles[b]!, profiles[a]!);
      }
    }
    if (used > memory.length) memory = new Float64Array(2 * used);
    this.pairs = pairs;
    this.pairsDue = new Float64Array(pairs.length / 3).fill(-Infinity);
    this.search.charge(10 * order.length + looked / 4 + pairs.length / 3);
  }

  private measureWalls(slope: Float64Array): number {
    const { frames, profiles, travels, wallsDue } = this;
    const { press } = this.search;
    let energy = 0;
    for (let part = 0; part < profiles.length; part++) {
      if (travels[part]! < wallsDue[part]!) continue;
      press.travel = travels[part]!;
      pressWalls(profiles[part]!, frames, part, this.room, press);
      wallsDue[part] = press.due;
      energy += press.energy;
      this.blame[part] = press.energy;
      slope[3 * part] = press.slopeX;
      slope[3 * part + 1] = press.slopeY;
      slope[3 * part + 2] = press.slopeTurn / profiles[part]!.radius;
    }
    return energy;
  }

  private measurePairs(slope: Float64Array): number {
    const { frames, profiles, travels, pairs, pairsDue, blame } = this;
    const { press, gap } = this.search;
    press.limit = Infinity;
    let energy = 0;
    for (let pair = 0; pair < pairsDue.length; pair++) {
      const a = pairs[3 * pair]!;
      const b = pairs[3 * pair + 1]!;
      const travel = travels[a]! + travels[b]!;
      if (travel < pairsDue[pair]!) continue;
      const mover = profiles[a]!;
      const base = profiles[b]!;
      const fresh = pairsDue[pair] === -Infinity;
      press.relate(frames, a, b);
      const apart = Math.sqrt(press.x * press.x + press.y * press.y) - mover.radius - base.radius - gap;
      if (fresh && apart > mover.cushion + base.cushion) continue;
      press.travel = travel;
      press.clearance = gap + mover.pad + base.pad + mover.cushion + base.cushion;
      press.against(mover, base, memory, pairs[3 * pair + 2]!, fresh);
      pairsDue[pair] = press.due;
      if (press.energy === 0) continue;
      energy += press.energy;
      blame[a]! += press.energy;
      blame[b]! += press.energy;
      const slopeX = press.slopeX * frames[4 * b + 2]! - press.slopeY * frames[4 * b + 3]!;
      const slopeY = press.slopeX * frames[4 * b + 3]! + press.slopeY * frames[4 * b + 2]!;
      slope[3 * a]! += slopeX;
      slope[3 * a + 1]! += slopeY;
      slope[3 * a + 2]! += press.slopeTurn / mover.radius;
      slope[3 * b]! -= slopeX;
      slope[3 * b + 1]! -= slopeY;
      slope[3 * b + 2]! -= (press.slopeTurn + press.x * press.slopeY - press.y * press.slopeX) / base.radius;
    }
    this.search.charge(pairsDue.length / 6);
    return energy;
  }
}
