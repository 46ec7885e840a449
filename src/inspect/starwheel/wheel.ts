import { refuse } from '../../errors.js';
import { TURN } from '../../geometry/point.js';
import { formatAngle, formatLength } from '../../job/format.js';
import { LIMITS } from '../../job/limits.js';
import type { StarWheelSettings } from '../options.js';
import { pitchOf } from '../wires/model.js';
import type { Mesh } from './profile.js';

/** mm: a radius typed to two decimals still gives its whole number of teeth. */
const RADIUS_SLACK = 0.005;
const FEWEST_TEETH = 3;
/** More teeth than any wheel has; offsetting them for the kerf would take long. */
export const MOST_TEETH = 1000;

export interface Teeth {
  /** The circle of the tips over the worm's pitch. */
  readonly exact: number;
  /** Set if that is a whole number. */
  readonly whole: number | undefined;
  /** Otherwise, the wheels on either side, with teeth as deep. */
  readonly nearest: readonly {
    readonly teeth: number;
    readonly wheelRadius: number;
    readonly wheelRootRadius: number;
  }[];
}

export function teethOf(mesh: Mesh): Teeth {
  const perTooth = pitchOf(mesh) / TURN;
  const exact = mesh.wheelRadius / perTooth;
  const rounded = Math.round(exact);
  if (rounded >= FEWEST_TEETH && Math.abs(exact - rounded) * perTooth <= RADIUS_SLACK)
    return { exact, whole: rounded, nearest: [] };
  const depth = mesh.wheelRadius - mesh.wheelRootRadius;
  // A smaller wheel could not have teeth so deep at this angle.
  const fewest = Math.max(FEWEST_TEETH, Math.floor(depth / (1 - Math.sin(mesh.toothAngle)) / perTooth) + 1);
  const below = Math.max(fewest, Math.floor(exact));
  const nearest = [below, below + 1].map((teeth) => ({
    teeth,
    wheelRadius: teeth * perTooth,
    wheelRootRadius: teeth * perTooth - depth,
  }));
  return { exact, whole: undefined, nearest };
}

export function checkWheel({ wheelRadius, wheelRootRadius, toothAngle, bore, kerf, units }: StarWheelSettings): void {
  const show = (mm: number): string => formatLength(mm, units);
  const depth = wheelRadius - wheelRootRadius;
  if (depth < LIMITS.feature) {
    refuse({
      option: 'wheelRootRadius',
      message: `${show(wheelRootRadius)} leaves no teeth inside a wheel radius of ${show(wheelRadius)}. Give a smaller root radius.`,
    });
  }
  const nearestPass = wheelRadius * Math.sin(toothAngle);
  if (nearestPass >= wheelRootRadius) {
    refuse({
      option: 'toothAngle',
      message: `A flank at ${formatAngle(toothAngle)} passes outside the root circle. Give an angle under ${formatAngle(Math.asin(wheelRootRadius / wheelRadius), 'down')} (this is half the angle of the tip), or a root radius over ${formatLength(nearestPass, units, 'up')}.`,
    });
  }
  if (bore / 2 > wheelRootRadius - LIMITS.feature) {
    refuse({
      option: 'bore',
      message: `A bore of ${show(bore)} cuts into the teeth. Give a diameter under ${formatLength(2 * (wheelRootRadius - LIMITS.feature), units, 'down')}.`,
    });
  }
  const narrowest = Math.min(depth, bore || Infinity);
  if (kerf >= narrowest) {
    refuse({
      option: 'kerf',
      message: `A cut ${show(kerf)} wide cannot make ${narrowest === depth ? 'teeth only' : 'a bore of only'} ${show(narrowest)}${narrowest === depth ? ' deep' : ''}. The kerf is the width of the cut, and must be smaller than that.`,
    });
  }
}
