import type { Band } from '../../bands/band.js';
import type { SoftPacking } from '../../bands/soft-packing.js';
import { cosine, sine } from '../../figure/trig.js';
import type { Random } from '../../random.js';

/** Puts a loose band in some place that may suit it. */
export type Proposal = (band: Band, soft: SoftPacking, random: Random) => void;

const CUPPED_SHARE = 0.6;
const HOOKED_SHARE = 0.15;
/** How far round from a band's end the centre of one that is hooked into it may lie, in radians. */
const HOOK_SPREAD = 0.4;
/** How far a band may land from a site, as a share of its radius. */
const SITE_PLAY = 0.2;
const TURN_PLAY = 0.4;

/** A nearly straight band has its centre far away, and is not turned about it. */
const isCurled = (band: Band): boolean => band.offset < 2 * band.radius;

export const canHook = (a: Band, b: Band): boolean =>
  isCurled(a) && isCurled(b) && a.ends.length > 0 && b.ends.length > 0;

const anywhere: Proposal = (band, { overlap }, random) => {
  band.x = band.y = 0;
  band.angle = random.within(Math.PI);
  band.update();
  band.shift(
    (overlap.width - band.maxX + band.minX) * random.share() - band.minX,
    (overlap.height - band.maxY + band.minY) * random.share() - band.minY,
  );
};

/** In the hollow of an arc of about its own size, or with that in its own hollow. */
function stackOn(other: Band, band: Band, random: Random): void {
  const angle = other.angle + random.within(0.6) * (other.radius / (other.radius + other.offset));
  const widths = other.outer - other.inner + band.outer - band.inner + 2 * (band.pad + other.pad);
  const step = (random.chance(0.5) ? -0.5 : 0.5) * widths * (1 + random.share());
  const shift = step + (other.outer + other.inner - band.outer - band.inner) / 2;
  band.centreOn(other.centreX + shift * cosine(angle), other.centreY + shift * sine(angle), angle);
}

/** With its rim against another's bore, or its bore round another's rim: tight places that luck would not find. */
const cupped: Proposal = (band, soft, random) => {
  const other = random.pick(soft.bands);
  const clearance = band.pad + other.pad;
  const inside = other.inner - band.outer - clearance;
  const outside = band.inner - other.outer - clearance;
  if (other !== band && Math.max(inside, outside) > -0.2 * band.radius) {
    const toward = other.angle + random.within(other.halfSweep);
    const play = inside > outside ? inside : -outside;
    const angle = toward + random.within(band.halfSweep);
    band.centreOn(other.centreX + play * cosine(toward), other.centreY + play * sine(toward), angle);
  } else if (other !== band && band.rim.least > -0.3 && other.rim.least > -0.3) stackOn(other, band, random);
  else anywhere(band, soft, random);
};

/** With one end in the other's bore, and an end of the other in its own. */
export function hookOn(other: Band, band: Band, random: Random): void {
  const side = random.chance(0.5) ? 1 : -1;
  const lead = random.within(HOOK_SPREAD);
  const toward = other.angle + side * (other.halfSweep + lead);
  const farthest = (other.outer + other.inner + band.outer + band.inner) / 2;
  const apart = farthest * (0.5 + 0.5 * random.share());
  const angle = toward + Math.PI - side * (band.halfSweep + lead);
  band.centreOn(other.centreX + apart * cosine(toward), other.centreY + apart * sine(toward), angle);
}

const hooked: Proposal = (band, soft, random) => {
  const other = random.pick(soft.bands);
  if (other !== band && canHook(other, band)) hookOn(other, band, random);
  else anywhere(band, soft, random);
};

export const elsewhere: Proposal = (band, soft, random) => {
  const how = random.share();
  (how < CUPPED_SHARE ? cupped : how < CUPPED_SHARE + HOOKED_SHARE ? hooked : anywhere)(band, soft, random);
};

/** Where a band lay before a move. */
export class Site {
  private x = 0.5;
  private y = 0.5;
  private angle = 0.5;
  private centreX = 0.5;
  private centreY = 0.5;
  private radius = 0.5;

  mark(band: Band): void {
    this.x = band.x;
    this.y = band.y;
    this.angle = band.angle;
    this.centreX = band.centreX;
    this.centreY = band.centreY;
    this.radius = band.radius;
  }

  /** For another band: about the same centre, or lying much the same way, or any way. */
  readonly near: Proposal = (band, _, random) => {
    const how = random.share();
    if (how < 0.25 && isCurled(band)) {
      band.centreOn(this.centreX, this.centreY, this.angle + random.within(Math.PI));
      return;
    }
    const play = Math.abs(this.radius - band.radius) + SITE_PLAY * band.radius;
    band.x = this.x + random.within(play);
    band.y = this.y + random.within(play);
    band.angle = this.angle + random.within(how < 0.5 ? 0.3 : Math.PI);
    band.update();
  };

  /** For the same band, turned so far that it will not just slide back. */
  readonly turned: Proposal = (band, _, random) => {
    const angle = this.angle + Math.PI + random.within(Math.PI - 0.3);
    if (random.chance(0.5) && isCurled(band)) {
      band.centreOn(this.centreX, this.centreY, angle);
      return;
    }
    band.x = this.x + random.within(TURN_PLAY * band.radius);
    band.y = this.y + random.within(TURN_PLAY * band.radius);
    band.angle = angle;
    band.update();
  };
}

/** Leaves the band at the best of so many proposals. */
export function placeBest(band: Band, soft: SoftPacking, propose: Proposal, samples: number, random: Random): void {
  let least = Infinity;
  let { x, y, angle } = band;
  for (let sample = 0; sample < samples && least > 0; sample++) {
    propose(band, soft, random);
    soft.overlap.work += 12;
    const energy = soft.energyOf(band, least);
    if (energy >= least) continue;
    least = energy;
    x = band.x;
    y = band.y;
    angle = band.angle;
  }
  band.x = x;
  band.y = y;
  band.angle = angle;
  band.update();
}
