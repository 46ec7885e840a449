import type { Pose } from '../../geometry/transform.js';
import type { Figure } from '../figure/figure.js';
import { isRing, type Sector } from '../figure/sector.js';
import { sectorLike } from '../figure/sector-fit.js';
import { bearing, cosine, length, sine } from '../figure/trig.js';
import { type PlacedPart, partAt, pointOf } from '../packing.js';

// The fields of these classes start at 0.5, so that V8 stores them as doubles from the first.

/** The directions from a band's centre that one of its arcs covers. */
export class Span {
  /** The unit vector to the middle of the arc. */
  x = 0.5;
  y = 0.5;
  /** The cosine of half the sweep; below −1 for a whole circle. */
  readonly least: number = 0.5;
  readonly halfSine: number = 0.5;
  readonly ownX: number = 0.5;
  readonly ownY: number = 0.5;

  constructor(from: number, to: number) {
    this.least = to - from < 2 * Math.PI ? cosine((to - from) / 2) : -1.001;
    this.halfSine = sine((to - from) / 2);
    this.ownX = cosine((from + to) / 2);
    this.ownY = sine((from + to) / 2);
  }

  covers(x: number, y: number): boolean {
    return x * this.x + y * this.y >= this.least;
  }

  /** The versine of the angle from a covered direction to the nearer end of the arc. */
  marginAt(x: number, y: number): number {
    if (this.least < -1) return Infinity;
    return 1 - this.least * (x * this.x + y * this.y) - this.halfSine * Math.abs(x * this.y - y * this.x);
  }
}

/** A band's straight end, from its inner corner to its outer one. */
export class End {
  x = 0.5;
  y = 0.5;
  alongX = 0.5;
  alongY = 0.5;
  readonly length: number = 0.5;
  /** 1 if the material lies to the right, and −1 if to the left. */
  readonly side: number;
  /** How far along it the spine ends. */
  readonly spineAt: number = 0.5;
  /** The way that its inner and outer corners point, in the band's own frame: longer the sharper they are. */
  readonly pointing: Float64Array;
  readonly ownX: number = 0.5;
  readonly ownY: number = 0.5;
  readonly ownAlongX: number = 0.5;
  readonly ownAlongY: number = 0.5;

  constructor({ inner, outer }: Sector, innerAngle: number, outerAngle: number, side: number) {
    this.side = side;
    this.ownX = inner * cosine(innerAngle);
    this.ownY = inner * sine(innerAngle);
    const [toX, toY] = [outer * cosine(outerAngle) - this.ownX, outer * sine(outerAngle) - this.ownY];
    this.length = length(toX, toY);
    this.ownAlongX = toX / this.length;
    this.ownAlongY = toY / this.length;
    const lead = this.ownX * this.ownAlongX + this.ownY * this.ownAlongY;
    this.spineAt = Math.sqrt(lead * lead + ((outer - inner) * (outer + 3 * inner)) / 4) - lead;
    this.pointing = Float64Array.of(
      (-side * sine(innerAngle) - this.ownAlongX) / 2,
      (side * cosine(innerAngle) - this.ownAlongY) / 2,
      (-side * sine(outerAngle) + this.ownAlongX) / 2,
      (side * cosine(outerAngle) + this.ownAlongY) / 2,
    );
  }

  ownDistanceTo(x: number, y: number): number {
    const [toX, toY] = [x - this.ownX, y - this.ownY];
    const along = Math.max(0, Math.min(this.length, toX * this.ownAlongX + toY * this.ownAlongY));
    return length(toX - along * this.ownAlongX, toY - along * this.ownAlongY);
  }

  get spineAngle(): number {
    return bearing(this.ownX + this.spineAt * this.ownAlongX, this.ownY + this.spineAt * this.ownAlongY);
  }
}

/** The angle that differs from `angle` by whole turns and lies nearest to `near`. */
const unwound = (angle: number, near: number): number =>
  angle + 2 * Math.PI * Math.round((near - angle) / (2 * Math.PI));

interface Spine {
  readonly from: number;
  readonly to: number;
  readonly poles: Float64Array;
}

function spineOf({ inner, outer, halfSweep }: Sector, ends: readonly End[]): Spine {
  const [start, end] = ends;
  // A whole ring's spine is given more than a full turn.
  const [from, to] =
    start && end ? [unwound(start.spineAngle, -halfSweep), unwound(end.spineAngle, halfSweep)] : [-4, 4];
  const radius = (outer + inner) / 2;
  const inset = Math.min((start?.length ?? 0) / 2 / radius, (to - from) / 2);
  const poles = [from + inset, (from + to) / 2, to - inset].flatMap((angle) => {
    const [x, y] = [radius * cosine(angle), radius * sine(angle)];
    return [x, y, 0.8 * Math.min(outer - radius, ...ends.map((each) => each.ownDistanceTo(x, y)))];
  });
  return { from, to, poles: Float64Array.from(poles) };
}

/** The local search makes new bands for every move. */
const spines = new WeakMap<Figure, Spine>();

/**
 * A part as a ring sector that is moved in place, with its arcs and ends kept in the container's
 * frame. The spine is the arc midway between the rim and the bore.
 */
export class Band {
  /** The pivot, in the middle of the band's box, and the direction from the centre to the middle of the rim. */
  x = 0.5;
  y = 0.5;
  angle = 0.5;
  centreX = 0.5;
  centreY = 0.5;
  /** The box, pad included. */
  minX = 0.5;
  maxX = 0.5;
  minY = 0.5;
  maxY = 0.5;
  /** The gradient of the energy, by the centre's position and by a turn about it. */
  gradientX = 0.5;
  gradientY = 0.5;
  gradientTurn = 0.5;
  /** Its place in the list of its `SoftPacking`, and whether it has touched a loose band since the move began. */
  rank = 0;
  touched = false;
  readonly outer: number = 0.5;
  readonly inner: number = 0.5;
  /** The band keeps this much clear all round: its own pad and half the gap. */
  readonly pad: number = 0.5;
  /** From the centre to the pivot. */
  readonly offset: number = 0.5;
  readonly radius: number = 0.5;
  readonly halfSweep: number = 0.5;
  readonly rim: Span;
  readonly bore: Span;
  readonly spine: Span;
  readonly ends: readonly End[];
  /** Discs on the spine, in its middle and near its ends: x, y and radius in the band's own frame. */
  readonly poles: Float64Array;
  /** An end slants so much that it makes a thin point. */
  readonly isPointed: boolean;
  readonly figure: Figure;
  /** Where the centre lies in the figure's frame. */
  private readonly centre: Pose;

  constructor(figure: Figure, gap: number) {
    const { sector, pose } = sectorLike(figure)!;
    const { inner, outer, halfSweep, innerStart, innerEnd } = sector;
    this.figure = figure;
    this.centre = pose;
    this.outer = outer;
    this.inner = inner;
    this.pad = sector.pad + gap / 2;
    this.radius = figure.radius;
    this.halfSweep = halfSweep;
    this.rim = new Span(-halfSweep, halfSweep);
    this.bore = new Span(innerStart, innerEnd);
    this.ends = isRing(sector)
      ? []
      : [new End(sector, innerStart, -halfSweep, -1), new End(sector, innerEnd, halfSweep, 1)];
    this.isPointed = this.ends.some((end) => end.length > 1.05 * (outer - inner));
    if (!spines.has(figure)) spines.set(figure, spineOf(sector, this.ends));
    const { from, to, poles } = spines.get(figure)!;
    this.spine = new Span(from, to);
    this.poles = poles;
    this.offset =
      (outer + Math.min(outer * cosine(halfSweep), inner * cosine(innerStart), inner * cosine(innerEnd))) / 2;
  }

  /** The figure, where the band lies. */
  get part(): PlacedPart {
    const angle = this.angle - this.centre.angle;
    const { x, y } = pointOf({ x: this.centreX, y: this.centreY, angle }, { x: -this.centre.x, y: -this.centre.y });
    return partAt(this.figure, x, y, angle);
  }

  moveTo(part: PlacedPart): void {
    const { x, y } = pointOf(part, this.centre);
    this.centreOn(x, y, part.angle + this.centre.angle);
  }

  centreOn(x: number, y: number, angle: number): void {
    this.x = x + this.offset * cosine(angle);
    this.y = y + this.offset * sine(angle);
    this.angle = angle;
    this.update();
  }

  boxMeets(other: Band): boolean {
    return other.minX <= this.maxX && other.maxX >= this.minX && other.minY <= this.maxY && other.maxY >= this.minY;
  }

  shift(byX: number, byY: number): void {
    this.x += byX;
    this.y += byY;
    this.centreX += byX;
    this.centreY += byY;
    this.minX += byX;
    this.maxX += byX;
    this.minY += byY;
    this.maxY += byY;
    for (let at = 0; at < this.ends.length; at++) {
      this.ends[at]!.x += byX;
      this.ends[at]!.y += byY;
    }
  }

  /** Brings all else into line with `x`, `y` and `angle`. */
  update(): void {
    const { rim, bore, spine, ends, outer, pad } = this;
    const cos = cosine(this.angle);
    const sin = sine(this.angle);
    const x = this.x - this.offset * cos;
    const y = this.y - this.offset * sin;
    this.centreX = x;
    this.centreY = y;
    rim.x = cos;
    rim.y = sin;
    bore.x = bore.ownX * cos - bore.ownY * sin;
    bore.y = bore.ownX * sin + bore.ownY * cos;
    spine.x = spine.ownX * cos - spine.ownY * sin;
    spine.y = spine.ownX * sin + spine.ownY * cos;
    let minX = -cos >= rim.least ? x - outer : Infinity;
    let maxX = cos >= rim.least ? x + outer : -Infinity;
    let minY = -sin >= rim.least ? y - outer : Infinity;
    let maxY = sin >= rim.least ? y + outer : -Infinity;
    for (let at = 0; at < ends.length; at++) {
      const end = ends[at]!;
      const innerX = x + end.ownX * cos - end.ownY * sin;
      const innerY = y + end.ownX * sin + end.ownY * cos;
      end.x = innerX;
      end.y = innerY;
      end.alongX = end.ownAlongX * cos - end.ownAlongY * sin;
      end.alongY = end.ownAlongX * sin + end.ownAlongY * cos;
      const outerX = innerX + end.length * end.alongX;
      const outerY = innerY + end.length * end.alongY;
      if (innerX < minX) minX = innerX;
      if (outerX < minX) minX = outerX;
      if (innerX > maxX) maxX = innerX;
      if (outerX > maxX) maxX = outerX;
      if (innerY < minY) minY = innerY;
      if (outerY < minY) minY = outerY;
      if (innerY > maxY) maxY = innerY;
      if (outerY > maxY) maxY = outerY;
    }
    this.minX = minX - pad;
    this.maxX = maxX + pad;
    this.minY = minY - pad;
    this.maxY = maxY + pad;
  }
}
