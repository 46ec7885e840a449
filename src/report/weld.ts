import { integral } from '../develop/integrate.js';
import type { Flight } from '../develop/model.js';
import { distance } from '../geometry/point.js';
import { distance3 } from '../geometry/point3.js';
import type { Part, ScrewPlan } from '../parts/model.js';

/** Coils. A chord this short is its helix to a part in a billion. */
const STEP = 1e-5;
/** The length of a coil changes smoothly, so a few cells serve for any flight. */
const CELLS = 2;

/** The length of a formed edge, from the start of the flight. */
function edgeOf({ surface, screw }: Flight, across: 0 | 1): (u: number) => number {
  const rate = (u: number): number =>
    distance3(surface(u - STEP / 2, across).point, surface(u + STEP / 2, across).point) / STEP;
  return integral(rate, screw.coils / CELLS);
}

/** The seams that one piece of each part adds to its screw, in mm: along the shaft or the crest, and to the next part. */
export type Welds = (parts: readonly Part[]) => number;

export function weldsOf({ flight, thread }: ScrewPlan): Welds {
  const [root, tip] = [edgeOf(flight, 0), edgeOf(flight, 1)];
  const seamsOf = ({ role, span }: Part): number => {
    if (!span) return 0;
    const along = (edge: typeof root): number => edge(span.next ?? span.to) - edge(span.from);
    const band = role === 'crest' ? thread?.band?.strip : undefined;
    const end = (band ?? flight.strip).ruling(span.to);
    const joint = span.next === undefined ? 0 : distance(end.root, end.tip);
    if (band) return 2 * along(tip) + joint;
    // With no band, the two flanks meet in one seam.
    return along(root) + joint + (role === 'flank A' && !thread?.band ? along(tip) : 0);
  };
  return (parts) => parts.reduce((sum, part) => sum + seamsOf(part), 0);
}
