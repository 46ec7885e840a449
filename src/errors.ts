/** One thing wrong with the input, in a form that a terminal and a form can both show. */
export interface Problem {
  /** The cause, the offending value and the cure, as whole sentences. Other options are named in shop words. */
  readonly message: string;
  /** The job key at fault, such as `flankAngle`. */
  readonly option?: string;
  /** The screw or sector at fault. */
  readonly entry?: { readonly list: 'screws' | 'sectors'; readonly index: number; readonly name: string };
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
  const { place, entry, option, message, fix } = problem;
  const where = [place, entry && JSON.stringify(entry.name), option && spell(option)].filter(Boolean);
  const cure = fix ? ` Try ${spell(fix.option)} ${fix.value}.` : '';
  return `${where.length > 0 ? `${where.join(', ')}: ` : ''}${message}${cure}`;
}
