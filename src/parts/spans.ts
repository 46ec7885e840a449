import type { Strip } from '../develop/model.js';
import { refuse } from '../errors.js';
import { TURN } from '../geometry/point.js';
import { JOINT_SLACK } from '../geometry/tolerances.js';
import { formatLength } from '../job/format.js';
import { grouped, LIMITS } from '../job/limits.js';
import type { Screw } from '../job/model.js';
import type { Span } from './model.js';
import { advance, reachAlong, widestSlit } from './reach.js';

/** A spiral's last part is evened out with the one before when it would be less than this share of it. */
const SHORT_LAST = 0.2;

export function refuseTooManyParts(limit: number, option: string): never {
  return refuse({
    option,
    message: `This makes more than the limit of ${grouped(limit)} parts. Make it in several smaller jobs.`,
  });
}

const partLimit = (strip: Strip): number => (strip.uniform ? LIMITS.parts : LIMITS.taperedParts);

/** `partLength` is the strip that one part adds to the flight, along the middle. */
function checkJoint(screw: Screw, partLength: number, share: number): void {
  for (const option of ['overlap', 'weldGap'] as const) {
    const most = partLength * share;
    if (screw[option] < most) continue;
    const show = (mm: number): string => formatLength(mm, screw.units);
    refuse({
      option,
      message: `${show(screw[option])} is too long for a part that measures ${show(partLength)} along its middle${share < 1 ? ' and has a joint at each end' : ''}. Give less than ${formatLength(most, screw.units, 'down')}.`,
    });
  }
}

function narrowestCoil(strip: Strip, screw: Screw): number {
  return Math.min(strip.midLength(0), strip.midLength(screw.coils));
}

/** K parts a coil. Joints fall on the K-ths of a coil: a lap runs on past one, and a weld gap is centred on it. */
export function equalSpans(strip: Strip, screw: Screw, perCoil: number): Span[] {
  if (screw.coils * perCoil > partLimit(strip)) refuseTooManyParts(partLimit(strip), 'coils');
  checkJoint(screw, narrowestCoil(strip, screw) * Math.min(1 / perCoil, screw.coils), 1);
  const spans: Span[] = [];
  const end = advance(strip, screw.coils, -JOINT_SLACK);
  for (let from = 0; ; ) {
    let joint = (spans.length + 1) / perCoil;
    if (joint >= end || advance(strip, joint, screw.overlap) >= end) return [...spans, { from, to: screw.coils }];
    // A flight cannot end inside a gap, so the last two parts then share what is left.
    if (advance(strip, joint, screw.weldGap / 2) >= end) joint = (from + screw.coils) / 2;
    const next = advance(strip, joint, screw.weldGap / 2);
    spans.push({ from, to: advance(strip, joint, screw.overlap - screw.weldGap / 2), next });
    from = next;
  }
}

/** Each part as long as the flat allows, and a last one for what is left. */
export function boardSpans(strip: Strip, screw: Screw): Span[] {
  if (strip.turning(screw.coils) - strip.turning(0) > TURN * partLimit(strip))
    refuseTooManyParts(partLimit(strip), 'coils');
  const spans: Span[] = [];
  const end = advance(strip, screw.coils, -JOINT_SLACK);
  const reachFrom = reachAlong(strip, screw);
  const slitFits = screw.slit <= widestSlit(strip, screw);
  for (let from = 0; spans.length < partLimit(strip); ) {
    let to = reachFrom(from);
    if (to - from < 0.05 || (to < end && !slitFits)) refuseWideSlit(strip, screw);
    if (to >= end) {
      if (from === 0) checkJoint(screw, strip.midLength(0) * screw.coils, 1);
      // A ring that is whole but for rounding is cut exactly like the others.
      return [...spans, { from, to: to <= advance(strip, screw.coils, JOINT_SLACK) ? to : screw.coils }];
    }
    checkJoint(screw, strip.midLength(from) * (to - from), 0.5);
    const leavesStub = !strip.uniform && screw.coils - to < (to - from) * SHORT_LAST;
    if (leavesStub || advance(strip, to, screw.weldGap) >= end) {
      to = advance(strip, (from + screw.coils) / 2, (screw.overlap - screw.weldGap) / 2);
    }
    const next = advance(strip, to, screw.weldGap - screw.overlap);
    spans.push({ from, to, next });
    from = next;
  }
  return refuseTooManyParts(partLimit(strip), 'coils');
}

function refuseWideSlit(strip: Strip, screw: Screw): never {
  const option = screw.slit > screw.kerf ? 'slit' : 'kerf';
  const most = Math.min(strip.midLength(0) / 2, widestSlit(strip, screw));
  return refuse({
    option,
    message: `${formatLength(screw[option], screw.units)} leaves nothing of the ring. Give less than ${formatLength(most, screw.units, 'down')}.`,
  });
}

/** Whether no part would overlap itself in the flat, or close its slit. */
export function lieFlat(strip: Strip, screw: Screw, spans: readonly Span[]): boolean {
  const reachFrom = reachAlong(strip, screw);
  return spans.every(({ from, to }) => advance(strip, to, -JOINT_SLACK) <= reachFrom(from));
}
