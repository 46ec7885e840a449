import { ringOf, ringStrip } from '../develop/ring-strip.js';
import { ProblemList } from '../errors.js';
import { toRadians } from '../geometry/point.js';
import { LIMITS } from '../job/limits.js';
import type { Job, Sector } from '../job/model.js';
import { checkKerf } from './curvature.js';
import { countOf, type Part, type Plan, type SectorPlan } from './model.js';
import { outlineOf } from './outline.js';
import { planScrew } from './screw-plan.js';
import { longestPart } from './spacing.js';
import { refuseTooManyParts } from './spans.js';
import { labelSpot } from './text-spots.js';

function planSector(sector: Sector): SectorPlan {
  const strip = ringStrip(ringOf(0, sector.innerRadius, sector.outerRadius, sector.sweep));
  checkKerf(sector, strip, 1);
  const span = { from: 0, to: 1 };
  const outline = outlineOf(strip, span, sector.kerf, []);
  const slits = sector.sweep === toRadians(360) ? [] : outline.slits;
  const pattern = { ...outline, slits, marks: [], labelSpot: labelSpot(strip, span, []) };
  const part: Part = {
    entry: sector,
    role: 'sector',
    number: 1,
    quantity: sector.quantity,
    pattern,
    label: sector.name,
    notes: [],
  };
  return { kind: 'sector', entry: sector, parts: [part] };
}

/** Every part of a job, before nesting. Refuses with the problems of all its entries at once. */
export function planJob(job: Job): Plan {
  const problems = new ProblemList();
  let total = 0;
  const plan = job.entries.flatMap((entry) => {
    const planned = problems.attempt(entry.origin, () =>
      entry.kind === 'screw' ? planScrew(entry, longestPart(job, entry)) : planSector(entry),
    );
    total += countOf(planned?.parts ?? []);
    if (total > LIMITS.parts) refuseTooManyParts(LIMITS.parts, 'quantity');
    return planned ?? [];
  });
  problems.throwIfAny();
  return plan;
}
