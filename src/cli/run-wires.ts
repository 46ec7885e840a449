import { wiresSections } from '../inspect/wires/wording.js';
import { PROFILE_KEYS, wires } from '../pipeline/wires.js';
import type { Invocation } from './command.js';
import { deliver } from './deliver.js';
import { readUserFile } from './files.js';
import { inspectionLines } from './inspection-lines.js';
import { print, printJson } from './terminal.js';

export async function runWires(invocation: Invocation): Promise<void> {
  const { options, json } = invocation;
  const paths = PROFILE_KEYS.filter((key) => key in options).map((key) => [key, String(options[key])] as const);
  const profiles = Object.fromEntries(paths.map(([key, path]) => [key, readUserFile(path)]));
  const result = await wires({ ...options, ...profiles }, Object.fromEntries(paths));
  const lines = inspectionLines(wiresSections(result.report), result.report.warnings);
  if (result.files.length > 0) deliver(invocation, result, lines);
  else if (json) printJson(result.report);
  else print(lines);
}
