import type { NestControl } from '../../nester/model.js';
import type { NestTask, NestTaskResult } from '../../nester/task.js';
import { type FromWorker, problemsOf, type ToWorker } from './protocol.js';
import { type Method, SERVICE } from './service.js';

const running = new Map<number, AbortController>();
const tasksOut = new Map<number, (result: NestTaskResult) => void>();
let lastTask = 0;

const post = (message: FromWorker): void => postMessage(message);

/** The page hands the task on: a worker of a page on disk cannot start workers in every browser. */
function runTask(task: NestTask): Promise<NestTaskResult> {
  return new Promise((resolve) => {
    tasksOut.set(++lastTask, resolve);
    post({ kind: 'task', id: lastTask, task });
  });
}

async function answer(id: number, method: Method, request: unknown): Promise<void> {
  const stop = new AbortController();
  running.set(id, stop);
  const onProgress = (share: number): void => post({ kind: 'progress', id, share });
  try {
    const serve = SERVICE[method] as (request: unknown, control: NestControl) => unknown;
    post({ kind: 'answer', id, answer: await serve(request, { signal: stop.signal, onProgress, runTask }) });
  } catch (error) {
    post({ kind: 'failure', id, problems: problemsOf(error) });
  } finally {
    running.delete(id);
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === 'call') void answer(data.id, data.method as Method, data.request);
  else if (data.kind === 'abort') running.get(data.id)?.abort();
  else {
    tasksOut.get(data.id)?.(data.result);
    tasksOut.delete(data.id);
  }
});
