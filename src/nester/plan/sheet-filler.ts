import type { Size } from '../../geometry/bounds.js';
import { bulkOf, looksLike } from '../figure/figure.js';
import {
  better,
  inPlaceOf,
  type Layout,
  type Lot,
  layoutBulk,
  leftOver,
  lotsBulk,
  partCount,
  repeatsOf,
  tally,
} from '../layout.js';
import type { TilingPool } from '../search/retile.js';
import { stackBoxes } from './boxes.js';
import type { Crew } from './crew.js';
import { draftLot } from './draft.js';
import { canTakePlace } from './kinds.js';
import { squeezeInLanes, tileInLanes } from './lanes.js';

/** With more parts than this on a sheet, one more is not worth the relaxing of all. */
const MOST_SQUEEZED = 600;
const LEAST_ALIKE = 6;
/** With fewer parts than these, only a part of the effort is spent. */
const PARTS_WORTH_SEARCHING = 8;
const PARTS_WORTH_SHORTENING = 100;

// How a sheet's work is shared: lattices, then the large parts (more if there is little else), then all the parts.
const TILE_SHARE = 0.15;
const CORE_SHARE = 0.5;
const LONE_CORE_SHARE = 0.78;
const FILLER_SHARE = 0.35;

/** The layout with the parts still wanted: each spot keeps its figure, takes a smaller one, or is left empty. */
function refitted(layout: Layout, lots: readonly Lot[]): Layout {
  const left = new Map(lots.map(({ figure, count }) => [figure.id, count]));
  const take = (id: number): boolean => {
    const count = left.get(id) ?? 0;
    left.set(id, count - 1);
    return count > 0;
  };
  return layout
    .toSorted((a, b) => a.x - b.x)
    .flatMap((spot) => {
      if (take(spot.figure.id)) return [spot];
      const guest = lots.find(({ figure }) => canTakePlace(figure, spot.figure) && take(figure.id));
      return guest ? [inPlaceOf(spot, guest.figure)] : [];
    });
}

/** The better of the two, but never the one with fewer of the hardest part. */
function preferred(layout: Layout, other: Layout, [hardest]: readonly Lot[]): Layout {
  const countIn = (spots: Layout): number => tally(spots).get(hardest!.figure.id) ?? 0;
  return countIn(other) < countIn(layout) ? layout : better(layout, other);
}

/** Fills sheets of one size, and remembers what it found for the next of them. */
export class SheetFiller {
  /** The large parts of the latest sheet, before small ones were put between them. */
  private core: Layout = [];
  private coreWork = 0;
  private pool: TilingPool | undefined;
  private readonly room: Size;
  private readonly crew: Crew;

  constructor(room: Size, crew: Crew) {
    this.room = room;
    this.crew = crew;
  }

  /**
   * As much of the lots as it can get on one sheet, earlier lots first; if all fit, packed to the left.
   * `rate` is the work to spend for each unit of bulk that the sheet and its repeats account for.
   */
  async fill(lots: readonly Lot[], rate: number): Promise<Layout> {
    const { room, crew } = this;
    const serves = this.core.length > 0 && repeatsOf(this.core, lots) > 0;
    if (!serves || this.coreWork < 0.5 * rate * coveredBy(this.core, lots)) {
      this.core = await this.fillCore(lots, rate);
      this.coreWork = rate * coveredBy(this.core, lots);
    }

    const { core } = this;
    let layout = core;
    const tried = tally(core);
    const fillers = leftOver(lots, core).filter(({ figure }) => !tried.has(figure.id));
    let missedBulk = Infinity;
    for (const lot of fillers) {
      // Where one part found no place, another of much the same size will find none.
      if (bulkOf(lot.figure) > 0.9 * missedBulk) continue;
      const before = layout.length;
      const drafted = await draftLot(layout, lot, room, this.tileWork(lot, layout, rate), crew);
      if (drafted.layout.length > before) layout = drafted.layout;
      else missedBulk = bulkOf(lot.figure);
    }
    layout = preferred(layout, stackBoxes(lots, room, crew.gap), lots);

    if (layout.length === partCount(lots)) {
      const worth = (crew.budget * layout.length) / PARTS_WORTH_SHORTENING;
      return this.squeeze(lots, layout, Math.min(rate * lotsBulk(lots), worth, crew.workLeft));
    }
    return fillers.length > 0 ? this.squeeze(lots, layout, FILLER_SHARE * rate * coveredBy(layout, lots)) : layout;
  }

  /** Drafts lot after lot until one overflows, and then works on the parts of about that size. */
  private async fillCore(lots: readonly Lot[], rate: number): Promise<Layout> {
    let layout: Layout = [];
    let overflowing: Lot | undefined;
    for (const lot of lots) {
      const before = layout.length;
      const drafted = await draftLot(layout, lot, this.room, this.tileWork(lot, layout, rate), this.crew);
      if (before === 0) this.pool = drafted.pool;
      layout = drafted.layout;
      if (layout.length > 0 && layout.length < before + lot.count) {
        overflowing = lot;
        break;
      }
    }
    layout = preferred(layout, refitted(this.core, lots), lots);
    if (!overflowing || layout.length === partCount(lots)) return layout;

    const placed = tally(layout);
    const least = 0.6 * bulkOf(overflowing.figure);
    // A pattern of one figure can be cut again and again, so it is kept pure.
    const pure = placed.size === 1 && overflowing.count >= 2 * layout.length;
    const peers = lots.filter(({ figure }) => placed.has(figure.id) || (!pure && bulkOf(figure) >= least));
    const share = lotsBulk(peers) > 0.9 * lotsBulk(lots) ? LONE_CORE_SHARE : CORE_SHARE;
    return this.squeeze(peers, layout, share * rate * coveredBy(layout, peers));
  }

  private tileWork(lot: Lot, layout: Layout, rate: number): number {
    const bulk = lotsBulk([lot]);
    const work = TILE_SHARE * rate * (layout.length === 0 ? bulk : Math.min(bulk, this.room.width * this.room.height));
    const roomFor = (this.room.width * this.room.height) / bulkOf(lot.figure);
    return Math.min(work, TILE_SHARE * this.worthFor(Math.min(lot.count / 4, roomFor)));
  }

  /** A few parts have few arrangements, and more work finds nothing new. */
  private worthFor(parts: number): number {
    return (this.crew.budget * parts * parts) / (PARTS_WORTH_SEARCHING * PARTS_WORTH_SEARCHING);
  }

  private async squeeze(lots: readonly Lot[], layout: Layout, work: number): Promise<Layout> {
    if (layout.length === 0 || layout.length > MOST_SQUEEZED) return layout;
    const { room, crew } = this;
    let left = Math.min(work, this.worthFor(layout.length));
    // Parts that all differ a little, as on a tapered screw, borrow the lattices of one of middle size.
    const { figure } = layout.toSorted((a, b) => a.figure.area - b.figure.area)[layout.length >> 1]!;
    const alike = layout.filter((spot) => looksLike(spot.figure, figure)).length;
    if (
      left > 0 &&
      alike >= Math.max(LEAST_ALIKE, 0.8 * layout.length) &&
      !(this.pool && looksLike(this.pool.figure, figure))
    ) {
      const lot = { figure, count: layout.length < partCount(lots) ? Infinity : alike };
      this.pool = { figure, tilings: (await tileInLanes({ lot, room }, TILE_SHARE * left, crew)).pool };
      left *= 1 - TILE_SHARE;
    }
    return squeezeInLanes({ lots, room, pool: this.pool }, layout, left, crew);
  }
}

/** The bulk of the order that a layout accounts for, cut as often as it can be. */
const coveredBy = (layout: Layout, lots: readonly Lot[]): number => layoutBulk(layout) * repeatsOf(layout, lots);
