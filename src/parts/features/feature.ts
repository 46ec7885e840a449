import type { Side } from '../../develop/model.js';
import type { Contour } from '../../geometry/contour.js';
import type { Segment } from '../../geometry/segment.js';
import type { Mark, Note, Span } from '../model.js';

/** A stretch where an edge leaves its plain line, from one place along the flight to another. */
export interface Detour {
  readonly side: Side;
  readonly from: number;
  readonly to: number;
  readonly path: readonly Segment[];
}

/** What a feature changes in the flat outline of one part, before the kerf. */
export interface Cuts {
  readonly detours?: readonly Detour[];
  readonly holes?: readonly Contour[];
  /** Open lines, cut once. */
  readonly slits?: readonly Contour[];
  /** The detours give the edge fitted arcs of its own, which may stray a little outside the plain edge. */
  readonly isFitted?: boolean;
  /** Where detours add material: a plain line along the whole edge that clears them, for nesting. */
  readonly covers?: Partial<Record<Side, readonly Segment[]>>;
}

/** Where a feature takes plate out of the flight, or bends it away. */
export interface Opening extends Span {
  readonly kind: 'notch' | 'tongue' | 'hole' | 'bore';
  /** On the flat ruling at `u`, as shares from the root to the tip. An end at an edge is infinite. */
  readonly gapAt: (u: number) => readonly [low: number, high: number];
}

/**
 * Something on a flight, such as a row of glue tabs or of holes. It is stated on the formed screw, by stations in coils along the
 * flight, and its strip maps those to the flat. Parts of equal length with equal stations share one pattern.
 */
export interface Feature {
  /** Where it falls on a part. */
  readonly stationsIn: (span: Span) => number[];
  /** `ends` are the span's own, or a little beyond them on a whole ring, which one cut parts. */
  readonly cuts: (stations: readonly number[], span: Span, ends: Span) => Cuts;
  readonly marks: (stations: readonly number[], span: Span) => Mark[];
  readonly notes?: (stations: readonly number[]) => Note[];
  /** Along the whole flight. Press lines stop short of them, and the solid shows them. */
  readonly openings?: readonly Opening[];
  /** Stretches of the flight in which no joint may fall. */
  readonly zones?: readonly Span[];
  readonly warnings?: readonly string[];
}

/** A feature with its stations on one part. */
export interface PlacedFeature {
  readonly feature: Feature;
  readonly stations: readonly number[];
}
