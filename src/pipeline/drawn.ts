import { meterFor } from '../drawing/meter.js';
import { interchangeable, pieceFor } from '../drawing/part-files.js';
import type { Job } from '../job/model.js';
import { type Group, type Part, type Piece, type Plan, partsOf } from '../parts/model.js';
import type { Drawn } from '../report/cutting.js';
import { ordinal } from './output.js';

/** One of the files of `eachPart`. */
export interface PartFile {
  readonly stem: string;
  readonly parts: Group;
  readonly piece: Piece;
}

/** A cutter who gets a file for each part nests them, so sheets are then made only for stock that the job names. */
export const needsNest = ({ eachPart, stock }: Job): boolean => !eachPart || stock.length > 0;

/** The format that the cut list names: the first that a cutter would ask for. */
export const partFormat = ({ formats }: Job): string | undefined =>
  (['dxf', 'svg', 'pdf'] as const).find((format) => formats.includes(format));

export function partFilesOf(job: Job, plan: Plan): PartFile[] {
  const groups = job.eachPart ? interchangeable(partsOf(plan), job) : [];
  return groups.map((parts, index) => {
    const number = ordinal(index + 1, groups.length);
    return { stem: `${job.stem}-part-${number}`, parts, piece: pieceFor(parts, `${job.name} part ${number}`) };
  });
}

export function drawnFor(job: Job, partFiles: readonly PartFile[]): Drawn {
  const meter = meterFor(job);
  const format = partFormat(job);
  const files = new Map(partFiles.flatMap((file) => file.parts.map((part) => [part, file] as const)));
  const listed: Drawn['listed'] = (parts) => meter(parts, (part) => files.get(part)?.piece ?? part);
  const fileOf = (part: Part): string | undefined => {
    const file = files.get(part);
    return file && format && `${file.stem}.${format}`;
  };
  return { listed, laidOut: needsNest(job) ? meter : listed, fileOf };
}
