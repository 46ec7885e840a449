import type { NestControl } from '../model.js';
import { Random } from '../random.js';
import { Search } from '../search/search.js';
import { type NestTask, type NestTaskResult, runTask, type Stage } from '../task.js';

/** The most work between two looks at the abort signal. */
export const SLICE = 3e6;

/** Less work than this is done before workers could start. */
const WORTH_WORKERS = 8 * SLICE;
const PARALLEL_RUNS = 4;

/** Schedules the work of one pass over an order: counts it, reports progress, stops when asked, and uses workers if there are any. */
export class Scheduler {
  readonly gap: number;
  readonly budget: number;
  spent = 0;
  private pausedAt = 0;
  private progress = 0;
  private readonly random: Random;
  private readonly control: NestControl;

  constructor(gap: number, budget: number, seed: number, control: NestControl) {
    this.gap = gap;
    this.budget = budget;
    this.random = new Random(seed);
    this.control = control;
  }

  get workLeft(): number {
    return Math.max(0, this.budget - this.spent);
  }

  /** How many independent runs share so much work. It depends on the work alone, never on the cores. */
  runsFor(work: number): number {
    return work < WORTH_WORKERS ? 1 : PARALLEL_RUNS;
  }

  /** Runs one short step in this thread. */
  async step<Result>(action: (search: Search) => Result): Promise<Result> {
    const search = new Search(this.gap, this.random.seed(), SLICE);
    const result = action(search);
    await this.account(search.spent);
    return result;
  }

  /** Gives each run so much work, and returns where each has got to and the work that it all took. */
  async round<Run extends Stage>(runs: readonly Run[], work: number): Promise<[Run['state'][], number]> {
    const tasks = runs.map((stage): NestTask => ({ stage, gap: this.gap, seed: this.random.seed(), work }));
    const remote = tasks.length > 1 ? await this.onWorkers(tasks) : [];
    const states: Stage['state'][] = [];
    const before = this.spent;
    for (const [run, task] of tasks.entries()) {
      const { state, spent } = remote[run] ?? runTask(task);
      states.push(state);
      await this.account(spent);
    }
    return [states, this.spent - before];
  }

  /** Progress never goes back, and reaches 1 only when told to. */
  report(share: number): void {
    if (share <= this.progress) return;
    this.progress = share;
    this.control.onProgress?.(share);
  }

  /** No results where there are no workers. An abort does not wait for them. */
  private onWorkers(tasks: readonly NestTask[]): Promise<NestTaskResult[]> {
    const { runTask: post, signal } = this.control;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      Promise.all(post ? tasks.map((task) => post(task)) : [])
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', abort));
    });
  }

  private async account(work: number): Promise<void> {
    this.spent += work;
    if (this.spent - this.pausedAt < SLICE / 2) return;
    this.pausedAt = this.spent;
    this.report(Math.min(0.95, this.spent / this.budget));
    // Only a turn of the event loop lets a signal or a click through.
    await new Promise((resolve) => setTimeout(resolve));
    this.control.signal?.throwIfAborted();
  }
}
