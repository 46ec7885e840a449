import type { Section } from '../job/model.js';
import { lengthOf } from '../job/model.js';
import type { Side } from './model.js';

/** A radius that changes linearly along the axis, and runs on past the ends. */
export interface Cone {
  readonly radius: number;
  readonly slope: number;
}

/** The space that a flight fills. */
export interface Envelope {
  /** The clearance lies on the side of the shaft, or of the drum. */
  readonly inner: Cone;
  readonly outer: Cone;
  readonly pitchAt: (u: number) => number;
  readonly heightAt: (u: number) => number;
}

export const radiusAt = (cone: Cone, z: number): number => cone.radius + cone.slope * z;

export function envelopeOf(section: Section): Envelope {
  const cone = (start: number, end: number): Cone => ({
    radius: start / 2,
    slope: (end - start) / 2 / lengthOf(section),
  });
  const pitchGain = (section.pitchEnd - section.pitch) / section.coils;
  const [inside, outside] = section.mount === 'drum' ? [0, section.clearance] : [section.clearance, 0];
  return {
    inner: cone(section.root + inside, section.rootEnd + inside),
    outer: cone(section.od - outside, section.odEnd - outside),
    pitchAt: (u) => section.pitch + pitchGain * u,
    heightAt: (u) => (section.pitch + (pitchGain * u) / 2) * u,
  };
}

/** The edge of a flight that is fixed to the shaft or the drum, and the other one. */
export const fixedSide = ({ mount }: Section): Side => (mount === 'drum' ? 'tip' : 'root');
export const freeSide = ({ mount }: Section): Side => (mount === 'drum' ? 'root' : 'tip');
