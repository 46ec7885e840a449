import type { Size } from '../../geometry/bounds.js';
import { roomOf, turnedRoom } from '../layout.js';
import type { NestRequest } from '../model.js';
import type { Crew } from './crew.js';
import { SheetFiller } from './sheet-filler.js';

const MOST_COMPARED = 6;

/** One entry of the stock. Its room lies with the long side along x, whichever way the sheet does. */
export interface Pile {
  readonly index: number;
  readonly room: Size;
  readonly upright: boolean;
  readonly remnant: boolean;
  readonly cost: number;
  readonly filler: SheetFiller;
  available: number;
  /** The bulk that one sheet took when last tried. */
  capacity: number | undefined;
}

export function pilesOf({ stock, margin }: NestRequest, crew: Crew): Pile[] {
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
      capacity: undefined,
    };
  });
}

/** The piles that would cost least if every sheet were as well filled. */
export function mostPromising(piles: readonly Pile[], need: number): Pile[] {
  const outlay = ({ cost, room }: Pile): number => cost / Math.min(need, 0.8 * room.width * room.height);
  return piles.toSorted((a, b) => outlay(a) - outlay(b) || b.cost - a.cost).slice(0, MOST_COMPARED);
}
