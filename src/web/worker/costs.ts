import { developFlight } from '../../develop/flight.js';
import type { Flight } from '../../develop/model.js';
import { unlessRefused } from '../../errors.js';
import { type Method, sectionsOf } from '../../job/model.js';
import { resolveJob } from '../../job/resolve.js';
import { alone, type FieldPlace, sectionsAt, withValue } from '../draft/draft.js';
import { isBare } from '../draft/sections.js';
import type { Subject } from '../draft/selection.js';

export interface Cost {
  readonly figures: Flight['figures'];
  /** The flank angle as typed does not work, so these are the figures at the least that does. */
  readonly isAtLeastAngle: boolean;
}

/** What each method would make of a screw; undefined if it cannot make it. */
export type Costs = Readonly<Record<Method, Cost | undefined>>;

/** Of the selected section, or else of the first flight. Undefined if neither method can make it. */
export function costs({ draft, entry, section }: Subject): Costs | undefined {
  if (entry.list !== 'screws') return undefined;
  const screw = { list: 'screws', index: 0 } as const;
  const index = section ?? sectionsAt(draft, entry).findIndex((each) => !isBare(each));
  const place: FieldPlace = index < 0 ? screw : { list: 'sections', index, screw };
  const costBy = (method: Method, isAtLeastAngle: boolean): Cost | undefined =>
    unlessRefused(() => {
      const job = withValue(alone(draft, entry), place, 'method', method).draft;
      const made = resolveJob(isAtLeastAngle ? withValue(job, place, 'flankAngle', 'min').draft : job);
      const flight = sectionsOf(made).find((each) => (each.place ?? 0) === index + 1);
      return flight && { figures: developFlight(flight).figures, isAtLeastAngle };
    });
  const involute = costBy('involute', false) ?? costBy('involute', true);
  const sectional = costBy('sectional', false) ?? costBy('sectional', true);
  return involute || sectional ? { involute, sectional } : undefined;
}
