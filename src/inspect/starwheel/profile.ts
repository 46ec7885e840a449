import type { Point } from '../../geometry/point.js';
import { rootOfRising } from '../../geometry/solve.js';
import { pitchOf } from '../wires/model.js';

// Frumuşanu, Teodor, Totolici and Oancea. The circle of the wheel's tips rolls on the line of the worm's root.

export interface Mesh {
  /** R_e. */
  readonly wheelRadius: number;
  /** R_i. */
  readonly wheelRootRadius: number;
  /** B. */
  readonly width: number;
  /** ε. */
  readonly toothAngle: number;
  /** r_i. */
  readonly wormRootRadius: number;
  /** 2π p. */
  readonly lead: number;
  readonly starts: number;
}

/** u_max, from Eq. 3: from the tip of a tooth to its foot. */
export function flankLength({ wheelRadius, wheelRootRadius, toothAngle }: Mesh): number {
  const aside = wheelRadius * Math.sin(toothAngle);
  return wheelRadius * Math.cos(toothAngle) - Math.sqrt(wheelRootRadius ** 2 - aside ** 2);
}

/** −φ₁, from Eq. 12: how far the wheel has rolled when it touches the worm at `along` (u) from the tip. */
export const rollAt = ({ wheelRadius, toothAngle }: Mesh, along: number): number =>
  Math.acos(Math.cos(toothAngle) - along / wheelRadius) - toothAngle;

/**
 * The worm's axial profile: x (η) along the axis from the middle of the groove, and y (ξ) from the axis. This is
 * Eq. 7 for the right flank, with the sign of its term in u sin ε cos φ₁ as Eq. 10 has it.
 */
export function profileAt({ wheelRadius, toothAngle, wormRootRadius }: Mesh, roll: number): Point {
  const lean = toothAngle + roll;
  const along = wheelRadius * (Math.cos(toothAngle) - Math.cos(lean));
  return {
    x: wheelRadius * (roll - Math.sin(roll)) + along * Math.sin(lean),
    y: wormRootRadius + wheelRadius * (1 - Math.cos(roll)) + along * Math.cos(lean),
  };
}

export const lastRoll = (mesh: Mesh): number => rollAt(mesh, flankLength(mesh));

/** The roll at which the profile reaches a radius of the worm. */
export const rollTo = (mesh: Mesh, radius: number): number =>
  rootOfRising((roll) => profileAt(mesh, roll).y - radius, lastRoll(mesh) / 2, 0, lastRoll(mesh));

export interface Crest {
  readonly roll: number;
  readonly radius: number;
  /** Along the axis; 0 if the flanks meet in a point. */
  readonly width: number;
}

/** The profile runs on past the radius at which the worm would strike the wheel's root circle, and is cut off there. */
export function crestOf(mesh: Mesh): Crest {
  const clearing = rollTo(mesh, mesh.wormRootRadius + mesh.wheelRadius - mesh.wheelRootRadius);
  const overlap = (roll: number): number => 2 * profileAt(mesh, roll).x - pitchOf(mesh);
  const roll = rootOfRising(overlap, clearing, 0, clearing);
  return { roll, radius: profileAt(mesh, roll).y, width: Math.max(0, -overlap(clearing)) };
}
