import Flatten from '@flatten-js/core';
import type { Contour, Shape } from '../../src/geometry/contour.js';
import type { Pose } from '../../src/geometry/transform.js';
import type { NestedSheet, NestRequest } from '../../src/nester/model.js';

// Nests measured by Flatten.js, which shares no code with the search or with the verifier.

const SLACK = 1e-5;

function edgesOf({ vertices }: Contour, pose: Pose): (Flatten.Segment | Flatten.Arc)[] {
  const points = vertices.map(({ x, y }) => Flatten.point(x, y).rotate(pose.angle).translate(pose.x, pose.y));
  return vertices.map(({ bulge }, index) => {
    const [from, to] = [points[index], points[(index + 1) % points.length]];
    if (bulge === 0) return Flatten.segment(from, to);
    const sweep = 4 * Math.atan(bulge);
    const toCentre = Flatten.vector(from, to).rotate(Math.PI / 2 - sweep / 2);
    const centre = from.translate(toCentre.multiply(1 / (2 * Math.sin(sweep / 2))));
    const [start, end] = [Flatten.vector(centre, from), Flatten.vector(centre, to)];
    return Flatten.arc(centre, start.length, start.slope, end.slope, bulge > 0);
  });
}

export function regionOf(shape: Shape, pose: Pose): Flatten.Polygon {
  const region = new Flatten.Polygon();
  for (const contour of [shape.outline, ...shape.holes]) region.addFace(edgesOf(contour, pose));
  return region;
}

/** The distance between two parts: 0 if they touch, cross, or one lies in the other's material. */
export function distanceBetween(a: Flatten.Polygon, b: Flatten.Polygon): number {
  if (a.contains(b.vertices[0]) || b.contains(a.vertices[0])) return 0;
  const edges = [...b.edges];
  return Math.min(
    ...[...a.edges].map(({ shape }) => Math.min(...edges.map((edge) => shape.distanceTo(edge.shape)[0]))),
  );
}

/** Needs a gap above 0, to tell touching from crossing. */
export function faultsOf({ items, gap, margin }: NestRequest, sheets: readonly NestedSheet[]): string[] {
  const placed = sheets.flatMap(({ placements }) => placements.map(({ item }) => item));
  const faults = items.flatMap(({ quantity }, item) =>
    placed.filter((other) => other === item).length === quantity ? [] : [`count of item ${item}`],
  );
  for (const { width, height, placements } of new Map(sheets.map((sheet) => [sheet.placements, sheet])).values()) {
    const regions = placements.map((placement) => regionOf(items[placement.item].shape, placement));
    const boxes = regions.map(({ box }) => box);
    boxes.forEach(({ xmin, ymin, xmax, ymax }, part) => {
      if (Math.min(xmin, ymin, width - xmax, height - ymax) < margin - SLACK) faults.push(`margin of part ${part}`);
      const reach = new Flatten.Box(xmin - gap, ymin - gap, xmax + gap, ymax + gap);
      for (let other = 0; other < part; other++) {
        if (reach.intersect(boxes[other]) && distanceBetween(regions[part], regions[other]) < gap - SLACK) {
          faults.push(`gap between parts ${other} and ${part}`);
        }
      }
    });
  }
  return faults;
}
