import type { Problem } from '../errors.js';
import { refuse } from '../errors.js';
import { LIMITS } from '../job/limits.js';
import type { Fields } from '../job/option-table.js';
import type { JobInput } from '../job/options.js';
import type { Grid } from './order/grid.js';

export const megabytes = (bytes: number): string => `${bytes / 1e6} MB`;

export function checkFileSize(size: number, fileName: string, most: number = LIMITS.fileBytes): void {
  if (size > most)
    refuse({ place: fileName, message: `This is over the limit of ${megabytes(most)}. Split it into smaller files.` });
}

const startsWith = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]);

/** An xlsx or ods file, or the container of an old or a password-protected Excel file. */
export const isWorkbook = (bytes: Uint8Array): boolean => isZip(bytes) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** What the user says along with an order list. */
export interface ReadSettings {
  /** What its columns and rows mean, by heading. */
  readonly columns?: Fields;
  /** Options that will be laid over its job. What they give is in no doubt. */
  readonly flags?: Fields;
}

export interface JobFile {
  readonly job: JobInput;
  /** Of the rows of an order list that could not be read, and that `job` leaves out. */
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
  /** Of an order list: its cells, with what was made of them. */
  readonly grid?: () => Grid;
}
