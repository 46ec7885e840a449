import { InputError, type Problem, ProblemList } from '../errors.js';
import type { Job } from '../job/model.js';
import { ENTRY_LISTS, type JobInput } from '../job/options.js';
import { resolveEntries } from '../job/resolve.js';
import { rowOf } from '../job/source.js';
import type { Plan } from '../parts/model.js';
import { planJob } from '../parts/plan.js';
import { withSoundAdvice } from './advice.js';
import type { OutputKind } from './outputs/kind.js';

export interface PreparedJob {
  readonly job: Job;
  readonly plan: Plan;
}

function withCell(input: JobInput, problem: Problem): Problem {
  const { entry, section, option } = problem;
  const row = entry && rowOf(input, entry.list, entry.index);
  const cell = option && ((section && row?.sections?.[section - 1]) || row)?.cells[option]?.place;
  return cell ? { ...problem, place: cell } : problem;
}

/** Reads a job and plans its parts. Those of the `outputs` that it wants may refuse it too. */
export const prepare = (input: JobInput, outputs: readonly OutputKind[] = []): PreparedJob =>
  withSoundAdvice(input, (tried) => readAndPlan(tried, outputs));

/** An entry that cannot be read does not hide another that cannot be made. */
function readAndPlan(input: JobInput, outputs: readonly OutputKind[]): PreparedJob {
  const problems = new ProblemList();
  const job = resolveEntries(input, problems);
  const wanted = outputs.filter(({ isWanted }) => job && isWanted(job));
  const plan =
    job &&
    problems.attempt({}, () => {
      for (const { checkJob } of wanted) checkJob?.(job);
      return planJob(job);
    });
  if (job && plan && problems.found.length === 0) {
    for (const { check } of wanted) check?.(job, plan);
    return { job, plan };
  }
  const inOrder = problems.found.toSorted((a, b) => (a.entry?.index ?? -1) - (b.entry?.index ?? -1));
  throw new InputError(inOrder.map((problem) => withCell(input, problem)));
}

/** Refuses an order for the rows that could not be read, and for whatever is wrong with those in `rest`. */
export function refuseOrder(problems: readonly Problem[], rest: JobInput): never {
  const more = new ProblemList();
  if (ENTRY_LISTS.some((list) => rest[list])) more.attempt({}, () => prepare(rest));
  const byRow = new Intl.Collator('en', { numeric: true }).compare;
  throw new InputError([...problems, ...more.found].sort((a, b) => byRow(a.place ?? '', b.place ?? '')));
}
