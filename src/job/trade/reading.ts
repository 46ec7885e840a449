import type { Units } from '../model.js';

/** The length that one of the trade's words stands for. */
export interface Reading {
  readonly mm: number;
  /** What that length is, such as `the outside of 3 in pipe`. */
  readonly meaning: string;
}

export interface OptionReading extends Reading {
  readonly option: string;
  readonly written: string;
}

/** The other values of the same screw, sector or sheet, as they were written. */
export type Beside = Readonly<Record<string, unknown>>;

/** A way to give a length that is not a number with a unit. */
export interface TradeWords {
  /** For help and messages. */
  readonly examples: string;
  /** Undefined for text that is not in these words; refuses text that is, and cannot be settled. */
  readonly read: (text: string, units: Units, beside: Beside) => Reading | undefined;
  /** Whether the text means nothing without another value. */
  readonly isRelative?: (text: string) => boolean;
}
