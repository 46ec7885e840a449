import { Box3, Euler, Matrix4, Vector3 } from 'three';
import type { Solid } from '../../worker/solid.js';
import { BODIES, type Frame } from './painter.js';

/** From the side, the shaft runs to the right. `swing` is about the upright, and `tilt` about the level axis. */
export interface Attitude {
  readonly swing: number;
  readonly tilt: number;
}

export interface Shot extends Attitude {
  readonly width: number;
  readonly height: number;
  /** Of the marked section, if there is one. */
  readonly isCloseUp?: boolean;
}

const FILL = 0.95;

/** As large as the cylinder round the solid allows. */
export function frameFor(solid: Solid, { swing, tilt, width, height, isCloseUp }: Shot): Frame {
  const boxOf = (name: (typeof BODIES)[number]): Box3 => new Box3().setFromArray(solid[name].positions);
  const whole = BODIES.reduce((box, name) => box.union(boxOf(name)), new Box3());
  const radius = Math.max(-whole.min.x, -whole.min.y, whole.max.x, whole.max.y);
  const { min, max } = isCloseUp && solid.marked.positions.length > 0 ? boxOf('marked') : whole;
  const half = (max.z - min.z) / 2;
  const turned = new Matrix4().makeRotationFromEuler(new Euler(tilt, swing + Math.PI / 2, 0));
  const shaft = new Vector3(0, 0, 1).applyMatrix4(turned);
  const reach = (along: number): number => half * Math.abs(along) + radius * Math.sqrt(Math.max(0, 1 - along ** 2));
  const depth = Math.hypot(whole.max.z - whole.min.z - half, radius);
  const scale = (FILL / 2) * Math.min(width / reach(shaft.x), height / reach(shaft.y));
  const centred = new Matrix4().makeTranslation(0, 0, -min.z - half);
  const matrix = new Matrix4().makeScale(scale, scale, scale).multiply(turned).multiply(centred);
  return { matrix, width, height, depth: 1.1 * depth * scale };
}
