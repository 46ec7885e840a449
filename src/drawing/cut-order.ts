import { type Bounds, boundsOf, sizeOf } from '../geometry/bounds.js';
import { type Contour, signedArea } from '../geometry/contour.js';
import { flatten } from '../geometry/flatten.js';
import { heading, type Point, subtract, TURN } from '../geometry/point.js';
import { pairs } from '../geometry/sampling.js';
import { type Pose, placeContour } from '../geometry/transform.js';
import { forNearBoxes } from '../nester/verify/broad-phase.js';
import type { Pattern } from '../parts/model.js';

interface Cuts {
  /** Holes from the smallest up, then open cuts. */
  readonly within: readonly Contour[];
  readonly outline: Contour;
  readonly box: Bounds;
}

function cutsOf({ shape, slits }: Pattern, pose: Pose): Cuts {
  const holes = shape.holes.toSorted((a, b) => signedArea(b) - signedArea(a));
  const outline = placeContour(shape.outline, pose);
  return { within: [...holes, ...slits].map((cut) => placeContour(cut, pose)), outline, box: boundsOf([outline]) };
}

const boxArea = ({ box }: Cuts): number => sizeOf(box).width * sizeOf(box).height;

const boxHolds = (outer: Bounds, inner: Bounds): boolean =>
  outer.minX <= inner.minX && outer.minY <= inner.minY && outer.maxX >= inner.maxX && outer.maxY >= inner.maxY;

/** Whether the outline runs more than half way round the point, as a ring does round its bore, open or not. */
function surrounds(outline: readonly Point[], point: Point): boolean {
  const headings = outline.map((vertex) => heading(subtract(vertex, point))).sort((a, b) => a - b);
  return pairs([...headings, (headings[0] ?? 0) + TURN]).every(([from, to]) => to - from < Math.PI);
}

function holds(outer: Cuts, inner: Cuts): boolean {
  if (!boxHolds(outer.box, inner.box)) return false;
  const { vertices } = flatten(outer.outline, 0.5);
  return inner.outline.vertices.some((vertex) => surrounds(vertices, vertex));
}

/**
 * Nothing is cut free while there is still work to do on it or inside it. So the `inner` cuts come first: each part
 * that lies inside another, from the smallest up, and then the holes of the rest, whose `outlines` come last.
 */
export function cutsInOrder(placed: readonly { pattern: Pattern; pose: Pose }[]): {
  inner: Contour[];
  outlines: Contour[];
} {
  const parts = placed.map(({ pattern, pose }) => cutsOf(pattern, pose));
  const held = new Set<Cuts>();
  const check = (outer: Cuts | undefined, inner: Cuts | undefined): void => {
    if (outer && inner && !held.has(inner) && holds(outer, inner)) held.add(inner);
  };
  const boxes = parts.map(({ box }) => box);
  forNearBoxes(boxes, 0, (a, b) => {
    check(parts[a], parts[b]);
    check(parts[b], parts[a]);
  });
  const others = parts.filter((part) => !held.has(part));
  // Rounded, so that the last bits of equal parts do not shuffle them.
  const bySize = parts.filter((part) => held.has(part)).sort((a, b) => Math.round(boxArea(a)) - Math.round(boxArea(b)));
  return {
    inner: [
      ...bySize.flatMap(({ within, outline }) => [...within, outline]),
      ...others.flatMap(({ within }) => within),
    ],
    outlines: others.map(({ outline }) => outline),
  };
}
