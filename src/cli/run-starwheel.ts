import { starWheelSections } from '../inspect/starwheel/wording.js';
import { starWheel } from '../pipeline/starwheel.js';
import type { Invocation } from './command.js';
import { deliver } from './deliver.js';
import { inspectionLines } from './inspection-lines.js';

export async function runStarWheel(invocation: Invocation): Promise<void> {
  const result = await starWheel(invocation.options);
  const { report, files } = result;
  const unitNote = files.some(({ name }) => name.endsWith('.dxf'))
    ? [`The DXF files are in ${report.units === 'in' ? 'inches' : 'millimetres'}.`]
    : [];
  deliver(invocation, result, [...inspectionLines(starWheelSections(report), report.warnings), ...unitNote]);
}
