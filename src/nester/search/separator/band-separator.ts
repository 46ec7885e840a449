import type { Size } from '../../../geometry/bounds.js';
import { MOST_BANDS, type Patience, SoftPacking } from '../../bands/soft-packing.js';
import { sectorLike } from '../../figure/sector-fit.js';
import type { Packing } from '../../packing.js';
import type { Search } from '../search.js';
import { type Separated, separate } from './separator.js';

/** Kept beyond the gap, as a share of the least radius, so that bands that are nearly apart are already feasible. */
const PLAY = 1 / 3000;
/** A lattice that is too tight gives way slowly. */
const PATIENCE: Patience = { every: 12, ahead: 3 };

/** As `separate`, but parts that are like ring sectors are first pushed apart as bands, which is quicker. */
export function separateQuickly(packing: Packing, container: Size, toBeat: number, search: Search): Separated {
  if (packing.length > MOST_BANDS || !packing.every(({ figure }) => sectorLike(figure)))
    return separate(packing, container, toBeat, search);
  const play = PLAY * packing.reduce((least, { figure }) => Math.min(least, figure.radius), Infinity);
  const soft = new SoftPacking(packing, [], container, search.gap + play, search);
  soft.pressure = 0;
  soft.loosenAll();
  soft.relax(1500, soft.looseEnergy() - toBeat, (play * play) / 100, PATIENCE);
  const { energy } = soft;
  const pressed = soft.packing;
  // Below this energy, only the true outlines can tell.
  const doubt = packing.reduce((sum, { figure }) => {
    const { stray } = sectorLike(figure)!;
    return sum + 4 * play * play + (stray * stray) / 4;
  }, 0);
  if (energy < doubt) return separate(pressed, container, toBeat, search);
  soft.keep();
  const partEnergies = Float64Array.from(soft.bands, (band) => soft.energyOf(band, Infinity));
  return { packing: pressed, energy, partEnergies, feasible: false };
}
