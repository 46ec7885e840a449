import { TURN } from '../../geometry/point.js';
import type { Flank } from './flanks.js';

/** `general` is any thread but the two that have equations of their own. */
export type Form = 'archimedean' | 'involute' | 'general';

export interface Thread {
  readonly form: Form;
  readonly pitchRadius: number;
  readonly lead: number;
  readonly starts: number;
  /** Axial, at the pitch radius. */
  readonly thickness: number;
  /** The first lies on the side of the groove towards which `position` grows. */
  readonly flanks: readonly [Flank, Flank];
  /** Growth of the radius in each unit along the axis. */
  readonly taper: number;
  /** Of the groove that holds the wire, along the axis from the plane of the pitch radius. */
  readonly position: number;
}

/** A wire at rest in the groove. A ball of the same size touches at the same points, so it stands for the wire. */
export interface Seat {
  /** h: from the axis to the middle of the wire. */
  readonly centreRadius: number;
  /** From the middle of the groove at the pitch line, towards the first flank. */
  readonly centreShift: number;
  /** Where it touches each flank, as heights over the pitch line. */
  readonly contacts: readonly [number, number];
}

export interface Solver {
  /** Undefined if the wire does not rest on both flanks. */
  readonly seat: (thread: Thread, wire: number) => Seat | undefined;
  /** The wire that touches the first flank on the pitch line. */
  readonly bestWire: (thread: Thread) => number;
}

/** From one thread to the next, along the axis. */
export const pitchOf = ({ lead, starts }: Pick<Thread, 'lead' | 'starts'>): number => lead / starts;
/** Axial, at the pitch radius. */
export const grooveOf = (thread: Thread): number => pitchOf(thread) - thread.thickness;
/** The advance in one radian. */
export const riseOf = ({ lead }: Pick<Thread, 'lead'>): number => lead / TURN;
export const leadAngleOf = (thread: Pick<Thread, 'lead' | 'pitchRadius'>): number =>
  Math.atan(riseOf(thread) / thread.pitchRadius);
export const axialAngleOf = (flank: Flank): number => Math.atan(flank.at(0).slope);
/** Of the first flank. Morozumi and Yaejima, Eq. 13. */
export const normalAngleOf = (thread: Thread): number =>
  Math.atan(thread.flanks[0].at(0).slope * Math.cos(leadAngleOf(thread)));
