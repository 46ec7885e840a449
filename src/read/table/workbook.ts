import { strToU8, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { InputError, quote, refuse } from '../../errors.js';
import { LIMITS } from '../../job/limits.js';
import { isZip } from '../file.js';
import { type Table, type TableRow, tidyCell } from './model.js';
import { unzipText } from './unzip.js';
import {
  checkFootprint,
  SHOWN_WITH_UNIT,
  type SheetFacts,
  sheetFacts,
  unitsOfStyles,
  withFaultsAsText,
  withShownUnits,
} from './workbook-xml.js';

const CURE = 'Save it as an Excel workbook (.xlsx) with no password, or as CSV.';

function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE!' : cell.toISOString().slice(0, 10);
  // A spreadsheet shows fifteen digits, and so hides that its 0.3 is 0.30000000000000004.
  return typeof cell === 'number'
    ? String(Number(cell.toPrecision(15)))
    : tidyCell(String(cell ?? '').replace(SHOWN_WITH_UNIT, ''));
}

/** A value merged down a column belongs to each of its rows. */
function fillMerges(data: unknown[][], { merges }: SheetFacts): void {
  let budget = LIMITS.cells;
  for (const [top, bottom, column] of merges) {
    const value = data[top]?.[column] ?? null;
    for (let row = top + 1; value !== null && row <= Math.min(bottom, data.length - 1); row++) {
      if (budget-- < 0) throw new Error('Its merged cells overlap.');
      data[row]?.splice(column, 1, value);
    }
  }
}

function rowsOf(data: readonly (readonly unknown[])[]): TableRow[] {
  return data.flatMap((values, index) => {
    const cells = values.map(textOf);
    while (cells.at(-1) === '') cells.pop();
    const exact = values.map((value) => typeof value === 'number' || String(value).startsWith(SHOWN_WITH_UNIT));
    return cells.length > 0 ? [{ number: index + 1, cells, exact }] : [];
  });
}

async function tablesIn(bytes: Uint8Array, fileName: string): Promise<Table[]> {
  const files = unzipText(bytes, (path) => /^xl\/(_rels\/|worksheets\/|chartsheets\/)?[^/]+\.xml(\.rels)?$/.test(path));
  checkFootprint(files.values());
  const facts = sheetFacts(files);
  const units = unitsOfStyles(files.get('xl/styles.xml') ?? '');
  const mended = [...files].map(([path, xml]) => [path, strToU8(withShownUnits(withFaultsAsText(xml), units))]);
  const sheets = await readXlsx(zipSync(Object.fromEntries(mended), { level: 0 }).buffer as ArrayBuffer);
  const inOrder = sheets
    .map((sheet, index) => ({ ...sheet, fact: facts[index] }))
    .sort((a, b) => Number(b.fact?.isActive) - Number(a.fact?.isActive));
  return inOrder.flatMap(({ sheet, data, fact }) => {
    if (!data || !fact || fact.isHidden) return [];
    fillMerges(data, fact);
    return {
      fileName: sheets.length > 1 ? `${fileName}, sheet ${quote(sheet)}` : fileName,
      rows: rowsOf(data),
      pointIsDecimal: false,
      hiddenRows: fact.hiddenRows,
    };
  });
}

/** The sheets that are not hidden, with the one that was showing first. */
export async function readWorkbook(bytes: Uint8Array, fileName: string): Promise<Table[]> {
  if (!isZip(bytes)) refuse({ place: fileName, message: `This is an old or a protected Excel file. ${CURE}` });
  try {
    return await tablesIn(bytes, fileName);
  } catch (error) {
    const problems =
      error instanceof InputError
        ? error.problems
        : [{ message: `This file is damaged, or is not an Excel workbook. ${CURE}` }];
    throw new InputError(problems.map((problem) => ({ place: fileName, ...problem })));
  }
}
