import { isTapered, type Section } from '../job/model.js';
import type { Note, Part, Role, SectionPlan } from './model.js';

const LETTERS: Partial<Record<Role, string>> = { 'flank A': 'A', 'flank B': 'B', crest: 'C', band: 'E' };

export const handMark = (section: Section): string => (section.hand === 'right' ? 'RH' : 'LH');

/** What a part is called on its label and in the lists: `3`, `A3` in a closed thread, or `E3` in an edge band. */
export const partCode = (role: Role, number: number): string => `${LETTERS[role] ?? ''}${number}`;

/** Whether a part may differ from end to end. */
const hasDirection = (section: Section): boolean =>
  isTapered(section) || section.place !== undefined || section.rootShape === 'square';

/** Plain butt joints fit in any order; the rest must meet the right neighbour. */
export const numbersJoints = (section: Section): boolean =>
  hasDirection(section) ||
  section.overlap > 0 ||
  section.paste > 0 ||
  section.bendLines > 0 ||
  Boolean(section.notches ?? section.holes);

function labelledPart(part: Part, section: Section, number: number, isFirst: boolean): Part {
  const { role, span, jointSpots } = part;
  const joint = (isThere: boolean, after: number, otherwise: string): string | false =>
    isThere ? `J${partCode(role, after)}` : hasDirection(section) && otherwise;
  const texts = [joint(!isFirst, number - 1, 'START'), joint(span?.next !== undefined, number, 'END')];
  const joints = (jointSpots ?? []).flatMap((spot, end): Note[] => (texts[end] ? [{ text: texts[end], spot }] : []));
  return {
    ...part,
    number,
    label: `${section.name} #${partCode(role, number)} ${handMark(section)}`,
    notes: [...joints, ...part.notes.filter(({ spot }) => !jointSpots?.includes(spot))],
  };
}

/** Numbers the parts and the joints of each run along a whole screw. It may be done again once a split has changed. */
export function labelled(sections: readonly SectionPlan[]): SectionPlan[] {
  const last = new Map<Role, Part>();
  return sections.map((plan) => ({
    ...plan,
    parts: plan.parts.map((part) => {
      const before = last.get(part.role);
      const next = labelledPart(part, plan.member, (before?.number ?? 0) + 1, before?.span?.next === undefined);
      last.set(part.role, next);
      return next;
    }),
  }));
}
