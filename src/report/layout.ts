import type { Units } from '../job/model.js';
import type { Layout, Sheet } from '../sheets/model.js';
import { areaIn, lengthIn, massOf, optional, percent, total } from './figures.js';
import type { LayoutReport, SheetReport } from './model.js';

const sum = (terms: readonly number[]): number => terms.reduce((a, b) => a + b, 0);
const partsArea = (sheet: Sheet): number => sum(sheet.placed.map(({ part }) => part.pattern.area));
const sheetArea = (sheet: Sheet): number => sheet.width * sheet.height;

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
    yield: percent(partsArea(sheet) / sheetArea(sheet)),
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

export function layoutReport({ sheets, trials }: Layout, units: Units): LayoutReport {
  const parts = sheets.flatMap(({ placed }) => placed.map(({ part }) => part));
  const isPriced = sheets.some(({ stock }) => stock?.price !== undefined);
  return {
    sheets: sheets.map((sheet) => sheetReport(sheet, units)),
    parts: parts.length,
    yield: percent(sum(sheets.map(partsArea)) / sum(sheets.map(sheetArea))),
    partsMass: total(parts.map((part) => massOf(part.entry, part.pattern.area))),
    stockMass: total(
      sheets.map((sheet) => optional(sheet.placed[0], ({ part }) => massOf(part.entry, sheetArea(sheet)))),
    ),
    cost: isPriced ? total(sheets.map(({ stock }) => stock?.price ?? (stock?.remnant ? 0 : undefined))) : undefined,
    splits:
      trials.length > 0
        ? trials.map(({ area, ...trial }) => ({ ...trial, stockArea: areaIn(units, area) }))
        : undefined,
  };
}
