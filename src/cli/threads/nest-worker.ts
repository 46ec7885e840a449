import { parentPort } from 'node:worker_threads';
import { type NestTask, runTask } from '../../nester/task.js';

parentPort?.on('message', (task: NestTask) => parentPort?.postMessage(runTask(task)));
