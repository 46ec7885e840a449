import type { NestedSheet, NestRequest } from './model.js';
import { largestRemnant } from './remnant.js';

export const areaOfSheets = (sheets: readonly NestedSheet[]): number =>
  sheets.reduce((sum, { width, height }) => sum + width * height, 0);

/** What must be bought: remnants are free, and the rest goes by price if all of it has one. */
export function stockBought({ stock }: NestRequest, sheets: readonly NestedSheet[]): number {
  const byPrice = stock.length > 0 && stock.every(({ remnant, price }) => remnant || price !== undefined);
  return sheets.reduce((sum, sheet) => {
    const source = stock[sheet.stock ?? -1];
    if (source?.remnant) return sum;
    return sum + (byPrice ? source!.price! : sheet.width * sheet.height);
  }, 0);
}

/** The area of the sheets, less the remnant of the last. */
export function areaUsedUp(request: NestRequest, sheets: readonly NestedSheet[]): number {
  const remnant = sheets.length > 0 ? largestRemnant(request, sheets.at(-1)!) : undefined;
  return areaOfSheets(sheets) - (remnant ? remnant.width * remnant.height : 0);
}

/** Whether `a` buys less stock than `b`; or as much, and cuts into less; or that too, and leaves a larger remnant. */
export function usesLess(request: NestRequest, a: readonly NestedSheet[], b: readonly NestedSheet[]): boolean {
  const measures: ((sheets: readonly NestedSheet[]) => number)[] = [
    (sheets) => stockBought(request, sheets),
    areaOfSheets,
    (sheets) => areaUsedUp(request, sheets),
  ];
  for (const measure of measures) {
    const [ofA, ofB] = [measure(a), measure(b)];
    // The last bits of a remnant differ between engines, and must not decide.
    if (Math.abs(ofA - ofB) > 1e-9 * Math.abs(ofB)) return ofA < ofB;
  }
  return false;
}
