import { within } from '../../errors.js';
import { checkFileSize, isWorkbook } from '../file.js';
import { decodeText } from '../text.js';
import type { Table } from './model.js';

/** The sheets of a workbook, or the one table in a text whose cells are separated by commas, semicolons, tabs or spaces. */
export async function readTables(bytes: Uint8Array, fileName: string, codePage?: string): Promise<Table[]> {
  checkFileSize(bytes.length, fileName);
  if (isWorkbook(bytes)) return (await import('./workbook.js')).readWorkbook(bytes, fileName);
  const { parseTableText } = await import('./delimited.js');
  return [within({ place: fileName }, () => parseTableText(decodeText(bytes, codePage), fileName))];
}

/** The first table that is not empty. `fileName` is used in messages. */
export async function readTable(bytes: Uint8Array, fileName: string): Promise<Table> {
  const tables = await readTables(bytes, fileName);
  return tables.find(({ rows }) => rows.length > 0) ?? { fileName, rows: [], pointIsDecimal: true };
}
