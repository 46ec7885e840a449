import { InputError, refuse } from '../../errors.js';
import { isZip } from '../file.js';
import type { Table } from './model.js';
import { isOdsPart, odsSheets } from './ods.js';
import { tablesOf } from './sheet.js';
import { unzipText } from './unzip.js';
import { isXlsxPart, xlsxSheets } from './xlsx.js';

const CURE = 'Save it as .xlsx or .ods with no password, or as CSV.';

/** The sheets that are not hidden, with the one that was showing first. */
export async function readWorkbook(bytes: Uint8Array, fileName: string): Promise<Table[]> {
  if (!isZip(bytes)) refuse({ place: fileName, message: `This is an old or a protected Excel file. ${CURE}` });
  try {
    const files = unzipText(bytes, (path) => isXlsxPart(path) || isOdsPart(path));
    return tablesOf(files.has('content.xml') ? odsSheets(files) : await xlsxSheets(files), fileName);
  } catch (error) {
    const problems =
      error instanceof InputError
        ? error.problems
        : [{ message: `This file is damaged, or is not a workbook that can be read. ${CURE}` }];
    throw new InputError(problems.map((problem) => ({ place: fileName, ...problem })));
  }
}
