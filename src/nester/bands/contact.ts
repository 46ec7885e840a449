import type { Band } from './band.js';

/** What the contacts have come to so far. Work is in quarters of the unit of `Search.charge`. */
export class Tally {
  energy = 0.5;
  work = 0;
}

/** A point of one band that presses into another. It is filled in place, since V8 boxes numbers that cross a call. */
export class Contact {
  x = 0.5;
  y = 0.5;
  depth = 0.5;
  /** The unit vector along which the depth falls. */
  awayX = 0.5;
  awayY = 0.5;

  /** Sets how deep the point lies in the band's material; negative outside it. */
  read(band: Band, tally: Tally): void {
    const { x, y } = this;
    const { rim, bore, ends } = band;
    const outX = x - band.centreX;
    const outY = y - band.centreY;
    const radius = Math.sqrt(outX * outX + outY * outY) + 1e-12;
    const inBore = radius - band.inner;
    let depth = Infinity;
    let outward = 0;
    if (outX * rim.x + outY * rim.y >= rim.least * radius) {
      depth = band.outer - radius;
      outward = 1;
    }
    if (inBore * inBore < depth * depth && outX * bore.x + outY * bore.y >= bore.least * radius) {
      depth = inBore;
      outward = -1;
    }
    let awayX = outX * (outward / radius);
    let awayY = outY * (outward / radius);
    tally.work += 4;
    // Outside the whole ring, an arc that faces the point from that side is nearer than any end.
    if (depth > 0) {
      let nearest = depth * depth;
      for (let at = 0; at < ends.length; at++) {
        const end = ends[at]!;
        const { alongX, alongY, side } = end;
        const along = (x - end.x) * alongX + (y - end.y) * alongY;
        const left = (y - end.y) * alongX - (x - end.x) * alongY;
        const beyond = along < 0 ? along : along > end.length ? along - end.length : 0;
        const squared = left * left + beyond * beyond;
        if (squared >= nearest) continue;
        nearest = squared;
        if (beyond === 0) {
          depth = -side * left;
          awayX = -side * alongY;
          awayY = side * alongX;
        } else {
          const distance = Math.sqrt(squared);
          depth = -distance;
          awayX = (beyond * alongX - left * alongY) / distance;
          awayY = (beyond * alongY + left * alongX) / distance;
        }
      }
      tally.work += 3;
    }
    this.depth = depth;
    this.awayX = awayX;
    this.awayY = awayY;
  }

  /** Adds `weight` times the square of the depth to the energy, and its gradient to the two bands'. */
  count(mover: Band, base: Band, weight: number, tally: Tally): void {
    const { x, y, depth } = this;
    const gradientX = -2 * weight * depth * this.awayX;
    const gradientY = -2 * weight * depth * this.awayY;
    tally.energy += weight * depth * depth;
    mover.gradientX += gradientX;
    mover.gradientY += gradientY;
    mover.gradientTurn += (x - mover.centreX) * gradientY - (y - mover.centreY) * gradientX;
    base.gradientX -= gradientX;
    base.gradientY -= gradientY;
    base.gradientTurn -= (x - base.centreX) * gradientY - (y - base.centreY) * gradientX;
  }

  copy(other: Contact): void {
    this.x = other.x;
    this.y = other.y;
    this.depth = other.depth;
    this.awayX = other.awayX;
    this.awayY = other.awayY;
  }
}
