import { InputError, type Problem } from '../../errors.js';
import { grouped } from '../../job/limits.js';
import type { NestTask, NestTaskResult } from '../../nester/task.js';

export type ToWorker =
  | { readonly kind: 'call'; readonly id: number; readonly method: string; readonly request: unknown }
  | { readonly kind: 'abort'; readonly id: number }
  | { readonly kind: 'task done'; readonly id: number; readonly result: NestTaskResult };

export type FromWorker =
  | { readonly kind: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly problems: readonly Problem[] }
  | { readonly kind: 'progress'; readonly id: number; readonly share: number }
  | { readonly kind: 'task'; readonly id: number; readonly task: NestTask };

/** An order with a fault in every row would bury the form. */
const MOST_PROBLEMS = 20;

function shortened(problems: readonly Problem[]): readonly Problem[] {
  // The count takes the last place, so that a list that is shortened twice keeps it.
  if (problems.length <= MOST_PROBLEMS) return problems;
  const shown = problems.slice(0, MOST_PROBLEMS - 1);
  return [...shown, { message: `And ${grouped(problems.length - shown.length)} more problems.` }];
}

/** Any error as problems, which can be posted and shown. */
export function problemsOf(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return shortened(error.problems);
  return [{ message: `flightcut failed on this job: ${error instanceof Error ? error.message : String(error)}` }];
}
