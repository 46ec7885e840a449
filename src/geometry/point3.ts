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
