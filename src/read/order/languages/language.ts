import type { ALL_OPTIONS } from '../../../job/options.js';

/** What a word of an order may stand for, besides an option. */
export type Idea =
  // Parts of headings, which are put together: `pipe` with `diameter` is the root, and `pitch` with `end` is pitchEnd.
  | 'diameter'
  | 'inner'
  | 'shaft'
  | 'pipe'
  | 'nps'
  | 'dn'
  | 'end'
  | 'flights'
  | 'pieces'
  | 'total'
  | 'section'
  | 'bare'
  /** Over plausible numbers, it is the thickness. */
  | 'plate'
  /** Heads free text about the screw itself. Otherwise it is as `aside`. */
  | 'notes'
  /** The order as a paper, or its sender. */
  | 'document'
  // Values.
  | 'left'
  | 'right'
  | 'rotation'
  | 'sectional'
  | 'involute'
  | 'mm'
  | 'cm'
  | 'm'
  | 'in'
  | 'ft'
  | 'ditto'
  | 'yes'
  // What a remark may say of a screw.
  | 'cancelled'
  | 'tapered'
  | 'multiStart'
  | 'special'
  | 'opposite'
  | 'multiplied'
  | 'changed'
  | 'wanted'
  | 'spares'
  | 'negation'
  | 'all'
  | 'dimensions'
  /** Beside the point, whatever else the heading says: Material cost. */
  | 'aside'
  /** Beside the point, unless the heading names an option too: Drawing, but not Thickness on drawing. */
  | 'reference'
  /** Another part of the machine, whose sizes are not the flight's. */
  | 'component'
  /** Adds nothing to the words beside it. */
  | 'filler';

/**
 * Phrases, separated by commas, under what they mean. Case, accents, spaces and punctuation do not count. A phrase
 * may stand under several meanings. After `?` it only suggests its meaning, and so is asked about and not relied on.
 */
export type Language = Readonly<Partial<Record<keyof typeof ALL_OPTIONS | Idea, string>>>;
