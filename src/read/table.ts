import { within } from '../errors.js';
import type { Table } from './table-model.js';
import { decodeText } from './text.js';

/** Reads cells separated by commas, semicolons, tabs or runs of spaces. `fileName` is used in messages. */
export async function readTable(bytes: Uint8Array, fileName: string): Promise<Table> {
  const { parseTableText } = await import('./table-text.js');
  return within({ place: fileName }, () => parseTableText(decodeText(bytes), fileName));
}
