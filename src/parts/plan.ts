import { ringOf, ringStrip } from '../develop/ring-strip.js';
import { ProblemList } from '../errors.js';
import { toRadians } from '../geometry/point.js';
import { LIMITS } from '../job/limits.js';
import type { Job, Sector } from '../job/model.js';
import { checkKerf } from './kerf.js';
import { countOf, type Plan, type SectorPlan } from './model.js';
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
  return {
    sector,
    part: {
      entry: sector,
      role: 'sector',
      number: 1,
      quantity: sector.quantity,
      pattern,
      label: sector.name,
      notes: [],
    },
  };
}

/** Every part of a job, before nesting. Refuses with the problems of all its entries at once. */
export function planJob(job: Job): Plan {
  const problems = new ProblemList();
  let total = 0;
  const checkTotal = (more: number): void => {
    total += more;
    if (total > LIMITS.parts) refuseTooManyParts(LIMITS.parts, 'quantity');
  };
  const screws = job.screws.flatMap((screw) => {
    const plan = problems.attempt(screw.origin, () => planScrew(screw, longestPart(job, screw)));
    checkTotal(countOf(plan?.parts ?? []));
    return plan ?? [];
  });
  const sectors = job.sectors.flatMap((sector) => {
    checkTotal(sector.quantity);
    return problems.attempt(sector.origin, () => planSector(sector)) ?? [];
  });
  problems.throwIfAny();
  return { screws, sectors };
}
