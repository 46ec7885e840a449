import { bulkOf } from '../figure/figure.js';
import { type Layout, type Lot, layoutBulk, lotsBulk, partCount, repeatsOf } from '../layout.js';
import { stackBoxes } from './boxes.js';
import { cheapestCover } from './cover.js';
import type { Crew } from './crew.js';
import type { Kind } from './kinds.js';
import { mostPromising, type Pile } from './piles.js';
import { alongSideIfBetter } from './small-job.js';

export interface Cut {
  readonly pile: Pile;
  readonly layout: Layout;
  readonly times: number;
}

/** Of the work left, the share for comparing sizes of sheet. */
const SKETCH_SHARE = 0.3;
/** Lots beyond those that would fill a sheet twice over, kept in view as fillers. */
const MOST_FILLERS = 12;

/** Takes sheets from the stock one pattern at a time, until no part or no sheet is left. */
export class StockPlanner {
  private readonly fits: ReadonlyMap<number, readonly boolean[]>;
  private readonly piles: readonly Pile[];
  private readonly small: boolean;
  private readonly crew: Crew;

  constructor(kinds: readonly Kind[], piles: readonly Pile[], small: boolean, crew: Crew) {
    this.fits = new Map(kinds.map(({ figure, fits }) => [figure.id, fits]));
    this.piles = piles;
    this.small = small;
    this.crew = crew;
  }

  async nextCut(lots: readonly Lot[]): Promise<Cut | undefined> {
    const piles = this.candidates(lots);
    const [cheapest] = piles.toSorted((a, b) => a.cost - b.cost);
    if (!cheapest) return undefined;
    if (this.small) {
      const boxes = this.finished(stackBoxes(lots, cheapest.room, this.crew.gap), lots, cheapest);
      if (boxes.length === partCount(lots)) return { pile: cheapest, layout: boxes, times: 1 };
    }
    return piles.length === 1 ? this.cut(cheapest, lots, Infinity, 1) : this.cheapestCut(piles, lots);
  }

  private takes(pile: Pile, { figure }: Lot): boolean {
    return pile.available > 0 && this.fits.get(figure.id)![pile.index]!;
  }

  /** Remnants while any takes a part; then the sheets that take the hardest part still to place. */
  private candidates(lots: readonly Lot[]): Pile[] {
    const remnants = this.piles.filter((pile) => pile.remnant && lots.some((lot) => this.takes(pile, lot)));
    if (remnants.length > 0) return remnants;
    const hardest = lots.find((lot) => this.piles.some((pile) => this.takes(pile, lot)));
    return hardest ? this.piles.filter((pile) => this.takes(pile, hardest)) : [];
  }

  /** The lots worth a look for one sheet, so that an order of thousands of kinds costs no more a sheet. */
  private shortlist(pile: Pile, lots: readonly Lot[]): Lot[] {
    const fitting = lots.filter((lot) => this.takes(pile, lot));
    let wanted = 2 * pile.room.width * pile.room.height;
    const ahead = fitting.findIndex((lot) => {
      wanted -= lot.count * bulkOf(lot.figure);
      return wanted < 0;
    });
    const stride = Math.ceil((fitting.length - ahead) / MOST_FILLERS);
    return fitting.filter((_, index) => ahead < 0 || index <= ahead || (fitting.length - 1 - index) % stride === 0);
  }

  /** A last sheet may leave a larger remnant along its side than at its end. */
  private finished(layout: Layout, lots: readonly Lot[], pile: Pile): Layout {
    const last = layoutBulk(layout) > 0.5 * lotsBulk(lots);
    return last ? alongSideIfBetter(layout, lots, pile.room, this.crew.gap) : layout;
  }

  private async cut(pile: Pile, lots: readonly Lot[], most: number, workShare: number): Promise<Cut> {
    const rate = (workShare * this.crew.workLeft) / lotsBulk(lots);
    const layout = this.finished(await pile.filler.fill(this.shortlist(pile, lots), rate), lots, pile);
    return { pile, layout, times: Math.min(most, pile.available, repeatsOf(layout, lots)) };
  }

  /** Sketches a sheet of each size, and begins the cheapest set of sheets that would take the whole order. */
  private async cheapestCut(piles: readonly Pile[], lots: readonly Lot[]): Promise<Cut> {
    const need = lotsBulk(lots);
    const compared = mostPromising(piles, need);
    const offers = [];
    for (const pile of compared) {
      // Far from the end of an order that has used up its work, the last sketch will do.
      if (pile.capacity === undefined || this.crew.workLeft > 0 || need < 4 * pile.capacity) {
        pile.capacity = layoutBulk((await this.cut(pile, lots, 1, SKETCH_SHARE / compared.length)).layout);
      }
      offers.push({ pile, cost: pile.cost, available: pile.available, capacity: pile.capacity });
    }
    const cover = cheapestCover(offers, need);
    const cost = cover.reduce((sum, { offer, count }) => sum + count * offer.cost, 0);
    // A search gains a few parts on a sketch, which may let one cheaper sheet take all.
    const [nearMiss] = offers
      .filter((offer) => offer.cost < cost && offer.capacity > 0.8 * need)
      .sort((a, b) => a.cost - b.cost);
    const gamble = nearMiss && (await this.cut(nearMiss.pile, lots, 1, 0.5));
    if (gamble?.layout.length === partCount(lots)) return gamble;
    const { offer, count } = cover.reduce((a, b) => (b.count * b.offer.capacity > a.count * a.offer.capacity ? b : a));
    // Half at a time, since the searched pattern may hold more than its sketch and so change the rest of the plan.
    return this.cut(offer.pile, lots, Math.ceil(count / 2), 1);
  }
}
