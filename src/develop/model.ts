import type { Point } from '../geometry/point.js';
import type { Point3 } from '../geometry/point3.js';
import type { Segment } from '../geometry/segment.js';
import type { Section } from '../job/model.js';

// A place along a flight is `u`, in coils from its start.

export type Side = 'root' | 'tip';

/** A straight line across the strip: a generatrix, or a radius of a sectional flight. */
export type Ruling = Readonly<Record<Side, Point>>;

/** A flight laid flat, seen from its concave face. It may run round over itself many times. */
export interface Strip {
  /** Any two stretches of equal coils are congruent. */
  readonly uniform: boolean;
  readonly ruling: (u: number) => Ruling;
  readonly edge: (side: Side, from: number, to: number) => Segment[];
  /** Millimetres a coil along the middle, where joints are measured. */
  readonly midLength: (u: number) => number;
  /** How far a cut along a ruling reaches along the middle, for each mm of its width: 1 if the rulings are square. */
  readonly slant: number;
  /** The direction of the ruling, counted on past a full turn; it grows with u on either hand. */
  readonly turning: (u: number) => number;
}

export interface SurfacePoint {
  readonly point: Point3;
  /** Out of the drawn face, which looks towards the far end of the shaft. */
  readonly normal: Point3;
}

/** The mid-surface of the formed flight; `across` runs from 0 at the root to 1 at the tip. */
export type Surface = (u: number, across: number) => SurfacePoint;

/** The blank of a screw that does not change along its length. */
export interface Ring {
  /** R1. */
  readonly innerRadius: number;
  /** R2. */
  readonly outerRadius: number;
  /** θ: the angle of ring that makes one coil. */
  readonly sweep: number;
  /** R_g: the rulings are tangents to this circle. 0 makes them radii. */
  readonly tangentRadius: number;
  /** S1 and S2: from the point of contact to the root and to the tip. */
  readonly rootTangent: number;
  readonly tipTangent: number;
}

export interface InvoluteFigures {
  readonly method: 'involute';
  /** α, at the start. */
  readonly flankAngle: number;
  /** The least α that works, the least bend radius included. */
  readonly limitFlankAngle: number;
  /** β_g: the slope of every generatrix. */
  readonly baseLeadAngle: number;
  /** r_g, at the start. */
  readonly baseRadius: number;
  /** How far the tip stands along the shaft from the root, at most. */
  readonly lean: number;
  /** The tightest inside bend radius. */
  readonly bendRadius: number;
}

export interface SectionalFigures {
  readonly method: 'sectional';
  /** The helix's length over the textbook blank's arc, less one, at the worst radius. Negative. */
  readonly mismatch: number;
}

export interface Development {
  readonly figures: InvoluteFigures | SectionalFigures;
  /** Absent for a tapered screw or a changing pitch. */
  readonly ring?: Ring;
  readonly strip: Strip;
  readonly surface: Surface;
  /**
   * For the point at `surface(u, across)`, its share of the way along the flat ruling from root to tip. It differs from
   * `across` only in a settled blank, whose plate stretches unevenly.
   */
  readonly acrossInFlat: (u: number, across: number) => number;
}

/** The flight of one section, from its own start at height 0 and angle 0. */
export interface Flight extends Development {
  readonly section: Section;
}
