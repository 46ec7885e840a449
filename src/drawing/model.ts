import type { Contour } from '../geometry/contour.js';
import type { Point } from '../geometry/point.js';

/** In working order: a part is marked while the sheet still holds it. */
export const LAYERS = ['LABEL', 'MARK', 'BEND', 'DOWN', 'INNER', 'CUT'] as const;
export type Layer = (typeof LAYERS)[number];

export const isCut = (layer: Layer): boolean => layer === 'CUT' || layer === 'INNER';

/** A valley fold is dashed and a mountain fold dash-dotted, so that they differ in black and white. */
export type Dash = 'dashed' | 'dash-dot';

/** For pages that people read. A cutter's sheet sets none of it, and takes its layers' colours. */
export interface Ink {
  /** `#rrggbb`, or `none` for no outline. */
  readonly stroke?: string;
  readonly width?: number;
  /** `#rrggbb`; the contours fill together, even-odd. */
  readonly fill?: string;
}

export interface PathItem {
  readonly kind: 'path';
  readonly layer: Layer;
  readonly contours: readonly Contour[];
  readonly dash?: Dash;
  readonly ink?: Ink;
}

/** One line of typeset text, for pages that people read. A cutter's sheet has stroked letters instead. */
export interface TextItem {
  readonly kind: 'text';
  readonly text: string;
  /** On the baseline. */
  readonly at: Point;
  /** The height of the em. */
  readonly size: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly angle?: number;
  readonly colour?: string;
}

export type Item = PathItem | TextItem;

/** One sheet or page at 1:1, in mm, with the origin at its lower left corner and y up. Items are in drawing order. */
export interface Drawing {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
  /** Of the paths that have no ink of their own. */
  readonly lineWidth?: number;
}

/** The measurements of the font in which text items are set. */
export interface Typeface {
  /** The length of one line, in the unit of `size`. */
  width(text: string, size: number): number;
  /** The letters that the font lacks, each once. They print as empty boxes. */
  missing(text: string): string[];
}
