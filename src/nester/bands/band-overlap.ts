import type { Band } from './band.js';
import { Contact, Tally } from './contact.js';
import { measureCrossings, measurePoints, measurePoles } from './deep-overlap.js';
import { DeepestContact, measureEnd } from './end-overlap.js';

const MISFIT_WEIGHT = 9;

/** The contact of two arcs, which lies on the line of their centres. */
const arcs = new Contact();
const probe = new Contact();
const deepest = new DeepestContact();

/**
 * The overlap energy of bands, in closed form: the sum of the squares of the depths of their contacts. Each call adds
 * to `energy` and to the bands' gradients. It is several times cheaper than `PairOverlap`, and keeps no memory.
 */
export class BandOverlap extends Tally {
  /** The far walls. The near ones are at zero. */
  width = 0.5;
  height = 0.5;
  /** The gradient by the width. */
  gradientWidth = 0.5;
  /** From the centre of the pair's larger band to that of the smaller: the distance, and a unit vector. */
  private apart = 0.5;
  private unitX = 0.5;
  private unitY = 0.5;

  measurePair(first: Band, second: Band): void {
    const swapped = first.outer + first.inner > second.outer + second.inner;
    const small = swapped ? second : first;
    const large = swapped ? first : second;
    const clearance = small.pad + large.pad;
    const toX = small.centreX - large.centreX + 1e-9;
    const toY = small.centreY - large.centreY;
    const reach = small.outer + large.outer + clearance;
    const squared = toX * toX + toY * toY;
    this.work += 1;
    if (squared >= reach * reach) return;
    const apart = Math.sqrt(squared);
    const intoBore = apart + small.outer + clearance - large.inner;
    if (intoBore <= 0) return;
    this.apart = apart;
    this.unitX = toX / apart;
    this.unitY = toY / apart;
    this.work += 2;
    const before = this.energy;
    if (intoBore > apart && small.rim.least < 0) this.measureMisfit(small, large);
    if (this.findArcContact(small, large)) {
      arcs.count(small, large, 1, this);
      return;
    }

    deepest.contact.depth = 0;
    for (let at = 0; at < small.ends.length; at++) measureEnd(small.ends[at]!, small, large, deepest, this);
    for (let at = 0; at < large.ends.length; at++) measureEnd(large.ends[at]!, large, small, deepest, this);
    // The arcs' contact takes the place of the corner's that it turns into, so that the energy has no step.
    if (arcs.depth > deepest.contact.depth) {
      arcs.count(small, large, 1, this);
      if (deepest.contact.depth > 0)
        deepest.contact.count(deepest.mover!, deepest.mover === small ? large : small, -1, this);
    }
    const spinesTouch = (small.outer - small.inner + large.outer - large.inner) / 2 + clearance;
    if (reach - apart > spinesTouch && intoBore > spinesTouch) measureCrossings(small, large, this);
    if (small.isPointed || large.isPointed) measurePoints(small, large, this);
    if (this.energy === before) return;
    measurePoles(small, large, this);
    measurePoles(large, small, this);
  }

  measureWalls(band: Band): void {
    if (band.minX < 0) this.measureWall(band, -1, 0);
    if (band.maxX > this.width) this.measureWall(band, 1, 0);
    if (band.minY < 0) this.measureWall(band, 0, -1);
    if (band.maxY > this.height) this.measureWall(band, 0, 1);
  }

  /** A wall does not give, so its contacts count twice. */
  private measureWall(band: Band, outX: number, outY: number): void {
    const { centreX, centreY, rim, ends } = band;
    const wall = (outX > 0 ? this.width : outY > 0 ? this.height : 0) - band.pad;
    let force = 0;
    if (outX * rim.x + outY * rim.y >= rim.least) {
      const depth = outX * centreX + outY * centreY + band.outer - wall;
      this.energy += 2 * depth * depth;
      force = 4 * depth;
    } else {
      for (let corner = 0; corner < 4; corner++) {
        const end = ends[corner >> 1]!;
        const x = end.x + (corner & 1) * end.length * end.alongX;
        const y = end.y + (corner & 1) * end.length * end.alongY;
        const depth = outX * x + outY * y - wall;
        if (depth <= 0) continue;
        this.energy += 2 * depth * depth;
        force += 4 * depth;
        band.gradientTurn += 4 * depth * ((x - centreX) * outY - (y - centreY) * outX);
      }
    }
    band.gradientX += force * outX;
    band.gradientY += force * outY;
    if (outX > 0) this.gradientWidth -= force;
    this.work += 3;
  }

  /** A band that is a little too large for a bore would cost little there, so the middle of that bore repels it. */
  private measureMisfit(small: Band, large: Band): void {
    arcs.depth = 0.5 * large.inner * large.bore.least * small.rim.least - this.apart;
    if (arcs.depth <= 0) return;
    arcs.x = small.centreX;
    arcs.y = small.centreY;
    arcs.awayX = this.unitX;
    arcs.awayY = this.unitY;
    arcs.count(small, large, MISFIT_WEIGHT, this);
  }

  /**
   * Sets `arcs` to where the small band's rim presses on the large one's rim or bore. Past the depth at which the
   * spines touch it falls off again. Returns whether all corners are so far from it that it is the only contact.
   */
  private findArcContact(small: Band, large: Band): boolean {
    const { apart, unitX, unitY } = this;
    const clearance = small.pad + large.pad;
    const spinesTouch = (small.outer - small.inner + large.outer - large.inner) / 2 + clearance;
    let isAlone = false;
    arcs.depth = 0;
    // The side of the small band's centre that the contact lies on: −1 against the rim, and 1 in the bore.
    for (let side = -1; side <= 1; side += 2) {
      const into =
        side < 0 ? small.outer + large.outer + clearance - apart : apart + small.outer + clearance - large.inner;
      const depth = into < spinesTouch ? into : 2 * spinesTouch - into;
      const arc = side < 0 ? large.rim : large.bore;
      if (depth <= arcs.depth || !small.rim.covers(side * unitX, side * unitY) || !arc.covers(unitX, unitY)) continue;
      // Where one arc overhangs the other the band is thin, and a deep contact there may be none at all.
      const isSolid =
        small.bore.covers(side * unitX, side * unitY) && (side < 0 ? large.bore : large.rim).covers(unitX, unitY);
      if (!isSolid && into > clearance + spinesTouch / 8 && !this.arcsOverlap(small, large, side)) continue;
      const away = into < spinesTouch ? -side : side;
      arcs.x = small.centreX;
      arcs.y = small.centreY;
      arcs.depth = depth;
      arcs.awayX = away * unitX;
      arcs.awayY = away * unitY;
      // How fast the arcs part, for each unit of versine along them.
      const smallRate = side < 0 ? small.outer : (apart * small.outer) / (apart + small.outer);
      const largeRate = side < 0 ? large.outer : apart;
      isAlone =
        into < spinesTouch &&
        depth < smallRate * small.rim.marginAt(side * unitX, side * unitY) &&
        depth < largeRate * arc.marginAt(unitX, unitY);
    }
    return isAlone;
  }

  /** Whether either arc is in the other band's material on the line of their centres. */
  private arcsOverlap(small: Band, large: Band, side: number): boolean {
    for (let ofLarge = 0; ofLarge < 2; ofLarge++) {
      const out = ofLarge ? (side < 0 ? large.outer : large.inner) : this.apart + side * small.outer;
      probe.x = large.centreX + out * this.unitX;
      probe.y = large.centreY + out * this.unitY;
      probe.read(ofLarge ? small : large, this);
      if (probe.depth > 0) return true;
    }
    return false;
  }
}
