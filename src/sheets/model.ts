import type { Size } from '../geometry/bounds.js';
import type { Point } from '../geometry/point.js';
import type { Pose } from '../geometry/transform.js';
import type { Stock } from '../job/model.js';
import type { Part, Plan } from '../parts/model.js';
import type { Spacing } from '../parts/spacing.js';

export interface PlacedPart {
  readonly part: Part;
  readonly pose: Pose;
}

export interface Sheet extends Size, Spacing {
  /** From 1, through the whole job. */
  readonly number: number;
  /** Absent for a sheet made to fit. */
  readonly stock: Stock | undefined;
  readonly thickness: number;
  readonly material: string;
  readonly placed: readonly PlacedPart[];
  /** The first sheet with the same cuts; only the labels differ. */
  readonly sameAs: number | undefined;
  /** On the last sheet of a plate: the largest rectangle left, by its lower left corner. */
  readonly remnant: (Point & Size) | undefined;
}

/** One split that `auto` weighed. */
export interface SplitTrial {
  readonly screws: readonly string[];
  readonly split: 'board' | number;
  readonly joints: number;
  readonly sheets: number;
  /** Of all those sheets. */
  readonly area: number;
  readonly chosen: boolean;
}

export interface Layout {
  /** With each `auto` split settled. */
  readonly plan: Plan;
  readonly sheets: readonly Sheet[];
  readonly trials: readonly SplitTrial[];
}
