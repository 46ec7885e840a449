import type { Size } from '../../geometry/bounds.js';
import { bulkOf, type Figure, type TracedShape, traceShape } from '../figure/figure.js';
import { fittingAngle } from '../figure/fitting-angle.js';
import { sectorWithin } from '../figure/sector.js';
import type { Lot } from '../layout.js';
import type { NestItem } from '../model.js';

export interface Member extends TracedShape {
  readonly item: number;
  readonly quantity: number;
}

/** Items that the search takes for one figure, since they are equal to it or lie within it with little to spare. */
export interface Kind extends Lot {
  readonly members: readonly Member[];
  /** For each room, whether the figure fits. */
  readonly fits: readonly boolean[];
}

/** The share of a kind's area that may be given away to keep nearly equal parts in one lattice. */
const KINSHIP_WASTE = 0.004;

/** Whether a part may take another's place, with their centres and axes together. */
export const canTakePlace = (guest: Figure, host: Figure): boolean =>
  guest.sector !== undefined && host.sector !== undefined && sectorWithin(guest.sector, host.sector);

function kindOfItem({ shape, standIn, quantity }: NestItem, item: number, rooms: readonly Size[]): Kind {
  const kindFrom = (traced: TracedShape): Kind => ({
    figure: traced.figure,
    count: quantity,
    members: [{ ...traced, item, quantity }],
    fits: rooms.map((room) => fittingAngle(traced.figure, room) !== undefined),
  });
  const simple = kindFrom(traceShape(standIn ?? shape, item));
  if (!standIn || simple.fits.every(Boolean)) return simple;
  const exact = kindFrom(traceShape(shape, item));
  return exact.fits.join() === simple.fits.join() ? simple : exact;
}

function isKin(guest: Kind, host: Kind): boolean {
  if (!guest.figure.sector) return true;
  const spare = 1 - guest.figure.area / host.figure.area;
  const littleWaste = spare < 0.15 && spare * guest.count <= KINSHIP_WASTE * (guest.count + host.count);
  return littleWaste && canTakePlace(guest.figure, host.figure);
}

function merged(kinds: readonly Kind[]): Kind[] {
  const families = new Map<string, Kind[]>();
  for (const guest of kinds.toSorted((a, b) => b.figure.area - a.figure.area)) {
    const { sector, loops } = guest.figure;
    const name = `${guest.fits} ${sector ? [sector.inner, sector.outer] : JSON.stringify(loops)}`;
    const family = families.get(name) ?? [];
    families.set(name, family);
    const at = family.findLastIndex((host) => isKin(guest, host));
    const host = family[at];
    if (host) family[at] = { ...host, count: host.count + guest.count, members: [...host.members, ...guest.members] };
    else family.push(guest);
  }
  return [...families.values()].flat();
}

/** The order's kinds in the order to place them: those that fit the fewest sheets, then the largest. */
export function kindsOf(items: readonly NestItem[], rooms: readonly Size[]): Kind[] {
  const kinds = merged(items.flatMap((item, index) => (item.quantity > 0 ? [kindOfItem(item, index, rooms)] : [])));
  const total = kinds.reduce((sum, { figure, count }) => sum + count * bulkOf(figure), 0);
  const choices = ({ fits }: Kind): number => fits.filter(Boolean).length;
  // The bulk of an order goes ahead of a few parts that are a little larger, which would only break its lattice.
  const rank = ({ figure, count }: Kind): number => figure.boxArea * (1 + (0.6 * count * bulkOf(figure)) / total);
  return kinds.sort((a, b) => choices(a) - choices(b) || rank(b) - rank(a));
}
