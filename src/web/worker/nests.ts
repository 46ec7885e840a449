import { partItems } from '../../drawing/sheet.js';
import type { Size } from '../../geometry/bounds.js';
import { placeContour } from '../../geometry/transform.js';
import type { Job } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import type { NestControl } from '../../nester/model.js';
import { type CutResult, filesFor, nestJob } from '../../pipeline/cut.js';
import type { Output } from '../../pipeline/output.js';
import type { NestedJob } from '../../pipeline/outputs/kind.js';
import type { LayoutReport } from '../../report/model.js';
import { pathOf, type Stroke } from './picture.js';

// A layout cannot be posted, so it stays here and the page names it by its effort. Each is kept with the job that
// states that effort: the report among its files then makes the same files again.

export interface Nest {
  readonly effort: Job['effort'];
  readonly stem: string;
  readonly units: Job['units'];
  readonly layout: LayoutReport;
}

export interface SheetPicture extends Size {
  /** The parts, to be filled even-odd. */
  readonly parts: string;
  readonly strokes: readonly Stroke[];
}

interface Kept extends NestedJob {
  made?: Promise<CutResult>;
}

/** On a fuller sheet the labels are too small to read, and too many to draw quickly. */
const MOST_LABELLED = 400;

const kept = new Map<Job['effort'], Kept>();

function keptAt(effort: Job['effort']): Kept {
  const found = kept.get(effort);
  if (!found) throw new Error('The nest is no longer there.');
  return found;
}

export async function nest(request: { draft: Fields; hasPool: boolean }, control: NestControl): Promise<Nest> {
  const { draft, hasPool } = request;
  const nested = await nestJob(draft, { ...control, runTask: hasPool ? control.runTask : undefined });
  const { job, report } = nested;
  kept.set(job.effort, nested);
  return { effort: job.effort, stem: job.stem, units: job.units, layout: report.layout };
}

export function sheet({ effort, index }: { effort: Job['effort']; index: number }): SheetPicture {
  const { job, layout } = keptAt(effort);
  const { width = 0, height = 0, placed = [] } = layout.sheets[index] ?? {};
  const outlines = placed.flatMap(({ part: { pattern }, pose }) =>
    [pattern.shape.outline, ...pattern.shape.holes].map((contour) => placeContour(contour, pose)),
  );
  const items = partItems(placed, { layers: job.layers, cutOnly: job.cutOnly || placed.length > MOST_LABELLED });
  const strokes = new Map<string, Stroke>();
  for (const { layer, dash, contours } of items) {
    const before = strokes.get(`${layer} ${dash}`)?.path ?? '';
    strokes.set(`${layer} ${dash}`, { kind: 'stroke', layer, dash, path: before + pathOf(contours) });
  }
  return { width, height, parts: pathOf(outlines), strokes: [...strokes.values()] };
}

function make(effort: Job['effort']): Promise<CutResult> {
  const nested = keptAt(effort);
  nested.made ??= filesFor(nested);
  return nested.made;
}

/** The command's files, and the warnings that only came up in making them. */
export async function files(effort: Job['effort']): Promise<Output> {
  const known = new Set(keptAt(effort).report.warnings);
  const made = await make(effort);
  return { files: made.files, warnings: made.report.warnings.filter((warning) => !known.has(warning)) };
}

export async function zip(effort: Job['effort']): Promise<Uint8Array> {
  const [{ zipSync }, made] = await Promise.all([import('fflate'), make(effort)]);
  return zipSync(Object.fromEntries(made.files.map(({ name, bytes }) => [name, bytes])));
}
