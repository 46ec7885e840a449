import type { Pose } from '../../geometry/transform.js';
import { chordOf, distanceToEdge, type Edge } from './edge.js';
import { bearing, length } from './trig.js';

/**
 * The point that a curved part curls round. `angle` leads to the middle of its rim, and `radius` to its nearest edge.
 */
export interface ArcCentre extends Pose {
  readonly radius: number;
}

/** An estimate from the part's long convex arcs, for spirals and other parts that are nearly sectors. */
export function arcCentreOfOutline(edges: readonly Edge[], partRadius: number): ArcCentre | undefined {
  const rim = edges.filter(({ bend, radius }) => bend > 0 && radius > partRadius / 4 && radius < 20 * partRadius);
  const rimLength = rim.reduce((sum, edge) => sum + chordOf(edge), 0);
  if (rimLength < partRadius) return undefined;
  const mean = (of: (edge: Edge) => number): number =>
    rim.reduce((sum, edge) => sum + chordOf(edge) * of(edge), 0) / rimLength;
  const [x, y] = [mean((edge) => edge.centreX), mean((edge) => edge.centreY)];
  const toRim = {
    x: mean((edge) => (edge.fromX + edge.toX) / 2) - x,
    y: mean((edge) => (edge.fromY + edge.toY) / 2) - y,
  };
  return {
    x,
    y,
    angle: length(toRim.x, toRim.y) > 0 ? bearing(toRim.x, toRim.y) : 0,
    radius: edges.reduce((least, edge) => Math.min(least, distanceToEdge(edge, x, y)), Infinity),
  };
}
