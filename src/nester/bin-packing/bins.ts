import type { Size } from '../../geometry/bounds.js';
import type { NestRequest } from '../model.js';
import { containerOf, turnedContainer } from '../packing.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { SheetFiller } from './sheet-filler.js';

const MOST_COMPARED = 6;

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
  readonly filler: SheetFiller;
  available: number;
  /** The effective area that one sheet took when last tried. */
  capacity: number | undefined;
}

export function binsOf({ stock, margin }: NestRequest, scheduler: Scheduler): Bin[] {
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
      filler: new SheetFiller(container, scheduler),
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
