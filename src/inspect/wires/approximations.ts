import { axialAngleOf, grooveOf, leadAngleOf, normalAngleOf, pitchOf, type Thread } from './model.js';

// The short formulas, for threads with two equal flanks and no taper. Their sources take the groove to be half the
// pitch wide; here its true width stands in that place.

export type Approximation = 'virtual gear' | 'lead corrected' | 'axial section';

/** Morozumi and Yaejima's 2c₀′ (Eqs. 10 and 35) and, for an Archimedean worm, 2c₀″ (Eq. 20) and 2c₀‴ (Eq. 21). */
export function approximateWires(thread: Thread): [Approximation, number][] {
  const [leadAngle, normal] = [leadAngleOf(thread), normalAngleOf(thread)];
  const teeth = thread.starts / Math.sin(leadAngle) ** 3;
  const halfGroove = (Math.PI * grooveOf(thread)) / (pitchOf(thread) * teeth);
  // Their bracket, cos α tan(α + δ) − sin α, without its loss of digits where δ is small.
  const bracket = Math.sin(halfGroove) / Math.cos(normal + halfGroove);
  const virtualGear: [Approximation, number] = [
    'virtual gear',
    (pitchOf(thread) / Math.PI) * Math.cos(leadAngle) * teeth * bracket,
  ];
  if (thread.form !== 'archimedean') return [virtualGear];
  const axial = axialAngleOf(thread.flanks[0]);
  const inSection = grooveOf(thread) / Math.cos(axial);
  const correction = ((1 + Math.sin(axial) ** 2) * Math.tan(leadAngle) ** 2) / 2;
  return [virtualGear, ['lead corrected', inSection * (1 - correction)], ['axial section', inSection]];
}

const normalGroove = (thread: Thread): number => grooveOf(thread) * Math.cos(leadAngleOf(thread));

/** Machinery's Handbook: W = T cos B / cos A_n. */
export const handbookWire = (thread: Thread): number => normalGroove(thread) / Math.cos(normalAngleOf(thread));

/** A wire in the V of the normal section. With the Handbook's own wire, it comes to M = E + W (1 + sin A_n). */
export function simpleMeasurement(thread: Thread, wire: number): number {
  const normal = normalAngleOf(thread);
  return 2 * thread.pitchRadius + wire * (1 + 1 / Math.sin(normal)) - normalGroove(thread) / Math.tan(normal);
}
