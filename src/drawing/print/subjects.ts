import { countOf, type Group, groupBy, type Part } from '../../parts/model.js';
import { codesOf } from '../part-groups.js';
import { endNotes, notesBesideJoints, sharedLabel } from '../shared-piece.js';

/** One pattern, printed once for all the parts that share it. */
export interface Subject {
  /** Its label and notes speak for them all, and its quantity is theirs together. */
  readonly part: Part;
  /** Such as `auger, no. 1–4`. */
  readonly name: string;
  /** Whether its joint numbers have given way to START and END. */
  readonly namesEnds: boolean;
}

function subjectOf(group: Group): Subject {
  const [first] = group;
  const quantity = countOf(group);
  const name = first.span
    ? `${first.member.name}, no. ${codesOf(group)}`
    : `${first.member.name}${first.role === 'sector' ? '' : `, ${first.role}`}`;
  const counted = (label: string): string => (quantity > 1 ? `${label} x${quantity}` : label);
  if (group.length === 1) return { part: { ...first, label: counted(first.label) }, name, namesEnds: false };

  const ends = endNotes(group);
  const label = counted(sharedLabel(group));
  return {
    part: { ...first, quantity, label, notes: [...ends, ...notesBesideJoints(first)] },
    name,
    namesEnds: ends.length > 0,
  };
}

export const subjectsOf = (parts: readonly Part[]): Subject[] =>
  groupBy(parts, ({ pattern }) => pattern).map(subjectOf);
