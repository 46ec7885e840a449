import { developFlight } from '../develop/flight.js';
import { refuse, unlessRefused, within } from '../errors.js';
import { TURN } from '../geometry/point.js';
import { isTapered } from '../job/entries.js';
import { grouped, LIMITS } from '../job/limits.js';
import type { Entry, Screw } from '../job/model.js';
import { countOf, type Part } from './model.js';
import { refuseTooManyParts } from './spans.js';

/** Adds up the parts of a job, and refuses as soon as they pass a limit. */
export class PartCount {
  private pieces = 0;
  private tapered = 0;

  addMade(entry: Entry, parts: readonly Part[]): void {
    this.add(entry, parts.length, countOf(parts));
  }

  /** A part of a tapered flight is worked out once, however many `pieces` are cut from it. */
  add(entry: Entry, parts: number, pieces: number): void {
    this.pieces += pieces;
    if (this.pieces > LIMITS.parts) refuseTooManyParts(LIMITS.parts, 'quantity');
    if (entry.kind !== 'screw' || !isTapered(entry)) return;
    if (parts > LIMITS.taperedParts) within(entry.origin, () => refuseTooManyParts(LIMITS.taperedParts, 'coils'));
    this.tapered += parts;
    if (this.tapered > LIMITS.taperedPartsInJob) {
      refuse({
        option: 'coils',
        message: `The screws with a taper or a changing pitch make more than the limit of ${grouped(LIMITS.taperedPartsInJob)} different parts. Make them in several smaller jobs.`,
      });
    }
  }
}

/** A tapered sectional strip is integrated coil by coil, so a long one is judged by a copy with this many. */
const SAMPLE_COILS = 32;
/** Far more than the copy can differ by. */
const SAMPLE_ERROR = 0.02;

/** How often the flight goes round in the flat. No part is longer than once round. */
function ringsIn(screw: Screw): number {
  const isSampled = screw.method === 'sectional' && isTapered(screw) && screw.coils > SAMPLE_COILS;
  const coils = isSampled ? SAMPLE_COILS : screw.coils;
  // A flight that cannot be made is refused with its own message, once it is planned.
  const strip = unlessRefused(() => developFlight({ ...screw, coils }).strip);
  const rings = strip ? (strip.turning(coils) - strip.turning(0)) / TURN : 0;
  return isSampled ? (rings * (1 - SAMPLE_ERROR) * screw.coils) / coils : rings;
}

function count(entries: readonly Entry[], rings: (screw: Screw) => number): void {
  const total = new PartCount();
  for (const entry of entries) {
    if (entry.kind === 'sector') {
      total.add(entry, 1, entry.quantity);
      continue;
    }
    // Rounded down, since a lap may take in a short last part.
    const along = Math.floor(typeof entry.split === 'number' ? entry.coils * entry.split : rings(entry));
    const parts = Math.max(1, along) * entry.flanks;
    total.add(entry, parts, parts * entry.starts * entry.quantity);
  }
}

/**
 * Refuses a job whose parts must pass a limit, without making any. It never counts too many: what laps, slits and
 * crest bands add is counted as the parts are made.
 */
export function checkPartCount(entries: readonly Entry[]): void {
  // A coil needs no more than a whole ring, so an ordinary job passes without any geometry.
  const isOrdinary = unlessRefused(() => {
    count(entries, ({ coils }) => coils);
    return true;
  });
  if (!isOrdinary) count(entries, ringsIn);
}
