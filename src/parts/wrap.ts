import { envelopeOf } from '../develop/envelope.js';
import { contourOf, shapeArea } from '../geometry/contour.js';
import { fitArcs } from '../geometry/fit-arcs.js';
import { type Point, TURN } from '../geometry/point.js';
import { pairs } from '../geometry/sampling.js';
import { arcThrough, reverseSegment, type Segment } from '../geometry/segment.js';
import { SAME_ANGLE } from '../geometry/tolerances.js';
import { screwLength } from '../job/entries.js';
import type { Screw } from '../job/model.js';
import type { Mark, Part, ScrewPlan } from './model.js';
import { handMark } from './strip-parts.js';

/** mm of bare wrap at each end, which also holds the label. */
const BORDER = 10;

/** From a place on the shaft (turns from the seam, 0 to 1, and height) to the flat, seen from outside. */
function unrolling(screw: Screw): (turn: number, z: number) => Point {
  const { slope } = envelopeOf(screw).inner;
  const slant = Math.hypot(1, slope);
  return (turn, z) => {
    const around = TURN * (turn - 0.5);
    const radius = screw.root / 2 + slope * z;
    if (slope === 0) return { x: around * radius, y: z };
    const [fromApex, angle] = [(radius * slant) / slope, (around * slope) / slant];
    return { x: fromApex * Math.sin(angle), y: z * slant - 2 * fromApex * Math.sin(angle / 2) ** 2 };
  };
}

/** A 1:1 sheet whose long edges meet round the shaft, bearing the root line of every start and flank. */
export function shaftWrap({ flight: { screw }, thread }: ScrewPlan): Part {
  const { heightAt, inner } = envelopeOf(screw);
  const unroll = unrolling(screw);
  const flanks = [{ lead: 0, lift: 0 }];
  if (thread) flanks.push({ lead: thread.rootLead, lift: thread.rootSpacing + thread.rootLead * screw.pitch });

  const rootLine = (phase: number, lift: number): Mark[] => {
    const first = phase % 1;
    const seams = Array.from(
      { length: Math.ceil(first + screw.coils - SAME_ANGLE) - 1 },
      (_, turn) => turn + 1 - first,
    );
    return pairs([0, ...seams, screw.coils]).map(([from, to], turn) => {
      const curve = (u: number): Point => {
        const round = first + u - turn;
        return unroll(screw.hand === 'right' ? round : 1 - round, heightAt(u) + lift);
      };
      return { layer: 'MARK', contour: contourOf(fitArcs(curve, from, to), false) };
    });
  };
  const starts = Array.from({ length: screw.starts }, (_, start) => start / screw.starts);
  const marks = starts.flatMap((start) => flanks.flatMap(({ lead, lift }) => rootLine(start + lead, lift)));

  // On a steep cone the border stops well short of the apex.
  const border = Math.min(BORDER, Math.min(screw.root, screw.rootEnd) / 4 / Math.abs(inner.slope));
  const girth = (z: number): Segment => arcThrough(unroll(0, z), unroll(0.5, z), unroll(1, z));
  const top = screwLength(screw) + Math.max(...flanks.map(({ lift }) => lift)) + border;
  const shape = { outline: contourOf([girth(-border), reverseSegment(girth(top))], true), holes: [] };
  const labelSpot = { tracks: [girth(-border / 2)], height: 4 };
  return {
    entry: screw,
    role: 'wrap',
    number: 1,
    quantity: screw.quantity,
    pattern: { shape, slits: [], marks, area: shapeArea(shape), labelSpot },
    label: `${screw.name} wrap ${handMark(screw)}, start end`,
    notes: [],
  };
}
