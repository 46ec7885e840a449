import { EigenvalueDecomposition } from 'ml-matrix';
import { along3, type Point3, ZERO } from '../../geometry/point3.js';
import { type Frame, frameAlong } from './frame.js';

/** The principal axes of some points: they spread most along `u` and least along `w`. */
export interface Spread {
  readonly frame: Frame;
  /** RMS distances from the centre along u, v and w. */
  readonly sizes: Point3;
}

export function spreadOf(points: readonly Point3[]): Spread {
  const centre = points.reduce((sum, point) => along3(sum, point, 1 / points.length), ZERO);
  let [xx, xy, xz, yy, yz, zz] = [0, 0, 0, 0, 0, 0];
  for (const point of points) {
    const { x, y, z } = along3(point, centre, -1);
    xx += x * x;
    xy += x * y;
    xz += x * z;
    yy += y * y;
    yz += y * z;
    zz += z * z;
  }
  const moments = [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ];
  // The eigenvalues of a symmetric matrix come in rising order.
  const { realEigenvalues, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(moments, {
    assumeSymmetric: true,
  });
  const axis = (rank: number): Point3 => ({
    x: vectors.get(0, rank),
    y: vectors.get(1, rank),
    z: vectors.get(2, rank),
  });
  const size = (rank: number): number => Math.sqrt(Math.max(0, realEigenvalues[rank] ?? 0) / points.length);
  return { frame: frameAlong(centre, axis(0), axis(2)), sizes: { x: size(2), y: size(1), z: size(0) } };
}
