import type { Size } from '../geometry/bounds.js';
import type { Point } from '../geometry/point.js';
import type { Pose } from '../geometry/transform.js';
import { boxOf, effectiveAreaOf, type Figure } from './figure/figure.js';
import { cosine, sine, snapLength } from './figure/trig.js';

/** A figure placed in a container: the sheet within its margins, with the origin at its lower left corner. */
export interface PlacedPart extends Pose {
  readonly figure: Figure;
}

/** The parts in one container. During the search they may overlap. */
export type Packing = readonly PlacedPart[];

/** So many parts of one figure. */
export interface Demand {
  readonly figure: Figure;
  readonly count: number;
}

export const partAt = (figure: Figure, x: number, y: number, angle: number): PlacedPart => ({ figure, x, y, angle });

/** Where a point of the part's figure lies in the container. */
export function pointOf({ x, y, angle }: Pose, own: Point): Point {
  const [cos, sin] = [cosine(angle), sine(angle)];
  return { x: x + own.x * cos - own.y * sin, y: y + own.x * sin + own.y * cos };
}

/** The exact test of the walls. */
export function liesWithin({ figure, x, y, angle }: PlacedPart, container: Size): boolean {
  const box = boxOf(figure, angle);
  return x + box.minX >= 0 && y + box.minY >= 0 && x + box.maxX <= container.width && y + box.maxY <= container.height;
}

/** Another figure in a part's place, with their arc centres together, and then turned about that centre. */
export function inPlaceOf(host: PlacedPart, guest: Figure, turn = 0): PlacedPart {
  const [from, to] = [host.figure.arcCentre, guest.arcCentre];
  if (!from || !to) return partAt(guest, host.x, host.y, host.angle + turn);
  const angle = host.angle + (from.angle - to.angle) + turn;
  const { x, y } = pointOf({ ...pointOf(host, from), angle }, { x: -to.x, y: -to.y });
  return partAt(guest, x, y, angle);
}

export const containerOf = (sheet: Size, margin: number): Size => ({
  width: snapLength(sheet.width - 2 * margin),
  height: snapLength(sheet.height - 2 * margin),
});

export const turnedContainer = (container: Size): Size => ({ width: container.height, height: container.width });

export const shifted = (packing: Packing, byX: number): Packing =>
  packing.map(({ figure, x, y, angle }) => partAt(figure, x + byX, y, angle));

export const effectiveAreaPacked = (packing: Packing): number =>
  packing.reduce((sum, { figure }) => sum + effectiveAreaOf(figure), 0);

export const effectiveAreaDemanded = (demands: readonly Demand[]): number =>
  demands.reduce((sum, { figure, count }) => sum + count * effectiveAreaOf(figure), 0);

export const partCount = (demands: readonly Demand[]): number => demands.reduce((sum, { count }) => sum + count, 0);

function reachOf(packing: Packing, axis: 'x' | 'y', side: 'maxX' | 'maxY'): number {
  let most = 0;
  for (const part of packing) {
    if (part[axis] + part.figure.radius > most)
      most = Math.max(most, part[axis] + boxOf(part.figure, part.angle)[side]);
  }
  return most;
}

export const lengthOf = (packing: Packing): number => reachOf(packing, 'x', 'maxX');
export const heightOf = (packing: Packing): number => reachOf(packing, 'y', 'maxY');

/** A quarter turn, for the turned container: the packing's left end becomes its bottom. */
export function turnedPacking(packing: Packing): Packing {
  const height = heightOf(packing);
  return packing.map(({ figure, x, y, angle }) => partAt(figure, height - y, x, angle + Math.PI / 2));
}

/** How many parts of each figure, by its id. */
export function tally(packing: Packing): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { figure } of packing) counts.set(figure.id, (counts.get(figure.id) ?? 0) + 1);
  return counts;
}

/** The packing's parts, counted by figure. */
export function demandsOf(packing: Packing): Demand[] {
  const figures = new Map(packing.map(({ figure }) => [figure.id, figure]));
  return [...tally(packing)].map(([id, count]) => ({ figure: figures.get(id)!, count }));
}

/** What is left of the demands once the packing has been cut so many times. */
export function leftOver(demands: readonly Demand[], packing: Packing, times = 1): Demand[] {
  const placed = tally(packing);
  return demands
    .map(({ figure, count }) => ({ figure, count: count - times * (placed.get(figure.id) ?? 0) }))
    .filter(({ count }) => count > 0);
}

/** How often the demands allow the packing to be cut. */
export function repeatsOf(packing: Packing, demands: readonly Demand[]): number {
  const wanted = new Map(demands.map(({ figure, count }) => [figure.id, count]));
  return [...tally(packing)].reduce(
    (least, [id, count]) => Math.min(least, Math.floor((wanted.get(id) ?? 0) / count)),
    Infinity,
  );
}

/** The larger effective area wins; of equals, the shorter. */
export function better(a: Packing, b: Packing): Packing {
  const gain = effectiveAreaPacked(b) - effectiveAreaPacked(a);
  if (Math.abs(gain) > 1e-9 * effectiveAreaPacked(a)) return gain > 0 ? b : a;
  return lengthOf(b) < lengthOf(a) ? b : a;
}
