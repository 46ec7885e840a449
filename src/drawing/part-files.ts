import { congruenceKey } from '../geometry/congruence.js';
import { contoursOf } from '../geometry/contour.js';
import type { Job } from '../job/model.js';
import { handMark } from '../parts/labels.js';
import { type Group, groupBy, type Part, type Pattern, type Piece } from '../parts/model.js';
import { plateKey } from '../parts/spacing.js';
import type { Layer } from './model.js';
import { endNotes, notesBesideJoints, sharedLabel } from './shared-piece.js';
import { layerOf, layersOf } from './sheet.js';

function linesKey({ shape, slits, marks }: Pattern, layers: readonly Layer[]): string {
  const written = marks.filter((mark) => layers.includes(layerOf(mark, layers)));
  return congruenceKey([
    ...[...contoursOf(shape), ...slits].map((contour) => ({ kind: 'CUT', contour })),
    ...written.map(({ layer, fold, contour }) => ({ kind: `${layer} ${fold}`, contour })),
  ]);
}

/**
 * Parts that can take each other's place, from any entry: one plate, the same cuts and marks as far as those are
 * written, and the same bend angles. Names, part numbers and joint numbers do not count. A mirror image is another
 * part, because plate may have a good face.
 */
export function interchangeable(parts: readonly Part[], job: Job): Group[] {
  const layers = layersOf(job);
  // Numbered, since the key of a pattern is long and many parts share it.
  const kinds = new Map<string, number>();
  const kindOf = new Map<Pattern, number | undefined>();
  for (const [{ pattern }] of groupBy(parts, (part) => part.pattern)) {
    const key = linesKey(pattern, layers);
    if (!kinds.has(key)) kinds.set(key, kinds.size);
    kindOf.set(pattern, kinds.get(key));
  }
  return groupBy(parts, (part) => {
    const notes = layers.includes('LABEL') ? notesBesideJoints(part).map(({ text }) => text) : [];
    return JSON.stringify([plateKey(part.member.thickness, part.member.material), kindOf.get(part.pattern), notes]);
  });
}

/** One piece that serves for all of a group. Where no one entry can name it, it is called `name`. */
export function pieceFor(group: Group, name: string): Piece {
  // Notes have their places in one pattern, so they are taken from the one that most parts have.
  const alike = groupBy(group, ({ pattern }) => pattern).reduce((a, b) => (b.length > a.length ? b : a));
  const [part] = alike;
  const textsOf = ({ notes }: Part): string => notes.map(({ text }) => text).join();
  const keepsJoints = group.every((other) => textsOf(other) === textsOf(part));
  const hands = new Set(group.map(({ member }) => (member.kind === 'section' ? handMark(member) : '')));
  const isOneEntry = group.every(({ member }) => member === part.member);
  return {
    pattern: part.pattern,
    label: isOneEntry ? sharedLabel(group) : [name, ...(hands.size === 1 ? hands : [])].join(' ').trimEnd(),
    notes: keepsJoints ? part.notes : [...endNotes(alike), ...notesBesideJoints(part)],
  };
}
