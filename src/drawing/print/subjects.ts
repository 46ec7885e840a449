import { countOf, type Group, groupBy, type Note, type Part } from '../../parts/model.js';
import { partCode } from '../../parts/strip-parts.js';
import { codesOf } from '../part-groups.js';

/** One pattern, printed once for all the parts that share it. */
export interface Subject {
  /** Its label and notes speak for them all, and its quantity is theirs together. */
  readonly part: Part;
  /** Such as `auger, no. 1–4`. */
  readonly name: string;
  /** Whether its joint numbers have given way to START and END. */
  readonly namesEnds: boolean;
}

const jointNote = ({ role, number, notes }: Part, offset: number): Note | undefined =>
  notes.find(({ text }) => text === `J${partCode(role, number + offset)}`);

function subjectOf(group: Group): Subject {
  const [first] = group;
  const quantity = countOf(group);
  const name = first.span
    ? `${first.entry.name}, no. ${codesOf(group)}`
    : `${first.entry.name}${first.role === 'sector' ? '' : `, ${first.role}`}`;
  const counted = (label: string): string => (quantity > 1 ? `${label} x${quantity}` : label);
  if (group.length === 1) return { part: { ...first, label: counted(first.label) }, name, namesEnds: false };

  // The first part has no joint at its start, nor the last at its end, so each end is taken from one that has.
  const last = group.at(-1) ?? first;
  const ends = Object.entries({ START: jointNote(last, -1), END: jointNote(first, 0) }).flatMap(([text, note]) =>
    note ? [{ text, spot: note.spot }] : [],
  );
  const others = first.notes.filter((note) => note !== jointNote(first, -1) && note !== jointNote(first, 0));
  const hand = first.label.slice(first.label.lastIndexOf(' '));
  const codes = codesOf(group, 3).replaceAll('–', '-').replace('…', '...');
  const label = counted(`${first.entry.name} #${codes}${hand}`);
  return { part: { ...first, quantity, label, notes: [...ends, ...others] }, name, namesEnds: ends.length > 0 };
}

export const subjectsOf = (parts: readonly Part[]): Subject[] =>
  groupBy(parts, ({ pattern }) => pattern).map(subjectOf);
