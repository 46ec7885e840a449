import { footLine } from '../../develop/foot.js';
import { SAME_POINT } from '../../geometry/tolerances.js';
import { handSign, type Screw, wholeLength } from '../../job/model.js';
import { partCode } from '../../parts/labels.js';
import type { ScrewPlan, SectionPlan } from '../../parts/model.js';
import { jointsOf } from '../../parts/screw-plan.js';

/** A place that the fitter marks on the shaft, or in the drum. */
export interface FittersMark {
  readonly name: string;
  /** From the start of the screw. */
  readonly distance: number;
  /** Anticlockwise as seen from the far end. A bare end of the shaft has none. */
  readonly turns?: number;
}

export const carrierName = ({ mount, rootShape }: Pick<Screw, 'mount' | 'rootShape'>): string =>
  mount === 'drum' ? 'drum' : rootShape === 'square' ? 'bar' : 'shaft';

function sectionMarks(plan: SectionPlan): FittersMark[] {
  const { start, hand, coils, handBefore, handAfter } = plan.member;
  const end = (name: string, u: number): FittersMark => {
    const { turns, z } = footLine(plan.flight)(u);
    return { name, distance: start.distance + z, turns: start.turns + handSign(hand) * turns };
  };
  const role = plan.thread ? 'flank A' : 'flight';
  return [
    ...(handBefore ? [] : [end('start', 0)]),
    ...jointsOf(plan).map(({ number, distance, turns }) => ({ name: `J${partCode(role, number)}`, distance, turns })),
    ...(handAfter ? [] : [end('end', coils)]),
  ];
}

/** Every joint, and both ends of each flight, in order along the screw. */
export function fittersMarks({ entry, sections }: ScrewPlan): FittersMark[] {
  const name = carrierName(entry);
  const marks = sections.flatMap(sectionMarks);
  return [
    ...((marks[0]?.distance ?? 0) > SAME_POINT ? [{ name, distance: 0 }] : []),
    ...marks,
    ...(entry.stretches.at(-1)?.kind === 'bare' ? [{ name, distance: wholeLength(entry.stretches) }] : []),
  ].sort((a, b) => a.distance - b.distance);
}

/** To a tenth of a degree, from 0° up to but not including 360°. */
export const angleText = (turns: number): string => `${(((Math.round(3600 * turns) % 3600) + 3600) % 3600) / 10}°`;
