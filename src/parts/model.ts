import type { Band } from '../develop/band.js';
import type { Flight, Strip } from '../develop/model.js';
import type { Bevels } from '../develop/profile.js';
import type { Thread } from '../develop/thread.js';
import type { Contour, Shape } from '../geometry/contour.js';
import type { Segment } from '../geometry/segment.js';
import type { Job, Member, Screw, Section, Sector, Split } from '../job/model.js';
import type { Feature } from './features/feature.js';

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
export type Role = 'flight' | 'flank A' | 'flank B' | 'crest' | 'band' | 'sector' | 'wrap' | 'gauge';

/** What it takes to draw something to cut. */
export interface Piece {
  readonly pattern: Pattern;
  readonly label: string;
  /** Joint numbers and bend angles. Unlike the label, a note is left out where it has no room. */
  readonly notes: readonly Note[];
}

export interface Part extends Piece {
  readonly member: Member;
  readonly role: Role;
  /** Its place along the whole screw, from 1. */
  readonly number: number;
  readonly quantity: number;
  /** Of a part of a screw. */
  readonly span?: Span;
  /** Where the marks of its two joints stand, if they have any. */
  readonly jointSpots?: readonly [start: TextSpot, end: TextSpot];
}

export interface SectionPlan {
  readonly kind: 'section';
  readonly member: Section;
  readonly flight: Flight;
  readonly split: Exclude<Split, 'auto'>;
  /** Of one flight or flank. */
  readonly spans: readonly Span[];
  readonly parts: readonly Part[];
  readonly thread: Thread | undefined;
  readonly band: Band | undefined;
  /** Those that are cut in the flight. */
  readonly features: readonly Feature[];
  readonly bevels: Bevels | undefined;
  /** Of each press line of an involute flight, in order; positive is up. */
  readonly bendAngles: readonly number[];
  readonly warnings: readonly string[];
}

export interface SectorPlan {
  readonly kind: 'sector';
  readonly member: Sector;
  readonly parts: readonly [Part];
}

export type MemberPlan = SectionPlan | SectorPlan;

/** Every part of a job, entry by entry, before it is nested. The sections of a screw follow each other. */
export type Plan = readonly MemberPlan[];

export const sectionsIn = (plan: Plan): SectionPlan[] => plan.filter((each) => each.kind === 'section');

/** A whole screw. */
export interface ScrewPlan {
  readonly kind: 'screw';
  readonly entry: Screw;
  readonly sections: readonly [SectionPlan, ...SectionPlan[]];
}

export type EntryPlan = ScrewPlan | SectorPlan;

/** The plan of each entry of a job, with a screw's sections gathered. */
export function entryPlans({ entries }: Job, plan: Plan): EntryPlan[] {
  let next = 0;
  return entries.flatMap((entry): EntryPlan | [] => {
    const from = next;
    next += entry.kind === 'screw' ? entry.sections.length : 1;
    const [first, ...others] = plan.slice(from, next);
    if (first?.kind === 'sector') return first;
    return first && entry.kind === 'screw' ? { kind: 'screw', entry, sections: [first, ...sectionsIn(others)] } : [];
  });
}

export const screwPlans = (job: Job, plan: Plan): ScrewPlan[] =>
  entryPlans(job, plan).filter((each) => each.kind === 'screw');

/** The strip that a part of a section is cut from. */
export const stripOf = ({ flight, thread, band }: SectionPlan, role: Role): Strip =>
  (role === 'crest' ? thread?.band?.strip : role === 'band' ? band?.strip : undefined) ?? flight.strip;

export const isBand = (role: string): boolean => role === 'crest' || role === 'band';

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
