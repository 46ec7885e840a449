export { InputError, type Problem } from './errors.js';
export type { JobInput, ScrewInput, SectorInput, StockInput } from './job/options.js';
export { calc, type RunOptions } from './pipeline/calc.js';
export { type CutResult, cut } from './pipeline/cut.js';
export type { OutputFile } from './pipeline/output.js';
export { readJob } from './read/job.js';
export type { Report } from './report/model.js';
