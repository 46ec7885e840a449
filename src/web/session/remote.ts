import { InputError } from '../../errors.js';
import type { NestControl } from '../../nester/model.js';
import type { FromWorker, ToWorker } from '../worker/protocol.js';
import type { Answer, Method, Request } from '../worker/service.js';
import { embedded } from './embedded.js';

interface Call extends Pick<NestControl, 'onProgress'> {
  readonly resolve: (answer: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/** ms that work which nobody wants may hold up new work, before its worker is replaced. */
const PATIENCE = 600;

let script: string | undefined;

/** A worker, started by its first call. */
export class Remote {
  private worker: Worker | undefined;
  private lastId = 0;
  private readonly calls = new Map<number, Call>();
  private readonly unanswered = new Set<Promise<unknown>>();
  private readonly runTask: NestControl['runTask'];

  /** `runTask` takes the nesting tasks that the worker hands out. */
  constructor(runTask?: NestControl['runTask']) {
    this.runTask = runTask;
  }

  /** Once `signal` is aborted this always rejects, so that a late answer is never taken for a current one. */
  async call<Name extends Method>(
    method: Name,
    request: Request<Name>,
    { signal, onProgress }: Pick<NestControl, 'signal' | 'onProgress'> = {},
  ): Promise<Answer<Name>> {
    signal?.throwIfAborted();
    const id = ++this.lastId;
    const answer = new Promise((resolve, reject) => this.calls.set(id, { resolve, reject, onProgress }));
    const abort = (): void => this.post({ kind: 'abort', id });
    signal?.addEventListener('abort', abort);
    this.unanswered.add(answer);
    this.post({ kind: 'call', id, method, request });
    try {
      await answer;
    } finally {
      signal?.removeEventListener('abort', abort);
      this.unanswered.delete(answer);
      this.calls.delete(id);
    }
    signal?.throwIfAborted();
    return answer as Promise<Answer<Name>>;
  }

  /** Waits until the worker is free, or else replaces it. An abort cannot stop code that never yields. */
  async free(signal: AbortSignal): Promise<void> {
    if (this.unanswered.size === 0) return;
    const tooLong = new Promise<boolean>((resolve) => setTimeout(resolve, PATIENCE, true));
    const isStuck = await Promise.race([tooLong, Promise.allSettled(this.unanswered).then(() => false)]);
    signal.throwIfAborted();
    if (isStuck) this.end(new Error('The work was given up.'));
  }

  private end(reason: Error): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.calls.values()) reject(reason);
  }

  private post(message: ToWorker): void {
    this.worker ??= this.start();
    this.worker.postMessage(message);
  }

  private start(): Worker {
    script ??= URL.createObjectURL(new Blob([embedded('worker')], { type: 'text/javascript' }));
    const worker = new Worker(script);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>): void => this.receive(worker, data);
    worker.onerror = ({ message }): void => this.end(new Error(message || 'The browser would not start a worker.'));
    return worker;
  }

  private receive(worker: Worker, message: FromWorker): void {
    const { id } = message;
    if (message.kind === 'answer') this.calls.get(id)?.resolve(message.answer);
    else if (message.kind === 'failure') this.calls.get(id)?.reject(new InputError(message.problems));
    else if (message.kind === 'progress') this.calls.get(id)?.onProgress?.(message.share);
    else {
      this.runTask?.(message.task).then(
        (result) => worker.postMessage({ kind: 'task done', id, result } satisfies ToWorker),
        (error: Error) => this.end(error),
      );
    }
  }
}
