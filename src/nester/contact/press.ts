import { faces } from '../figure/edge.js';
import { Gauge } from './field.js';
import { Meeting } from './meeting.js';
import type { Profile } from './profile.js';

/** Points of a sector's rim that can be nearest to another sector: to its rim, its bore and its two ends. */
const CROWNS = 4;

const gauge = new Gauge();

/** How many entries of the memory `Press.against` uses. */
export const memorySize = (mover: Profile, base: Profile): number =>
  mover.rim && base.rim ? mover.fewProbes.length / 4 + CROWNS : mover.probes.length / 4;

/**
 * How hard one part presses on another: the sum of the squares of the depths by which its probes
 * break the clearance, and the slope of that sum.
 *
 * A probe found d clear cannot touch until the parts have travelled d more. The memory holds that travel for each
 * probe, so that a layout that is settling reads only the few probes that touch.
 */
export class Press extends Meeting {
  /** How far the two parts have moved in all. */
  travel = 0.5;
  /** `against` stops once the energy is past this. */
  limit = Infinity;
  energy = 0.5;
  /** The slope by the mover's position, in the frame of the base, and by its turn. */
  slopeX = 0.5;
  slopeY = 0.5;
  slopeTurn = 0.5;
  /** The travel at which some probe must be read again. */
  due = 0.5;

  /** With `fresh`, what the memory holds from `start` on is not trusted. */
  against(mover: Profile, base: Profile, memory: Float64Array, start: number, fresh: boolean): void {
    const sectors = mover.rim !== undefined && base.rim !== undefined;
    const probes = sectors ? mover.fewProbes : mover.probes;
    const count = probes.length >> 2;
    const { field, farMap } = base;
    const trusted = 0.03 * base.radius;
    const { x, y, cos, sin, clearance, travel, limit } = this;
    let energy = 0;
    let slopeX = 0;
    let slopeY = 0;
    let slopeTurn = 0;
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
      let depth = within - farMap.least(x + armX, y + armY);
      looks++;
      if (depth > -trusted) {
        gauge.x = x + armX;
        gauge.y = y + armY;
        gauge.within = within;
        field.read(gauge);
        readings++;
        depth = within - gauge.distance;
      }
      let until = travel - depth;
      memory[start + probe] = until;
      if (depth > 0) {
        energy += depth * depth;
        slopeX -= 2 * depth * gauge.awayX;
        slopeY -= 2 * depth * gauge.awayY;
        slopeTurn -= 2 * depth * (armX * gauge.awayY - armY * gauge.awayX);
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
    this.slopeX = slopeX;
    this.slopeY = slopeY;
    this.slopeTurn = slopeTurn;
    this.due = due;
    this.work += readings * field.cost + 1 + ((looks + (count >> 3)) >> 1);
    if (!sectors || energy > limit) return;
    for (let crown = 0; crown < 2 + base.ends.length; crown++) {
      const at = start + count + crown;
      if (fresh || memory[at]! <= travel) this.pressCrown(mover, base, crown, memory, at);
      if (memory[at]! < this.due) this.due = memory[at]!;
    }
  }

  private pressCrown(mover: Profile, base: Profile, crown: number, memory: Float64Array, at: number): void {
    const rim = mover.rim!;
    if (crown === 1 && rim.radius >= base.rim!.radius - base.girth) {
      memory[at] = Infinity;
      return;
    }
    const { x, y, cos, sin } = this;
    let armX = rim.centreX * cos - rim.centreY * sin;
    let armY = rim.centreX * sin + rim.centreY * cos;
    let towardX: number;
    let towardY: number;
    // How far the crown swings round the rim when the rim's centre moves sideways.
    let swing = 0;
    if (crown < 2) {
      const toX = base.rim!.centreX - x - armX + 1e-9;
      const toY = base.rim!.centreY - y - armY;
      const toUnit = (crown === 0 ? 1 : -1) / Math.sqrt(toX * toX + toY * toY);
      towardX = toX * toUnit;
      towardY = toY * toUnit;
      swing = rim.radius * toUnit;
    } else {
      towardX = -base.ends[crown - 2]!.leaveY;
      towardY = base.ends[crown - 2]!.leaveX;
    }
    const ownX = rim.centreX + rim.radius * (towardX * cos + towardY * sin);
    const ownY = rim.centreY + rim.radius * (towardY * cos - towardX * sin);
    if (mover.ends.length === 0 || faces(rim, ownX, ownY)) {
      gauge.x = x + armX + rim.radius * towardX;
      gauge.y = y + armY + rim.radius * towardY;
    } else {
      // Off the arc, the crown waits at the nearer corner, so that the energy has no step.
      const cornerY = ownY > rim.centreY ? rim.toY : rim.fromY;
      armX = rim.toX * cos - cornerY * sin;
      armY = rim.toX * sin + cornerY * cos;
      gauge.x = x + armX;
      gauge.y = y + armY;
      swing = 0;
    }
    let depth = this.clearance - base.farMap.least(gauge.x, gauge.y);
    this.work++;
    if (depth > -0.03 * base.radius) {
      base.field.read(gauge);
      this.work++;
      depth = this.clearance - gauge.distance;
    }
    memory[at] = this.travel - depth;
    if (depth <= 0) return;
    const sideways = swing * (gauge.awayY * towardX - gauge.awayX * towardY);
    const awayX = gauge.awayX + sideways * towardY;
    const awayY = gauge.awayY - sideways * towardX;
    this.energy += depth * depth;
    this.slopeX -= 2 * depth * awayX;
    this.slopeY -= 2 * depth * awayY;
    this.slopeTurn -= 2 * depth * (armX * awayY - armY * awayX);
  }
}
