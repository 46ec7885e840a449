/** A point or a vector on the formed screw, in mm. The shaft lies along z. */
export interface Point3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** `from` moved `by` times `direction`. */
export const along3 = (from: Point3, direction: Point3, by: number): Point3 => ({
  x: from.x + direction.x * by,
  y: from.y + direction.y * by,
  z: from.z + direction.z * by,
});

export const distance3 = (a: Point3, b: Point3): number => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);

export const cylindrical = (radius: number, azimuth: number, z: number): Point3 => ({
  x: radius * Math.cos(azimuth),
  y: radius * Math.sin(azimuth),
  z,
});

export const ZERO: Point3 = { x: 0, y: 0, z: 0 };

export const dot3 = (a: Point3, b: Point3): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const cross3 = (a: Point3, b: Point3): Point3 => ({
  x: a.y * b.z - a.z * b.y,
  y: a.z * b.x - a.x * b.z,
  z: a.x * b.y - a.y * b.x,
});
/** Zero stays zero. */
export const unit3 = (a: Point3): Point3 => along3(ZERO, a, 1 / (Math.sqrt(dot3(a, a)) || 1));

/** Square to a triangle that runs counter-clockwise, and as long as twice its area. */
export const areaVector = (a: Point3, b: Point3, c: Point3): Point3 => cross3(along3(b, a, -1), along3(c, a, -1));

/** Turned about the axis. */
export function turned3({ x, y, z }: Point3, angle: number): Point3 {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x * cos - y * sin, y: x * sin + y * cos, z };
}
