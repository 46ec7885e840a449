import type { Size } from '../../geometry/bounds.js';
import type { Stacker } from '../initial-placement/stacker.js';
import type { NestRequest } from '../model.js';
import { containerOf, type Demand, type Packing, turnedContainer } from '../packing.js';

const MOST_COMPARED = 6;

/** Fills sheets of one size. */
export interface Filler {
  readonly stacker: Stacker;
  /**
   * As much of the demands as it can get on one sheet; if all fit, packed to the left.
   * `rate` is the work to spend for each unit of effective area that the sheet and its repeats account for.
   */
  fill(demands: readonly Demand[], rate: number): Promise<Packing>;
}

/**
 * One entry of the stock: a size of sheet. Its container lies with the long side along x, whichever way the sheet
 * does.
 */
export interface Bin {
  readonly index: number;
  readonly container: Size;
  readonly upright: boolean;
  readonly remnant: boolean;
  readonly cost: number;
  readonly filler: Filler;
  available: number;
  /** The effective area that one sheet took when last tried. */
  capacity: number | undefined;
}

export function binsOf({ stock, margin }: NestRequest, fillerFor: (container: Size) => Filler): Bin[] {
  const priced = (remnant: boolean): boolean =>
    stock.every((sheet) => Boolean(sheet.remnant) !== remnant || sheet.price !== undefined);
  return stock.map((sheet, index) => {
    const upright = sheet.height > sheet.width;
    const container = upright ? turnedContainer(containerOf(sheet, margin)) : containerOf(sheet, margin);
    const remnant = Boolean(sheet.remnant);
    // The trace of area settles a tie in price, as between sheets that cost nothing.
    const area = sheet.width * sheet.height;
    const cost = priced(remnant) ? sheet.price! + 1e-12 * area : area;
    return {
      index,
      container,
      upright,
      remnant,
      cost,
      filler: fillerFor(container),
      available: sheet.count ?? Infinity,
      capacity: undefined,
    };
  });
}

/** The bins that would cost least if every sheet were as well filled. */
export function mostPromising(bins: readonly Bin[], need: number): Bin[] {
  const outlay = ({ cost, container }: Bin): number => cost / Math.min(need, 0.8 * container.width * container.height);
  return bins.toSorted((a, b) => outlay(a) - outlay(b) || b.cost - a.cost).slice(0, MOST_COMPARED);
}
