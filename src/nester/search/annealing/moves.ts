import type { Band } from '../../bands/band.js';
import type { SoftPacking } from '../../bands/soft-packing.js';
import { bearing, cosine, sine } from '../../figure/trig.js';
import type { Random } from '../../random.js';
import { canHook, elsewhere, hookOn, placeBest, Site } from './proposals.js';

/** Loosens the band and perhaps another, and puts them elsewhere. Returns the energy that they had before. */
export type Move = (soft: SoftPacking, band: Band, random: Random) => number;

// Trying many places briefly does better than choosing each with care.
const FAR_SAMPLES = 16;
const NEAR_SAMPLES = 5;
const TURN_SAMPLES = 4;
const PARTNER_DRAWS = 2;

const [here, there] = [new Site(), new Site()];

function lift(soft: SoftPacking, band: Band, other: Band = band): number {
  soft.loosen(band);
  soft.loosen(other);
  return soft.looseEnergy();
}

/** A band of another figure, more often one of about the same size. */
function partnerOf(band: Band, among: readonly Band[], random: Random): Band | undefined {
  let best: Band | undefined;
  let least = Infinity;
  for (let draws = PARTNER_DRAWS, tries = 0; draws > 0 && tries < 12 && among.length > 0; tries++) {
    const partner = random.pick(among);
    if (partner.figure.id === band.figure.id) continue;
    draws--;
    const unlike = Math.max(partner.radius / band.radius, band.radius / partner.radius);
    if (unlike >= least) continue;
    least = unlike;
    best = partner;
  }
  return best;
}

/** One of the nearest bands; the band itself if it is alone. */
function neighbourOf(band: Band, soft: SoftPacking, random: Random): Band {
  let nearest = band;
  let least = Infinity;
  for (const other of soft.bands) {
    const squared = (other.x - band.x) * (other.x - band.x) + (other.y - band.y) * (other.y - band.y);
    if (other === band || 0.3 * squared >= least) continue;
    const blurred = squared * (0.3 + random.share());
    if (blurred >= least) continue;
    least = blurred;
    nearest = other;
  }
  soft.overlap.work += soft.bands.length;
  return nearest;
}

function turnLoose(soft: SoftPacking, x: number, y: number, angle: number): void {
  const cos = cosine(angle);
  const sin = sine(angle);
  for (let rank = 0; rank < soft.looseCount; rank++) {
    const band = soft.bands[rank]!;
    const armX = band.x - x;
    const armY = band.y - y;
    band.x = x + armX * cos - armY * sin;
    band.y = y + armX * sin + armY * cos;
    band.angle += angle;
    band.update();
  }
}

const relocate: Move = (soft, band, random) => {
  const before = lift(soft, band);
  placeBest(band, soft, elsewhere, FAR_SAMPLES, random);
  return before;
};

const turn: Move = (soft, band, random) => {
  const before = lift(soft, band);
  here.mark(band);
  placeBest(band, soft, here.turned, TURN_SAMPLES, random);
  return before;
};

const swap: Move = (soft, band, random) => {
  const partner = partnerOf(band, soft.bands, random);
  if (!partner) return turn(soft, band, random);
  const before = lift(soft, band, partner);
  here.mark(band);
  there.mark(partner);
  placeBest(band, soft, there.near, NEAR_SAMPLES, random);
  placeBest(partner, soft, here.near, NEAR_SAMPLES, random);
  return before;
};

/** The larger of two bands takes the place of the smaller, and that goes wherever it fits. */
const displace: Move = (soft, band, random) => {
  const partner = partnerOf(band, soft.bands, random);
  if (!partner) return relocate(soft, band, random);
  const before = lift(soft, band, partner);
  const larger = band.radius > partner.radius ? band : partner;
  const smaller = larger === band ? partner : band;
  there.mark(smaller);
  placeBest(larger, soft, there.near, NEAR_SAMPLES, random);
  placeBest(smaller, soft, elsewhere, FAR_SAMPLES, random);
  return before;
};

/** Two neighbours turn as one, so that a pair that is hooked or cupped stays so. */
const turnPair: Move = (soft, band, random) => {
  const partner = neighbourOf(band, soft, random);
  const before = lift(soft, band, partner);
  const share = 0.5 + random.within(0.2);
  const x = band.x + share * (partner.x - band.x);
  const y = band.y + share * (partner.y - band.y);
  turnLoose(soft, x, y, random.chance(0.5) ? Math.PI : random.within(Math.PI));
  return before;
};

/** Two neighbours are hooked together where they lie. Neither could find that place alone. */
const hookPair: Move = (soft, band, random) => {
  const partner = neighbourOf(band, soft, random);
  if (partner === band || !canHook(band, partner)) return turnPair(soft, band, random);
  const before = lift(soft, band, partner);
  const x = (band.x + partner.x) / 2;
  const y = (band.y + partner.y) / 2;
  const along = bearing(partner.x - band.x + 1e-9, partner.y - band.y);
  band.centreOn(0, 0, 0);
  hookOn(band, partner, random);
  turnLoose(soft, 0, 0, along - bearing(partner.x - band.x, partner.y - band.y) + random.within(0.5));
  const byX = x - (band.x + partner.x) / 2;
  const byY = y - (band.y + partner.y) / 2;
  band.shift(byX, byY);
  partner.shift(byX, byY);
  soft.overlap.work += 100;
  return before;
};

const insert: Move = (soft, band, random) => {
  if (soft.spare.length === 0) return relocate(soft, band, random);
  const spare = random.pick(soft.spare);
  soft.bringIn(spare);
  placeBest(spare, soft, elsewhere, FAR_SAMPLES, random);
  return 0;
};

const exchange: Move = (soft, band, random) => {
  const spare = partnerOf(band, soft.spare, random);
  if (!spare) return insert(soft, band, random);
  here.mark(band);
  const before = soft.takeOut(band);
  soft.bringIn(spare);
  placeBest(spare, soft, here.near, NEAR_SAMPLES, random);
  return before;
};

const withdraw: Move = (soft, band, random) =>
  soft.bands.length > 1 ? soft.takeOut(band) : insert(soft, band, random);

/** Each is listed as often as it should be tried. */
export const REARRANGEMENTS: readonly Move[] = [
  relocate,
  relocate,
  turn,
  turn,
  swap,
  swap,
  displace,
  turnPair,
  hookPair,
];
/** The moves that trade parts with the spare ones. */
export const TRADES: readonly Move[] = [insert, insert, exchange, exchange, exchange, withdraw];
