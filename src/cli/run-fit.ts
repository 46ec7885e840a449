import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { refuse } from '../errors.js';
import { fitSections } from '../inspect/fit/wording.js';
import { fitHelix } from '../pipeline/fit.js';
import type { Invocation } from './command.js';
import { deliver } from './deliver.js';
import { packageUrl, readUserFile } from './files.js';
import { inspectionLines } from './inspection-lines.js';

export async function runFit(invocation: Invocation): Promise<void> {
  const { operand, options } = invocation;
  if (operand === undefined)
    refuse('Name a file of x, y, z points, as in flightcut fit points.csv, or try flightcut fit example.');
  const isExample = operand === 'example' && !existsSync(operand);
  const path = isExample ? fileURLToPath(packageUrl('templates/measured-points.csv')) : operand;
  const result = await fitHelix(readUserFile(path), options, operand);
  deliver(invocation, result, inspectionLines(fitSections(result.report), result.report.warnings));
}
