import { loneDrawing } from '../drawing/sheet.js';
import { quote } from '../errors.js';
import type { Job } from '../job/model.js';
import { gaugeFor } from '../parts/gauge.js';
import type { Part, Plan } from '../parts/model.js';
import { shaftWrap } from '../parts/wrap.js';
import { drawingFiles, type Output, together } from './output.js';
import { ordinal } from './sheet-files.js';

/** A wrap or a gauge. It is made of other stuff than the flights, so it has files of its own and is not nested. */
export interface Aid {
  readonly stem: string;
  readonly part: Part;
}

/** With several screws, a file's name ends in the place of its screw in the job. */
export const stemForScrew = (job: Job, suffix: string, index: number): string =>
  `${job.stem}${suffix}${job.screws.length > 1 ? `-${ordinal(index + 1, job.screws.length)}` : ''}`;

export function aidsOf(job: Job, plan: Plan): Aid[] {
  return plan.screws.flatMap((screwPlan, index) => {
    const { screw, ring } = screwPlan.flight;
    const parts = [
      ...(screw.wrap ? [shaftWrap(screwPlan)] : []),
      ...(screw.gauge && ring ? [gaugeFor(screwPlan)] : []),
    ];
    return parts.map((part) => ({ stem: stemForScrew(job, `-${part.role}`, index), part }));
  });
}

export async function aidFiles(job: Job, plan: Plan, aids: readonly Aid[]): Promise<Output> {
  const outputs: Output[] = [];
  for (const { stem, part } of aids) {
    // A wrap is nothing without its marks.
    const drawing = loneDrawing(part, { ...job, cutOnly: job.cutOnly && part.role !== 'wrap' });
    outputs.push(await drawingFiles(stem, drawing, job));
  }
  const warnings = plan.screws
    .filter(({ flight }) => flight.screw.gauge && !flight.ring)
    .map(
      ({ flight }) =>
        `${quote(flight.screw.name)} changes along its length, so no one gauge fits it and none is written.`,
    );
  return together([...outputs, { files: [], warnings }]);
}
