import { refuse } from '../../errors.js';
import { toRadians } from '../../geometry/point.js';
import { rootOfRising } from '../../geometry/solve.js';
import type { Units } from '../../job/model.js';
import { optional } from '../../report/figures.js';
import type { WiresSettings } from '../options.js';
import { fineMm, present } from '../wording.js';
import { ARCHIMEDEAN } from './archimedean.js';
import { GENERAL } from './general.js';
import { INVOLUTE } from './involute.js';
import { axialAngleOf, type Form, grooveOf, pitchOf, type Seat, type Solver, type Thread } from './model.js';
import type { Specimen } from './thread.js';

const SOLVERS: Readonly<Record<Form, Solver>> = { archimedean: ARCHIMEDEAN, involute: INVOLUTE, general: GENERAL };

export interface Measuring {
  /** Undefined where no wire touches on the pitch line. */
  readonly bestWire: number | undefined;
  /** Its top is level with the crest. */
  readonly smallestWire: number | undefined;
  /** It touches at the edge of the crest. */
  readonly largestWire: number | undefined;
  readonly wire: number;
  readonly seat: Seat;
  readonly overWires: number;
  /** What the user's measurement gives. */
  readonly pitchDiameter: number | undefined;
  readonly warnings: readonly string[];
}

const seatOf = (thread: Thread, wire: number): Seat | undefined => SOLVERS[thread.form].seat(thread, wire);

/** M: Morozumi and Yaejima's Eq. 16 and Laczik's Eq. 8. NaN if the wire finds no seat. */
export const overWires = (thread: Thread, wire: number): number =>
  2 * (seatOf(thread, wire)?.centreRadius ?? Number.NaN) + wire;

/** mm: a root that leaves more than this is only the end of a search. */
const SOLVED = 1e-7;

function solved(rising: (x: number) => number, guess: number, low: number, high: number): number | undefined {
  const root = rootOfRising(rising, guess, low, high);
  return Math.abs(rising(root)) < SOLVED ? root : undefined;
}

/** The pitch diameter at which `formula` gives the measurement, with lead, thickness and angle as they were given. */
export function pitchDiameterFor(
  specimen: Specimen,
  measured: number,
  formula: (thread: Thread) => number,
): number | undefined {
  const nominal = 2 * specimen.nominal.pitchRadius;
  const guess = nominal + measured - formula(specimen.nominal);
  return solved((diameter) => formula(specimen.at(diameter)) - measured, guess, nominal / 2, nominal * 2);
}

/** The pitch radius at the wire's groove. */
export const localRadius = ({ pitchRadius, taper, position }: Thread): number => pitchRadius + taper * position;

/** How high the higher contact lies over the pitch cylinder, or over the pitch cone of a tapered thread. */
function highestContact(thread: Thread, { contacts }: Seat): number {
  const overCone = (side: 0 | 1, sign: number): number =>
    contacts[side] - sign * thread.taper * (grooveOf(thread) / 2 + thread.flanks[side].at(contacts[side]).setback);
  return Math.max(overCone(0, 1), overCone(1, -1));
}

function usableWires({ nominal, crest }: Specimen, start: number): Pick<Measuring, 'smallestWire' | 'largestWire'> {
  if (crest === undefined) return { smallestWire: undefined, largestWire: undefined };
  const most = 10 * pitchOf(nominal);
  const proud = (wire: number): number => overWires(nominal, wire) / 2 - localRadius(nominal) - crest;
  const overEdge = (wire: number): number =>
    (optional(seatOf(nominal, wire), (seat) => highestContact(nominal, seat)) ?? Number.NaN) - crest;
  return { smallestWire: solved(proud, start, 0, most), largestWire: solved(overEdge, start, 0, most) };
}

/** Why a wire cannot measure this thread at all. */
function faultOf({ nominal, crest, root }: Specimen, wire: number, seat: Seat | undefined): string | undefined {
  if (!seat) return 'cannot rest on both flanks';
  const height = Math.max(...seat.contacts);
  const width = nominal.flanks.reduce(
    (sum, flank) => sum + flank.at(Math.min(height, flank.highest)).setback,
    grooveOf(nominal),
  );
  if (highestContact(nominal, seat) > (crest ?? Infinity) || width > pitchOf(nominal))
    return 'rests on the edges of the crests, not on the flanks';
  const bottom = seat.centreRadius - wire / 2 - localRadius(nominal);
  if (bottom < (root ?? -localRadius(nominal))) return 'lies on the root, not on the flanks';
  // In a hollow flank that is tighter than the wire, a thicker wire would touch lower down.
  const thicker = seatOf(nominal, wire * (1 + 1e-5));
  return thicker && thicker.centreRadius < seat.centreRadius ? 'is too thick for the concave flanks' : undefined;
}

export function measure(specimen: Specimen, { wire: inHand, measured, units }: WiresSettings): Measuring {
  const { nominal } = specimen;
  const show = (mm: number): string => fineMm(mm, units);
  const touching = SOLVERS[nominal.form].bestWire(nominal);
  const bestWire = faultOf(specimen, touching, seatOf(nominal, touching)) ? undefined : touching;
  const wire = inHand ?? touching;
  const seat = seatOf(nominal, wire);
  const fault = faultOf(specimen, wire, seat);
  if (fault || !seat) {
    const cure = bestWire
      ? `Use one near the best wire, ${show(bestWire)}.`
      : 'Check the flanks, or give another wire.';
    refuse({
      option: 'wire',
      message: `${inHand ? `A wire of ${show(wire)}` : 'The wire for the pitch line'} ${fault}. ${cure}`,
    });
  }
  const result = {
    bestWire,
    ...usableWires(specimen, bestWire ?? wire),
    wire,
    seat,
    overWires: overWires(nominal, wire),
  };
  const pitchDiameter =
    measured === undefined ? undefined : pitchDiameterFor(specimen, measured, (thread) => overWires(thread, wire));
  // A pitch diameter that is off by a whole pitch belongs to some other thread.
  if (
    measured !== undefined &&
    !(Math.abs((pitchDiameter ?? Number.NaN) - 2 * nominal.pitchRadius) < pitchOf(nominal))
  ) {
    refuse({
      option: 'measured',
      message: `${show(measured)} is too far from the ${show(result.overWires)} that this thread measures over wires of ${show(wire)}. Check the wire, the unit and the nominal pitch diameter.`,
    });
  }
  const assumed = measured !== undefined && inHand === undefined;
  const warnings = present([
    ...sunkenWires(result, units),
    ...(specimen.crest === undefined ? doubtfulWire(nominal, wire, seat, units) : []),
    assumed &&
      `This assumes that you measured over the best wire, ${show(wire)}. If your wires have any other size, give it.`,
  ]);
  return { ...result, pitchDiameter, warnings };
}

function sunkenWires(
  { bestWire, smallestWire = 0, wire }: Pick<Measuring, 'bestWire' | 'smallestWire' | 'wire'>,
  units: Units,
): string[] {
  const sinks = (which: string, size: number): string =>
    `${which}, ${fineMm(size, units)}, sinks below the crest, where a flat micrometer anvil cannot reach it. Use a wire thicker than ${fineMm(smallestWire, units)}.`;
  return present([
    bestWire !== undefined && bestWire < smallestWire && sinks('The best wire', bestWire),
    wire !== bestWire && wire < smallestWire && sinks('Your wire', wire),
  ]);
}

/** From this angle up, a flank is that of a V or a buttress thread, and not of a worm or an Acme thread. */
const STEEP_FLANK = toRadians(25);

/** The lowest and highest crests of standard threads, in pitches over the pitch line, by the number of steep flanks. */
const STANDARD_CRESTS = [
  // Stub Acme, and a worm's one module.
  { lowest: 0.15, highest: 1 / Math.PI },
  // British buttress; the highest is taken as for a V thread.
  { lowest: 0.2, highest: 0.4 },
  // Whitworth, and NPT.
  { lowest: 0.32, highest: 0.4 },
] as const;

/** For a thread whose outside diameter is not known: a wire may be too thin for it, or too thick. */
function doubtfulWire(thread: Thread, wire: number, seat: Seat, units: Units): string[] {
  const steep = thread.flanks.filter((flank) => axialAngleOf(flank) >= STEEP_FLANK).length as 0 | 1 | 2;
  const crests = STANDARD_CRESTS[steep];
  const [lowest, highest] = [crests.lowest * pitchOf(thread), crests.highest * pitchOf(thread)];
  const proud = overWires(thread, wire) / 2 - localRadius(thread);
  const contact = highestContact(thread, seat);
  const subject = `A wire of ${fineMm(wire, units)}`;
  const touches = `${subject} touches ${fineMm(contact, units)} over the pitch line`;
  return present([
    proud < highest &&
      (proud <= 0
        ? `${subject} sinks below the pitch diameter, and so below the crest, where a flat micrometer anvil cannot reach it. Use a thicker wire. Give the outside diameter to find the thinnest wire that works.`
        : `${subject} stands only ${fineMm(proud, units)} over the pitch line, so it may lie below the crest, where a flat micrometer anvil cannot reach it. Give the outside diameter to check.`),
    contact > lowest &&
      (contact > highest
        ? `${touches}, which is above the crest of a standard thread. It would rest on the edges of the crests, and this result would be wrong. Use a thinner wire. Give the outside diameter to find the thickest wire that works.`
        : `${touches}, so it may rest on the edges of the crests, not on the flanks. Give the outside diameter to check.`),
  ]);
}
