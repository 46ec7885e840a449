import type { Matrix4 } from 'three';
import type { Solid } from '../../worker/solid.js';

/** How the solid stands before a viewer who looks down −z, with y up. There is no perspective. */
export interface Frame {
  /** From the screw's mm to the canvas's pixels, with the origin in the middle. */
  readonly matrix: Matrix4;
  readonly width: number;
  readonly height: number;
  /** Nothing lies further than this before or behind the origin. */
  readonly depth: number;
}

export type Painter = (solid: Solid, frame: Frame) => void;

export type Colour = readonly [red: number, green: number, blue: number];

export const BODIES = ['marked', 'flights', 'carrier'] as const;

export const COLOURS: Readonly<Record<(typeof BODIES)[number], Colour>> = {
  marked: [255, 176, 92],
  carrier: [212, 218, 224],
  flights: [134, 190, 236],
};

/** From 0 to 1, for a unit normal in the viewer's frame: a lamp up to the right, a weak one to the left, and a sheen. */
export function brightness(x: number, y: number, z: number): number {
  const lamp = Math.max(0, 0.62 * x + 0.55 * y + 0.56 * z);
  const fill = Math.max(0, -0.7 * x + 0.1 * y + 0.7 * z);
  const sheen = Math.max(0, 0.1 * x + 0.35 * y + 0.93 * z) ** 14;
  return Math.min(1, 0.4 + 0.58 * lamp + 0.16 * fill + 0.1 * sheen);
}
