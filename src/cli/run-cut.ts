import { cut } from '../pipeline/cut.js';
import type { Invocation } from './command.js';
import { deliver } from './deliver.js';
import { loadJob } from './load-job.js';
import { reportLines } from './print-report.js';
import { searching } from './searching.js';

export async function runCut(invocation: Invocation): Promise<void> {
  const job = await loadJob(invocation);
  const result = await searching((options) => cut(job, options));
  const { units, job: settled } = result.report;
  const dxf = result.files.some(({ name }) => name.endsWith('.dxf'));
  const unitNote = `The DXF files are in ${units === 'in' ? 'inches' : 'millimetres'}${settled.dxfVersion === 'r12' ? '; R12 cannot say so, so set that on import' : ''}.`;
  deliver(invocation, result, [...reportLines(result.report), ...(dxf ? [unitNote] : [])]);
}
