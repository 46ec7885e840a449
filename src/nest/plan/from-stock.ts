import type { Size } from '../../geometry/bounds.js';
import { OutOfStock, PartTooLarge } from '../errors.js';
import { bulkOf } from '../figure/figure.js';
import {
  type Layout,
  type Lot,
  layoutBulk,
  leftOver,
  lotsBulk,
  partCount,
  repeatsOf,
  roomOf,
  turnedLayout,
  turnedRoom,
} from '../layout.js';
import type { NestedSheet, NestRequest } from '../model.js';
import { stackBoxes } from './boxes.js';
import { cheapestCover } from './cover.js';
import type { Crew } from './crew.js';
import { Dealer } from './dealer.js';
import { type Kind, kindsOf } from './kinds.js';
import { SheetFiller } from './sheet-filler.js';
import { alongSideIfBetter, isSmallJob } from './small-job.js';

/** One entry of the stock. Its room lies with the long side along x, whichever way the sheet does. */
interface Pile {
  readonly index: number;
  readonly room: Size;
  readonly upright: boolean;
  readonly remnant: boolean;
  readonly cost: number;
  readonly filler: SheetFiller;
  available: number;
}

interface Cut {
  readonly pile: Pile;
  readonly layout: Layout;
  readonly times: number;
}

const MOST_COMPARED = 6;
/** Lots beyond those that would fill a sheet twice over, kept in view as fillers. */
const MOST_FILLERS = 12;

function pilesOf({ stock, margin }: NestRequest, crew: Crew): Pile[] {
  const priced = (remnant: boolean): boolean =>
    stock.every((sheet) => Boolean(sheet.remnant) !== remnant || sheet.price !== undefined);
  return stock.map((sheet, index) => {
    const upright = sheet.height > sheet.width;
    const room = upright ? turnedRoom(roomOf(sheet, margin)) : roomOf(sheet, margin);
    const remnant = Boolean(sheet.remnant);
    // The trace of area settles a tie in price, as between sheets that cost nothing.
    const area = sheet.width * sheet.height;
    const cost = priced(remnant) ? sheet.price! + 1e-12 * area : area;
    return {
      index,
      room,
      upright,
      remnant,
      cost,
      filler: new SheetFiller(room, crew),
      available: sheet.count ?? Infinity,
    };
  });
}

/** Takes sheets from the stock one pattern at a time, until no part or no sheet is left. */
class StockPlanner {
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
    return piles.length === 1 ? this.cut(cheapest, lots, Infinity) : this.cheapestCut(piles, lots);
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

  private finished(layout: Layout, lots: readonly Lot[], pile: Pile): Layout {
    const last = layoutBulk(layout) > 0.5 * lotsBulk(lots);
    return last ? alongSideIfBetter(layout, lots, pile.room, this.crew.gap) : layout;
  }

  private async cut(pile: Pile, lots: readonly Lot[], most: number, workShare = 1): Promise<Cut> {
    const rate = (workShare * this.crew.workLeft + 1) / lotsBulk(lots);
    const layout = this.finished(await pile.filler.fill(this.shortlist(pile, lots), rate), lots, pile);
    return { pile, layout, times: Math.min(most, pile.available, repeatsOf(layout, lots)) };
  }

  /** Sketches a sheet of each size, and begins the cheapest set of sheets that would take the whole order. */
  private async cheapestCut(piles: readonly Pile[], lots: readonly Lot[]): Promise<Cut> {
    const need = lotsBulk(lots);
    const offers = [];
    for (const pile of mostPromising(piles, need)) {
      const sketch = await pile.filler.fill(this.shortlist(pile, lots), 0);
      offers.push({ ...pile, pile, capacity: layoutBulk(sketch) });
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
    return this.cut(offer.pile, lots, Math.ceil(count / 2));
  }
}

/** The piles that would cost least if every sheet were as well filled. */
function mostPromising(piles: readonly Pile[], need: number): Pile[] {
  const outlay = ({ cost, room }: Pile): number => cost / Math.min(need, 0.8 * room.width * room.height);
  return piles.toSorted((a, b) => outlay(a) - outlay(b) || b.cost - a.cost).slice(0, MOST_COMPARED);
}

export async function nestFromStock(request: NestRequest, crew: Crew): Promise<NestedSheet[]> {
  const piles = pilesOf(request, crew);
  const kinds = kindsOf(
    request.items,
    request.stock.map((sheet) => roomOf(sheet, request.margin)),
  );
  const misfits = kinds.filter(({ fits }) => !fits.includes(true)).flatMap(({ members }) => members);
  if (misfits.length > 0) throw new PartTooLarge(misfits.reduce((first, { item }) => Math.min(first, item), Infinity));

  const planner = new StockPlanner(kinds, piles, isSmallJob(request), crew);
  const dealer = new Dealer(kinds, request.margin);
  const turned = new Map<Layout, Layout>();
  const sheets: NestedSheet[] = [];
  let lots: Lot[] = kinds.map(({ figure, count }) => ({ figure, count }));
  const ordered = partCount(lots);
  while (lots.length > 0) {
    const cut = await planner.nextCut(lots);
    if (!cut) throw new OutOfStock(partCount(lots));
    const { pile, layout, times } = cut;
    const { width, height } = request.stock[pile.index]!;
    if (!turned.has(layout)) turned.set(layout, pile.upright ? turnedLayout(layout, pile.room) : layout);
    for (let time = 0; time < times; time++) {
      sheets.push({ width, height, stock: pile.index, placements: dealer.deal(turned.get(layout)!) });
    }
    pile.available -= times;
    lots = leftOver(lots, layout, times);
    crew.report(0.95 * (1 - partCount(lots) / ordered));
  }
  return sheets;
}
