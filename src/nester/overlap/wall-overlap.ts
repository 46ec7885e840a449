import type { Size } from '../../geometry/bounds.js';
import type { Collider } from '../collision-detection/collider.js';
import { faces } from '../figure/edge.js';
import type { PairOverlap } from './pair-overlap.js';

/**
 * Like `PairOverlap.measure`, for the walls of the container and the part at `index` of the frames. Gradients are in
 * the container's frame.
 */
export function measureWallOverlap(
  part: Collider,
  frames: Float64Array,
  index: number,
  container: Size,
  pairOverlap: PairOverlap,
): void {
  const x = frames[4 * index]!;
  const y = frames[4 * index + 1]!;
  const cos = frames[4 * index + 2]!;
  const sin = frames[4 * index + 3]!;
  const { rim, fewProbes: probes } = part;
  pairOverlap.energy = pairOverlap.gradientX = pairOverlap.gradientY = pairOverlap.gradientTurn = 0;
  let clear = Infinity;
  for (let wall = 0; wall < 4; wall++) {
    const outX = wall === 0 ? -1 : wall === 1 ? 1 : 0;
    const outY = wall === 2 ? -1 : wall === 3 ? 1 : 0;
    const toWall =
      (wall === 0 ? x : wall === 1 ? container.width - x : wall === 2 ? y : container.height - y) - part.buffer;
    if (toWall > part.radius) {
      clear = Math.min(clear, toWall - part.radius);
      continue;
    }
    const ownX = outX * cos + outY * sin;
    const ownY = outY * cos - outX * sin;
    // A sector has one more probe, ahead of its chain: the point of its rim that is nearest to the wall.
    for (let at = rim ? -4 : 0; at < probes.length; at += 4) {
      let probeX: number;
      let probeY: number;
      let depth = part.pad - toWall;
      if (at >= 0) {
        probeX = probes[at]!;
        probeY = probes[at + 1]!;
        depth += probes[at + 2]!;
      } else {
        probeX = rim!.centreX + rim!.radius * ownX;
        probeY = rim!.centreY + rim!.radius * ownY;
        if (part.ends.length > 0 && !faces(rim!, probeX, probeY)) {
          probeX = rim!.toX;
          probeY = ownY > 0 ? rim!.toY : rim!.fromY;
        }
      }
      depth += probeX * ownX + probeY * ownY;
      if (-depth < clear) clear = -depth;
      if (depth <= 0) continue;
      // A contact between parts is felt from both sides, so a wall counts twice.
      pairOverlap.energy += 2 * depth * depth;
      pairOverlap.gradientX += 4 * depth * outX;
      pairOverlap.gradientY += 4 * depth * outY;
      pairOverlap.gradientTurn += 4 * depth * (probeX * ownY - probeY * ownX);
    }
    pairOverlap.work += 1 + (probes.length >> 5);
  }
  pairOverlap.due = pairOverlap.travel + clear;
}
