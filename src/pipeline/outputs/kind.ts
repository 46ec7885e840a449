import type { Job, Screw } from '../../job/model.js';
import type { Plan } from '../../parts/model.js';
import type { LayoutReport, Report } from '../../report/model.js';
import type { Layout } from '../../sheets/model.js';
import type { PartFile } from '../drawn.js';
import { type Output, ordinal } from '../output.js';

/** All that is known of a job once it is nested. */
export interface NestedJob {
  readonly job: Job;
  readonly layout: Layout;
  readonly partFiles: readonly PartFile[];
  /** As yet without its files, or the warnings that come up in making them. */
  readonly report: Report & { readonly layout: LayoutReport };
}

/** One kind of file that `cut` can write. */
export interface OutputKind {
  readonly isWanted: (job: Job) => boolean;
  /** Refuses a job that this output cannot hold, before its parts are made. */
  readonly checkJob?: (job: Job) => void;
  /** The same for what depends on the parts, before the long work of nesting. */
  readonly check?: (job: Job, plan: Plan) => void;
  readonly make: (nested: NestedJob) => Output | Promise<Output>;
}

/** With several screws, a file's name ends in the place of its screw in the job. */
export const stemForScrew = (job: Job, suffix: string, { number }: Screw, screws: number): string =>
  `${job.stem}${suffix}${screws > 1 ? `-${ordinal(number, screws)}` : ''}`;
