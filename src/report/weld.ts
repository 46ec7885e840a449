import { fixedSide, freeSide } from '../develop/envelope.js';
import { integral } from '../develop/integrate.js';
import type { Flight } from '../develop/model.js';
import { distance } from '../geometry/point.js';
import { distance3, type Point3 } from '../geometry/point3.js';
import { isBand, type Part, type SectionPlan, stripOf } from '../parts/model.js';
import { advance } from '../parts/reach.js';

/** Coils. A chord this short is its helix to a part in a billion. */
const STEP = 1e-5;
/** The length of a coil changes smoothly, so a few cells serve for any flight. */
const CELLS = 2;

/** Where a square bore turns its corners, the cells are at most this many coils long. None may reach past the end. */
const BORE_CELL = 1 / 16;

/** The length of a formed edge, from the start of the flight. */
function edgeOf(
  { surface, section }: Flight,
  acrossAt: (u: number) => number,
  cell = section.coils / CELLS,
): (u: number) => number {
  const at = (u: number): Point3 => surface(u, acrossAt(u)).point;
  return integral((u) => distance3(at(u - STEP / 2), at(u + STEP / 2)) / STEP, cell);
}

/** The seams that one piece of each part adds to its screw, in mm: along the shaft or the crest, and to the next part. */
export type Welds = (parts: readonly Part[]) => number;

export function weldsOf(plan: SectionPlan): Welds {
  const { flight, thread, features } = plan;
  const { coils, weldGap } = flight.section;
  const bore = features.flatMap(({ openings = [] }) => openings).find(({ kind }) => kind === 'bore');
  const rootAt = (u: number): number => bore?.gapAt(u)[1] ?? 0;
  const edges = {
    root: edgeOf(flight, rootAt, bore && coils / Math.ceil(coils / BORE_CELL)),
    tip: edgeOf(flight, () => 1),
  };
  const [fixed, free] = [edges[fixedSide(flight.section)], edges[freeSide(flight.section)]];
  const seamsOf = ({ role, span }: Part): number => {
    if (!span) return 0;
    // The seam runs on across a weld gap, so each section has exactly its own length of it.
    const from = span.from <= advance(stripOf(plan, role), 0, weldGap / 2) ? 0 : span.from;
    const to = span.next === undefined ? span.to : Math.min(span.next, coils);
    const along = (edge: typeof fixed): number => edge(to) - edge(from);
    const end = stripOf(plan, role).ruling(span.to);
    const joint = span.next === undefined ? 0 : distance(end.root, end.tip) * (isBand(role) ? 1 : 1 - rootAt(span.to));
    if (isBand(role)) return (role === 'crest' ? 2 : 1) * along(free) + joint;
    // With no band, the two flanks meet in one seam.
    return along(fixed) + joint + (role === 'flank A' && !thread?.band ? along(free) : 0);
  };
  return (parts) => parts.reduce((sum, part) => sum + seamsOf(part), 0);
}
