import { type Contour, polyline } from '../../geometry/contour.js';
import { add, distance, leftOf, type Point, scale, subtract, unit } from '../../geometry/point.js';

/** mm on the page. */
export const ARROW = 2;
export const FIGURE_TEXT = 2.8;

/** A head with its point at `tip`, coming from the direction of `from`. It is to be filled. */
export function arrowhead(tip: Point, from: Point): Contour {
  const back = scale(unit(subtract(from, tip)), ARROW);
  const wing = scale(leftOf(back), 0.2);
  return polyline([tip, add(tip, add(back, wing)), add(tip, subtract(back, wing))], true);
}

/** The heads of a dimension line, if it has room for them. */
export const arrowheads = (a: Point, b: Point): Contour[] =>
  distance(a, b) > 2 * ARROW ? [arrowhead(a, b), arrowhead(b, a)] : [];
