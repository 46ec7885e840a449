import type { Size } from '../geometry/bounds.js';
import type { Point } from '../geometry/point.js';
import type { Pose } from '../geometry/transform.js';
import { boxOf, bulkOf, type Figure } from './figure/figure.js';
import { cosine, sine, snapLength } from './figure/trig.js';

/** A figure in a room: the sheet within its margins, with the origin at the room's lower left corner. */
export interface Spot extends Pose {
  readonly figure: Figure;
}

export type Layout = readonly Spot[];

/** So many parts of one figure. */
export interface Lot {
  readonly figure: Figure;
  readonly count: number;
}

export const spotAt = (figure: Figure, x: number, y: number, angle: number): Spot => ({ figure, x, y, angle });

/** Where a point of the spot's figure lies in the room. */
export function pointOf({ x, y, angle }: Pose, own: Point): Point {
  const [cos, sin] = [cosine(angle), sine(angle)];
  return { x: x + own.x * cos - own.y * sin, y: y + own.x * sin + own.y * cos };
}

/** Another figure in a spot's place, hub on hub, and then turned about the hub. */
export function inPlaceOf(host: Spot, guest: Figure, turn = 0): Spot {
  const [from, to] = [host.figure.hub, guest.hub];
  if (!from || !to) return spotAt(guest, host.x, host.y, host.angle + turn);
  const angle = host.angle + (from.angle - to.angle) + turn;
  const { x, y } = pointOf({ ...pointOf(host, from), angle }, { x: -to.x, y: -to.y });
  return spotAt(guest, x, y, angle);
}

export const roomOf = (sheet: Size, margin: number): Size => ({
  width: snapLength(sheet.width - 2 * margin),
  height: snapLength(sheet.height - 2 * margin),
});

export const turnedRoom = (room: Size): Size => ({ width: room.height, height: room.width });

export const shifted = (layout: Layout, byX: number): Layout =>
  layout.map(({ figure, x, y, angle }) => spotAt(figure, x + byX, y, angle));

export const layoutBulk = (layout: Layout): number => layout.reduce((sum, { figure }) => sum + bulkOf(figure), 0);

export const lotsBulk = (lots: readonly Lot[]): number =>
  lots.reduce((sum, { figure, count }) => sum + count * bulkOf(figure), 0);

export const partCount = (lots: readonly Lot[]): number => lots.reduce((sum, { count }) => sum + count, 0);

function reachOf(layout: Layout, axis: 'x' | 'y', side: 'maxX' | 'maxY'): number {
  let most = 0;
  for (const spot of layout) {
    if (spot[axis] + spot.figure.radius > most)
      most = Math.max(most, spot[axis] + boxOf(spot.figure, spot.angle)[side]);
  }
  return most;
}

export const lengthOf = (layout: Layout): number => reachOf(layout, 'x', 'maxX');
export const heightOf = (layout: Layout): number => reachOf(layout, 'y', 'maxY');

/** A quarter turn, for the turned room: the layout's left end becomes its bottom. */
export function turnedLayout(layout: Layout): Layout {
  const height = heightOf(layout);
  return layout.map(({ figure, x, y, angle }) => spotAt(figure, height - y, x, angle + Math.PI / 2));
}

/** How many parts of each figure, by its id. */
export function tally(layout: Layout): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { figure } of layout) counts.set(figure.id, (counts.get(figure.id) ?? 0) + 1);
  return counts;
}

/** What is left of the lots once the layout has been cut so many times. */
export function leftOver(lots: readonly Lot[], layout: Layout, times = 1): Lot[] {
  const placed = tally(layout);
  return lots
    .map(({ figure, count }) => ({ figure, count: count - times * (placed.get(figure.id) ?? 0) }))
    .filter(({ count }) => count > 0);
}

/** How often the lots allow the layout to be cut. */
export function repeatsOf(layout: Layout, lots: readonly Lot[]): number {
  const wanted = new Map(lots.map(({ figure, count }) => [figure.id, count]));
  return [...tally(layout)].reduce(
    (least, [id, count]) => Math.min(least, Math.floor((wanted.get(id) ?? 0) / count)),
    Infinity,
  );
}

/** More bulk wins; of equals, the shorter. */
export function better(a: Layout, b: Layout): Layout {
  const gain = layoutBulk(b) - layoutBulk(a);
  if (Math.abs(gain) > 1e-9 * layoutBulk(a)) return gain > 0 ? b : a;
  return lengthOf(b) < lengthOf(a) ? b : a;
}
