import type { Size } from '../../geometry/bounds.js';
import { effectiveAreaOf, type Figure, figureOf, type PosedFigure } from '../figure/figure.js';
import { fittingAngle } from '../figure/fitting-angle.js';
import { sectorWithin } from '../figure/sector.js';
import type { NestItem } from '../model.js';
import { type Demand, effectiveAreaDemanded } from '../packing.js';

export interface Member extends PosedFigure {
  readonly item: number;
  readonly quantity: number;
}

/** Items that the search takes for one figure, since they are equal to it or lie within it with little to spare. */
export interface PartType extends Demand {
  readonly members: readonly Member[];
  /** For each container, whether the figure fits. */
  readonly fits: readonly boolean[];
}

/** The share of a part type's area that may be given away to keep nearly equal parts in one lattice. */
const MERGE_WASTE = 0.004;

/** Whether a part may take another's place, with their centres and axes together. */
export const canTakePlace = (guest: Figure, host: Figure): boolean =>
  guest.sector !== undefined && host.sector !== undefined && sectorWithin(guest.sector, host.sector);

function partTypeOfItem({ shape, standIn, quantity }: NestItem, item: number, containers: readonly Size[]): PartType {
  const partTypeFrom = (posed: PosedFigure): PartType => ({
    figure: posed.figure,
    count: quantity,
    members: [{ ...posed, item, quantity }],
    fits: containers.map((container) => fittingAngle(posed.figure, container) !== undefined),
  });
  const simple = partTypeFrom(figureOf(standIn ?? shape, item));
  if (!standIn || simple.fits.every(Boolean)) return simple;
  const exact = partTypeFrom(figureOf(shape, item));
  return exact.fits.join() === simple.fits.join() ? simple : exact;
}

function canMerge(guest: PartType, host: PartType): boolean {
  if (!guest.figure.sector) return true;
  const spare = 1 - guest.figure.area / host.figure.area;
  const littleWaste = spare < 0.15 && spare * guest.count <= MERGE_WASTE * (guest.count + host.count);
  return littleWaste && canTakePlace(guest.figure, host.figure);
}

function merged(partTypes: readonly PartType[]): PartType[] {
  const families = new Map<string, PartType[]>();
  for (const guest of partTypes.toSorted((a, b) => b.figure.area - a.figure.area)) {
    const { sector, loops } = guest.figure;
    const name = `${guest.fits} ${sector ? [sector.inner, sector.outer] : JSON.stringify(loops)}`;
    const family = families.get(name) ?? [];
    families.set(name, family);
    const at = family.findLastIndex((host) => canMerge(guest, host));
    const host = family[at];
    if (host) family[at] = { ...host, count: host.count + guest.count, members: [...host.members, ...guest.members] };
    else family.push(guest);
  }
  return [...families.values()].flat();
}

/** How many sizes of sheet it fits. */
export const choices = ({ fits }: PartType): number => fits.filter(Boolean).length;

/** The order's part types in the order to place them: those that fit the fewest sheets, then the largest. */
export function partTypesOf(items: readonly NestItem[], containers: readonly Size[]): PartType[] {
  const partTypes = merged(
    items.flatMap((item, index) => (item.quantity > 0 ? [partTypeOfItem(item, index, containers)] : [])),
  );
  const total = effectiveAreaDemanded(partTypes);
  // The main part type of an order goes ahead of a few parts that are a little larger, which would only break its
  // lattice.
  const rank = ({ figure, count }: PartType): number =>
    figure.boxArea * (1 + (0.6 * count * effectiveAreaOf(figure)) / total);
  return partTypes.sort((a, b) => choices(a) - choices(b) || rank(b) - rank(a));
}
