import type { Size } from '../../geometry/bounds.js';
import { type Layout, type Lot, lengthOf, partCount, turnedLayout, turnedRoom } from '../layout.js';
import type { NestRequest } from '../model.js';
import { stackBoxes } from './boxes.js';

const FEW_PARTS = 8;

/** Such a job is not kept waiting for the search when its boxes fit one sheet. */
export const isSmallJob = ({ items, effort }: NestRequest): boolean =>
  effort !== 'best' && items.reduce((sum, { quantity }) => sum + quantity, 0) <= FEW_PARTS;

/** All the lots as boxes along the room's long side, if that leaves a larger remnant than `layout` does at its end. */
export function alongSideIfBetter(layout: Layout, lots: readonly Lot[], room: Size, gap: number): Layout {
  const turned = turnedRoom(room);
  const along = stackBoxes(lots, turned, gap);
  const remnant = (of: Layout, within: Size): number => (within.width - lengthOf(of)) * within.height;
  const wins =
    along.length === partCount(lots) &&
    (layout.length < along.length || remnant(along, turned) > remnant(layout, room));
  return wins ? turnedLayout(along) : layout;
}
