import { handMark, partCode } from '../parts/labels.js';
import { type Group, groupBy, type Note, type Part } from '../parts/model.js';
import { codesOf } from './part-groups.js';

// What is engraved when one drawing stands for several parts.

const jointNote = ({ role, number, notes }: Part, offset: number): Note | undefined =>
  notes.find(({ text }) => text === `J${partCode(role, number + offset)}`);

/** The notes that do not depend on a part's place along the shaft. */
export function notesBesideJoints(part: Part): Note[] {
  const joints = [jointNote(part, -1), jointNote(part, 0)];
  return part.notes.filter((note) => !joints.includes(note));
}

/** START and END, in place of the joint numbers of parts that share a pattern. */
export function endNotes(group: Group): Note[] {
  // The first part has no joint at its start, nor the last at its end, so each end is taken from one that has.
  const joints = { START: jointNote(group.at(-1) ?? group[0], -1), END: jointNote(group[0], 0) };
  return Object.entries(joints).flatMap(([text, note]) => (note ? [{ text, spot: note.spot }] : []));
}

/** For parts of one entry, such as `auger #1-4 RH`. */
export function sharedLabel(group: Group): string {
  const [{ member, label }] = group;
  if (member.kind !== 'section' || group.length === 1) return label;
  const codes = groupBy(group, ({ role }) => role).map((run) => codesOf(run, 3));
  return `${member.name} #${codes.join(', ').replaceAll('–', '-').replaceAll('…', '...')} ${handMark(member)}`;
}
