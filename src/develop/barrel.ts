import { type Point, rotate, TURN } from '../geometry/point.js';
import { SAME_ANGLE, SAME_POINT } from '../geometry/tolerances.js';
import { lengthOf, type Screw, type Stretch } from '../job/model.js';
import { type Cone, radiusAt } from './envelope.js';

/** A length of the shaft, or of the drum, that is one cylinder or one cone. Its cone is stated at z = 0. */
export interface Barrel {
  readonly from: number;
  readonly to: number;
  readonly cone: Cone;
  readonly stretches: readonly Stretch[];
}

/** What the flights are fixed to, from the start of the screw. */
export function barrelsOf({ stretches, mount }: Screw): Barrel[] {
  const barrels: Barrel[] = [];
  for (const stretch of stretches) {
    const [first, last] = mount === 'drum' ? [stretch.od, stretch.odEnd] : [stretch.root, stretch.rootEnd];
    const [from, length] = [stretch.start.distance, lengthOf(stretch)];
    const slope = (last - first) / 2 / length;
    const before = barrels.at(-1);
    const runsOn =
      before &&
      Math.abs(before.cone.slope - slope) < SAME_ANGLE &&
      Math.abs(radiusAt(before.cone, from) - first / 2) < 10 * SAME_POINT;
    if (runsOn)
      barrels[barrels.length - 1] = { ...before, to: from + length, stretches: [...before.stretches, stretch] };
    else
      barrels.push({
        from,
        to: from + length,
        cone: { radius: first / 2 - slope * from, slope },
        stretches: [stretch],
      });
  }
  return barrels;
}

/** From a place on a surface round the axis, in turns anticlockwise and in height, to the flat. It is seen from outside. */
export type Unrolling = (turns: number, z: number) => Point;

/** The line at 0 turns stays on the y axis, with z = 0 at the origin. */
export function unrollCone(cone: Cone): Unrolling {
  const { slope } = cone;
  const slant = Math.hypot(1, slope);
  return (turns, z) => {
    const radius = radiusAt(cone, z);
    if (slope === 0) return { x: TURN * turns * radius, y: z };
    const [fromApex, angle] = [(radius * slant) / slope, (TURN * turns * slope) / slant];
    return { x: fromApex * Math.sin(angle), y: z * slant - 2 * fromApex * Math.sin(angle / 2) ** 2 };
  };
}

/** A square bar with a flat at 0 turns. The cone touches its flats, so those of a tapered bar fan out from an apex. */
export function unrollSquare(cone: Cone): Unrolling {
  const { slope } = cone;
  const slant = Math.hypot(1, slope);
  return (turns, z) => {
    const [flat, half] = [Math.round(4 * turns), radiusAt(cone, z)];
    const aside = half * Math.tan(TURN * (turns - flat / 4));
    if (slope === 0) return { x: 2 * half * flat + aside, y: z };
    const { x, y } = rotate({ x: aside, y: (half * slant) / slope }, -2 * flat * Math.atan(slope / slant));
    return { x, y: y - (cone.radius * slant) / slope };
  };
}
