import { type Barrel, barrelsOf, type Unrolling, unrollCone, unrollSquare } from '../develop/barrel.js';
import { radiusAt } from '../develop/envelope.js';
import { footEnd, footLine } from '../develop/foot.js';
import { type Contour, contourOf, polyline, shapeArea } from '../geometry/contour.js';
import { fitArcs, fitUnevenArcs } from '../geometry/fit-arcs.js';
import type { Point } from '../geometry/point.js';
import { lastGood, pairs, spaced } from '../geometry/sampling.js';
import { arcThrough, lineBetween, reversePath, type Segment } from '../geometry/segment.js';
import { SAME_ANGLE } from '../geometry/tolerances.js';
import { handSign } from '../job/model.js';
import { handMark } from './labels.js';
import type { Mark, Part, ScrewPlan, SectionPlan } from './model.js';

/** mm of bare wrap at each end of the screw, which also holds the label. */
const BORDER = 10;

/** The lines of every start and flank, in pieces that end at the seam and at the corners of a square bar. */
function linesOf({ flight, thread }: SectionPlan, unroll: Unrolling, seam: number): Contour[] {
  const { section } = flight;
  const [foot, sign] = [footLine(flight), handSign(section.hand)];
  const flanks = [{ lead: 0, lift: 0 }];
  if (thread) flanks.push({ lead: thread.rootLead, lift: thread.rootSpacing + thread.rootLead * section.pitch });
  const [breaks, arcsOf] = section.rootShape === 'square' ? [4, fitUnevenArcs] : [1, fitArcs];

  const line = (phase: number, lift: number): Contour[] => {
    // Counted from the seam, in the way that the flight winds.
    const wound = (u: number): number => sign * (section.start.turns - seam) + phase + foot(u).turns;
    const first = Math.floor(wound(0) * breaks + SAME_ANGLE);
    const count = Math.ceil(wound(section.coils) * breaks - SAME_ANGLE) - first;
    const crossings = Array.from({ length: Math.max(0, count - 1) }, (_, index) =>
      lastGood(0, section.coils, (u) => wound(u) * breaks <= first + index + 1),
    );
    const turns = new Map<number, Segment[]>();
    for (const [index, [from, to]] of pairs([0, ...crossings, section.coils]).entries()) {
      const turn = Math.floor((first + index) / breaks);
      const curve = (u: number): Point =>
        unroll(sign * (wound(u) - turn - 0.5), section.start.distance + foot(u).z + lift);
      turns.set(turn, [...(turns.get(turn) ?? []), ...arcsOf(curve, from, to)]);
    }
    return [...turns.values()].map((segments) => contourOf(segments, false));
  };
  const starts = Array.from({ length: section.starts }, (_, start) => start / section.starts);
  return starts.flatMap((start) => flanks.flatMap(({ lead, lift }) => line(start + lead, lift)));
}

/** How far the lines of a section reach along the shaft. */
function reachOf({ flight, thread }: SectionPlan): number {
  return footEnd(flight) + (thread ? thread.rootSpacing + thread.rootLead * flight.section.pitch : 0);
}

function panelOf({ entry: screw, sections }: ScrewPlan, barrel: Barrel, number: number, count: number): Part {
  const { cone } = barrel;
  const isSquare = screw.rootShape === 'square';
  // The seam lies where the screw starts, or on the corner of a square bar just before it.
  const seam = isSquare ? -1 / 8 : 0;
  const outside = isSquare ? unrollSquare(cone) : unrollCone(cone);
  const unroll: Unrolling = (turns, z) => {
    const { x, y } = outside(turns + (isSquare ? 0.5 + seam : 0), z);
    return { x: screw.mount === 'drum' ? -x : x, y };
  };
  const own = sections.filter(({ flight }) => barrel.stretches.includes(flight.section));
  const marks = own.flatMap((plan) => linesOf(plan, unroll, seam)).map((contour): Mark => ({ layer: 'MARK', contour }));

  // On a steep cone the border stops well short of the apex.
  const narrowest = Math.min(radiusAt(cone, barrel.from), radiusAt(cone, barrel.to));
  const border = Math.min(BORDER, narrowest / 2 / Math.abs(cone.slope));
  const bottom = barrel.from - (number === 1 ? border : 0);
  const top = Math.max(barrel.to, ...own.map(reachOf)) + (number === count ? border : 0);
  const girth = (z: number): Segment[] => {
    if (isSquare) return pairs(spaced(-0.5, 0.5, 4)).map(([a, b]) => lineBetween(unroll(a, z), unroll(b, z)));
    const [left, right] = screw.mount === 'drum' ? [0.5, -0.5] : [-0.5, 0.5];
    return [arcThrough(unroll(left, z), unroll(0, z), unroll(right, z))];
  };
  const corners = (isSquare ? [-0.25, 0, 0.25] : []).map(
    (turns): Mark => ({
      layer: 'BEND',
      contour: polyline([unroll(turns, bottom), unroll(turns, top)]),
      fold: 'mountain',
    }),
  );
  const shape = { outline: contourOf([...girth(bottom), ...reversePath(girth(top))], true), holes: [] };
  const labelSpot = {
    tracks: [0.5, 1.5, 2.5].flatMap((borders) => girth(Math.min(bottom + borders * border, (bottom + top) / 2))),
    height: 4,
  };
  const hands = [...new Set(own.map(({ flight }) => handMark(flight.section)))];
  const words = [screw.name, 'wrap', ...(count > 1 ? [`${number}/${count}`] : []), ...hands];
  return {
    member: own[0]?.flight.section ?? screw.sections[0],
    role: 'wrap',
    number,
    quantity: screw.quantity,
    pattern: { shape, slits: [], marks: [...marks, ...corners], area: shapeArea(shape), labelSpot },
    label: `${words.join(' ')}, start end${screw.mount === 'drum' ? ', inside drum' : ''}`,
    notes: [],
  };
}

/**
 * A 1:1 sheet whose long edges meet round the shaft, or inside the drum, and that bears the line of every flight.
 * A cylinder and a cone cannot lie flat in one piece, so it has a panel for each, with all their seams in line.
 */
export function wrapPanels(plan: ScrewPlan): Part[] {
  const barrels = barrelsOf(plan.entry);
  return barrels.map((barrel, index) => panelOf(plan, barrel, index + 1, barrels.length));
}
