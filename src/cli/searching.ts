import type { RunOptions } from '../pipeline/calc.js';
import { progressBar } from './terminal.js';

/** Runs work that may nest, with a progress bar. Ctrl-C just ends the process: nothing is written until later. */
export async function searching<Result>(work: (options: RunOptions) => Promise<Result>): Promise<Result> {
  const onProgress = progressBar('Nesting');
  try {
    return await work({ onProgress });
  } finally {
    onProgress(1);
  }
}
