import type { Size } from '../geometry/bounds.js';
import type { Stock } from '../job/model.js';
import type { NestedSheet, NestRequest } from './model.js';
import { largestRemnant } from './remnant.js';

export interface StockUsed {
  /** What must be bought: remnants are free, and the rest goes by price if all of it has one, and else by area. */
  readonly bought: number;
  /** Of all the sheets that are cut into. */
  readonly area: number;
  /** That area, less the remnants that are left. */
  readonly usedUp: number;
}

interface CutSheet extends Size {
  readonly stock: Stock | undefined;
  readonly remnant: Size | undefined;
}

export function stockUsedBy(sheets: readonly CutSheet[], offered: readonly Stock[]): StockUsed {
  const byPrice = offered.every(({ remnant, price }) => remnant || price !== undefined);
  const areaOf = (size: Size | undefined): number => (size ? size.width * size.height : 0);
  const sum = (of: (sheet: CutSheet) => number): number => sheets.reduce((total, sheet) => total + of(sheet), 0);
  return {
    bought: sum((sheet) => (sheet.stock?.remnant ? 0 : ((byPrice ? sheet.stock?.price : undefined) ?? areaOf(sheet)))),
    area: sum(areaOf),
    usedUp: sum((sheet) => areaOf(sheet) - areaOf(sheet.remnant)),
  };
}

export function stockUsedByNest(request: NestRequest, sheets: readonly NestedSheet[]): StockUsed {
  const cut = sheets.map((sheet, index) => ({
    width: sheet.width,
    height: sheet.height,
    stock: request.stock[sheet.stock ?? -1],
    remnant: index === sheets.length - 1 ? largestRemnant(request, sheet) : undefined,
  }));
  return stockUsedBy(cut, request.stock);
}

/** Whether `a` buys less than `b`; or as much, and cuts into less; or that too, and leaves more. */
export function isLess(a: StockUsed, b: StockUsed): boolean {
  // The last bits of a remnant differ between engines, and must not decide.
  const deciding = (['bought', 'area', 'usedUp'] as const).find((key) => Math.abs(a[key] - b[key]) > 1e-9 * b[key]);
  return deciding !== undefined && a[deciding] < b[deciding];
}
