import type { Strip } from '../develop/model.js';
import { refuse } from '../errors.js';
import { TURN } from '../geometry/point.js';
import { JOINT_SLACK } from '../geometry/tolerances.js';
import { formatLength } from '../job/format.js';
import { grouped, LIMITS } from '../job/limits.js';
import type { Section } from '../job/model.js';
import { jointMover } from './joint-places.js';
import type { Span } from './model.js';
import { advance, hasSlit, reachAlong, widestSlit } from './reach.js';

/** A spiral's last part is evened out with the one before when it would be less than this share of it. */
const SHORT_LAST = 0.2;
/** A joint that gives way to a notch or a hole leaves at least this share of a part on either side. */
const SHORT_MOVED = 0.2;

export function refuseTooManyParts(limit: number, option: string): never {
  return refuse({
    option,
    message: `This makes more than the limit of ${grouped(limit)} parts. Make it in several smaller jobs.`,
  });
}

const partLimit = (strip: Strip): number => (strip.uniform ? LIMITS.parts : LIMITS.taperedParts);

/** `partLength` is the strip that one part adds to the flight, along the middle. */
function checkJoint(section: Section, partLength: number, share: number): void {
  for (const option of ['overlap', 'weldGap'] as const) {
    const most = partLength * share;
    if (section[option] < most) continue;
    const show = (mm: number): string => formatLength(mm, section.units);
    refuse({
      option,
      message: `${show(section[option])} is too long for a part that measures ${show(partLength)} along its middle${share < 1 ? ' and has a joint at each end' : ''}. Give less than ${formatLength(most, section.units, 'down')}.`,
    });
  }
}

function narrowestCoil(strip: Strip, section: Section): number {
  return Math.min(strip.midLength(0), strip.midLength(section.coils));
}

/** What is to be cut into parts: from where to where, and where no joint may fall. */
export interface Course {
  readonly ends: Span;
  readonly zones: readonly Span[];
}

/** Where two sections meet, each gives half of its weld gap, and the first laps over the second if both wind one way. */
export function endsOf(strip: Strip, section: Section): Span {
  const { coils, hand, handBefore, handAfter, weldGap, overlap } = section;
  const from = handBefore ? advance(strip, 0, weldGap / 2) : 0;
  if (!handAfter) return { from, to: coils };
  const to = advance(strip, coils, (handAfter === hand ? overlap : 0) - weldGap / 2);
  return { from, to, next: advance(strip, coils, weldGap / 2) };
}

/** K parts a coil. Joints fall on the K-ths of a coil: a lap runs on past one, and a weld gap is centred on it. */
export function equalSpans(strip: Strip, section: Section, perCoil: number, { ends, zones }: Course): Span[] {
  if (section.coils * perCoil > partLimit(strip)) refuseTooManyParts(partLimit(strip), 'coils');
  checkJoint(section, narrowestCoil(strip, section) * Math.min(1 / perCoil, section.coils), 1);
  const spans: Span[] = [];
  const end = advance(strip, ends.to, -JOINT_SLACK);
  const clear = jointMover(strip, section, zones);
  for (let [from, step, wasMoved] = [ends.from, 1, false]; ; step++) {
    let joint = step / perCoil;
    if (joint >= end || advance(strip, joint, section.overlap) >= end) return [...spans, { ...ends, from }];
    // A flight cannot end inside a gap, so the last two parts then share what is left.
    if (advance(strip, joint, section.weldGap / 2) >= end) joint = (from + ends.to) / 2;
    const moved = clear(joint, 'nearest');
    // Two joints become one where either is pushed close to the other.
    const [isMoved, least] = [moved !== joint, SHORT_MOVED / perCoil];
    if ((isMoved || wasMoved) && (moved - from < least || ends.to - moved < least)) continue;
    [joint, wasMoved] = [moved, isMoved];
    const next = advance(strip, joint, section.weldGap / 2);
    spans.push({ from, to: advance(strip, joint, section.overlap - section.weldGap / 2), next });
    from = next;
  }
}

/** Each part as long as the flat allows, and a last one for what is left. Undefined if the zones leave no place for a joint. */
export function boardSpans(strip: Strip, section: Section, { ends, zones }: Course): Span[] | undefined {
  if (strip.turning(section.coils) - strip.turning(0) > TURN * partLimit(strip))
    refuseTooManyParts(partLimit(strip), 'coils');
  const spans: Span[] = [];
  const end = advance(strip, ends.to, -JOINT_SLACK);
  const clear = jointMover(strip, section, zones);
  const reachFrom = reachAlong(strip, { ...section, coils: ends.to });
  const slitFits = section.slit <= widestSlit(strip, section);
  for (let from = ends.from; spans.length < partLimit(strip); ) {
    let to = reachFrom(from);
    if (to - from < 0.05 || (to < end && !slitFits)) refuseWideSlit(strip, section);
    if (to >= end) {
      if (from === ends.from) checkJoint(section, strip.midLength(0) * section.coils, 1);
      // A ring that is whole but for rounding is cut exactly like the others.
      return [...spans, { ...ends, from, to: to <= advance(strip, ends.to, JOINT_SLACK) ? to : ends.to }];
    }
    checkJoint(section, strip.midLength(from) * (to - from), 0.5);
    const leavesStub = !strip.uniform && ends.to - to < (to - from) * SHORT_LAST;
    if (leavesStub || advance(strip, to, section.weldGap) >= end) {
      to = advance(strip, (from + ends.to) / 2, (section.overlap - section.weldGap) / 2);
    }
    const joint = advance(strip, to, section.weldGap / 2 - section.overlap);
    const moved = clear(joint, 'back');
    if (moved - from < (joint - from) * SHORT_MOVED) return undefined;
    if (moved !== joint) to = advance(strip, moved, section.overlap - section.weldGap / 2);
    const next = advance(strip, to, section.weldGap - section.overlap);
    spans.push({ from, to, next });
    from = next;
  }
  return refuseTooManyParts(partLimit(strip), 'coils');
}

function refuseWideSlit(strip: Strip, section: Section): never {
  const option = hasSlit(section) ? 'slit' : 'kerf';
  const most = Math.min(strip.midLength(0) / 2, widestSlit(strip, section));
  return refuse({
    option,
    message: `${formatLength(section[option], section.units)} leaves nothing of the ring. Give less than ${formatLength(most, section.units, 'down')}.`,
  });
}

/** Whether no part would overlap itself in the flat, or close its slit. */
export function lieFlat(strip: Strip, section: Section, spans: readonly Span[]): boolean {
  const reachFrom = reachAlong(strip, { ...section, coils: spans.at(-1)?.to ?? section.coils });
  return spans.every(({ from, to }) => advance(strip, to, -JOINT_SLACK) <= reachFrom(from));
}
