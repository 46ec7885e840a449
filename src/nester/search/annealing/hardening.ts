import type { Size } from '../../../geometry/bounds.js';
import { SoftPacking } from '../../bands/soft-packing.js';
import { insertBySampling } from '../../initial-placement/insertion.js';
import type { Packing } from '../../packing.js';
import type { Search } from '../search.js';
import { separate } from '../separator/separator.js';

/** Kept beyond the gap, as a share of a part's radius, to take up the overlap that the last of the pressure leaves. */
const PLAY = 1 / 2000;
/** The pressure is cut so many times, to this share. */
const RELEASES = 3;
const RELEASE = 1 / 7;
const MOST_STEPS = 300;
const MOST_TAKEN_OUT = 4;
/** A part that is only like its band may need this share more length. */
const MOST_STRETCH = 0.02;

/** The parts' true outlines, parted by the exact test in a container that grows until they fit. */
function separated(start: Packing, container: Size, play: number, most: number, search: Search): Packing | undefined {
  let packing = start;
  for (let extra = play; extra < MOST_STRETCH * container.width && container.width + extra / 3 < most; extra *= 3) {
    const result = separate(
      packing,
      { ...container, width: Math.min(most, container.width + extra) },
      Infinity,
      search,
    );
    if (result.feasible) return result.packing;
    packing = result.packing;
  }
  return undefined;
}

/**
 * Takes the pressure off a soft packing, so that its parts spring apart. The result is feasible and no longer than
 * `most`, but may lack a part that was wedged. With `mayLose`, parts are also taken out to make it short enough.
 */
export function hardened(
  packing: Packing,
  container: Size,
  pressure: number,
  most: number,
  mayLose: boolean,
  search: Search,
  takenOut = 0,
): Packing | undefined {
  const play = (PLAY * packing.reduce((sum, { figure }) => sum + figure.radius, 0)) / packing.length;
  const soft = new SoftPacking(packing, [], container, search.gap + play, search);
  soft.loosenAll();
  soft.pressure = pressure;
  for (let release = 0; release < RELEASES; release++) {
    soft.pressure *= RELEASE;
    soft.relax(MOST_STEPS, 0, (soft.pressure * play) / 5);
    if (!mayLose && soft.length > most) return undefined;
  }
  const sprung = { ...container, width: soft.length };
  const isApart = soft.length < most && soft.energy < 100 * play * play;
  const whole = isApart ? separated(soft.packing, sprung, play, most, search) : undefined;
  if (whole || (isApart && !mayLose) || takenOut === MOST_TAKEN_OUT || packing.length < 2) return whole;

  // It is too long, or some parts are locked against each other or between the walls. The worst is placed afresh.
  soft.keep();
  const { band } = soft.mostStrained();
  soft.takeOut(band);
  const rest = hardened(soft.packing, sprung, pressure, most, mayLose, search, takenOut + 1);
  return (
    rest && insertBySampling(rest, { figure: band.figure, count: 1 }, { ...container, width: most }, search.unlimited())
  );
}
