import type { Problem } from '../errors.js';
import type { JobInput } from '../job/options.js';

export interface JobFile {
  readonly job: JobInput;
  /** Of the rows of an order list that could not be read, and that `job` leaves out. */
  readonly problems: readonly Problem[];
  readonly notes: readonly string[];
}
