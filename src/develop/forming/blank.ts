import { TURN } from '../../geometry/point.js';
import { type Envelope, radiusAt } from '../envelope.js';
import type { Ring } from '../model.js';

/** A square flight as it is at one place along the shaft. */
export interface Coil {
  readonly rootRadius: number;
  readonly tipRadius: number;
  readonly pitch: number;
}

/** A ring with radial ends. */
export type Blank = Pick<Ring, 'innerRadius' | 'outerRadius' | 'sweep'>;

export const widthOf = ({ innerRadius, outerRadius }: Blank): number => outerRadius - innerRadius;

export const coilAt = (envelope: Envelope, u: number): Coil => ({
  rootRadius: radiusAt(envelope.inner, envelope.heightAt(u)),
  tipRadius: radiusAt(envelope.outer, envelope.heightAt(u)),
  pitch: envelope.pitchAt(u),
});

/** The ring that keeps the width and the length of both edges. */
export function textbookBlank({ rootRadius, tipRadius, pitch }: Coil): Blank {
  const edgeLength = (radius: number): number => Math.hypot(TURN * radius, pitch);
  const rootLength = edgeLength(rootRadius);
  // (L − l) / w, in a form that loses no digits when the edges are nearly equal.
  const sweep = (TURN ** 2 * (tipRadius + rootRadius)) / (edgeLength(tipRadius) + rootLength);
  return { innerRadius: rootLength / sweep, outerRadius: rootLength / sweep + tipRadius - rootRadius, sweep };
}
