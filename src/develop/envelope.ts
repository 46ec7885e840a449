import { screwLength } from '../job/entries.js';
import type { Screw } from '../job/model.js';

/** A radius that changes linearly along the axis, and runs on past the ends. */
export interface Cone {
  readonly radius: number;
  readonly slope: number;
}

/** The space that a flight fills. */
export interface Envelope {
  /** The shaft with its clearance. */
  readonly inner: Cone;
  readonly outer: Cone;
  readonly pitchAt: (u: number) => number;
  readonly heightAt: (u: number) => number;
}

export const radiusAt = (cone: Cone, z: number): number => cone.radius + cone.slope * z;

export function envelopeOf(screw: Screw): Envelope {
  const cone = (start: number, end: number): Cone => ({
    radius: start / 2,
    slope: (end - start) / 2 / screwLength(screw),
  });
  const pitchGain = (screw.pitchEnd - screw.pitch) / screw.coils;
  return {
    inner: cone(screw.root + screw.clearance, screw.rootEnd + screw.clearance),
    outer: cone(screw.od, screw.odEnd),
    pitchAt: (u) => screw.pitch + pitchGain * u,
    heightAt: (u) => (screw.pitch + (pitchGain * u) / 2) * u,
  };
}
