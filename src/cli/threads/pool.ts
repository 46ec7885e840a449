import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { NestControl } from '../../nester/model.js';
import type { NestTask, NestTaskResult } from '../../nester/task.js';
import { progressBar } from '../terminal/print.js';

export interface WorkerPool {
  readonly runTask: (task: NestTask) => Promise<NestTaskResult>;
  /** Ends the threads. Tasks still under way are never answered. */
  readonly close: () => Promise<void>;
}

/** Threads for the nester, each started only when a task finds the others busy. `script` is the built nest-worker. */
export function createWorkerPool(script: URL, size: number = availableParallelism()): WorkerPool {
  const workers: Worker[] = [];
  const idle: Worker[] = [];
  const waiting: ((worker: Worker) => void)[] = [];

  function hire(): Worker | Promise<Worker> {
    if (idle.length === 0 && workers.length < size) {
      const worker = new Worker(script);
      workers.push(worker);
      return worker;
    }
    return idle.pop() ?? new Promise((resolve) => waiting.push(resolve));
  }

  async function runTask(task: NestTask): Promise<NestTaskResult> {
    const worker = await hire();
    worker.ref();
    worker.postMessage(task);
    const [result] = await once(worker, 'message');
    // An idle thread must not keep the command from ending.
    worker.unref();
    const next = waiting.shift();
    if (next) next(worker);
    else idle.push(worker);
    return result;
  }

  async function close(): Promise<void> {
    idle.length = waiting.length = 0;
    await Promise.all(workers.splice(0).map((worker) => worker.terminate()));
  }

  return { runTask, close };
}

/** Runs work that may nest, on worker threads and with a progress bar. Ctrl-C just ends it: nothing is written yet. */
export async function withWorkerPool<Result>(work: (control: NestControl) => Promise<Result>): Promise<Result> {
  const onProgress = progressBar('Nesting');
  const pool = createWorkerPool(new URL('./nest-worker.js', import.meta.url));
  try {
    return await work({ onProgress, runTask: pool.runTask });
  } finally {
    onProgress(1);
    await pool.close();
  }
}
