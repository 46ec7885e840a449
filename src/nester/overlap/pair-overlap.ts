import type { Collider } from '../collision-detection/collider.js';
import { DistanceQuery } from '../collision-detection/distance-field.js';
import { PartPair } from '../collision-detection/part-pair.js';
import { faces } from '../figure/edge.js';

/** Points of a sector's rim that can be nearest to another sector: to its rim, its bore and its two ends. */
const EXTREME_POINTS = 4;

const query = new DistanceQuery();

/** How many entries of the memory `PairOverlap.measure` uses. */
export const memorySize = (mover: Collider, base: Collider): number =>
  mover.rim && base.rim ? mover.fewProbes.length / 4 + EXTREME_POINTS : mover.probes.length / 4;

/**
 * The overlap energy of one part against another: the sum of the squares of the depths by which its probes
 * break the clearance, and the gradient of that sum.
 *
 * A probe found d clear cannot touch until the parts have travelled d more. The memory holds that travel for each
 * probe, so that a packing that is settling reads only the few probes that touch.
 */
export class PairOverlap extends PartPair {
  /** How far the two parts have moved in all. */
  travel = 0.5;
  /** `measure` stops once the energy is past this. */
  limit = Infinity;
  energy = 0.5;
  /** The gradient by the mover's position, in the frame of the base, and by its turn. */
  gradientX = 0.5;
  gradientY = 0.5;
  gradientTurn = 0.5;
  /** The travel at which some probe must be read again. */
  due = 0.5;

  /** With `fresh`, what the memory holds from `start` on is not trusted. */
  measure(mover: Collider, base: Collider, memory: Float64Array, start: number, fresh: boolean): void {
    const sectors = mover.rim !== undefined && base.rim !== undefined;
    const probes = sectors ? mover.fewProbes : mover.probes;
    const count = probes.length >> 2;
    const { field, lowerBounds } = base;
    const trusted = 0.03 * base.radius;
    const { x, y, cos, sin, clearance, travel, limit } = this;
    let energy = 0;
    let gradientX = 0;
    let gradientY = 0;
    let gradientTurn = 0;
    let due = Infinity;
    let readings = 0;
    let looks = 0;
    for (let probe = 0; probe < count; probe++) {
      const remembered = memory[start + probe]!;
      if (remembered > travel && !fresh) {
        if (remembered < due) due = remembered;
        continue;
      }
      const armX = probes[4 * probe]! * cos - probes[4 * probe + 1]! * sin;
      const armY = probes[4 * probe]! * sin + probes[4 * probe + 1]! * cos;
      const within = clearance + probes[4 * probe + 2]!;
      let depth = within - lowerBounds.least(x + armX, y + armY);
      looks++;
      if (depth > -trusted) {
        query.x = x + armX;
        query.y = y + armY;
        query.within = within;
        field.read(query);
        readings++;
        depth = within - query.distance;
      }
      let until = travel - depth;
      memory[start + probe] = until;
      if (depth > 0) {
        energy += depth * depth;
        gradientX -= 2 * depth * query.awayX;
        gradientY -= 2 * depth * query.awayY;
        gradientTurn -= 2 * depth * (armX * query.awayY - armY * query.awayX);
        if (energy > limit) break;
      } else {
        const clearTo = probes[4 * probe + 3]! - depth;
        while (probe + 1 < count && clearTo - probes[4 * probe + 7]! > -0.2 * depth) {
          probe++;
          until = travel + clearTo - probes[4 * probe + 3]!;
          memory[start + probe] = until;
        }
      }
      if (until < due) due = until;
    }
    this.energy = energy;
    this.gradientX = gradientX;
    this.gradientY = gradientY;
    this.gradientTurn = gradientTurn;
    this.due = due;
    this.work += readings * field.cost + 1 + ((looks + (count >> 3)) >> 1);
    if (!sectors || energy > limit) return;
    for (let extreme = 0; extreme < 2 + base.ends.length; extreme++) {
      const at = start + count + extreme;
      if (fresh || memory[at]! <= travel) this.measureExtremePoint(mover, base, extreme, memory, at);
      if (memory[at]! < this.due) this.due = memory[at]!;
    }
  }

  private measureExtremePoint(
    mover: Collider,
    base: Collider,
    extreme: number,
    memory: Float64Array,
    at: number,
  ): void {
    const rim = mover.rim!;
    if (extreme === 1 && rim.radius >= base.rim!.radius - base.inradius) {
      memory[at] = Infinity;
      return;
    }
    const { x, y, cos, sin } = this;
    let armX = rim.centreX * cos - rim.centreY * sin;
    let armY = rim.centreX * sin + rim.centreY * cos;
    let towardX: number;
    let towardY: number;
    // How far the extreme point swings round the rim when the rim's centre moves sideways.
    let swing = 0;
    if (extreme < 2) {
      const toX = base.rim!.centreX - x - armX + 1e-9;
      const toY = base.rim!.centreY - y - armY;
      const toUnit = (extreme === 0 ? 1 : -1) / Math.sqrt(toX * toX + toY * toY);
      towardX = toX * toUnit;
      towardY = toY * toUnit;
      swing = rim.radius * toUnit;
    } else {
      towardX = -base.ends[extreme - 2]!.leaveY;
      towardY = base.ends[extreme - 2]!.leaveX;
    }
    const ownX = rim.centreX + rim.radius * (towardX * cos + towardY * sin);
    const ownY = rim.centreY + rim.radius * (towardY * cos - towardX * sin);
    if (mover.ends.length === 0 || faces(rim, ownX, ownY)) {
      query.x = x + armX + rim.radius * towardX;
      query.y = y + armY + rim.radius * towardY;
    } else {
      // Off the arc, the extreme point waits at the nearer corner, so that the energy has no step.
      const cornerY = ownY > rim.centreY ? rim.toY : rim.fromY;
      armX = rim.toX * cos - cornerY * sin;
      armY = rim.toX * sin + cornerY * cos;
      query.x = x + armX;
      query.y = y + armY;
      swing = 0;
    }
    let depth = this.clearance - base.lowerBounds.least(query.x, query.y);
    this.work++;
    if (depth > -0.03 * base.radius) {
      base.field.read(query);
      this.work++;
      depth = this.clearance - query.distance;
    }
    memory[at] = this.travel - depth;
    if (depth <= 0) return;
    const sideways = swing * (query.awayY * towardX - query.awayX * towardY);
    const awayX = query.awayX + sideways * towardY;
    const awayY = query.awayY - sideways * towardX;
    this.energy += depth * depth;
    this.gradientX -= 2 * depth * awayX;
    this.gradientY -= 2 * depth * awayY;
    this.gradientTurn -= 2 * depth * (armX * awayY - armY * awayX);
  }
}
