import { type Fields, isFields } from './option-table.js';

/** Where one entry of an order list was written. */
export interface SourceRow {
  /** Of a screw that was written on several rows. */
  readonly sections?: readonly SourceRow[];
  /** Such as `order.csv, row 4`. */
  readonly place: string;
  /** By job key: the place of the cell, and the value that was read from it. */
  readonly cells: Readonly<Record<string, { readonly place: string; readonly value: string }>>;
}

export interface ColumnAccount {
  /** Its letter. */
  readonly column: string;
  readonly heading: string;
  /** The job key that it gave. Absent if it was passed over. */
  readonly option?: string;
  /** What its heading says of the values under it. */
  readonly unit?: string;
  readonly hand?: string;
  readonly method?: string;
}

/** What was made of an order list. */
export interface OrderAccount {
  readonly file: string;
  readonly columns: readonly ColumnAccount[];
  /** Values taken from outside the table, as from a title. */
  readonly statements: readonly { readonly place: string; readonly option: string; readonly value: string }[];
}

/** What reading a file adds to its job, for messages that point into it and for the report. It changes no part. */
export interface Source {
  /** Under the name of each list of the job, a row for each entry. */
  readonly rows?: Readonly<Record<string, readonly SourceRow[]>>;
  readonly order?: OrderAccount;
  /** What was passed over or assumed. */
  readonly notes?: readonly string[];
}

// A job file may hold anything under `source`, so each of these takes only what has the right form.

export function notesOf({ source }: { readonly source?: Source }): string[] {
  return Array.isArray(source?.notes) ? source.notes.filter((note) => typeof note === 'string') : [];
}

export function accountIn({ source }: { readonly source?: Source }): OrderAccount | undefined {
  const order = source?.order;
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isList = (list: unknown, ...keys: string[]): boolean =>
    Array.isArray(list) &&
    list.every((item) => isFields(item) && keys.every((key) => key in item) && Object.values(item).every(isText));
  const isSound =
    isText(order?.file) &&
    isList(order?.columns, 'column', 'heading') &&
    isList(order?.statements, 'place', 'option', 'value');
  return isSound ? order : undefined;
}

function isSourceOf(row: SourceRow | undefined, entry: unknown): boolean {
  if (!isFields(entry) || typeof row?.place !== 'string' || !isFields(row.cells)) return false;
  const sections: unknown[] = Array.isArray(entry.sections) ? entry.sections : [];
  return (
    Object.entries(entry).every(([key, value]) => (row.cells[key]?.value ?? value) === value) &&
    (!row.sections ||
      (row.sections.length === sections.length && sections.every((each, at) => isSourceOf(row.sections?.[at], each))))
  );
}

/** A program may change a job after reading it, so a row counts only while the entry still says what the row said. */
export function rowOf(job: Fields & { readonly source?: Source }, list: string, index: number): SourceRow | undefined {
  const [row, entries] = [job.source?.rows?.[list]?.[index], job[list]];
  return Array.isArray(entries) && isSourceOf(row, entries[index]) ? row : undefined;
}
