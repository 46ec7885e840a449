import { InputError, type Problem, ProblemList } from '../errors.js';
import { inherit, only } from '../job/inherit.js';
import { entriesIn } from '../job/lists.js';
import { JOB_OPTIONS, type JobInput, SECTION_OPTIONS } from '../job/options.js';

// A check knows only its own rule, so its fix may break another, whose fix undoes the first. Every fix is therefore
// followed here before it is offered, and no check needs to know of the others.

/** A fix that is still not done after this many others is taken to go on for ever. */
const MOST_STEPS = 8;
/** Each trial plans a screw. Later problems are tried when these have been mended. */
const MOST_TRIED = 20;

type Step = (job: JobInput) => unknown;

function problemsOf(step: Step, job: JobInput): readonly Problem[] {
  const problems = new ProblemList();
  problems.attempt({}, () => step(job));
  return problems.found;
}

/** The job with no other entry than the one at fault, whose values then stand at the top level. */
function narrowed(job: JobInput, { entry }: Problem): JobInput {
  return entry ? { ...only(job, JOB_OPTIONS), stock: job.stock, ...entriesIn(job, entry.list)[entry.index] } : job;
}

function withFix(job: JobInput, { option, value }: NonNullable<Problem['fix']>, section: number | undefined): JobInput {
  const own = section && option in SECTION_OPTIONS ? job.sections?.[section - 1] : undefined;
  if (!own) return inherit(job, { [option]: value });
  return { ...job, sections: job.sections?.map((each) => (each === own ? inherit(own, { [option]: value }) : each)) };
}

/** Whether taking this fix, and each that follows it, ends in a job that runs or in a message with no fix. */
function leadsSomewhere(step: Step, job: JobInput, problem: Problem, stepsLeft = MOST_STEPS): boolean {
  if (!problem.fix) return true;
  if (stepsLeft === 0) return false;
  const fixed = withFix(narrowed(job, problem), problem.fix, problem.section);
  const next = problemsOf(step, fixed).find(({ fix }) => fix);
  return !next || leadsSomewhere(step, fixed, next, stepsLeft - 1);
}

/** Runs a step on a job. If it refuses, the fixes that would go round in a loop are taken out of the refusal. */
export function withSoundAdvice<T>(job: JobInput, step: (job: JobInput) => T): T {
  try {
    return step(job);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const tried = error.problems.filter(({ fix }) => fix).slice(0, MOST_TRIED);
    const looping = new Set(tried.filter((problem) => !leadsSomewhere(step, job, problem)));
    if (looping.size === 0) throw error;
    throw new InputError(
      error.problems.map((problem) => (looping.has(problem) ? { ...problem, fix: undefined } : problem)),
    );
  }
}
