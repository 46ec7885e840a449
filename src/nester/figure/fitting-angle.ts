import type { Size } from '../../geometry/bounds.js';
import { boxOf, edgeAngles, type Figure } from './figure.js';

/** How far (mm) a part may stand over its container, so that rounding does not refuse an exact fit. */
export const EXACT_FIT = 3e-6;

const STEPS = 180;
const STEP = Math.PI / STEPS;

/** The bottom of a dip in `excess` that lies within a step of `angle`. */
function deepest(excess: (angle: number) => number, angle: number): number {
  let [low, high] = [angle - STEP, angle + STEP];
  while (high - low > 1e-11) {
    const third = (high - low) / 3;
    if (excess(low + third) < excess(high - third)) high -= third;
    else low += third;
  }
  return low;
}

/** A turn at which the figure fits the container, square to it if that will do. */
export function fittingAngle(figure: Figure, container: Size): number | undefined {
  const excess = (angle: number): number => {
    const box = boxOf(figure, angle);
    return Math.max(box.maxX - box.minX - container.width, box.maxY - box.minY - container.height);
  };
  const fits = (angle: number): boolean => excess(angle) <= EXACT_FIT;
  const square = [figure.squareAngle, figure.squareAngle + Math.PI / 2].find(fits);
  if (square !== undefined) return square;

  const excesses = Array.from({ length: STEPS }, (_, step) => excess(step * STEP));
  // No side of the box changes faster than the part's diameter a radian, so a dip above this cannot reach zero.
  const hopeful = 2 * figure.radius * STEP;
  const dips = excesses
    .map((value, step) => ({ value, step }))
    .filter(
      ({ value, step }) => value < hopeful && value <= Math.min(excesses.at(step - 1)!, excesses[(step + 1) % STEPS]!),
    )
    .sort((a, b) => a.value - b.value)
    .slice(0, 6)
    .map(({ step }) => deepest(excess, step * STEP));
  return [...edgeAngles(figure.loops[0]!).flatMap((angle) => [angle, angle + Math.PI / 2]), ...dips].find(fits);
}
