import { starWheelSections } from '../inspect/starwheel/wording.js';
import { starWheel } from '../pipeline/starwheel.js';
import type { Invocation } from './command.js';
import { deliver } from './deliver.js';
import { inspectionLines } from './inspection-lines.js';

export async function runStarWheel(invocation: Invocation): Promise<void> {
  const result = await starWheel(invocation.options);
  const { report } = result;
  deliver(invocation, result, inspectionLines(starWheelSections(report), report.warnings));
}
