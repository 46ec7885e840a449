import type { Typeface } from '../../drawing/model.js';
import { type Job, membersOf } from '../../job/model.js';

const MOST_SHOWN = 40;

/** For the pages that are typeset. The engraving on the parts has letters of its own. */
export function fontWarnings(job: Job, typeface: Typeface): string[] {
  const words = [job.name, ...membersOf(job).flatMap(({ name, material }) => [name, material])];
  const missing = typeface.missing([...new Set(words)].join(' '));
  if (missing.length === 0) return [];
  const shown = `${missing.slice(0, MOST_SHOWN).join(' ')}${missing.length > MOST_SHOWN ? ' …' : ''}`;
  return [`The font of the printed pages lacks ${shown}, so they show □ instead.`];
}
