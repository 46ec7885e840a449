import { type Fields, isFields } from './option-table.js';

/** Where one entry of an order list was written. */
export interface SourceRow {
  /** Such as `order.csv, row 4`. */
  readonly place: string;
  /** By job key: the place of the cell, and the value that was read from it. */
  readonly cells: Readonly<Record<string, { readonly place: string; readonly value: string }>>;
}

/** What reading an order list adds to its job, so that messages can point into the file. It changes no part. */
export interface Source {
  /** Under the name of each list of the job, a row for each entry. */
  readonly rows?: Readonly<Record<string, readonly SourceRow[]>>;
}

/** A program may change a job after reading it, so a row counts only while the entry still says what the row said. */
export function rowOf(job: Fields & { readonly source?: Source }, list: string, index: number): SourceRow | undefined {
  const row = job.source?.rows?.[list]?.[index];
  const entries = job[list];
  const entry: unknown = Array.isArray(entries) ? entries[index] : undefined;
  if (!isFields(entry) || typeof row?.place !== 'string' || !isFields(row.cells)) return undefined;
  return Object.entries(entry).every(([key, value]) => (row.cells[key]?.value ?? value) === value) ? row : undefined;
}
