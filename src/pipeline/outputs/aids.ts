import { loneDrawing } from '../../drawing/sheet.js';
import { quote } from '../../errors.js';
import { type Job, screwsOf } from '../../job/model.js';
import { gaugeFor } from '../../parts/gauge.js';
import { type Part, type Plan, screwsIn } from '../../parts/model.js';
import { shaftWrap } from '../../parts/wrap.js';
import { drawingFiles, type Output, together } from '../output.js';
import { type OutputKind, stemForScrew } from './kind.js';

/** A wrap or a gauge. It is made of other stuff than the flights, so it has files of its own and is not nested. */
export interface Aid {
  readonly stem: string;
  readonly part: Part;
}

export function aidsOf(job: Job, plan: Plan): Aid[] {
  return screwsIn(plan).flatMap((screwPlan) => {
    const { screw, ring } = screwPlan.flight;
    const parts = [
      ...(screw.wrap ? [shaftWrap(screwPlan)] : []),
      ...(screw.gauge && ring ? [gaugeFor(screwPlan)] : []),
    ];
    return parts.map((part) => ({ stem: stemForScrew(job, `-${part.role}`, screw), part }));
  });
}

/** `STEM-wrap` and `STEM-gauge`, in each flat format. */
export const AID_FILES: OutputKind = {
  isWanted: (job) => screwsOf(job).some(({ wrap, gauge }) => wrap || gauge),
  async make({ job, layout: { plan } }) {
    const outputs: Output[] = [];
    for (const { stem, part } of aidsOf(job, plan)) {
      // A wrap is nothing without its marks.
      const marked: Job = { ...job, cutOnly: false, layers: [...job.layers, 'mark'] };
      const drawing = loneDrawing(part, part.role === 'wrap' ? marked : job);
      outputs.push(await drawingFiles(stem, drawing, job));
    }
    const warnings = screwsIn(plan)
      .filter(({ entry, flight }) => entry.gauge && !flight.ring)
      .map(
        ({ entry }) => `${quote(entry.name)} changes along its length, so no one gauge fits it and none is written.`,
      );
    return together([...outputs, { files: [], warnings }]);
  },
};
