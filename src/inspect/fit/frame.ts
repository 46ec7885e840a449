import { along3, cross3, dot3, type Point3, unit3, ZERO } from '../../geometry/point3.js';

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
