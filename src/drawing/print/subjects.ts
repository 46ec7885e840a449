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

function nameOf(group: Group, panels: number): string {
  const [{ member, role, number, span }] = group;
  if (span) return `${member.name}, no. ${codesOf(group)}`;
  if (member.kind === 'sector') return member.name;
  if (panels > 1) return `${member.name}, wrap, panel ${number} of ${panels}`;
  return `${member.name}, ${role}${role === 'gauge' && member.place ? ` of section ${member.place}` : ''}`;
}

function subjectOf(group: Group, panels: number): Subject {
  const [first] = group;
  const quantity = countOf(group);
  const name = nameOf(group, panels);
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

export function subjectsOf(parts: readonly Part[]): Subject[] {
  // The last panel of a wrap has the highest number.
  const panels = new Map(
    parts.filter(({ role }) => role === 'wrap').map(({ member, number }) => [member.number, number]),
  );
  const panelsOf = ([{ role, member }]: Group): number => (role === 'wrap' ? (panels.get(member.number) ?? 1) : 0);
  return groupBy(parts, ({ pattern }) => pattern).map((group) => subjectOf(group, panelsOf(group)));
}
