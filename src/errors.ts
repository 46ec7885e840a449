/** One thing wrong with the input, in a form that a terminal and a form can both show. */
export interface Problem {
  /** The cause, the offending value and the cure, as whole sentences. Other options are named in shop words. */
  readonly message: string;
  /** The job key at fault, such as `flankAngle`. */
  readonly option?: string;
  /** The screw or sector at fault. */
  readonly entry?: { readonly list: 'screws' | 'sectors'; readonly index: number; readonly name: string };
  /** The section of that screw, counted from 1. */
  readonly section?: number;
  /** The place in a file, such as `order.csv, row 4, column C`. */
  readonly place?: string;
  /** A value that would work, written as the user would type it. */
  readonly fix?: { readonly option: string; readonly value: string };
}

/** The input is wrong or cannot be made. Any other error is a fault of the machine or of flightcut. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[]) {
    const list: readonly Problem[] = 'message' in problems ? [problems] : problems;
    super(list.map((problem) => describeProblem(problem)).join('\n'));
    this.problems = list;
  }
}

/** `spell` gives an option's name as its reader knows it: a job key, a flag or a field's label. */
export function describeProblem(problem: Problem, spell: (option: string) => string = (option) => option): string {
  const { place, entry, section, option, message, fix } = problem;
  const where = [place, entry && quote(entry.name), section && `section ${section}`, option && spell(option)].filter(
    Boolean,
  );
  const cure = fix ? ` Try ${spell(fix.option)} ${fix.value}.` : '';
  return `${where.length > 0 ? `${where.join(', ')}: ` : ''}${message}${cure}`;
}

export function refuse(problem: Problem | string): never {
  throw new InputError(typeof problem === 'string' ? { message: problem } : problem);
}

/** Gathers the problems of many steps, so that the user sees them all at once. */
export class ProblemList {
  readonly found: Problem[] = [];

  add(problem: Problem): void {
    this.found.push(problem);
  }

  /** Runs a step. If it refuses, its problems are kept, with `context` filling in what they leave unsaid. */
  attempt<T>(context: Partial<Problem>, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) this.found.push({ ...context, ...problem });
      return undefined;
    }
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new InputError(this.found);
  }
}

/** Runs a step, and adds `context` to any refusal. */
export function within<T>(context: Partial<Problem>, step: () => T): T {
  const problems = new ProblemList();
  const result = problems.attempt(context, step);
  problems.throwIfAny();
  return result as T;
}

/** What a step gives, or undefined if it refuses. */
export const unlessRefused = <T>(step: () => T): T | undefined => new ProblemList().attempt({}, step);

/** The user's own text, fit for one line of a message. */
export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 57)}…` : text;
  return /["\p{Cc}]/u.test(shown) && !/['\p{Cc}]/u.test(shown) ? `'${shown}'` : JSON.stringify(shown);
}
