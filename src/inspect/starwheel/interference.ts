import { integral } from '../../develop/integrate.js';
import { TURN } from '../../geometry/point.js';
import { spaced } from '../../geometry/sampling.js';
import { peakOf, rootOfRising } from '../../geometry/solve.js';
import { type Crest, flankLength, type Mesh, profileAt, rollTo } from './profile.js';

// The tooth points straight at the worm. A point of its flank is `along` (u) from the tip and `height` (ζ) from the
// wheel's middle plane. Each flank meets the worm on one side of that plane, and the two zones are alike.

export interface Interference {
  /** The edge of the zone: how far from the tip it reaches at each height up to `height`. */
  readonly edge: (height: number) => number;
  readonly height: number;
  /** The farthest that it reaches from the tip. */
  readonly length: number;
  readonly area: number;
  /** The height at which the tip is deepest in the worm; how deep along the worm's axis, and square to its flank. */
  readonly deepestAt: number;
  readonly axialDepth: number;
  readonly depth: number;
}

/** ξ and η, from Eq. 17, for the right flank. */
export const toothPoint = ({ wormRootRadius, toothAngle }: Mesh, along: number): { radial: number; axial: number } => ({
  radial: wormRootRadius + along * Math.cos(toothAngle),
  axial: along * Math.sin(toothAngle),
});

/** How far a point of the tooth lies inside the worm's helical flank (Eq. 15), along the worm's axis. */
function overlapAt(mesh: Mesh, along: number, height: number): number {
  const { radial, axial } = toothPoint(mesh, along);
  const advance = (mesh.lead / TURN) * Math.atan2(height, radial);
  return axial + advance - profileAt(mesh, rollTo(mesh, Math.hypot(radial, height))).x;
}

/** The true distance from a point of the tooth to the worm's flank. */
function distanceToWorm(mesh: Mesh, crest: Crest, along: number, height: number): number {
  const { radial, axial } = toothPoint(mesh, along);
  const azimuth = Math.atan2(height, radial);
  const nearness = (roll: number): number => {
    const { x, y } = profileAt(mesh, roll);
    const at = (turn: number): number =>
      -Math.hypot(y * Math.cos(turn) - radial, y * Math.sin(turn) - height, x - (mesh.lead / TURN) * turn - axial);
    return peakOf(at, azimuth - 1, azimuth + 1).value;
  };
  return -peakOf(nearness, 0, crest.roll).value;
}

/** Points of the edge, closest together near the middle plane, where it bends most. */
export const edgePoints = ({ edge, height }: Interference, steps: number): { along: number; height: number }[] =>
  spaced(0, 1, steps).map((root) => ({ along: edge(root * root * height), height: root * root * height }));

export function interferenceOf(mesh: Mesh, crest: Crest): Interference {
  const { wormRootRadius, toothAngle, width } = mesh;
  const top = Math.min(width / 2, Math.sqrt(crest.radius ** 2 - wormRootRadius ** 2));
  /** Past this, the tooth is outside the worm's crest. */
  const reach = (height: number): number =>
    Math.max(
      0,
      Math.min(flankLength(mesh), (Math.sqrt(crest.radius ** 2 - height ** 2) - wormRootRadius) / Math.cos(toothAngle)),
    );
  const edge = (height: number): number =>
    height > 0 ? rootOfRising((along) => -overlapAt(mesh, along, height), reach(height) / 2, 0, reach(height)) : 0;
  // At any height the overlap is greatest at the tip, since the worm's flank leans more than the tooth's.
  const deepest = peakOf((height) => overlapAt(mesh, 0, height), 0, top);
  const height = rootOfRising((tried) => -overlapAt(mesh, 0, tried), deepest.at, deepest.at, top);
  // The edge leaves the middle plane like a square root, so the area is summed over the root of the height.
  const area = integral((root) => 2 * root * height * edge(root * root * height), 1 / 16)(1);
  return {
    edge,
    height,
    length: peakOf(edge, 0, height).value,
    area,
    deepestAt: deepest.at,
    axialDepth: deepest.value,
    depth: distanceToWorm(mesh, crest, 0, deepest.at),
  };
}
