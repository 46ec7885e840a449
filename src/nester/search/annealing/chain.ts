import type { Band } from '../../bands/band.js';
import type { SoftPacking } from '../../bands/soft-packing.js';
import { isWedged } from '../../bands/wedge.js';
import { effectiveAreaOf } from '../../figure/figure.js';
import type { Packing } from '../../packing.js';
import type { Search } from '../search.js';
import { type Move, REARRANGEMENTS, TRADES } from './moves.js';
import { elsewhere, placeBest } from './proposals.js';

/** Parts that overlap a little, in a container of this length. */
export interface Pressed {
  readonly packing: Packing;
  readonly length: number;
}

/** What a container that is being filled adds to the cost. */
export interface Market {
  /** What each unit of effective area in the container is worth. */
  readonly price: number;
  /** Each mm of hard length beyond `aim` costs `overrunCost`. */
  readonly aim: number;
  readonly overrunCost: number;
  /** The container's own length. */
  readonly fullLength: number;
  /** The ids of figures whose parts may not leave. */
  readonly scarce: readonly number[];
}

export interface Conditions {
  readonly pressure: number;
  /** The effective area of a typical part. */
  readonly partArea: number;
  /** A fall in energy that is not worth waiting for. */
  readonly stalled: number;
  /** Absent once all the parts are in. */
  readonly market: Market | undefined;
}

// The steps of each stage, and the share of moves that pass it.
const FIRST_STEPS = 6;
const LATER_STEPS = 8;
const FIRST_PASS_SHARE = 0.3;
const LATER_PASS_SHARE = 0.4;
const STAGES = 2;
/** Parts have bars of their own in so many classes of size. */
const SIZES = 4;
const LEARNING_RATE = 0.1;
/** All bands settle together once the moves have changed the energy by so many times the temperature. */
const MOST_UNSETTLED = 3;

const ALL_MOVES = [...REARRANGEMENTS, ...TRADES];

const areaOf = (band: Band | undefined): number => (band ? effectiveAreaOf(band.figure) : 0);

/**
 * A Metropolis chain. Its cost is the overlap energy and the work done against the pressure, less what the parts are
 * worth.
 *
 * Nearly all moves fail, so they are made to fail early. First only the moved bands settle, then those that they touch,
 * and then all. To go on to the next stage a move must come under a bar, which drifts so that a fixed share of
 * such moves does.
 */
export class Chain {
  /** For each kind of move, size of part and stage. */
  readonly bars: number[];
  leastCost = Infinity;
  /** Of the packings that should fit the container, the fullest, and of those the one of least cost. */
  record: (Pressed & { readonly hardLength: number }) | undefined;
  private recordArea = 0;
  private recordCost = Infinity;
  private cost = 0.5;
  private unsettled = 0.5;
  private moves: readonly Move[];
  private readonly soft: SoftPacking;
  private readonly conditions: Conditions;
  private readonly search: Search;

  constructor(soft: SoftPacking, conditions: Conditions, bars: readonly number[], search: Search) {
    this.soft = soft;
    this.conditions = conditions;
    this.search = search;
    const firstBar = conditions.partArea / 60;
    this.bars = Array.from({ length: ALL_MOVES.length * SIZES * STAGES }, (_, at) => bars[at] ?? firstBar);
    this.moves = conditions.market ? ALL_MOVES : REARRANGEMENTS;
    soft.pressure = conditions.pressure;
    this.settle();
  }

  /**
   * Forces in the spare parts that the free length has room for. The moves seldom would, since a new part fits badly
   * until its neighbours have been rearranged. For the same reason, this chain then makes no trades.
   */
  topUp(): void {
    const { soft } = this;
    const { random } = this.search;
    const density = this.area() / soft.hardLength;
    let room = density * this.slack();
    for (let tries = 0; tries < 20 && soft.spare.length > 0; tries++) {
      const band = random.pick(soft.spare);
      if (areaOf(band) > room) continue;
      room -= areaOf(band);
      soft.stretch((2 * areaOf(band)) / density);
      soft.bringIn(band);
      placeBest(band, soft, elsewhere, 200, random);
      this.settle();
      this.moves = REARRANGEMENTS;
    }
  }

  step(temperature: number): void {
    const { soft, conditions } = this;
    const { random } = this.search;
    const move = random.pick(this.moves);
    const band = random.pick(soft.bands);
    const allowed = temperature * random.exponential();
    const slack = this.slack();
    const before = move(soft, band, random);
    const { entered, left, looseCount: moved } = soft;
    const gain = (conditions.market?.price ?? 0) * (areaOf(entered) - areaOf(left));
    // Length that is left free is of no use, so no part leaves to make more.
    const isBarred = left && ((!entered && slack > 0) || conditions.market?.scarce.includes(left.figure.id));
    const firstBar = STAGES * (SIZES * ALL_MOVES.indexOf(move) + this.sizeOf(entered ?? band));
    const rise = isBarred ? Infinity : this.riseAfterSettling(soft.looseEnergy() - before - gain, allowed, firstBar);
    let isKept = rise < allowed;
    for (let rank = 0; rank < moved && isKept; rank++) isKept = !isWedged(soft.bands[rank]!, soft);
    this.search.charge(10);
    if (!isKept) {
      soft.undo();
      return;
    }
    const hasSettled = soft.isAllLoose;
    soft.keep();
    this.cost += rise;
    this.unsettled = hasSettled ? 0 : this.unsettled + Math.abs(rise);
    if (hasSettled) this.note();
    else if (this.unsettled > MOST_UNSETTLED * temperature) this.settle();
  }

  /** Loosens ever more bands until the rise in cost is allowed, or is plainly not going to be. */
  private riseAfterSettling(start: number, allowed: number, firstBar: number): number {
    const { soft, bars } = this;
    const { stalled } = this.conditions;
    const overrun = this.overrun();
    let rise = start;
    for (let stage = 0; stage < STAGES && !soft.isAllLoose; stage++) {
      rise -= soft.relax(stage === 0 ? FIRST_STEPS : LATER_STEPS, 0, stalled);
      // A trade changes the length, so it is followed to the end.
      if (rise < allowed && !soft.entered && !soft.left) return rise;
      if (rise < allowed) break;
      const passes = rise < bars[firstBar + stage]!;
      bars[firstBar + stage]! *=
        1 + LEARNING_RATE * ((stage === 0 ? FIRST_PASS_SHARE : LATER_PASS_SHARE) - Number(passes));
      if (!passes) return rise;
      soft.loosenTouched();
    }
    soft.loosenAll();
    rise -= soft.relax(100, rise - allowed - overrun, stalled);
    return rise + this.overrun() - overrun;
  }

  private sizeOf({ radius }: Band): number {
    const share = (Math.PI * radius * radius) / this.conditions.partArea;
    return share < 0.5 ? 0 : share < 1 ? 1 : share < 2 ? 2 : 3;
  }

  private slack(): number {
    const { market } = this.conditions;
    return market ? market.aim - this.soft.hardLength : 0;
  }

  private overrun(): number {
    return (this.conditions.market?.overrunCost ?? 0) * Math.max(0, -this.slack());
  }

  private area(): number {
    return this.soft.bands.reduce((sum, band) => sum + areaOf(band), 0);
  }

  private settle(): void {
    const { soft } = this;
    const { pressure, stalled, market } = this.conditions;
    soft.loosenAll();
    soft.relax(200, 0, stalled);
    soft.keep();
    this.untangle();
    this.cost = soft.energy + pressure * soft.length + this.overrun() - (market?.price ?? 0) * this.area();
    this.unsettled = 0;
    this.note();
  }

  /** A band that is caught in another is given room at the right end. No move would take it beyond the wall. */
  private untangle(): void {
    const { soft } = this;
    const { pressure, stalled } = this.conditions;
    for (let left = soft.bands.length; left > 0 && soft.hardLength > 1.06 * soft.length; left--) {
      const { band, energy } = soft.mostStrained();
      if (energy < pressure * band.radius) return;
      soft.overlap.width += 1.5 * band.radius;
      soft.loosen(band);
      placeBest(band, soft, elsewhere, 100, this.search.random);
      soft.loosenAll();
      soft.relax(24, 0, stalled);
      soft.keep();
    }
  }

  private note(): void {
    const { soft, cost } = this;
    const { market, stalled } = this.conditions;
    this.leastCost = Math.min(this.leastCost, cost);
    if (market && soft.hardLength > market.fullLength) return;
    const area = this.area();
    const isAsFull = Math.abs(area - this.recordArea) < 1e-9 * area;
    if (isAsFull ? cost > this.recordCost - stalled : area < this.recordArea) return;
    this.record = { packing: soft.packing, length: soft.length, hardLength: soft.hardLength };
    this.recordArea = area;
    this.recordCost = cost;
  }
}
