/** A size of sheet, with how much of the order one sheet is thought to take. */
export interface Offer {
  readonly cost: number;
  readonly capacity: number;
  readonly available: number;
}

/** Giving up more sheets of a better offer than this never pays for a better fit at the end. */
const MOST_GIVEN_UP = 3;

interface Cover {
  readonly counts: readonly number[];
  readonly cost: number;
  readonly sheets: number;
}

function coverFrom(offers: readonly Offer[], need: number, slack: number): Cover | undefined {
  const [offer, ...others] = offers;
  if (need <= slack) return { counts: offers.map(() => 0), cost: 0, sheets: 0 };
  if (!offer) return undefined;
  const most = Math.min(offer.available, Math.ceil((need - slack) / offer.capacity));
  let best: Cover | undefined;
  for (let count = most; count >= Math.max(0, most - MOST_GIVEN_UP); count--) {
    const rest = coverFrom(others, need - count * offer.capacity, slack);
    if (!rest) continue;
    const cover = {
      counts: [count, ...rest.counts],
      cost: rest.cost + count * offer.cost,
      sheets: rest.sheets + count,
    };
    const saving = best ? best.cost - cover.cost : Infinity;
    if (!best || saving > 1e-9 * best.cost || (saving >= -1e-9 * best.cost && cover.sheets < best.sheets)) best = cover;
  }
  return best;
}

/** How many sheets of each offer take `need` at least cost, fewer sheets on a tie; all of them if they cannot. */
export function cheapestCover<Of extends Offer>(offers: readonly Of[], need: number): { offer: Of; count: number }[] {
  const ranked = offers.toSorted((a, b) => a.cost / a.capacity - b.cost / b.capacity);
  const cover = coverFrom(ranked, need, 1e-9 * need);
  return ranked
    .map((offer, index) => ({ offer, count: cover?.counts[index] ?? offer.available }))
    .filter(({ count }) => count > 0);
}
