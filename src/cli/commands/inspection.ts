import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { refuse } from '../../errors.js';
import { fitSections } from '../../inspect/fit/wording.js';
import { starWheelSections } from '../../inspect/starwheel/wording.js';
import { wiresSections } from '../../inspect/wires/wording.js';
import type { Chapter } from '../../inspect/wording.js';
import { fitHelix } from '../../pipeline/fit.js';
import { starWheel } from '../../pipeline/starwheel.js';
import { PROFILE_KEYS, wires } from '../../pipeline/wires.js';
import { packageUrl, readUserFile } from '../disk/files.js';
import { chapter, print, printJson, warningLines } from '../terminal/print.js';
import type { Invocation } from '../usage/command.js';
import { deliver, dxfNote } from './deliver.js';

const inspectionLines = (sections: readonly Chapter[], warnings: readonly string[]): string[] => [
  ...sections.flatMap(([title, rows]) => chapter(title, rows)),
  ...warningLines(warnings),
];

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

export async function runStarWheel(invocation: Invocation): Promise<void> {
  const result = await starWheel(invocation.options);
  const { report } = result;
  deliver(invocation, result, [
    ...inspectionLines(starWheelSections(report), report.warnings),
    ...dxfNote(invocation.options),
  ]);
}

export async function runFit(invocation: Invocation): Promise<void> {
  const { operand, options } = invocation;
  if (operand === undefined)
    refuse('Name a file of x, y, z points, as in flightcut fit points.csv, or try flightcut fit example.');
  const isExample = operand === 'example' && !existsSync(operand);
  const path = isExample ? fileURLToPath(packageUrl('templates/measured-points.csv')) : operand;
  const result = await fitHelix(readUserFile(path), options, operand);
  deliver(invocation, result, inspectionLines(fitSections(result.report), result.report.warnings));
}
