import type { NestControl } from '../nest/model.js';
import { progressBar } from './terminal.js';
import { createWorkerPool } from './workers.js';

/** Runs work that may nest, on worker threads and with a progress bar. Ctrl-C just ends it: nothing is written yet. */
export async function searching<Result>(work: (control: NestControl) => Promise<Result>): Promise<Result> {
  const onProgress = progressBar('Nesting');
  const pool = createWorkerPool(new URL('./nest-worker.js', import.meta.url));
  try {
    return await work({ onProgress, runTask: pool.runTask });
  } finally {
    onProgress(1);
    await pool.close();
  }
}
