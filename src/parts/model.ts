import type { Flight } from '../develop/model.js';
import type { Bevels } from '../develop/section.js';
import type { Thread } from '../develop/thread.js';
import type { Contour, Shape } from '../geometry/contour.js';
import type { Segment } from '../geometry/segment.js';
import type { Entry, Screw, Sector, Split } from '../job/model.js';

/** Seen from the drawn face, a valley fold comes up and a mountain fold goes down. */
export type Fold = 'valley' | 'mountain';

export interface Mark {
  readonly layer: 'BEND' | 'MARK';
  readonly contour: Contour;
  readonly fold?: Fold;
}

/** Where a line of text may go: centred on whichever track leaves it largest, up to `height`. */
export interface TextSpot {
  /** The middle of each lies inside the part. Earlier ones win a tie. */
  readonly tracks: readonly Segment[];
  readonly height: number;
}

export interface Note {
  readonly text: string;
  readonly spot: TextSpot;
}

/** What is cut and marked. Identical parts share one pattern, and patterns that cut alike share one shape. */
export interface Pattern {
  /** The path of the cut, kerf included. */
  readonly shape: Shape;
  /** A plainer shape round a tabbed one, for nesting. */
  readonly standIn?: Shape;
  /** Open lines, cut once and not offset. */
  readonly slits: readonly Contour[];
  readonly marks: readonly Mark[];
  /** Of the finished part. */
  readonly area: number;
  readonly labelSpot: TextSpot;
}

/** A stretch of a flight, in coils from its start. */
export interface Span {
  readonly from: number;
  readonly to: number;
  /** Where the following part begins: before `to` with an overlap, after it with a weld gap. */
  readonly next?: number;
}

/** Where the next part starts to lap over this one, or else this one's end. */
export const lapStart = ({ to, next }: Span): number => Math.min(to, next ?? to);

/** `flank A` is the flank nearer the start; `flank B` is the same blank, turned over and run from the far end. */
export type Role = 'flight' | 'flank A' | 'flank B' | 'crest' | 'sector' | 'wrap' | 'gauge';

/** What it takes to draw something to cut. */
export interface Piece {
  readonly pattern: Pattern;
  readonly label: string;
  /** Joint numbers and bend angles. Unlike the label, a note is left out where it has no room. */
  readonly notes: readonly Note[];
}

export interface Part extends Piece {
  readonly entry: Entry;
  readonly role: Role;
  /** Its place along the shaft, from 1. */
  readonly number: number;
  readonly quantity: number;
  /** Of a part of a screw. */
  readonly span?: Span;
}

export interface ScrewPlan {
  readonly kind: 'screw';
  readonly entry: Screw;
  readonly flight: Flight;
  readonly split: Exclude<Split, 'auto'>;
  /** Of one flight or flank. */
  readonly spans: readonly Span[];
  readonly parts: readonly Part[];
  readonly thread: Thread | undefined;
  readonly bevels: Bevels | undefined;
  /** Of each press line of an involute flight, in order; positive is up. */
  readonly bendAngles: readonly number[];
  readonly warnings: readonly string[];
}

export interface SectorPlan {
  readonly kind: 'sector';
  readonly entry: Sector;
  readonly parts: readonly [Part];
}

export type EntryPlan = ScrewPlan | SectorPlan;

/** Every part of a job, entry by entry, before it is nested. */
export type Plan = readonly EntryPlan[];

export const screwsIn = (plan: Plan): ScrewPlan[] => plan.filter((each) => each.kind === 'screw');

export const partsOf = (plan: Plan): Part[] => plan.flatMap((each): readonly Part[] => each.parts);

/** Parts that are alike in some way, in order along the shaft. */
export type Group = readonly [Part, ...Part[]];

export function groupBy(parts: readonly Part[], keyOf: (part: Part) => object | string): Group[] {
  const groups = new Map<object | string, [Part, ...Part[]]>();
  for (const part of parts) {
    const key = keyOf(part);
    const group = groups.get(key);
    if (group) group.push(part);
    else groups.set(key, [part]);
  }
  return [...groups.values()];
}

export const cutAlike = (parts: readonly Part[]): Group[] => groupBy(parts, ({ pattern }) => pattern.shape);

export const countOf = (parts: readonly Part[]): number => parts.reduce((sum, part) => sum + part.quantity, 0);
