import { ringOf, ringStrip } from '../develop/ring-strip.js';
import { ProblemList } from '../errors.js';
import { toRadians } from '../geometry/point.js';
import { type Job, membersOf, type Sector } from '../job/model.js';
import { checkPartCount, PartCount } from './count.js';
import { checkKerf } from './curvature.js';
import { type Part, type Plan, type SectorPlan, screwPlans } from './model.js';
import { outlineOf } from './outline.js';
import { checkMeetings, renumbered } from './screw-plan.js';
import { planSection } from './section-plan.js';
import { longestPart } from './spacing.js';
import { labelSpot } from './text-spots.js';

function planSector(sector: Sector): SectorPlan {
  const strip = ringStrip(ringOf(0, sector.innerRadius, sector.outerRadius, sector.sweep));
  checkKerf(sector, strip, 1);
  const span = { from: 0, to: 1 };
  const outline = outlineOf(strip, span, sector.kerf, []);
  const slits = sector.sweep === toRadians(360) ? [] : outline.slits;
  const pattern = { ...outline, slits, marks: [], labelSpot: labelSpot(strip, span, []) };
  const part: Part = {
    member: sector,
    role: 'sector',
    number: 1,
    quantity: sector.quantity,
    pattern,
    label: sector.name,
    notes: [],
  };
  return { kind: 'sector', member: sector, parts: [part] };
}

/** Every part of a job, before nesting. Refuses with the problems of all its entries at once. */
export function planJob(job: Job): Plan {
  const members = membersOf(job);
  checkPartCount(members);
  const problems = new ProblemList();
  const count = new PartCount();
  const plan = members.flatMap((member) => {
    const planned = problems.attempt(member.origin, () =>
      member.kind === 'section' ? planSection(member, longestPart(job, member)) : planSector(member),
    );
    count.addMade(member, planned?.parts ?? []);
    return planned ?? [];
  });
  problems.throwIfAny();
  for (const screw of screwPlans(job, plan)) problems.attempt({}, () => checkMeetings(screw));
  problems.throwIfAny();
  return renumbered(job, plan).plan;
}
