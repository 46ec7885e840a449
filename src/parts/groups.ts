import type { Part } from './model.js';

/** Parts that are alike in some way, in order along the shaft. */
export type Group = readonly [Part, ...Part[]];

export function groupBy(parts: readonly Part[], keyOf: (part: Part) => object): Group[] {
  const groups = new Map<object, [Part, ...Part[]]>();
  for (const part of parts) {
    const group = groups.get(keyOf(part));
    if (group) group.push(part);
    else groups.set(keyOf(part), [part]);
  }
  return [...groups.values()];
}

export const cutAlike = (parts: readonly Part[]): Group[] => groupBy(parts, ({ pattern }) => pattern.shape);
