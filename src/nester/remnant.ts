import { type Bounds, boundsOf, boundsOfPoints, type Size } from '../geometry/bounds.js';
import type { Point } from '../geometry/point.js';
import { placeContour } from '../geometry/transform.js';
import type { NestedSheet, NestRequest } from './model.js';

/** A strip with less than this (mm) between its margins is scrap. */
const LEAST_USEFUL = 10;

function boundsOfParts({ items }: NestRequest, { placements }: NestedSheet): Bounds {
  const turned = new Map<string, Bounds>();
  const corners = placements.flatMap(({ item, x, y, angle }) => {
    const key = `${item} ${angle}`;
    const box = turned.get(key) ?? boundsOf([placeContour(items[item]!.shape.outline, { x: 0, y: 0, angle })]);
    turned.set(key, box);
    return [
      { x: x + box.minX, y: y + box.minY },
      { x: x + box.maxX, y: y + box.maxY },
    ];
  });
  return boundsOfPoints(corners);
}

/** The largest rectangle that one straight cut across the sheet frees, a gap away from every part. */
export function largestRemnant(request: NestRequest, sheet: NestedSheet): (Point & Size) | undefined {
  const { gap, margin } = request;
  const { width, height } = sheet;
  if (sheet.placements.length === 0) return { x: 0, y: 0, width, height };
  const { minX, minY, maxX, maxY } = boundsOfParts(request, sheet);
  return [
    { x: maxX + gap, y: 0, width: width - maxX - gap, height },
    { x: 0, y: maxY + gap, width, height: height - maxY - gap },
    { x: 0, y: 0, width: minX - gap, height },
    { x: 0, y: 0, width, height: minY - gap },
  ]
    .filter((strip) => Math.min(strip.width, strip.height) >= 2 * margin + LEAST_USEFUL)
    .sort((a, b) => b.width * b.height - a.width * a.height)[0];
}
