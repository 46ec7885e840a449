import { developFlight } from '../../develop/flight.js';
import type { Flight } from '../../develop/model.js';
import { unlessRefused } from '../../errors.js';
import { type Method, sectionsOf } from '../../job/model.js';
import type { Fields } from '../../job/option-table.js';
import type { EntryList } from '../../job/options.js';
import { resolveJob } from '../../job/resolve.js';
import { alone, type Item, withValue } from '../draft/draft.js';

export interface Cost {
  readonly figures: Flight['figures'];
  /** The flank angle as typed does not work, so these are the figures at the least that does. */
  readonly isAtLeastAngle: boolean;
}

/** What each method would make of a screw; undefined if it cannot make it. */
export type Costs = Readonly<Record<Method, Cost | undefined>>;

/** Undefined if neither method can make the entry. */
export function costs({ draft, entry }: { draft: Fields; entry: Item<EntryList> }): Costs | undefined {
  if (entry.list !== 'screws') return undefined;
  const costBy = (method: Method, isAtLeastAngle: boolean): Cost | undefined =>
    unlessRefused(() => {
      const place = { list: 'screws', index: 0 } as const;
      const job = withValue(alone(draft, entry), place, 'method', method).draft;
      const [section] = sectionsOf(resolveJob(isAtLeastAngle ? withValue(job, place, 'flankAngle', 'min').draft : job));
      return section && { figures: developFlight(section).figures, isAtLeastAngle };
    });
  const involute = costBy('involute', false) ?? costBy('involute', true);
  const sectional = costBy('sectional', false) ?? costBy('sectional', true);
  return involute || sectional ? { involute, sectional } : undefined;
}
