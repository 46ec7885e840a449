import { along3, type Point3 } from '../../geometry/point3.js';

export const ZERO: Point3 = { x: 0, y: 0, z: 0 };

export const dot3 = (a: Point3, b: Point3): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const cross3 = (a: Point3, b: Point3): Point3 => ({
  x: a.y * b.z - a.z * b.y,
  y: a.z * b.x - a.x * b.z,
  z: a.x * b.y - a.y * b.x,
});
export const unit3 = (a: Point3): Point3 => along3(ZERO, a, 1 / Math.sqrt(dot3(a, a)));

/** Right-handed, with unit axes. */
export interface Frame {
  readonly origin: Point3;
  readonly u: Point3;
  readonly v: Point3;
  readonly w: Point3;
}

/** `w` is along `axis`, and `u` as near to `towards` as it can be. */
export function frameAlong(origin: Point3, axis: Point3, towards?: Point3): Frame {
  const w = unit3(axis);
  const v = unit3(cross3(w, towards ?? (Math.abs(w.x) < 0.6 ? { ...ZERO, x: 1 } : { ...ZERO, y: 1 })));
  return { origin, u: cross3(v, w), v, w };
}

export function toLocal({ origin, u, v, w }: Frame, point: Point3): Point3 {
  const from = along3(point, origin, -1);
  return { x: dot3(from, u), y: dot3(from, v), z: dot3(from, w) };
}

/** A direction given in the frame's axes, in the world's. */
export const directionIn = ({ u, v, w }: Frame, x: number, y: number, z: number): Point3 =>
  along3(along3(along3(ZERO, u, x), v, y), w, z);

export const pointIn = (frame: Frame, x: number, y: number, z: number): Point3 =>
  along3(frame.origin, directionIn(frame, x, y, z), 1);
