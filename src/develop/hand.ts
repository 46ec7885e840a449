import type { Point } from '../geometry/point.js';
import { arcAbout, lineBetween, type Segment } from '../geometry/segment.js';
import type { Hand } from '../job/model.js';
import type { Strip, Surface } from './model.js';

// Everything is developed for the right hand. The left hand is its mirror image in y, flat and formed alike.

const mirror = <P extends Point>(point: P): P => ({ ...point, y: -point.y });

const mirrorSegment = (segment: Segment): Segment =>
  segment.kind === 'line'
    ? lineBetween(mirror(segment.from), mirror(segment.to))
    : arcAbout(mirror(segment.centre), segment.radius, -segment.startAngle, -segment.sweep);

export function stripForHand(strip: Strip, hand: Hand): Strip {
  if (hand === 'right') return strip;
  return {
    ...strip,
    ruling(u) {
      const { root, tip } = strip.ruling(u);
      return { root: mirror(root), tip: mirror(tip) };
    },
    edge: (side, from, to) => strip.edge(side, from, to).map(mirrorSegment),
  };
}

export function surfaceForHand(surface: Surface, hand: Hand): Surface {
  if (hand === 'right') return surface;
  return (u, across) => {
    const { point, normal } = surface(u, across);
    return { point: mirror(point), normal: mirror(normal) };
  };
}
