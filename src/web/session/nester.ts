import type { Fields } from '../../job/option-table.js';
import { readOptions } from '../../job/option-table.js';
import { NEST_OPTIONS } from '../../job/options.js';
import type { Nest } from '../worker/nests.js';
import { problemsOf } from '../worker/protocol.js';
import { Remote } from './remote.js';
import { saveFile } from './save-file.js';
import { isSettled, type Store } from './state.js';
import { createWorkerPool } from './worker-pool.js';

/** ms without a keystroke before nesting starts. */
const TYPING_PAUSE = 300;
/** The files of a larger job are made only when asked for. */
const MOST_PARTS_UNASKED = 1000;

/** Nests the draft at quick effort and then at its own, and makes the files of whichever nest stands. */
export class Nester {
  private readonly pool = createWorkerPool(navigator.hardwareConcurrency);
  private readonly remote = new Remote(this.pool);
  private readonly store: Store;
  /** Lasts as long as the draft does. */
  private run = new AbortController();
  private search = new AbortController();
  private started: Fields | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** The draft has changed: what is under way is of no more use. */
  discard(): void {
    this.run.abort();
    this.search.abort();
    this.started = undefined;
    this.store.set({ phase: 'nesting', progress: 0, nestProblems: [], nested: undefined, output: undefined });
  }

  ensureStarted(): void {
    if (this.started !== this.store.state.draft) void this.start();
  }

  async start(): Promise<void> {
    this.discard();
    this.run = new AbortController();
    this.search = new AbortController();
    const { signal } = this.search;
    const { draft } = this.store.state;
    this.started = draft;
    try {
      await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE));
      await this.remote.free(signal);
      if (readOptions({ effort: NEST_OPTIONS.effort }, draft, 'mm').effort !== 'quick') {
        // Stock that runs out in a quick nest may be enough for a better one.
        const quick = await this.nest({ ...draft, effort: 'quick' }, signal).catch(() => undefined);
        if (quick) await this.show(draft, quick, 'improving', signal);
      }
      await this.show(draft, await this.nest(draft, signal), 'done', signal);
      this.offerFiles();
    } catch (error) {
      if (!signal.aborted) this.store.set({ phase: 'failed', nested: undefined, nestProblems: problemsOf(error) });
    }
  }

  /** Keeps the quick nest, if there is one yet. */
  stop(): void {
    this.started = this.store.state.draft;
    this.search.abort();
    this.store.set({ phase: this.store.state.phase === 'improving' ? 'stopped early' : 'stopped' });
    this.offerFiles();
  }

  turnTo(index: number): Promise<void> {
    return this.withNest(async (nest, signal) => {
      const picture = await this.remote.call('sheet', { effort: nest.effort, index }, { signal });
      if (this.store.state.nest === nest) this.store.set({ sheet: { index, picture } });
    });
  }

  makeFiles(): Promise<void> {
    return this.withNest(async ({ effort }, signal) => {
      this.store.set({ output: 'making' });
      this.store.set({ output: await this.remote.call('files', effort, { signal }) });
    });
  }

  downloadZip(): Promise<void> {
    return this.withNest(async ({ effort, stem }, signal) => {
      if (!this.store.state.output) await this.makeFiles();
      saveFile(`${stem}.zip`, await this.remote.call('zip', effort, { signal }));
    });
  }

  private nest(draft: Fields, signal: AbortSignal): Promise<Nest> {
    const onProgress = (progress: number): void => {
      if (!signal.aborted) this.store.set({ progress });
    };
    const job = { ...draft, source: this.store.state.source };
    return this.remote.call('nest', { draft: job, hasPool: this.pool !== undefined }, { signal, onProgress });
  }

  private async show(nested: Fields, nest: Nest, phase: 'improving' | 'done', signal: AbortSignal): Promise<void> {
    const index = Math.min(this.store.state.sheet?.index ?? 0, Math.max(0, nest.layout.sheets.length - 1));
    const picture = await this.remote.call('sheet', { effort: nest.effort, index }, { signal });
    this.store.set({ nested, nest, phase, progress: 0, sheet: { index, picture } });
  }

  private offerFiles(): void {
    const { state } = this.store;
    if (isSettled(state) && state.nest && state.nest.layout.parts <= MOST_PARTS_UNASKED) void this.makeFiles();
  }

  private async withNest(work: (nest: Nest, signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = this.run;
    try {
      if (this.store.state.nest) await work(this.store.state.nest, signal);
    } catch (error) {
      if (!signal.aborted) this.store.set({ phase: 'failed', output: undefined, nestProblems: problemsOf(error) });
    }
  }
}
