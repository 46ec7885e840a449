import { barrelsOf } from '../develop/barrel.js';
import { footEnd, footLine } from '../develop/foot.js';
import { checkClearOf, misfitOf, roomAbove } from '../develop/meeting.js';
import type { Flight, Side } from '../develop/model.js';
import { within } from '../errors.js';
import { formatLength } from '../job/format.js';
import { handSign, type Job, lengthOf } from '../job/model.js';
import { checkFits } from './features/row.js';
import { labelled } from './labels.js';
import { entryPlans, isBand, type Part, type Plan, type ScrewPlan, type SectionPlan } from './model.js';

// What only the whole screw knows: how its sections meet, and the numbers that run along it.

/** mm. Ends that lie closer than this meet. */
const MISFIT = 0.1;

/** Refuses flights that would pass through each other. */
export function checkMeetings({ sections }: ScrewPlan): void {
  const flights = sections.map(({ flight }) => flight);
  for (const [index, plan] of sections.entries()) {
    const { flight } = plan;
    within(flight.section.origin, () => checkClearOf(flights.slice(0, index), flight));
    within(flight.section.origin, () => checkTongues(plan, flights.slice(index + 1)));
  }
}

/** The last tongues of a section stand up towards the next, whose turns may lie closer than its own. */
function checkTongues({ member: section, flight, features }: SectionPlan, later: readonly Flight[]): void {
  const { notches, thickness, start, coils } = section;
  if (!notches?.fold) return;
  const reach = start.distance + lengthOf(section) + notches.width + section.od;
  const near = later.filter((other) => other.section.start.distance < reach);
  const tongues = features.flatMap(({ openings = [] }) => openings).filter(({ from }) => from > coils - 1.5);
  let room = Infinity;
  for (const { from, to, gapAt } of tongues.filter(({ kind }) => kind === 'tongue')) {
    const end = Math.max(0, from + (to - from) * Math.cos(notches.fold));
    for (const share of gapAt(from)) {
      const across = Math.min(0.99, Math.max(0.01, share));
      room = Math.min(room, ...near.map((other) => roomAbove(flight, end, across, other)));
    }
  }
  const longest = (room - thickness) / Math.sin(Math.min(notches.fold, Math.PI / 2));
  const fault = 'a folded tongue would strike the flight of the next section';
  checkFits(section, 'notchWidth', notches.width, longest, fault, 'Put a bare length between the two sections.');
}

/** How far the start of a section lies from the end of the one that it is joined to. */
export function misfitAt({ sections }: ScrewPlan, index: number): Record<Side, number> | undefined {
  const [before, after] = [sections[index - 1], sections[index]];
  const misfit = before && after?.member.handBefore && misfitOf(before.flight, after.flight);
  return misfit && Math.max(misfit.root, misfit.tip) > MISFIT ? misfit : undefined;
}

export function meetingWarnings(screw: ScrewPlan, index: number): string[] {
  const { units } = screw.entry;
  const misfit = misfitAt(screw, index);
  const [before, flight] = [screw.sections[index - 1]?.flight, screw.sections[index]?.flight];
  const parting =
    before && flight && before.section.hand !== flight.section.hand ? checkClearOf([before], flight) : undefined;
  return [
    ...(misfit
      ? [
          `Its start does not meet the end of the flight before it. They are ${formatLength(misfit.root, units)} apart at the inner edge, and ${formatLength(misfit.tip, units)} at the outer edge.`,
        ]
      : []),
    ...(parting === undefined
      ? []
      : [
          `The two hands meet in a V, where their plates touch. Mitre both ends, or put a bare length of ${formatLength(parting, units, 'up')} between them.`,
        ]),
    ...overhangWarning(screw, index),
  ];
}

/** An involute flight in a drum is fixed by its leaning edge, which reaches past the end of its section. */
function overhangWarning({ entry, sections }: ScrewPlan, index: number): string[] {
  const flight = sections[index]?.flight;
  if (!flight || entry.mount !== 'drum') return [];
  const { section } = flight;
  const end = footEnd(flight);
  const bend =
    barrelsOf(entry)
      .slice(0, -1)
      .find(({ to }) => to >= section.start.distance + lengthOf(section) - MISFIT)?.to ?? Infinity;
  return end > bend + MISFIT
    ? [
        `Its outer edge leans ${formatLength(end - bend, entry.units)} past the place where the drum changes shape, and will not fit there. Trim it, or use a sectional flight.`,
      ]
    : [];
}

/** The plan with its parts numbered along each screw, and what became of each part. */
export function renumbered(job: Job, plan: Plan): { plan: Plan; partFor: (part: Part) => Part } {
  const changed = new Map<Part, Part | undefined>();
  const numbered = entryPlans(job, plan).flatMap((planned): Plan => {
    if (planned.kind === 'sector') return [planned];
    if (planned.sections.length === 1) return planned.sections;
    const sections = labelled(planned.sections);
    const parts = sections.flatMap((each) => each.parts);
    for (const [index, part] of planned.sections.flatMap((each) => each.parts).entries())
      changed.set(part, parts[index]);
    return sections;
  });
  return { plan: numbered, partFor: (part) => changed.get(part) ?? part };
}

/** Where a joint of the first flight meets the shaft or the drum. */
export interface Joint {
  /** That of the part before it. */
  readonly number: number;
  /** From the start of the screw. */
  readonly distance: number;
  /** From the start, anticlockwise as seen from the far end; less than one. */
  readonly turns: number;
}

/** A weld gap is marked at its middle, and a lap where the next part starts. */
export function jointsOf({ flight, parts }: SectionPlan): Joint[] {
  const { start, hand } = flight.section;
  const foot = footLine(flight);
  return parts.flatMap(({ role, number, span }) => {
    if (span?.next === undefined || isBand(role) || role === 'flank B') return [];
    const { turns, z } = foot(Math.min(span.next, (span.to + span.next) / 2));
    const round = start.turns + handSign(hand) * turns;
    return { number, distance: start.distance + z, turns: Math.max(0, round - Math.floor(round + 1e-7)) };
  });
}
