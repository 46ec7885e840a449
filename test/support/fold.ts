// Forms flat parts by folding them about their straight lines, with three's matrices and none of flightcut's maths.
import { Matrix4, Quaternion, Vector3 } from 'three';
import type { XY } from './read-paths.js';

export const flat = ({ x, y }: XY) => new Vector3(x, y, 0);

/** Folds everything on the side of `beyond` up, towards +z, about the line through `from` and `to`. */
export function foldUp(from: XY, to: XY, beyond: XY, angle: number): Matrix4 {
  const axis = flat(to).sub(flat(from)).normalize();
  const sign = Math.sign(axis.clone().cross(flat(beyond).sub(flat(from))).z);
  return new Matrix4()
    .makeTranslation(flat(from))
    .multiply(new Matrix4().makeRotationAxis(axis, sign * angle))
    .multiply(new Matrix4().makeTranslation(flat(from).negate()));
}

export const turnAbout = (centre: XY, angle: number) =>
  new Matrix4()
    .makeTranslation(flat(centre))
    .multiply(new Matrix4().makeRotationZ(angle))
    .multiply(new Matrix4().makeTranslation(flat(centre).negate()));

/** Any rigid motion is a screw motion. `pitch` is positive for the right hand. */
export function screwOf(motion: Matrix4) {
  const { x, y, z, w } = new Quaternion().setFromRotationMatrix(motion);
  const axis = new Vector3(x, y, z).multiplyScalar(Math.sign(w));
  const angle = 2 * Math.atan2(axis.length(), Math.abs(w));
  axis.normalize();
  const shift = new Vector3().setFromMatrixPosition(motion);
  const across = shift.clone().projectOnPlane(axis);
  const onAxis = across
    .clone()
    .addScaledVector(axis.clone().cross(across), 1 / Math.tan(angle / 2))
    .divideScalar(2);
  const outward = (point: Vector3) => point.clone().sub(onAxis).projectOnPlane(axis);
  return { axis, angle, pitch: (2 * Math.PI * shift.dot(axis)) / angle, outward };
}

export function solve(low: number, high: number, isTooHigh: (value: number) => boolean): number {
  let [below, above] = [low, high];
  for (let step = 0; step < 60; step++) {
    if (isTooHigh((below + above) / 2)) above = (below + above) / 2;
    else below = (below + above) / 2;
  }
  return below;
}
