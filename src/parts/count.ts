import { developFlight } from '../develop/flight.js';
import { refuse, unlessRefused, within } from '../errors.js';
import { TURN } from '../geometry/point.js';
import { grouped, LIMITS } from '../job/limits.js';
import type { Member, Section } from '../job/model.js';
import { isTapered } from '../job/model.js';
import { countOf, type Part } from './model.js';
import { refuseTooManyParts } from './spans.js';

/** Adds up the parts of a job, and refuses as soon as they pass a limit. */
export class PartCount {
  private pieces = 0;
  private tapered = 0;

  addMade(member: Member, parts: readonly Part[]): void {
    this.add(member, parts.length, countOf(parts));
  }

  /** A part of a tapered flight is worked out once, however many `pieces` are cut from it. */
  add(member: Member, parts: number, pieces: number): void {
    this.pieces += pieces;
    if (this.pieces > LIMITS.parts) refuseTooManyParts(LIMITS.parts, 'quantity');
    if (member.kind !== 'section' || !isTapered(member)) return;
    if (parts > LIMITS.taperedParts) within(member.origin, () => refuseTooManyParts(LIMITS.taperedParts, 'coils'));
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
function ringsIn(section: Section): number {
  const isSampled = section.method === 'sectional' && isTapered(section) && section.coils > SAMPLE_COILS;
  const coils = isSampled ? SAMPLE_COILS : section.coils;
  // A flight that cannot be made is refused with its own message, once it is planned.
  const strip = unlessRefused(() => developFlight({ ...section, coils }).strip);
  const rings = strip ? (strip.turning(coils) - strip.turning(0)) / TURN : 0;
  return isSampled ? (rings * (1 - SAMPLE_ERROR) * section.coils) / coils : rings;
}

function count(entries: readonly Member[], rings: (section: Section) => number): void {
  const total = new PartCount();
  for (const member of entries) {
    if (member.kind === 'sector') {
      total.add(member, 1, member.quantity);
      continue;
    }
    // Rounded down, since a lap may take in a short last part.
    const along = Math.floor(typeof member.split === 'number' ? member.coils * member.split : rings(member));
    const parts = Math.max(1, along) * member.flanks;
    total.add(member, parts, parts * member.starts * member.quantity);
  }
}

/**
 * Refuses a job whose parts must pass a limit, without making any. It never counts too many: what laps, slits and
 * crest bands add is counted as the parts are made.
 */
export function checkPartCount(entries: readonly Member[]): void {
  // A coil needs no more than a whole ring, so an ordinary job passes without any geometry.
  const isOrdinary = unlessRefused(() => {
    count(entries, ({ coils }) => coils);
    return true;
  });
  if (!isOrdinary) count(entries, ringsIn);
}
