import type { Size } from '../geometry/bounds.js';
import type { Units } from '../job/model.js';
import { countOf, partsOf } from '../parts/model.js';
import type { Layout, Sheet } from '../sheets/model.js';
import { cuttingReport, type Drawn } from './cutting.js';
import { areaIn, lengthIn, massOf, optional, percent, total } from './figures.js';
import type { LayoutReport, SheetReport } from './model.js';

const sum = (terms: readonly number[]): number => terms.reduce((a, b) => a + b, 0);
const partsArea = (sheet: Sheet): number => sum(sheet.placed.map(({ part }) => part.pattern.area));
const sheetArea = (sheet: Size): number => sheet.width * sheet.height;
const usedArea = (sheet: Sheet): number => sheetArea(sheet) - (optional(sheet.remnant, sheetArea) ?? 0);
const yieldOf = (sheets: readonly Sheet[], areaOf: (sheet: Sheet) => number): number =>
  sheets.length > 0 ? percent(sum(sheets.map(partsArea)) / sum(sheets.map(areaOf))) : 0;

function sheetReport(sheet: Sheet, units: Units): SheetReport {
  const length = (mm: number): number => lengthIn(units, mm);
  return {
    number: sheet.number,
    width: length(sheet.width),
    height: length(sheet.height),
    thickness: length(sheet.thickness),
    material: sheet.material || undefined,
    gap: length(sheet.gap),
    margin: length(sheet.margin),
    parts: sheet.placed.length,
    yield: yieldOf([sheet], sheetArea),
    usedYield: sheet.remnant && yieldOf([sheet], usedArea),
    fromRemnant: sheet.stock?.remnant || undefined,
    sameAs: sheet.sameAs,
    remnant: optional(sheet.remnant, ({ x, y, width, height }) => ({
      x: length(x),
      y: length(y),
      width: length(width),
      height: length(height),
    })),
    price: sheet.stock?.price,
  };
}

export function layoutReport({ plan, sheets, trials }: Layout, drawn: Drawn, units: Units): LayoutReport {
  const parts = partsOf(plan);
  const stockMasses = sheets.map((sheet) =>
    optional(sheet.placed[0], ({ part }) => massOf(part.member, sheetArea(sheet))),
  );
  const isPriced = sheets.some(({ stock }) => stock?.price !== undefined);
  return {
    sheets: sheets.map((sheet) => sheetReport(sheet, units)),
    parts: countOf(parts),
    yield: yieldOf(sheets, sheetArea),
    usedYield: yieldOf(sheets, usedArea),
    ...cuttingReport(drawn.laidOut(parts), units),
    partsMass: total(parts.map((part) => massOf(part.member, part.pattern.area * part.quantity))),
    stockMass: sheets.length > 0 ? total(stockMasses) : undefined,
    cost: isPriced ? total(sheets.map(({ stock }) => stock?.price ?? (stock?.remnant ? 0 : undefined))) : undefined,
    splits:
      trials.length > 0
        ? trials.map(({ area, ...trial }) => ({ ...trial, stockArea: areaIn(units, area) }))
        : undefined,
  };
}
