import { runTask } from '../../nester/task.js';
import { costs } from './costs.js';
import { openFile, openJob, orderTable, saveJob } from './job-file.js';
import { files, nest, sheet, zip } from './nests.js';
import { preview } from './preview.js';
import { solid } from './solid.js';

/** What the page may ask of a worker. Each takes one request, and `nest` its controls too. */
export const SERVICE = {
  preview,
  solid,
  costs,
  nest,
  sheet,
  files,
  zip,
  openFile,
  openJob,
  orderTable,
  saveJob,
  runTask,
};

export type Method = keyof typeof SERVICE;
export type Request<Name extends Method> = Parameters<(typeof SERVICE)[Name]>[0];
export type Answer<Name extends Method> = Awaited<ReturnType<(typeof SERVICE)[Name]>>;
