/** Where an entry of an order list was written, for messages. */
export interface Places {
  readonly row: string;
  /** By job key. */
  readonly cells: Readonly<Record<string, string>>;
}

/** Kept beside the entries rather than in them, so that a job stays plain data. */
export const PLACES = new WeakMap<object, Places>();
