import { execFileSync, spawnSync } from 'node:child_process';
import { boundsOf, sizeOf } from '../../src/geometry/bounds.js';
import { type Shape, shapeArea } from '../../src/geometry/contour.js';
import { flatten } from '../../src/geometry/flatten.js';
import { toRadians } from '../../src/geometry/point.js';
import { placeContour } from '../../src/geometry/transform.js';
import type { Effort } from '../../src/job/model.js';
import type { NestedSheet, NestItem, NestRequest } from '../../src/nester/model.js';
import { nest } from '../../src/nester/nest.js';
import { verifyNest } from '../../src/nester/verify.js';
import { type BenchJob, requestOf } from './jobs.js';

export interface Outcome {
  /** For each sheet, its parts, as indices into the job's. */
  readonly sheets: readonly (readonly number[])[];
  readonly seconds: number;
}

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** On one thread. A nest that the verifier rejects ends the benchmark. */
export async function timedNest(
  name: string,
  request: NestRequest,
): Promise<{ sheets: NestedSheet[]; seconds: number }> {
  const start = cpuSeconds();
  const sheets = await nest(request);
  const seconds = cpuSeconds() - start;
  const [fault] = verifyNest(request, sheets);
  if (fault) throw new Error(`${name}: ${fault}`);
  return { sheets, seconds };
}

export async function flightcut(job: BenchJob, effort: Effort, seed: number): Promise<Outcome> {
  const { sheets, seconds } = await timedNest(job.name, requestOf(job, effort, seed));
  return { sheets: sheets.map(({ placements }) => placements.map(({ item }) => item)), seconds };
}

/** The whole length of all sheets but the last, and of that as far as its parts reach, with both margins. */
export function lengthUsed({ items, margin }: NestRequest, sheets: readonly NestedSheet[]): number {
  const outlines = sheets
    .at(-1)
    ?.placements.map((pose) => placeContour((items[pose.item] as NestItem).shape.outline, pose));
  return sheets.slice(0, -1).reduce((sum, { width }) => sum + width, 0) + boundsOf(outlines ?? []).maxX + margin;
}

/** Rows and columns of the part's box, at the whole degree that gives most. */
function gridCount(shape: Shape, { sheet, gap, margin }: BenchJob): number {
  const counts = Array.from({ length: 180 }, (_, degrees) => {
    const { width, height } = sizeOf(
      boundsOf([placeContour(shape.outline, { x: 0, y: 0, angle: toRadians(degrees) })]),
    );
    const across = (side: number, part: number): number => Math.floor((side - 2 * margin + gap) / (part + gap));
    return across(sheet[0], width) * across(sheet[1], height);
  });
  return Math.max(...counts);
}

/** A part takes the share of a sheet that it has in its own grid, which flatters a mixed order. */
export function boxGrid(job: BenchJob): Outcome {
  const start = cpuSeconds();
  const sheets: number[][] = [];
  let free = 0;
  job.parts.forEach(([shape, quantity], item) => {
    const share = 1 / gridCount(shape, job);
    for (let part = 0; part < quantity; part++, free -= share) {
      if (free < share - 1e-9) {
        sheets.push([]);
        free = 1;
      }
      sheets.at(-1)?.push(item);
    }
  });
  return { sheets, seconds: cpuSeconds() - start };
}

const PYTHON = ['/usr/bin/python3', 'python3'].find((name) => spawnSync(name, ['-c', 'import pynest2d']).status === 0);

/** Undefined where Python has no pynest2d. */
export function libnest2d({ parts, sheet, gap, margin }: BenchJob): Outcome | undefined {
  if (!PYTHON) return undefined;
  const input = JSON.stringify({
    container: sheet.map((side) => side - 2 * margin),
    gap,
    parts: parts.map(([shape, quantity]) => ({ points: flatten(shape.outline, 0.5).vertices, quantity })),
  });
  return JSON.parse(execFileSync(PYTHON, ['bench/nest/libnest2d.py'], { input, encoding: 'utf8' }));
}

export const mostParts = ({ sheets }: Outcome): number => Math.max(...sheets.map((sheet) => sheet.length));

/** Of all sheets but the last, which is seldom full. */
export function fullYield({ parts, sheet }: BenchJob, { sheets }: Outcome): number {
  const areas = parts.map(([shape]) => shapeArea(shape));
  const full = sheets.length > 1 ? sheets.slice(0, -1) : sheets;
  return full.flat().reduce((sum, item) => sum + (areas[item] ?? 0), 0) / (full.length * sheet[0] * sheet[1]);
}
