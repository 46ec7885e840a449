import type { Problem } from '../../errors.js';
import { type Fields, isGiven } from '../../job/option-table.js';
import { ENTRY_OPTIONS, type EntryList } from '../../job/options.js';
import { fieldsAt, type Place } from './draft.js';

/** The place of the field for `option`, which the problem names as its cause or its cure. */
export function placeOf(problem: Problem, option: string, draft: Fields, selected: Place<EntryList>): Place {
  const stockNumber = /^stock item (\d+)$/.exec(problem.place ?? '')?.[1];
  if (stockNumber) return { list: 'stock', index: Number(stockNumber) - 1 };
  if (!problem.entry) return 'top';
  const { list, index } = problem.entry;
  if (option !== 'name' && !Object.hasOwn(ENTRY_OPTIONS[list], option)) return 'top';
  const isInherited = isGiven(draft[option]) && !isGiven(fieldsAt(draft, { list, index })[option]);
  return selected === 'top' && isInherited ? 'top' : { list, index };
}
