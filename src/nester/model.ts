import type { Size } from '../geometry/bounds.js';
import type { Shape } from '../geometry/contour.js';
import type { Pose } from '../geometry/transform.js';
import type { Effort, Stock } from '../job/model.js';
import type { NestTask, NestTaskResult } from './task.js';

export interface NestItem {
  readonly shape: Shape;
  /** A simpler shape that contains `shape`; the search may nest it instead. */
  readonly standIn?: Shape;
  readonly quantity: number;
}

/** Parts of one material and thickness, and what they may be cut from. */
export interface NestRequest {
  readonly items: readonly NestItem[];
  /** With none, the parts go on one sheet just large enough. */
  readonly stock: readonly Stock[];
  readonly gap: number;
  readonly margin: number;
  readonly effort: Effort;
  readonly seed: number;
}

export interface Placement extends Pose {
  /** Index into the request's items. */
  readonly item: number;
}

export interface NestedSheet extends Size {
  /** Index into the request's stock; absent for a sheet made to fit. */
  readonly stock?: number;
  readonly placements: readonly Placement[];
  /** On a repeat: the index in the result of the first sheet with these placements. The two share one array. */
  readonly sameAs?: number;
}

export interface NestControl {
  /** Called with the share of the work done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
  /**
   * Has a worker answer `runTask(task)`. A few calls are open at once, and only in long searches.
   * The result is the same with it and without.
   */
  readonly runTask?: (task: NestTask) => Promise<NestTaskResult>;
}
